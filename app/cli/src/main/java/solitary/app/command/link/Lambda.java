package solitary.app.command.link;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One lambda or method reference, as the bytecode of a class. The class keeps what is captured, and passes each call to a
 * static bridge in the host, which may reach the host's private members.
 *
 * @param host the class in which it is written
 * @param inInterface whether that is an interface
 * @param number its place among the host's
 * @param method the name of the method that it implements
 * @param site the types that it captures, and the interface that results
 * @param erased the type of the method in the interface
 * @param target what it calls
 * @param generic the type of the method with the interface's type arguments filled in
 */
record Lambda(
        String host,
        boolean inInterface,
        int number,
        String method,
        Type site,
        Type erased,
        Handle target,
        Type generic) {
    private static final String OBJECT = "java/lang/Object";
    private static final String FACTORY = "of";

    String className() {
        return host + "$$Lambda" + number;
    }

    private String bridgeName() {
        return "lambda$bridge$" + number;
    }

    private Type[] bridgeArguments() {
        List<Type> types = new ArrayList<>(List.of(site.getArgumentTypes()));
        types.addAll(List.of(erased.getArgumentTypes()));
        return types.toArray(new Type[0]);
    }

    private String bridgeType() {
        return Type.getMethodDescriptor(erased.getReturnType(), bridgeArguments());
    }

    private boolean constructs() {
        return target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    }

    /** Returns what the target takes, with any receiver first. */
    private List<Type> targetArguments() {
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (target.getTag() != Opcodes.H_INVOKESTATIC && !constructs()) {
            types.add(0, Type.getObjectType(target.getOwner()));
        }
        return types;
    }

    private Type targetResult() {
        return constructs() ? Type.getObjectType(target.getOwner()) : Type.getReturnType(target.getDesc());
    }

    /** Tells whether no number must be boxed, unboxed or widened. The few lambdas that need that are left to Java. */
    boolean needsOnlyCasts() {
        Type[] given = bridgeArguments();
        List<Type> taken = targetArguments();
        for (int i = 0; i < given.length; i++) {
            if (!isCast(given[i], taken.get(i))) {
                return false;
            }
        }
        return erased.getReturnType().equals(Type.VOID_TYPE) || isCast(targetResult(), erased.getReturnType());
    }

    private static boolean isCast(Type from, Type to) {
        return from.equals(to) || (isReference(from) && isReference(to));
    }

    private static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    /** Writes the instruction that turns the captured values on the stack into an instance. */
    void create(MethodVisitor code) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, className(), FACTORY, site.getDescriptor(), false);
    }

    /** Adds the bridge to the host. */
    void addBridge(ClassVisitor hostFile) {
        // An interface has no members for its package alone.
        int access = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | (inInterface ? Opcodes.ACC_PUBLIC : 0);
        MethodVisitor code = hostFile.visitMethod(access, bridgeName(), bridgeType(), null, null);
        if (constructs()) {
            code.visitTypeInsn(Opcodes.NEW, target.getOwner());
            code.visitInsn(Opcodes.DUP);
        }
        Type[] given = bridgeArguments();
        int captured = site.getArgumentTypes().length;
        for (int i = 0, slot = 0; i < given.length; slot += given[i].getSize(), i++) {
            code.visitVarInsn(given[i].getOpcode(Opcodes.ILOAD), slot);
            if (i >= captured) {
                Type declared = generic.getArgumentTypes()[i - captured];
                cast(code, given[i], declared);
                cast(code, declared, targetArguments().get(i));
            }
        }
        int call = switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
        code.visitMethodInsn(call, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        cast(code, targetResult(), erased.getReturnType());
        end(code, erased.getReturnType());
    }

    private static void cast(MethodVisitor code, Type from, Type to) {
        if (isReference(to) && !from.equals(to) && !to.getInternalName().equals(OBJECT)) {
            code.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
        }
    }

    /** Returns the bytes of its class. */
    byte[] classFile() {
        ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
        String[] interfaces = {site.getReturnType().getInternalName()};
        file.visit(Opcodes.V17, access, className(), null, OBJECT, interfaces);
        Type[] captured = site.getArgumentTypes();
        String constructor = Type.getMethodDescriptor(Type.VOID_TYPE, captured);

        MethodVisitor code = file.visitMethod(Opcodes.ACC_PRIVATE, "<init>", constructor, null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        for (int i = 0, slot = 1; i < captured.length; slot += captured[i].getSize(), i++) {
            file.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(captured[i].getOpcode(Opcodes.ILOAD), slot);
            code.visitFieldInsn(Opcodes.PUTFIELD, className(), field(i), captured[i].getDescriptor());
        }
        end(code, Type.VOID_TYPE);

        code = file.visitMethod(Opcodes.ACC_STATIC, FACTORY, site.getDescriptor(), null, null);
        code.visitTypeInsn(Opcodes.NEW, className());
        code.visitInsn(Opcodes.DUP);
        load(code, captured, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, className(), "<init>", constructor, false);
        end(code, site.getReturnType());

        code = file.visitMethod(Opcodes.ACC_PUBLIC, method, erased.getDescriptor(), null, null);
        for (int i = 0; i < captured.length; i++) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitFieldInsn(Opcodes.GETFIELD, className(), field(i), captured[i].getDescriptor());
        }
        load(code, erased.getArgumentTypes(), 1);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, host, bridgeName(), bridgeType(), inInterface);
        end(code, erased.getReturnType());
        return file.toByteArray();
    }

    private static String field(int index) {
        return "captured" + index;
    }

    private static void load(MethodVisitor code, Type[] arguments, int firstSlot) {
        for (int i = 0, slot = firstSlot; i < arguments.length; slot += arguments[i].getSize(), i++) {
            code.visitVarInsn(arguments[i].getOpcode(Opcodes.ILOAD), slot);
        }
    }

    /** Returns from a method. If that gives nothing, any result of its last call is dropped with the stack. */
    private static void end(MethodVisitor code, Type result) {
        code.visitInsn(result.getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
    }
}
