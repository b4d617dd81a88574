package solitary.operators.fourier.rows;

import java.util.Arrays;

/** One call of a row kernel: its rows, by index, and its constants. Immutable. */
final class Step {
    private static final int SCALE = 0;
    private static final int BUTTERFLY = 1;
    private static final int ROTATE = 2;
    private static final int MERGE = 3;
    private static final int SPLIT = 4;
    private static final int MERGE_TWICE = 5;
    private static final int SPLIT_TWICE = 6;

    private final int kind;
    private final int[] at;
    private final double[] constants;

    private Step(int kind, int[] at, double... constants) {
        this.kind = kind;
        this.at = at;
        this.constants = constants;
    }

    static Step scale(int a, double factor) {
        return new Step(SCALE, new int[] {a}, factor);
    }

    static Step butterfly(int a, int b, double weight) {
        return new Step(BUTTERFLY, new int[] {a, b}, weight);
    }

    static Step rotate(int a, int b, double angle) {
        return new Step(ROTATE, new int[] {a, b}, Math.tan(angle / 2), Math.sin(angle));
    }

    static Step merge(int a, int b, int c, int d, double angle, double sign) {
        return new Step(MERGE, new int[] {a, b, c, d}, Math.tan(angle / 2), Math.sin(angle), sign);
    }

    /** Makes one step of four merges that are arranged as in {@link RowKernels#mergeTwice}. */
    static Step mergeTwice(Step even, Step odd, Step low, Step high) {
        int[] at = Arrays.copyOf(even.at, 8);
        System.arraycopy(odd.at, 0, at, 4, 4);
        double[] turns = Arrays.copyOf(even.constants, 6);
        System.arraycopy(low.constants, 0, turns, 2, 2);
        System.arraycopy(high.constants, 0, turns, 4, 2);
        return new Step(MERGE_TWICE, at, turns);
    }

    /** Returns the step with the transposed matrix. A merge must have a sign of 1. */
    Step transposed() {
        return switch (kind) {
            case ROTATE -> new Step(ROTATE, at, -constants[0], -constants[1]);
            case MERGE -> new Step(SPLIT, at, constants);
            case MERGE_TWICE -> new Step(SPLIT_TWICE, at, constants);
            default -> this;
        };
    }

    void run(RowKernels kernels, double[][] rows, int width) {
        double[] a = rows[at[0]];
        double[] c = constants;
        switch (kind) {
            case SCALE -> kernels.scale(a, c[0], width);
            case BUTTERFLY -> kernels.butterfly(a, rows[at[1]], c[0], width);
            case ROTATE -> kernels.rotate(a, rows[at[1]], c[0], c[1], width);
            case MERGE -> kernels.merge(a, rows[at[1]], rows[at[2]], rows[at[3]], c[0], c[1], c[2], width);
            case SPLIT -> kernels.split(a, rows[at[1]], rows[at[2]], rows[at[3]], c[0], c[1], width);
            case MERGE_TWICE -> kernels.mergeTwice(rows, at, c, width);
            default -> kernels.splitTwice(rows, at, c, width);
        }
    }
}
