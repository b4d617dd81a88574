package solitary.equations.formula;

import java.util.stream.IntStream;
import solitary.spi.Names;

/** The characters of a name. */
final class Spelling {
    private Spelling() {}

    static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_' || c == '\u2206';
    }

    static boolean continuesName(char c) {
        return startsName(c) || isDigit(c) || (c >= '₀' && c <= '₉');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Tells whether a name is that of a Greek letter, such as {@code mu} or {@code Omega}. */
    static boolean isGreek(String name) {
        return IntStream.rangeClosed('Α', 'ω')
                .anyMatch(letter -> name.length() > 1
                        && Names.plain(Character.toString(letter)).equals(name));
    }

    static boolean isName(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (!continuesName(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && startsName(text.charAt(0));
    }
}
