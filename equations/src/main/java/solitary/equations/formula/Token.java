package solitary.equations.formula;

/**
 * One word of a formula.
 *
 * @param kind what it is
 * @param start the offset of its first character
 * @param end the offset after its last
 * @param name the canonical spelling of a name
 * @param number the value of a number or superscript, or the count of primes
 */
record Token(Kind kind, int start, int end, String name, double number) {
    enum Kind {
        NUMBER,
        IMAGINARY,
        NAME,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        SUPERSCRIPT,
        PRIMES,
        LAPLACIAN,
        /** A derivative along the axes that its name lists. */
        PARTIAL,
        OPEN,
        CLOSE,
        OPEN_BRACE,
        CLOSE_BRACE,
        BAR,
        COMMA,
        EQUALS,
        END
    }
}
