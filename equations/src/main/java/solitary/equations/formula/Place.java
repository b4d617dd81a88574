package solitary.equations.formula;

import solitary.spi.InvalidInputException;

/**
 * A position in a formula as the user typed it.
 *
 * @param formula the whole text
 * @param offset the zero-based index of a character
 */
record Place(String formula, int offset) {
    private static final int SHOWN = 60;

    InvalidInputException error(String message) {
        return InvalidInputException.inFormula(formula, offset, message);
    }

    /** Reports a mistake that is mended by replacing the next {@code length} characters. */
    InvalidInputException error(String cause, int length, String replacement) {
        int end = offset + length;
        String before =
                offset > SHOWN ? "..." + formula.substring(offset - SHOWN, offset) : formula.substring(0, offset);
        String after =
                formula.length() - end > SHOWN ? formula.substring(end, end + SHOWN) + "..." : formula.substring(end);
        return error(cause + (cause.endsWith("?") ? " Write " : "; write ") + (before + replacement + after).strip());
    }
}
