package solitary.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/** The members of a parsed JSON object, each of which must be there and have its type. */
record Members(Map<?, ?> object) {

    <T> T get(String key, Class<T> type) {
        return as(object.get(key), key, type);
    }

    <T> List<T> list(String key, Class<T> type) {
        List<?> items = get(key, List.class);
        return items.stream().map(item -> as(item, key, type)).toList();
    }

    <T> Map<String, T> map(String key, Class<T> type) {
        Map<?, ?> entries = get(key, Map.class);
        Map<String, T> map = new LinkedHashMap<>();
        entries.forEach((name, value) -> map.put(name.toString(), as(value, key, type)));
        return map;
    }

    private static <T> T as(@Nullable Object value, String key, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new InvalidInputException("'" + key + "' is missing or damaged");
        }
        return type.cast(value);
    }
}
