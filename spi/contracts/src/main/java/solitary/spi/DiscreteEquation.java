package solitary.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An {@link Equation} on one {@link Space}. It belongs to one solve, and is not thread-safe. An output is never the same
 * field as an input.
 */
public interface DiscreteEquation {
    /** Sets {@code out} to {@code R(u)}, the left side minus the right side: the paper's {@code L₀u}. */
    void residual(Field u, Field out);

    /** Returns, for each field, the norm of the largest term of its equation: the scale of a relative residual. */
    double[] largestTerms(Field u);

    /** Returns the derivative of the residual at {@code u}. It holds until {@code u} changes or is linearised again. */
    Linearization linearize(Field u);

    /**
     * Returns the constant-coefficient part of one field's equation in that same field, such as {@code -k² - μ}. A
     * variable coefficient of a derivative counts at its mean, and potentials are left out. Preconditioners and time
     * steppers are built from it.
     */
    Symbol linearPart(int field);

    /** Gives a numeric parameter a new value. Linearisations made before no longer hold. */
    void setParameter(String name, double value);

    /** Sets {@code out} to the derivative of {@code R(u)} with respect to a numeric parameter. */
    void parameterDerivative(String name, Field u, Field out);

    /**
     * Returns a factor for each field's equation that makes every linearisation self-adjoint, if there are such factors:
     * all 1 for an equation that is self-adjoint as it stands.
     */
    default Optional<List<Complex>> symmetrizer() {
        return Optional.empty();
    }

    /**
     * Returns {@code E(u)}, if there is a functional with {@code E(0) = 0} whose gradient under {@link Field#dot} is the
     * residual times the {@link #symmetrizer()}.
     */
    default OptionalDouble action(Field u) {
        return OptionalDouble.empty();
    }

    /** Clears the modes that a singular symbol holds at zero. Residuals and linearisations never contain them. */
    default void restrict(Field u) {}

    /**
     * Makes a field meet the boundary conditions, by a smooth change. {@link #restrict} does the same for a change of a
     * field, whose conditions are homogeneous. The solver supplies both, so an equation of your own needs neither.
     */
    default void impose(Field u) {
        restrict(u);
    }

    /**
     * Returns how the constant-coefficient part of one real component's equation acts on another real component, if that
     * is known. It is an entry of the matrix whose diagonal {@link #linearPart(int)} describes. With it the solver finds the
     * band edges of a coupled system.
     */
    default Optional<Symbol> linearCoupling(int row, int column) {
        return Optional.empty();
    }

    /**
     * Returns the coefficients that depend on position, if they are known; the list is empty if none does. With them the
     * solver notices a feature that falls between the points of the grid.
     */
    default Optional<List<PointFunction>> coefficients() {
        return Optional.empty();
    }

    /**
     * Describes a singularity that a field passes through between grid points, such as a denominator that changes sign.
     * Such a field is no solution, however small its residual.
     */
    default Optional<String> singularity(Field u) {
        return Optional.empty();
    }

    /** Tells how the equation's convolution kernels act. If they differ, it is the last of their kinds in this order. */
    default Kernel kernel() {
        return Kernel.REGULAR;
    }

    /** How a convolution kernel acts in a periodic box. */
    enum Kernel {
        /** Its symbol is finite at every wave vector. */
        REGULAR,
        /** It is singular, and acts as in free space on a source that is less than half the box wide. */
        FREE_SPACE,
        /** It is singular, and acts with its periodic images. The modes at which it is singular are dropped. */
        PERIODIC
    }
}
