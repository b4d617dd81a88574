package solitary.spi;

import java.util.List;

/**
 * What fixes a problem's unknown parameters on one space: its power or peak, its integral conditions, and a phase condition
 * for each continuous symmetry. The solver implements it, and may gain methods. Not thread-safe.
 */
public interface SideConditions {
    /**
     * One condition at a field, to first order, and scaled so that its gradient has the norm 1.
     *
     * @param gap the left side minus the right, which at that scale is the field's distance from meeting it
     * @param gradient its derivative by the field
     * @param slopes its derivative by each unknown
     */
    record Condition(double gap, Field gradient, List<Double> slopes) {}

    /** Returns the conditions of the constraint, and then the integral conditions. */
    List<Condition> at(Field u);

    /**
     * Returns the directions, orthonormal, in which the symmetries of the equation and of the conditions move a field. A phase
     * condition keeps a step across one of them. Those that an unknown must balance, as a speed balances a translation, come
     * first. The symmetries are found at the first call.
     */
    List<Field> symmetries(Field u);

    /** Returns the derivative of the residual by each of {@link Problem#unknowns()}. */
    List<Field> sensitivities(Field u);

    /** Adds a change to each unknown. Linearisations made before no longer hold. */
    void moveUnknowns(double[] changes);
}
