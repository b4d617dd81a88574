package solitary.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import solitary.formats.internal.Members;
import solitary.formats.result.Json;
import solitary.formats.result.ResultJson;
import solitary.spi.InvalidInputException;

/**
 * All that decides a sweep's rows, as {@code sweep.json} holds it. Reading it takes no solver and no plugin.
 *
 * @param problem the problem's {@link Description}
 */
record Plan(List<Range> ranges, boolean stability, boolean keepsFields, Map<String, Object> problem) {

    /** The rows are held in memory while the table is written. */
    static final int MOST_POINTS = 1_000_000;

    /** The sub-folder of the waves that are kept. */
    static final String FIELDS = "fields";

    Plan {
        ranges = List.copyOf(ranges);
        if (ranges.isEmpty()) {
            throw new InvalidInputException("a sweep needs something to vary");
        }
        double size =
                ranges.stream().mapToDouble(range -> range.values().size()).reduce(1, (a, b) -> a * b);
        if (size > MOST_POINTS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT, "the ranges give %.0f points, and a sweep may have at most %d", size, MOST_POINTS));
        }
    }

    int size() {
        return ranges.stream().mapToInt(range -> range.values().size()).reduce(1, (a, b) -> a * b);
    }

    List<String> names() {
        return ranges.stream().map(Range::name).toList();
    }

    /** Returns the parameters that the constraint finds. */
    List<String> unknowns() {
        return texts("constraint.unknown");
    }

    /** Returns the names of the problem's measures. */
    List<String> measures() {
        return problem.keySet().stream()
                .filter(key -> key.startsWith(Description.MEASURE))
                .map(key -> key.substring(Description.MEASURE.length()))
                .toList();
    }

    /** Returns a list of texts in the problem's description. */
    List<String> texts(String key) {
        return problem.get(key) instanceof List<?> list
                ? list.stream().map(Object::toString).toList()
                : List.of();
    }

    /** Returns the value of each varied name at a point. */
    Map<String, Double> values(int point) {
        int stride = size();
        if (point < 1 || point > stride) {
            throw new IndexOutOfBoundsException("there is no point " + point + " among 1 to " + stride);
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (Range range : ranges) {
            int count = range.values().size();
            stride /= count;
            values.put(range.name(), range.values().get((point - 1) / stride % count));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns where a row's wave belongs, from the folder, if it is kept. */
    Optional<String> fieldsFile(Row row) {
        String format = FIELDS + "/%0" + Integer.toString(size()).length() + "d.npz";
        return keepsFields && row.converged()
                ? Optional.of(String.format(Locale.ROOT, format, row.point()))
                : Optional.empty();
    }

    /** Names what differs in another plan; nothing if they give the same rows. */
    List<String> differences(Plan other) {
        List<String> differences = new ArrayList<>();
        if (!names().equals(other.names())) {
            differences.add("what is varied (" + names() + ", against " + other.names() + ")");
        } else {
            for (int i = 0; i < ranges.size(); i++) {
                if (!ranges.get(i).values().equals(other.ranges.get(i).values())) {
                    differences.add("the values of " + ranges.get(i).name());
                }
            }
            Set<String> keys = new LinkedHashSet<>(problem.keySet());
            keys.addAll(other.problem.keySet());
            keys.removeIf(key -> Objects.equals(problem.get(key), other.problem.get(key)));
            differences.addAll(keys);
        }
        if (stability != other.stability) {
            differences.add("whether stability is added");
        }
        if (keepsFields != other.keepsFields) {
            differences.add("whether fields are kept");
        }
        return differences;
    }

    String json() {
        Map<String, Object> json = ResultJson.start();
        json.put("problem", problem);
        json.put("stability", stability);
        json.put("keep_fields", keepsFields);
        json.put(
                "vary",
                ranges.stream()
                        .map(range -> new TreeMap<>(
                                Map.of("name", range.name(), "values", range.values(), "log", range.logarithmic())))
                        .toList());
        return Json.text(json);
    }

    /** Reads what {@link #json} wrote. */
    static Plan parse(String text) {
        Map<String, Object> parsed = Json.parse(text);
        ResultJson.checkFormat(parsed);
        Members json = new Members(parsed);
        List<Range> ranges = new ArrayList<>();
        for (Members range : json.objects("vary")) {
            ranges.add(new Range(
                    range.get("name", String.class),
                    range.list("values", Double.class),
                    range.get("log", Boolean.class)));
        }
        return new Plan(
                ranges,
                json.get("stability", Boolean.class),
                json.get("keep_fields", Boolean.class),
                json.map("problem", Object.class));
    }
}
