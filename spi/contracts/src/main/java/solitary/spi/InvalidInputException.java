package solitary.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad input: a mistake in a problem, a formula, an option or a file. The message names the cause. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String key;
    private final @Nullable String formula;
    private final int offset;

    /** Reports a mistake that has no particular place. */
    public InvalidInputException(String message) {
        this(message, null, null, 0, null);
    }

    /** Reports a mistake that another exception revealed. */
    public InvalidInputException(String message, Throwable cause) {
        this(message, null, null, 0, cause);
    }

    private InvalidInputException(
            String message, @Nullable String key, @Nullable String formula, int offset, @Nullable Throwable cause) {
        super(message, cause);
        this.key = key;
        this.formula = formula;
        this.offset = offset;
    }

    /** Reports a mistake at a key of the problem file, such as {@code method.step}. */
    public static InvalidInputException atKey(String key, String message) {
        return new InvalidInputException(message, key, null, 0, null);
    }

    /** Reports a mistake at a zero-based offset in a formula, as the user typed it. */
    public static InvalidInputException inFormula(String formula, int offset, String message) {
        return new InvalidInputException(message, null, formula, offset, null);
    }

    /** Returns the dotted key of the problem file that holds the mistake, if it is known. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }

    /** Returns the formula that holds the mistake, if one does. */
    public Optional<String> formula() {
        return Optional.ofNullable(formula);
    }

    /** Returns the zero-based offset of the mistake in {@link #formula()}. */
    public int offset() {
        return offset;
    }
}
