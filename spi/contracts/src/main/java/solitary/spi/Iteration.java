package solitary.spi;

/** One run of a {@link Method}, with whatever history it keeps. */
@FunctionalInterface
public interface Iteration {
    /** Writes the change from the current iterate to the next. */
    void propose(Step step);

    /** Tells whether it repeats one map that converges linearly, which is what accelerators need. */
    default boolean isStationary() {
        return true;
    }
}
