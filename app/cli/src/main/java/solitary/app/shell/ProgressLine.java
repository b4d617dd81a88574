package solitary.app.shell;

import solitary.spi.Monitor;
import solitary.spi.Progress;
import solitary.spi.internal.Numbers;

/** One line on a live terminal that is redrawn as work goes on, and erased at the end. Thread-safe. */
public final class ProgressLine implements AutoCloseable {
    private static final long NANOS_BETWEEN_DRAWS = 100_000_000;
    /** A line that wraps cannot be redrawn. */
    private static final int WIDEST = 79;

    private final Terminal terminal;
    private long drawnAt = System.nanoTime();
    private int width;

    /** Starts a line, which stays silent unless the terminal is live and the work takes a noticeable time. */
    public ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Tells whether it is time to {@link #show} something new. */
    public synchronized boolean isDue() {
        return terminal.isLive() && System.nanoTime() - drawnAt >= NANOS_BETWEEN_DRAWS;
    }

    /** Replaces the line, if that is due. */
    public synchronized void show(String text) {
        if (isDue()) {
            String line = text.substring(0, Math.min(text.length(), WIDEST));
            terminal.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
            width = line.length();
            drawnAt = System.nanoTime();
        }
    }

    /** Returns a monitor that shows a solve here after a label, which may be empty, and obeys a cancellation. */
    public Monitor monitor(String label, Cancellation cancellation) {
        cancellation.watch();
        return new Monitor() {
            @Override
            public void observe(Progress progress) {
                if (isDue()) {
                    show(label + "iteration " + progress.iteration() + ", residual "
                            + Numbers.format(progress.residual(), 2) + ", " + Numbers.format(progress.seconds(), 2)
                            + " s");
                }
            }

            @Override
            public boolean isCancelled() {
                return cancellation.isRequested();
            }
        };
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            terminal.err().print("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
    }
}
