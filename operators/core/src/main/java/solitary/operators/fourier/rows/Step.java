package solitary.operators.fourier.rows;

/** One call of a row kernel: its rows, by index, and its constants. */
record Step(int kind, int a, int b, int c, int d, double p, double q, double sign) {
    private static final int SCALE = 0;
    private static final int BUTTERFLY = 1;
    private static final int ROTATE = 2;
    private static final int MERGE = 3;
    private static final int SPLIT = 4;

    static Step scale(int a, double factor) {
        return new Step(SCALE, a, a, a, a, factor, 0, 1);
    }

    static Step butterfly(int a, int b, double weight) {
        return new Step(BUTTERFLY, a, b, b, b, weight, 0, 1);
    }

    static Step rotate(int a, int b, double angle) {
        return new Step(ROTATE, a, b, b, b, Math.tan(angle / 2), Math.sin(angle), 1);
    }

    static Step merge(int a, int b, int c, int d, double angle, double sign) {
        return new Step(MERGE, a, b, c, d, Math.tan(angle / 2), Math.sin(angle), sign);
    }

    /** Returns the step with the transposed matrix. A merge must have a sign of 1. */
    Step transposed() {
        return switch (kind) {
            case ROTATE -> new Step(ROTATE, a, b, c, d, -p, -q, sign);
            case MERGE -> new Step(SPLIT, a, b, c, d, p, q, sign);
            default -> this;
        };
    }

    void run(RowKernels kernels, double[][] rows, int width) {
        switch (kind) {
            case SCALE -> kernels.scale(rows[a], p, width);
            case BUTTERFLY -> kernels.butterfly(rows[a], rows[b], p, width);
            case ROTATE -> kernels.rotate(rows[a], rows[b], p, q, width);
            case MERGE -> kernels.merge(rows[a], rows[b], rows[c], rows[d], p, q, sign, width);
            default -> kernels.split(rows[a], rows[b], rows[c], rows[d], p, q, width);
        }
    }
}
