package solitary.sweep;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Where the points of a sweep are solved: on threads, or on a cluster. */
@FunctionalInterface
public interface Engine {

    /**
     * Calls {@link Sweep#solve} for each point, and hands each outcome to the store at once, in any order and from any
     * thread. It returns when all are stored, or soon after a cancellation, and passes on what the store throws.
     */
    void solve(Sweep sweep, List<Integer> points, Consumer<SolvedPoint> store, BooleanSupplier cancelled);

    /** Returns an engine that solves so many points at a time. Interrupting the calling thread cancels it. */
    static Engine threads(int count) {
        return new ThreadEngine(count);
    }
}
