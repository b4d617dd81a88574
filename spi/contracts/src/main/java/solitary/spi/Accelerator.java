package solitary.spi;

import java.util.List;

/** A way to improve the steps of any method. */
public interface Accelerator extends Provider {
    /**
     * Begins one run.
     *
     * @throws InvalidInputException with the reason, if the accelerator does not apply to this method or problem
     */
    Acceleration start(Run run, Iteration method, Options options);

    /** Tells whether it replaces the step by one of its own, so that no accelerator may follow it in a stack. */
    default boolean replacesStep() {
        return false;
    }

    /** Tells whether it learns from earlier steps. Two such cannot be stacked: each spoils what the other learns from. */
    default boolean usesHistory() {
        return replacesStep();
    }

    /** Returns the roles in which it offers to help a method when the default strategy solves such a problem. */
    default List<Offer> offersToAccelerate(Traits traits) {
        return List.of();
    }
}
