package solitary.formats.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/** The members of a parsed JSON object. One that is absent or has another type is an {@link InvalidInputException}. */
public final class Members {
    private final Map<?, ?> object;
    private final String place;

    /** Reads an object whose file the caller's own message names. */
    public Members(Map<?, ?> object) {
        this(object, "");
    }

    private Members(Map<?, ?> object, String place) {
        this.object = object;
        this.place = place;
    }

    /** Reads an object, and names its file in messages. */
    public static Members in(String file, Map<?, ?> object) {
        return new Members(object, " in " + file);
    }

    /** Tells whether there is a member of this name. */
    public boolean has(String key) {
        return object.containsKey(key);
    }

    /** Returns a member of a type. */
    public <T> T get(String key, Class<T> type) {
        return as(object.get(key), key, type);
    }

    /** Returns a member that is a list of one type. */
    public <T> List<T> list(String key, Class<T> type) {
        List<?> items = get(key, List.class);
        return items.stream().map(item -> as(item, key, type)).toList();
    }

    /** Returns a member that is an object whose values have one type. */
    public <T> Map<String, T> map(String key, Class<T> type) {
        Map<?, ?> entries = get(key, Map.class);
        Map<String, T> map = new LinkedHashMap<>();
        entries.forEach((name, value) -> map.put(name.toString(), as(value, key, type)));
        return Collections.unmodifiableMap(map);
    }

    /** Returns a member that is an object. */
    public Members object(String key) {
        return new Members(get(key, Map.class), place);
    }

    /** Returns a member that is a list of objects. */
    public List<Members> objects(String key) {
        return list(key, Map.class).stream()
                .map(item -> new Members(item, place))
                .toList();
    }

    private <T> T as(@Nullable Object value, String key, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new InvalidInputException("'" + key + "'" + place + " is missing or damaged");
        }
        return type.cast(value);
    }
}
