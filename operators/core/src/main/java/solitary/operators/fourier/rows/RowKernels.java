package solitary.operators.fourier.rows;

/**
 * The arithmetic of a transform that runs across rows: each operation changes the first {@code width} elements of
 * distinct rows in place. Rows have room for the width rounded up to {@link #LANES}, and what lies there is ignored.
 *
 * <p>A rotation by {@code θ} is given as {@code tan(θ/2)} and {@code sin θ}, and done by three shears.
 */
public interface RowKernels {
    /** The most elements that an implementation may take at once. */
    int LANES = 8;

    /** Multiplies a row by a factor. */
    void scale(double[] a, double factor, int width);

    /** Replaces {@code (a, b)} by {@code (a + b, a - weight b)}. */
    void butterfly(double[] a, double[] b, double weight, int width);

    /** Rotates the complex number {@code a + ib}. */
    void rotate(double[] a, double[] b, double tan, double sin, int width);

    /** Rotates {@code c + id}, then replaces {@code (a, b, c, d)} by {@code (a + c, b + d, a - c, sign (d - b))}. */
    void merge(double[] a, double[] b, double[] c, double[] d, double tan, double sin, double sign, int width);

    /** Applies the transpose of {@link #merge} with a sign of 1. */
    void split(double[] a, double[] b, double[] c, double[] d, double tan, double sin, int width);

    /**
     * Does a radix-4 butterfly on the eight rows that {@code at} indexes, with three rotations. An implementation may
     * keep the rows in registers, but must round as these four merges do.
     */
    default void mergeTwice(double[][] rows, int[] at, double[] turns, int width) {
        merge(rows[at[0]], rows[at[1]], rows[at[2]], rows[at[3]], turns[0], turns[1], 1, width);
        merge(rows[at[4]], rows[at[5]], rows[at[6]], rows[at[7]], turns[0], turns[1], 1, width);
        merge(rows[at[0]], rows[at[1]], rows[at[4]], rows[at[5]], turns[2], turns[3], 1, width);
        merge(rows[at[2]], rows[at[3]], rows[at[6]], rows[at[7]], turns[4], turns[5], 1, width);
    }

    /** Applies the transpose of {@link #mergeTwice}. */
    default void splitTwice(double[][] rows, int[] at, double[] turns, int width) {
        split(rows[at[2]], rows[at[3]], rows[at[6]], rows[at[7]], turns[4], turns[5], width);
        split(rows[at[0]], rows[at[1]], rows[at[4]], rows[at[5]], turns[2], turns[3], width);
        split(rows[at[4]], rows[at[5]], rows[at[6]], rows[at[7]], turns[0], turns[1], width);
        split(rows[at[0]], rows[at[1]], rows[at[2]], rows[at[3]], turns[0], turns[1], width);
    }
}
