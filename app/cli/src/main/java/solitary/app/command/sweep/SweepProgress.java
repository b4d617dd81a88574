package solitary.app.command.sweep;

import java.util.Locale;
import solitary.app.shell.Cancellation;
import solitary.app.shell.ProgressLine;
import solitary.app.shell.Terminal;
import solitary.sweep.SweepMonitor;

/** A bar with the time remaining on a terminal, and a line each minute in a batch job's log. */
public final class SweepProgress implements SweepMonitor, AutoCloseable {

    private static final int BAR_WIDTH = 30;
    private static final long NANOS_BETWEEN_LOG_LINES = 60_000_000_000L;

    /** The first points pay for the start of Java or Spark, and would give a wild estimate. */
    private static final int WARM_UP_POINTS = 20;

    private final Terminal terminal;
    private final Cancellation cancellation;
    private final ProgressLine line;
    private int resumed = -1;
    private long startedAt;
    private long loggedAt;

    /** Starts to watch a sweep, which the cancellation ends. */
    public SweepProgress(Terminal terminal, Cancellation cancellation) {
        this.terminal = terminal;
        this.cancellation = cancellation;
        this.line = new ProgressLine(terminal);
    }

    @Override
    public synchronized void observe(int done, int total) {
        long now = System.nanoTime();
        if (resumed < 0) {
            resumed = done;
            startedAt = now;
            loggedAt = now;
            if (done > 0) {
                terminal.err().println("resuming: " + done + " of " + total + " points are stored");
            }
        }
        if (line.isDue()) {
            line.show(text(resumed, done, total, (now - startedAt) / 1e9));
        } else if (!terminal.isLive() && now - loggedAt >= NANOS_BETWEEN_LOG_LINES) {
            terminal.err().println(text(resumed, done, total, (now - startedAt) / 1e9));
            loggedAt = now;
        }
    }

    /** The rate is that of this run alone, without the points that it found stored. */
    static String text(int resumed, int done, int total, double seconds) {
        int filled = BAR_WIDTH * done / Math.max(1, total);
        String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total;
        if (done - resumed <= Math.min(WARM_UP_POINTS, (total - resumed) / WARM_UP_POINTS)) {
            return bar;
        }
        long left = Math.round(seconds / (done - resumed) * (total - done));
        return String.format(Locale.ROOT, "%s, %d:%02d:%02d left", bar, left / 3600, left / 60 % 60, left % 60);
    }

    @Override
    public boolean isCancelled() {
        return cancellation.isRequested();
    }

    @Override
    public void close() {
        line.close();
    }
}
