package solitary.formats.problem;

import solitary.spi.InvalidInputException;

/**
 * One part of a dotted key, and where it was typed.
 *
 * @param name the part, with Greek letters spelt out
 * @param source the text that holds it
 * @param offset where it starts
 */
record Key(String name, Source source, int offset) {
    /** Returns a mistake with the caret at this key. */
    InvalidInputException mistake(String message) {
        return source.mistake(offset, message);
    }

    /** Returns a key that this one implies, at the same place. */
    Key implying(String other) {
        return new Key(other, source, offset);
    }
}
