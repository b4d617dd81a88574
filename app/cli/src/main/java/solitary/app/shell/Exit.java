package solitary.app.shell;

import solitary.spi.Result;

/** How the process ends. */
public enum Exit {
    /** The command did what was asked. */
    DONE(0),
    /** No solution was found, or the program failed. */
    NO_SOLUTION(1),
    /** The arguments, a file or a folder cannot be used. */
    BAD_INPUT(2);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    /** Returns the ending that a solve earns. */
    public static Exit of(Result result) {
        return result.converged() ? DONE : NO_SOLUTION;
    }

    /** Returns the exit status. */
    public int code() {
        return code;
    }
}
