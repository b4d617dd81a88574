package solitary.app.shell;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Ctrl-C, or any other request to terminate, as a flag that work can watch. Once a command has looked at the flag, the
 * process waits for it to print and write what it has, and ends with the command's own status. Until then a signal ends
 * the process at once. Thread-safe.
 */
public final class Cancellation {
    /** Long enough to write the largest grids; a command that hangs must not outlive Ctrl-C for ever. */
    private static final int GRACE_SECONDS = 120;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile boolean watched;
    private volatile Exit exit = Exit.NO_SOLUTION;

    /** Returns a flag that the process's termination signals raise. */
    public static Cancellation bySignal() {
        Cancellation cancellation = new Cancellation();
        Runtime.getRuntime().addShutdownHook(new Thread(cancellation::onShutdown, "solitary-shutdown"));
        return cancellation;
    }

    /** Raises the flag. */
    public void request() {
        requested = true;
    }

    /** Tells whether the work should end. */
    public boolean isRequested() {
        watch();
        return requested;
    }

    /** Promises to look at the flag from now on. */
    void watch() {
        watched = true;
    }

    /** Says that the command has ended, and how. */
    public void finish(Exit how) {
        exit = how;
        finished.countDown();
    }

    private void onShutdown() {
        if (!watched || finished.getCount() == 0) {
            return;
        }
        request();
        try {
            if (finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exit.code());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
