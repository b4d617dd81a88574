package solitary.formats.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import solitary.formats.internal.Members;
import solitary.spi.Basis;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Span;

/** The key {@code grid} of {@code result.json}. */
final class GridJson {
    private GridJson() {}

    /** Returns the grid with its bases, and beyond the periodic box with all of its domain. An infinite end is null. */
    static Map<String, Object> of(Domain domain, Grid grid) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("length", grid.length());
        json.put("points", grid.points());
        json.put("basis", each(domain, Span::basis));
        if (!domain.isPeriodicBox()) {
            json.put("kind", each(domain, span -> label(span.kind())));
            json.put("from", each(domain, Span::from));
            json.put("to", each(domain, Span::to));
            json.put("lower", each(domain, span -> label(span.lower())));
            json.put("upper", each(domain, span -> label(span.upper())));
            json.put("dimensions", domain.dimensions());
            json.put("winding", domain.winding());
        }
        return json;
    }

    private static List<Object> each(Domain domain, Function<Span, Object> value) {
        return domain.axes().stream().map(value).toList();
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Reads the domain back. */
    static Domain domain(Members json, Grid grid) {
        if (!json.has("kind")) {
            return Domain.periodic(grid.dimensions());
        }
        List<Span> spans = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double from = entry(json, "from", Double.class, axis);
            double to = entry(json, "to", Double.class, axis);
            spans.add(new Span(
                    entry(json, "basis", String.class, axis),
                    constant(Basis.Kind.values(), entry(json, "kind", String.class, axis)),
                    Double.isNaN(from) ? Double.NEGATIVE_INFINITY : from,
                    Double.isNaN(to) ? Double.POSITIVE_INFINITY : to,
                    constant(Span.End.values(), entry(json, "lower", String.class, axis)),
                    constant(Span.End.values(), entry(json, "upper", String.class, axis))));
        }
        return new Domain(
                json.get("dimensions", Double.class).intValue(),
                spans,
                json.list("winding", Double.class).stream()
                        .map(Double::intValue)
                        .toList());
    }

    private static <T> T entry(Members json, String key, Class<T> type, int axis) {
        List<T> entries = json.list(key, type);
        if (axis >= entries.size()) {
            throw new InvalidInputException("in result.json, the grid's '" + key + "' has no entry for each axis");
        }
        return entries.get(axis);
    }

    private static <E extends Enum<E>> E constant(E[] known, String label) {
        return Arrays.stream(known)
                .filter(constant -> label(constant).equals(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "in result.json, the grid has the unknown kind of axis or end '" + label + "'"));
    }
}
