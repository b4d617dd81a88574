package solitary.spi;

/** Watches a solve, on the solving thread, and may cancel it. Interrupting that thread cancels it too. */
@FunctionalInterface
public interface Monitor {
    /** A monitor that does nothing. */
    Monitor NONE = progress -> {};

    /** Receives the state at each iterate. */
    void observe(Progress progress);

    /** Asks the solve to end as {@link Status#INTERRUPTED}, with its best iterate. */
    default boolean isCancelled() {
        return false;
    }
}
