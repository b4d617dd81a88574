package solitary.app.command.branch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import solitary.analysis.Branch;
import solitary.formats.result.ResultJson;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;
import solitary.spi.Status;
import solitary.spi.Warning;

/** The keys of {@code branch.json}, in both directions. */
public final class BranchJson {
    private BranchJson() {}

    /** Returns the name of a point's arrays, by its index. */
    static String pointFile(int index) {
        return String.format(Locale.ROOT, "point-%04d.npz", index + 1);
    }

    /** Returns the name of an event's arrays, by its index. */
    static String eventFile(int index) {
        return String.format(Locale.ROOT, "event-%04d.npz", index + 1);
    }

    /** Returns all of a branch but its arrays, with the names of their files if they are stored. */
    public static Map<String, Object> of(Branch branch, boolean stored) {
        Map<String, Object> json = ResultJson.start();
        boolean cutShort =
                List.of(Branch.Ending.RUNNING, Branch.Ending.INTERRUPTED).contains(branch.ending());
        json.put("status", (cutShort ? Status.INTERRUPTED : Status.CONVERGED).label());
        json.put("ending", branch.ending().label());
        json.put("message", branch.message());
        json.put("vary", branch.parameter());
        json.put("fields", List.copyOf(branch.points().get(0).fields().keySet()));
        List<Map<String, @Nullable Object>> points = new ArrayList<>();
        for (Branch.Point point : branch.points()) {
            Map<String, @Nullable Object> entry = of(point, stored ? pointFile(points.size()) : null);
            entry.put("growth_rate", point.growthRate());
            entry.put("stable", point.stable().orElse(null));
            points.add(entry);
        }
        List<Map<String, @Nullable Object>> events = new ArrayList<>();
        for (Branch.Event event : branch.events()) {
            Map<String, @Nullable Object> entry = new LinkedHashMap<>();
            entry.put("kind", event.kind().label());
            entry.put("after", event.after() + 1);
            entry.putAll(of(event.point(), stored ? eventFile(events.size()) : null));
            events.add(entry);
        }
        json.put("points", points);
        json.put("events", events);
        json.put("warnings", ResultJson.warnings(branch.warnings()));
        return json;
    }

    private static Map<String, @Nullable Object> of(Branch.Point point, @Nullable String file) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("parameters", point.parameters());
        json.put("power", point.power());
        json.put("peak", point.peak());
        json.put("energy", point.energy());
        json.put("residual", point.residual());
        json.put(
                "grid",
                new TreeMap<>(Map.of(
                        "length", point.grid().length(), "points", point.grid().points())));
        if (file != null) {
            json.put("file", file);
        }
        return json;
    }

    /**
     * Builds a branch from parsed JSON and a reader of arrays by file and name.
     *
     * @throws InvalidInputException if it is damaged, or its format is newer than this version's
     */
    static Branch parse(Map<String, Object> json, BiFunction<String, String, Samples> arrays) {
        ResultJson.checkFormat(json);
        List<String> fields = list(json, "fields", String.class);
        List<Branch.Point> points = new ArrayList<>();
        for (Map<?, ?> entry : list(json, "points", Map.class)) {
            double growthRate = get(entry, "growth_rate", Double.class);
            points.add(point(entry, growthRate, fields, name -> arrays.apply(pointFile(points.size()), name)));
        }
        List<Branch.Event> events = new ArrayList<>();
        for (Map<?, ?> entry : list(json, "events", Map.class)) {
            events.add(new Branch.Event(
                    labelled(entry, "kind", Branch.Kind.values(), Branch.Kind::label),
                    get(entry, "after", Double.class).intValue() - 1,
                    point(entry, Double.NaN, fields, name -> arrays.apply(eventFile(events.size()), name))));
        }
        List<Warning> warnings = new ArrayList<>();
        for (Map<?, ?> entry : list(json, "warnings", Map.class)) {
            warnings.add(new Warning(get(entry, "code", String.class), get(entry, "message", String.class)));
        }
        return new Branch(
                get(json, "vary", String.class),
                points,
                events,
                labelled(json, "ending", Branch.Ending.values(), Branch.Ending::label),
                get(json, "message", String.class),
                warnings);
    }

    private static Branch.Point point(
            Map<?, ?> json, double growthRate, List<String> names, Function<String, Samples> arrays) {
        Map<?, ?> box = get(json, "grid", Map.class);
        Grid grid = new Grid(
                list(box, "length", Double.class),
                list(box, "points", Double.class).stream().map(Double::intValue).toList());
        Map<?, ?> numbers = get(json, "parameters", Map.class);
        Map<String, Double> parameters = new LinkedHashMap<>();
        numbers.keySet().forEach(name -> parameters.put(name.toString(), get(numbers, name.toString(), Double.class)));
        Map<String, Samples> fields = new LinkedHashMap<>();
        names.forEach(name -> fields.put(name, arrays.apply(name).at(grid)));
        return new Branch.Point(
                parameters,
                get(json, "power", Double.class),
                get(json, "peak", Double.class),
                get(json, "energy", Double.class),
                get(json, "residual", Double.class),
                growthRate,
                grid,
                fields);
    }

    private static <T> T labelled(Map<?, ?> object, String key, T[] constants, Function<T, String> label) {
        return Stream.of(constants)
                .filter(constant -> label.apply(constant).equals(object.get(key)))
                .findFirst()
                .orElseThrow(() -> damaged(key));
    }

    private static <T> T get(Map<?, ?> object, String key, Class<T> type) {
        return Optional.ofNullable(object.get(key))
                .filter(type::isInstance)
                .map(type::cast)
                .orElseThrow(() -> damaged(key));
    }

    private static <T> List<T> list(Map<?, ?> object, String key, Class<T> type) {
        List<?> items = get(object, key, List.class);
        return items.stream().map(item -> get(Map.of(key, item), key, type)).toList();
    }

    private static InvalidInputException damaged(String key) {
        return new InvalidInputException("'" + key + "' in branch.json is missing or damaged");
    }
}
