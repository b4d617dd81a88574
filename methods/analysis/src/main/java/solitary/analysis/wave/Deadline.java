package solitary.analysis.wave;

import solitary.analysis.linear.Abandoned;
import solitary.methods.krylov.Krylov;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Progress;
import solitary.spi.internal.Numbers;

/** When an analysis must stop: at the problem's limit on time, or when its monitor cancels it. */
public final class Deadline {
    private final Monitor monitor;
    private final double limit;
    private final long start = System.nanoTime();

    /** Starts the clock. */
    public Deadline(Problem problem, Monitor monitor) {
        this.monitor = monitor;
        this.limit = problem.stop().seconds();
    }

    /** Returns the time spent. */
    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Tells whether the caller has asked for the work to end. */
    public boolean isCancelled() {
        return monitor.isCancelled() || Thread.currentThread().isInterrupted();
    }

    /** Tells whether the work is cancelled or out of time. */
    public boolean mustStop() {
        return isCancelled() || seconds() > limit;
    }

    /** Says why the work must stop. */
    public String reason() {
        return isCancelled()
                ? "it was interrupted"
                : "it reached the limit of " + Numbers.format(limit, 3) + " seconds; raise stop.seconds";
    }

    /**
     * Goes on only if the work may.
     *
     * @throws Abandoned if it must stop
     */
    public void check() {
        if (mustStop()) {
            throw new Abandoned(reason());
        }
    }

    /** Returns the target of a linear solve that ends with the work. */
    public Krylov.Target target(double reduction, int steps) {
        return new Krylov.Target(reduction, steps, this::mustStop);
    }

    /** Tells the monitor how far the work has come. */
    public void report(int step, double residual, double transforms) {
        monitor.observe(new Progress(step, residual, Double.NaN, transforms, seconds()));
    }
}
