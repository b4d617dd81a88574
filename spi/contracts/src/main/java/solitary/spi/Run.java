package solitary.spi;

import java.util.Optional;

/**
 * The solver's side of one run of a method on one grid. The same object always describes the current iterate. Its fields
 * must not be changed, and hold only for the step under way.
 */
public interface Run {
    /** Returns the space of all the fields. */
    Space space();

    /**
     * Returns the equation, multiplied through so that its dispersion is negative, as in {@code ∇²u + F(x, u) - μu}, and
     * so that it is self-adjoint if it can be.
     */
    DiscreteEquation equation();

    /** Tells whether the linearisation of {@link #equation()} is self-adjoint. */
    boolean isSelfAdjoint();

    /** Returns the current iterate, {@code u_n}. */
    Field field();

    /** Returns the residual of {@link #equation()} at the current iterate, {@code L₀u}. */
    Field residual();

    /** Returns the linearisation of {@link #equation()} at the current iterate, {@code L}. */
    Linearization linearization();

    /** Returns the last change, {@code u_n - u_(n-1)}; zero at the start. */
    Field lastChange();

    /** Returns the number of steps taken in this run. */
    int steps();

    /** Returns the norm of the last change over that of the iterate, {@code E_n}; infinite at the start. */
    double relativeChange();

    /** Returns the residual relative to the equation's largest term. */
    double relativeResidual();

    /** Returns the relative residual at which the run may end. */
    double tolerance();

    /** Tells whether the run is out of time or cancelled, so that a long step should return what it has. */
    boolean mustStop();

    /**
     * Returns {@code c + D} with one {@code c} for each field, or one for all. {@code D} is the equation's own
     * dispersion, made non-negative and monic: {@code -∇²} for a Schrödinger equation.
     */
    Preconditioner preconditioner(double... c);

    /** Returns the preconditioner that the solver finds best for the current iterate. */
    Preconditioner preconditioner();

    /**
     * Returns a preconditioner for a linear solve that soft modes within the wave make long, as those of a lattice of vortices
     * do. In a trap it saves about half of such a solve, and may lengthen any other.
     */
    default Preconditioner softModePreconditioner() {
        return preconditioner();
    }

    /** Returns the problem's constraint, if it has one. The solver keeps every iterate on it. */
    Optional<Normalization> normalization();

    /**
     * Returns the side conditions of a problem that {@linkplain Problem#hasSideConditions() has any}. The method must then meet
     * them, and the constraint too, since there is no {@link #normalization()}.
     */
    default Optional<SideConditions> sideConditions() {
        return Optional.empty();
    }

    /**
     * Compiles a formula of coordinates, parameters and the fields, for this space.
     *
     * @throws InvalidInputException for a mistake in it
     */
    Expression.Evaluator compile(String formula);

    /** Records a value that the method chose, for {@link Result#settings()}. */
    void report(String name, double value);
}
