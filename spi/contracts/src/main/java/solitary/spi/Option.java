package solitary.spi;

import java.util.Optional;

/**
 * One typed option of a provider. Immutable.
 *
 * @param name the key in a problem file
 * @param type what it accepts
 * @param description what it means, and what its absence does if it has no default
 * @param defaultValue the value when it is absent, if it has one
 * @param above numbers must be greater than this
 * @param atMost numbers must not be greater than this
 */
public record Option(
        String name, Type type, String description, Optional<Object> defaultValue, double above, double atMost) {
    /** The word with which a user leaves a choice to the provider. */
    public static final String AUTO = "auto";

    /** What an option accepts. */
    public enum Type {
        /** A finite number. */
        NUMBER,
        /** A finite number, or {@code "auto"}. */
        NUMBER_OR_AUTO,
        /** A whole number. */
        INTEGER,
        /** True or false. */
        BOOLEAN,
        /** Any text. */
        TEXT,
        /** A list of formulas, or {@code "auto"}. */
        FORMULAS_OR_AUTO
    }

    /** Returns an option with no default and no bounds. */
    public static Option of(String name, Type type, String description) {
        return new Option(
                name, type, description, Optional.empty(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns this option with a default. */
    public Option withDefault(Object value) {
        return new Option(name, type, description, Optional.of(value), above, atMost);
    }

    /** Returns this option with numbers kept above one bound and at most another. */
    public Option within(double lower, double upper) {
        return new Option(name, type, description, defaultValue, lower, upper);
    }

    /** Returns this option with numbers kept above zero. */
    public Option positive() {
        return within(0, atMost);
    }
}
