package solitary.analysis.linear;

/** Ends a computation that was cancelled, ran out of time or cannot converge. The message gives the cause. */
public final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Gives the cause. */
    public Abandoned(String cause) {
        super(cause, null, false, false);
    }

    /** Returns the cause. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
