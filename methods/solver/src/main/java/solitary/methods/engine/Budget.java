package solitary.methods.engine;

import java.util.Optional;
import solitary.spi.Monitor;
import solitary.spi.Status;
import solitary.spi.Stop;

/** The limits that all the runs of one solve share: its steps, its time and its cancellation. Not thread-safe. */
public final class Budget {
    private final Stop stop;
    private final Monitor monitor;
    private final long start = System.nanoTime();
    private int steps;

    /** Starts the clock. */
    Budget(Stop stop, Monitor monitor) {
        this.stop = stop;
        this.monitor = monitor;
    }

    /** Returns why the solve must end now, if it must. */
    Optional<Status> exhausted() {
        if (monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
            return Optional.of(Status.INTERRUPTED);
        }
        if (seconds() > stop.seconds()) {
            return Optional.of(Status.TIME_LIMIT);
        }
        return steps >= stop.iterations() ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }

    void countStep() {
        steps++;
    }

    void forgetSteps() {
        steps = 0;
    }

    /** Returns the steps taken. */
    public int steps() {
        return steps;
    }

    /** Returns the time spent. */
    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
