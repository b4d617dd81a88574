package solitary.spi;

/**
 * A {@link Symbol} tabulated for one {@link Space}: a real operator on the coefficients of one real component. It costs
 * no transform. Input and output are different arrays.
 */
public interface Multiplier {
    /** Tells whether it maps everything to zero. */
    boolean isZero();

    /** Sets {@code out} to the operator applied to {@code in}. */
    void apply(double[] in, double[] out);

    /** Adds {@code factor} times the operator applied to {@code in} to {@code out}. */
    void accumulate(double factor, double[] in, double[] out);

    /** Returns the inner product of {@code a} with the operator applied to {@code b}. */
    double form(double[] a, double[] b);

    /** Returns the adjoint operator. */
    Multiplier adjoint();

    /** Sets to zero the coefficients at which the symbol is not finite. */
    void clearSingularModes(double[] coefficients);

    /** Tells whether the symbol is not finite at some mode. */
    boolean isSingular();
}
