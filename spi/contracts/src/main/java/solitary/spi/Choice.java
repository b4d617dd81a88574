package solitary.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A method or accelerator as a problem names it. Immutable.
 *
 * @param name the provider's name
 * @param options its options as given: numbers, booleans, texts and lists of texts
 */
public record Choice(String name, Map<String, Object> options) {
    /** Copies the options, keeping their order. */
    public Choice {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /** Returns a choice with no options. */
    public static Choice of(String name) {
        return new Choice(name, Map.of());
    }

    /** Returns this choice with one option set. */
    public Choice with(String option, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(options);
        changed.put(option, value instanceof List<?> list ? List.copyOf(list) : value);
        return new Choice(name, changed);
    }
}
