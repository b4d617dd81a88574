package solitary.equations.formula;

import java.util.Arrays;
import java.util.List;

/**
 * The pointwise part of a node as a list of array operations. Immutable.
 *
 * <p>It runs on blocks that stay in the first-level cache, each step a plain loop that the JIT turns into vector
 * instructions. Nothing is generated at run time, so every formula shares the same few compiled loops.
 */
final class Program {
    static final int BLOCK = 512;

    /** What a step computes from registers a, b, c and scalars s, t. */
    enum Kind {
        /** {@code s}. */
        FILL,
        /** {@code s a + t}. */
        AFFINE,
        /** {@code s a + t b}. */
        SUM,
        /** {@code s a b}. */
        PRODUCT,
        /** {@code s a b + t c}. */
        PRODUCT_SUM,
        /** {@code a} to the power {@code s}. */
        POWER,
        /** The node's operation on {@code a} and {@code b}. */
        FUNCTION
    }

    /** One loop. The last register is the one written. */
    static final class Step {
        final Kind kind;
        final Node node;
        final int[] registers;
        final Node s;
        final Node t;

        Step(Kind kind, Node node, int[] registers, Node s, Node t) {
            this.kind = kind;
            this.node = node;
            this.registers = registers;
            this.s = s;
            this.t = t;
        }
    }

    /** The nodes whose values the caller puts in the first registers. */
    final List<Node> inputs;

    final int registers;

    /** Whether it writes no register but that of its result, and so can run on the arrays themselves. */
    final boolean isChain;

    private final Step[] steps;

    Program(List<Node> inputs, List<Step> steps, int registers, boolean isChain) {
        this.isChain = isChain;
        this.inputs = inputs;
        this.steps = steps.toArray(new Step[0]);
        this.registers = registers;
    }

    /** Returns the register that holds the result. */
    int result() {
        int[] last = steps[steps.length - 1].registers;
        return last[last.length - 1];
    }

    /** Returns the two scalars of each step. */
    double[] bind(Scalars scalars) {
        double[] numbers = new double[2 * steps.length];
        for (int i = 0; i < steps.length; i++) {
            numbers[2 * i] = scalars.of(steps[i].s);
            numbers[2 * i + 1] = scalars.of(steps[i].t);
        }
        return numbers;
    }

    void run(double[][] memory, double[] numbers, int from, int to) {
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            int[] r = step.registers;
            double s = numbers[2 * i];
            double t = numbers[2 * i + 1];
            double[] a = memory[r[0]];
            double[] out = memory[r[r.length - 1]];
            switch (step.kind) {
                case FILL -> Arrays.fill(out, from, to, s);
                case AFFINE -> Loops.affine(s, a, t, out, from, to);
                case SUM -> Loops.sum(s, a, t, memory[r[1]], out, from, to);
                case PRODUCT -> Loops.product(s, a, memory[r[1]], out, from, to);
                case PRODUCT_SUM -> Loops.productSum(s, a, memory[r[1]], t, memory[r[2]], out, from, to);
                case POWER -> Loops.power(step.node.first(), a, s, out, from, to);
                case FUNCTION -> Loops.function(step.node, a, memory[r[r.length - 2]], out, from, to);
            }
        }
    }
}
