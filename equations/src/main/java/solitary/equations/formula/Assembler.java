package solitary.equations.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import solitary.equations.formula.Program.Kind;
import solitary.equations.formula.Program.Step;

/** Compiles a node into a {@link Program}, folding scalar factors and products into the steps that use them. */
final class Assembler {
    private final Node root;
    private final Set<Node> shared;
    private final Node one;
    private final List<Node> inputs = new ArrayList<>();
    private final Map<Node, Integer> uses = new HashMap<>();
    private final Map<Node, Integer> values = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();

    private Assembler(Node root, Set<Node> shared) {
        this.root = root;
        this.shared = shared;
        this.one = root.graph.one;
    }

    /** Takes any {@code shared} parts as inputs. */
    static Program assemble(Node root, Set<Node> shared) {
        Assembler assembler = new Assembler(root, shared);
        assembler.findInputs();
        int result = assembler.value(root);
        if (assembler.steps.isEmpty()) {
            assembler.emit(Kind.AFFINE, root, assembler.one, root.graph.zero, result);
        }
        return assembler.isChain() ? assembler.inOneRegister() : assembler.allocateRegisters();
    }

    /** Tells whether a node is better computed elsewhere: less often, or over fewer axes. */
    private boolean isInput(Node node) {
        if (node.isScalar() || node.body() != node) {
            return false;
        }
        if (!node.op.isPointwise() || (node != root && shared.contains(node))) {
            return true;
        }
        if (root.level == Node.ANALYTIC) {
            return node.axes != root.axes;
        }
        // Adding a parameter to a potential on the fly spares the table when that parameter changes.
        boolean shifted = root.level == Node.FIELD
                && node.op == Op.ADD
                && (node.first().level == Node.SCALAR || node.second().level == Node.SCALAR);
        return node.level < root.level && !shifted;
    }

    private void findInputs() {
        for (Node node : root.reachable(part -> !part.isScalar() && !isInput(part))) {
            if (isInput(node)) {
                values.put(node, inputs.size());
                inputs.add(node);
            } else {
                for (Node operand : node.operands) {
                    uses.merge(operand, 1, Integer::sum);
                }
            }
        }
    }

    /** Returns the number of a node's value: inputs come first, then one for each step. */
    private int value(Node node) {
        Integer known = values.get(node);
        if (known == null) {
            known = compile(node);
            values.put(node, known);
        }
        return known;
    }

    private int compile(Node node) {
        if (node.isScalar()) {
            return emit(Kind.FILL, node, node, one);
        }
        Node a = node.first();
        Node b = node.second();
        if (node.op == Op.MULTIPLY) {
            Node body = node.body();
            return body == node || isFusible(body)
                    ? emit(Kind.PRODUCT, node, node.scalar(), one, value(body.first()), value(otherFactor(body)))
                    : emit(Kind.AFFINE, node, node.scalar(), node.graph.zero, value(body));
        }
        if (node.op == Op.ADD) {
            return sum(node);
        }
        return node.op == Op.POWER && b.isScalar()
                ? emit(Kind.POWER, node, b, one, value(a))
                : emit(Kind.FUNCTION, node, one, one, value(a), value(b));
    }

    /** Adds the terms of a sum one by one to a running total, so that it often needs no other register. */
    private int sum(Node node) {
        List<Node> terms = new ArrayList<>();
        collectTerms(node, terms);
        terms.sort((a, b) -> Integer.compare(turn(a), turn(b)));
        int total = value(terms.get(0).body());
        Node weight = terms.get(0).scalar();
        for (Node term : terms.subList(1, terms.size())) {
            Node body = term.body();
            if (term.isScalar()) {
                total = emit(Kind.AFFINE, node, weight, term, total);
            } else if (isFusible(body)) {
                total = emit(
                        Kind.PRODUCT_SUM,
                        node,
                        term.scalar(),
                        weight,
                        value(body.first()),
                        value(otherFactor(body)),
                        total);
            } else {
                total = emit(Kind.SUM, node, term.scalar(), weight, value(body), total);
            }
            weight = one;
        }
        return total;
    }

    private void collectTerms(Node sum, List<Node> terms) {
        for (Node term : sum.operands) {
            if (term.op == Op.ADD && !term.isScalar() && isUsedOnce(term)) {
                collectTerms(term, terms);
            } else {
                terms.add(term);
            }
        }
    }

    /** A term that needs steps of its own begins the total. Then come known values, their products, and numbers. */
    private int turn(Node term) {
        Node body = term.body();
        if (term.isScalar() || values.containsKey(body)) {
            return term.isScalar() ? 3 : 1;
        }
        return isFusible(body) && values.containsKey(body.first()) && values.containsKey(otherFactor(body)) ? 2 : 0;
    }

    private boolean isFusible(Node body) {
        boolean square = body.op == Op.POWER && body.second().isNumber() && body.second().value == 2;
        return (body.op == Op.MULTIPLY || square) && isUsedOnce(body);
    }

    private static Node otherFactor(Node product) {
        return product.op == Op.POWER ? product.first() : product.second();
    }

    private boolean isUsedOnce(Node node) {
        return !values.containsKey(node) && uses.getOrDefault(node, 0) == 1;
    }

    private int emit(Kind kind, Node node, Node s, Node t, int... operands) {
        int[] registers = Arrays.copyOf(operands, operands.length + 1);
        registers[operands.length] = inputs.size() + steps.size();
        steps.add(new Step(kind, node, registers, s, t));
        return registers[operands.length];
    }

    /** Tells whether each step reads only inputs and the step before. A power reads its base again, and so only an input. */
    private boolean isChain() {
        for (Step step : steps) {
            int written = step.registers.length - 1;
            for (int j = 0; j < written; j++) {
                boolean isInput = step.registers[j] < inputs.size();
                if (!isInput && (step.kind == Kind.POWER || step.registers[j] != step.registers[written] - 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Program inOneRegister() {
        for (Step step : steps) {
            Arrays.setAll(step.registers, j -> Math.min(step.registers[j], inputs.size()));
        }
        return new Program(inputs, steps, inputs.size() + 1, true);
    }

    /** Maps values to registers, each of which is used again after its value's last use, but never by that step. */
    private Program allocateRegisters() {
        int[] lastUse = new int[inputs.size() + steps.size()];
        for (int i = 0; i < steps.size(); i++) {
            for (int value : steps.get(i).registers) {
                lastUse[value] = i;
            }
        }
        int[] register = new int[lastUse.length];
        Arrays.setAll(register, value -> value);
        Deque<Integer> free = new ArrayDeque<>();
        int count = inputs.size();
        for (int i = 0; i < steps.size(); i++) {
            int[] used = steps.get(i).registers;
            int written = used.length - 1;
            register[used[written]] = free.isEmpty() ? count++ : free.pop();
            for (int j = 0; j < used.length; j++) {
                int value = used[j];
                used[j] = register[value];
                if (j < written && lastUse[value] == i) {
                    lastUse[value] = -1;
                    free.push(register[value]);
                }
            }
        }
        return new Program(inputs, steps, count, false);
    }
}
