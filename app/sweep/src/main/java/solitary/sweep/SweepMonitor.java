package solitary.sweep;

/** Watches a sweep, and may cancel it. It is called from several threads. */
@FunctionalInterface
public interface SweepMonitor {

    /** A monitor that does nothing. */
    SweepMonitor NONE = (done, total) -> {};

    /** Hears how many of the shard's points are stored: once at the start, then after each point, one call at a time. */
    void observe(int done, int total);

    /** Asks the sweep to end. Points that are under way are dropped, and are solved when it is resumed. */
    default boolean isCancelled() {
        return false;
    }
}
