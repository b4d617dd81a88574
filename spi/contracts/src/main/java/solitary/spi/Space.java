package solitary.spi;

/**
 * The fields of one problem on one grid, with the transforms and threads that serve them. It belongs to one solve, and
 * is not thread-safe.
 *
 * <p>Everything is stored as real <em>components</em>: field {@code f} is component {@code f} of a real space, and
 * components {@code 2f} (real part) and {@code 2f + 1} (imaginary part) of a complex one. A component is an array of
 * {@link #size()} values, or of as many coefficients in an orthonormal Fourier basis whose order is the space's own.
 *
 * <p>A space may store just half of an axis (see {@link Parity}). Code that gets its points from {@link #coordinates} or
 * {@link #tabulate}, and its sums from {@code integral}, need not know.
 */
public interface Space {
    /** Returns the whole grid. */
    Grid grid();

    /** Returns the number of named fields. */
    int fields();

    /** Tells whether the fields are complex. */
    boolean isComplex();

    /** Returns the number of real components. */
    default int components() {
        return isComplex() ? 2 * fields() : fields();
    }

    /** Returns the symmetry that is assumed along an axis. */
    Parity parity(int axis);

    /** Returns the length of the array that holds one component. */
    int size();

    /** Returns the stored points along each axis. Values lie on their product, the last axis fastest. */
    double[][] coordinates();

    /** Returns a new field that is zero. */
    Field newField();

    /** Returns the values of a function of position. */
    double[] tabulate(PointFunction function);

    /**
     * Returns the operator that applies a symbol to a real component and keeps the real part. The imaginary part is
     * {@code multiplier(symbol.times(0, -1))}.
     */
    Multiplier multiplier(Symbol symbol);

    /** Turns values into coefficients, in another array: one transform. */
    void forward(double[] values, double[] coefficients);

    /** Turns coefficients into values, in another array: one transform. */
    void inverse(double[] coefficients, double[] values);

    /** Returns the integral over the box of a function given by its values. */
    double integral(double[] a);

    /** Returns the integral over the box of the product of two functions given by their values. */
    double integral(double[] a, double[] b);

    /** Returns the integral over the box of the product of three functions given by their values. */
    double integral(double[] a, double[] b, double[] c);

    /** Returns the threads of this solve. */
    Workers workers();

    /** Runs a loop over the indices of a component, in ranges that several threads share if the space is large. */
    void forEachRange(Range loop);

    /** The body of a loop over part of a component. */
    @FunctionalInterface
    interface Range {
        /** Handles the indices from {@code from} up to but not including {@code to}, as the given worker. */
        void run(int from, int to, int worker);
    }
}
