package solitary.spi;

import java.util.Map;

/** A named equation that a problem file selects with {@code model = "name"}. */
public interface Model extends Provider {
    /**
     * Returns a problem that solves as it stands: the equation, as text or in Java, with a default for each parameter,
     * and any guess, dimensions, constraint, grid and dynamics. What a user's problem states replaces these.
     */
    Problem example();

    /** Returns what each parameter means, in a few words. */
    default Map<String, String> parameterDescriptions() {
        return Map.of();
    }
}
