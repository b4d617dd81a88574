package solitary.spi;

import java.util.Locale;

/** Which of a problem's waves is wanted. */
public enum Seek {
    /** The wave that the guess resembles. It is the default with a guess. */
    LIKE_GUESS,
    /** The local minimum that descent from the guess reaches: of the energy under a constraint, and else of the action. */
    MINIMUM,
    /** The lowest minimum that a search finds. It is the default with no guess, where there is an energy. */
    GROUND;

    /** Returns the name that a problem file uses, such as {@code like-guess}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
