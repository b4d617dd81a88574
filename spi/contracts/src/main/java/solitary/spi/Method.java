package solitary.spi;

import java.util.List;

/** An iteration method. It supplies one step; the solver owns the loop, the limits and the verdict. */
public interface Method extends Provider {
    /**
     * Begins one run.
     *
     * @throws InvalidInputException with the reason, if the method does not apply to this problem
     */
    Iteration start(Run run, Options options);

    /** Returns the roles that it offers to play when the default strategy solves such a problem. */
    default List<Offer> offers(Traits traits) {
        return List.of();
    }

    /** Tells whether it meets {@link Run#sideConditions()}. If not, it is never started on a problem that has them. */
    default boolean meetsSideConditions() {
        return false;
    }
}
