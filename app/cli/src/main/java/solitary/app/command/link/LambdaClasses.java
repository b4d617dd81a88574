package solitary.app.command.link;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gives each lambda of our own modules an ordinary class, before they go into a runtime image.
 *
 * <p>Java 17 links a lambda at its first use, even from an archive, and a solve meets some 250. That is a quarter of the time
 * of a small solve in a new process.
 */
public final class LambdaClasses {
    /** From this release on, Java's own archive holds linked lambdas. */
    private static final int LINKS_AHEAD = 25;

    private static final String SUFFIX = ".class";

    private LambdaClasses() {}

    /** Takes a folder of modules and an empty one, which it fills with the jars for an image. */
    public static void main(String[] args) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(args[0]), "*.jar")) {
            for (Path jar : jars) {
                Path copy = Path.of(args[1]).resolve(jar.getFileName());
                if (!prepared(jar, copy).equals(copy)) {
                    Files.copy(jar, copy);
                }
            }
        }
    }

    /** Returns the jar to link: a rewritten copy at the given place, or the jar itself if it is not ours or needs none. */
    static Path prepared(Path jar, Path copy) throws IOException {
        if (Runtime.version().feature() >= LINKS_AHEAD || !isOurs(jar)) {
            return jar;
        }
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] content;
                try (InputStream stream = in.getInputStream(entry)) {
                    content = stream.readAllBytes();
                }
                String name = entry.getName();
                Map<String, byte[]> files = name.startsWith("solitary/") && name.endsWith(SUFFIX)
                        ? rewrite(content)
                        : Map.of(name, content);
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    ZipEntry written = new ZipEntry(file.getKey());
                    written.setTime(entry.getTime());
                    out.putNextEntry(written);
                    out.write(file.getValue());
                }
            }
        }
        return copy;
    }

    private static boolean isOurs(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) {
            return false;
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().startsWith("META-INF/maven/solitary/"));
        }
    }

    /** Returns a class and those of its lambdas, by the names of their files. */
    static Map<String, byte[]> rewrite(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        String host = reader.getClassName();
        boolean inInterface = (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0;
        List<Lambda> lambdas = new ArrayList<>();
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access,
                            String name,
                            String type,
                            @Nullable String signature,
                            String @Nullable [] thrown) {
                        return new MethodVisitor(api, super.visitMethod(access, name, type, signature, thrown)) {
                            @Override
                            public void visitInvokeDynamicInsn(
                                    String method, String site, Handle linker, Object... given) {
                                Lambda lambda = linker.getName().equals("metafactory")
                                        ? new Lambda(
                                                host,
                                                inInterface,
                                                lambdas.size(),
                                                method,
                                                Type.getMethodType(site),
                                                (Type) given[0],
                                                (Handle) given[1],
                                                (Type) given[2])
                                        : null;
                                if (lambda != null && lambda.needsOnlyCasts()) {
                                    lambdas.add(lambda);
                                    lambda.create(this);
                                } else {
                                    super.visitInvokeDynamicInsn(method, site, linker, given);
                                }
                            }
                        };
                    }
                },
                0);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Lambda lambda : lambdas) {
            lambda.addBridge(writer);
            files.put(lambda.className() + SUFFIX, lambda.classFile());
        }
        files.put(host + SUFFIX, writer.toByteArray());
        return files;
    }
}
