package solitary.methods;

import java.util.List;
import java.util.Locale;
import solitary.spi.Result;

/**
 * The distinct waves that a search found, up to the problem's symmetries. A search is evidence, and no proof that there are
 * no others. Immutable.
 */
public final class States {
    /** The most waves to find, unless another number is asked for. Many problems have no end of them. */
    public static final int DEFAULT_MOST = 30;

    /** Why a search ended. */
    public enum Ending {
        /** Many starts in a row brought nothing new. */
        EXHAUSTED,
        /** It found as many waves as were asked for. */
        MOST,
        /** The longest time was spent. */
        TIME_LIMIT,
        /** It was cancelled. */
        INTERRUPTED;

        /** Returns the name that results use, such as {@code time-limit}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final List<Result> waves;
    private final Ending ending;
    private final int starts;
    private final double seconds;

    States(List<Result> waves, Ending ending, int starts, double seconds) {
        this.waves = List.copyOf(waves);
        this.ending = ending;
        this.starts = starts;
        this.seconds = seconds;
    }

    /** Returns the waves in the order in which they were found. Each has converged. */
    public List<Result> waves() {
        return waves;
    }

    /** Returns why the search ended. */
    public Ending ending() {
        return ending;
    }

    /** Returns the number of starts that it made. */
    public int starts() {
        return starts;
    }

    /** Returns the time that it took. */
    public double seconds() {
        return seconds;
    }
}
