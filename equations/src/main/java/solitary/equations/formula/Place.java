package solitary.equations.formula;

import solitary.spi.InvalidInputException;

/**
 * A position in a formula as the user typed it.
 *
 * @param formula the whole text
 * @param offset the zero-based index of a character
 */
record Place(String formula, int offset) {
    InvalidInputException error(String message) {
        return InvalidInputException.inFormula(formula, offset, message);
    }

    /** Reports a mistake that is mended, with no change of meaning, by replacing the next {@code length} characters. */
    Mendable mend(String cause, int length, String replacement) {
        return new Mendable(
                this, cause, formula.substring(0, offset) + replacement + formula.substring(offset + length));
    }
}
