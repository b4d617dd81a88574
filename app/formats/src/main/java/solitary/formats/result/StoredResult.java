package solitary.formats.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Status;
import solitary.spi.Warning;

/** A result that was read back from its folder. */
record StoredResult(
        @Override Status status,
        @Override String message,
        @Override double residual,
        @Override double tolerance,
        @Override int iterations,
        @Override double transforms,
        @Override double seconds,
        @Override List<Double> powers,
        @Override double peak,
        @Override OptionalDouble energy,
        @Override Map<String, Double> parameters,
        @Override Grid grid,
        @Override Map<String, Samples> fields,
        @Override List<Warning> warnings,
        @Override List<Progress> history,
        @Override List<String> stages,
        @Override Map<String, Double> settings)
        implements Result {

    /** Builds a result from the parsed {@code result.json}, a reader of each field by name, and the history. */
    static Result of(Map<String, Object> json, Function<String, Samples> arrays, List<Progress> history) {
        Map<?, ?> box = get(json, "grid", Map.class);
        Grid grid = new Grid(
                list(box, "length", Double.class),
                list(box, "points", Double.class).stream().map(Double::intValue).toList());
        Map<String, Samples> fields = new LinkedHashMap<>();
        for (String name : list(json, "fields", String.class)) {
            fields.put(name, arrays.apply(name).at(grid));
        }
        List<Warning> warnings = new ArrayList<>();
        for (Map<?, ?> warning : list(json, "warnings", Map.class)) {
            warnings.add(new Warning(get(warning, "code", String.class), get(warning, "message", String.class)));
        }
        double energy = get(json, "energy", Double.class);
        return new StoredResult(
                status(get(json, "status", String.class)),
                json.get("message") instanceof String message ? message : "",
                get(json, "residual", Double.class),
                get(json, "tolerance", Double.class),
                get(json, "iterations", Double.class).intValue(),
                get(json, "transforms", Double.class),
                get(json, "seconds", Double.class),
                list(json, "powers", Double.class),
                get(json, "peak", Double.class),
                Double.isNaN(energy) ? OptionalDouble.empty() : OptionalDouble.of(energy),
                numbers(json, "parameters"),
                grid,
                Collections.unmodifiableMap(fields),
                List.copyOf(warnings),
                history,
                list(json, "stages", String.class),
                numbers(json, "settings"));
    }

    private static Status status(String label) {
        for (Status status : Status.values()) {
            if (status.label().equals(label)) {
                return status;
            }
        }
        throw new InvalidInputException("result.json has the unknown status '" + label + "'");
    }

    private static <T> T get(Map<?, ?> object, String key, Class<T> type) {
        return as(object.get(key), key, type);
    }

    private static <T> List<T> list(Map<?, ?> object, String key, Class<T> type) {
        List<?> items = get(object, key, List.class);
        return items.stream().map(item -> as(item, key, type)).toList();
    }

    private static Map<String, Double> numbers(Map<?, ?> object, String key) {
        Map<?, ?> entries = get(object, key, Map.class);
        Map<String, Double> numbers = new LinkedHashMap<>();
        entries.forEach((name, value) -> numbers.put(name.toString(), as(value, key, Double.class)));
        return Collections.unmodifiableMap(numbers);
    }

    private static <T> T as(@Nullable Object value, String key, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new InvalidInputException("'" + key + "' in result.json is missing or damaged");
        }
        return type.cast(value);
    }
}
