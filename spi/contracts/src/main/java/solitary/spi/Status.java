package solitary.spi;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
    /** The residual, computed afresh at a finite field that is not zero, is within the tolerance. */
    CONVERGED,
    /** The field or its residual grew without bound. */
    DIVERGED,
    /** The field shrank to zero. */
    COLLAPSED,
    /** The residual stopped falling. */
    STALLED,
    /** A value became NaN or infinite. */
    NOT_FINITE,
    /** The most iterations were spent. */
    ITERATION_LIMIT,
    /** The longest time was spent. */
    TIME_LIMIT,
    /** The solve was cancelled. */
    INTERRUPTED;

    /** Returns the name that results use, such as {@code not-finite}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
