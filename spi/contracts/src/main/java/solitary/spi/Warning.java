package solitary.spi;

/**
 * A reason to doubt a result.
 *
 * @param code a fixed name for its kind, such as {@code under-resolved}
 * @param message what was seen, and what to try
 */
public record Warning(String code, String message) {}
