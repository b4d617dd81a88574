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
}
