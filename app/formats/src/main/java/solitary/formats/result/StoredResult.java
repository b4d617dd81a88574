package solitary.formats.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import solitary.formats.internal.Members;
import solitary.spi.Domain;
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
        @Override OptionalDouble error,
        @Override Map<String, Double> extrapolated,
        @Override int iterations,
        @Override double transforms,
        @Override double seconds,
        @Override List<Double> powers,
        @Override double peak,
        @Override OptionalDouble energy,
        @Override OptionalInt index,
        @Override OptionalInt minima,
        @Override Map<String, Double> measures,
        @Override Map<String, Double> parameters,
        @Override Grid grid,
        @Override Domain domain,
        @Override Map<String, Samples> fields,
        @Override List<Warning> warnings,
        @Override List<Progress> history,
        @Override List<String> stages,
        @Override Map<String, Double> settings)
        implements Result {

    /** Builds a result from the parsed {@code result.json}, a reader of each array by name, and the history. */
    static Result of(Map<String, Object> parsed, Function<String, Samples> arrays, List<Progress> history) {
        Members json = Members.in("result.json", parsed);
        Members box = json.object("grid");
        Grid grid = new Grid(
                box.list("length", Double.class),
                box.list("points", Double.class).stream().map(Double::intValue).toList());
        Domain domain = GridJson.domain(box, grid);
        Map<String, Samples> fields = new LinkedHashMap<>();
        for (String name : json.list("fields", String.class)) {
            Samples stored = arrays.apply(name);
            if (ResultJson.hasPeriodicPoints(domain, grid)) {
                stored = stored.at(grid);
            } else if (!stored.hasCoordinates() || !stored.shape().equals(grid.points())) {
                throw new InvalidInputException(
                        "the field '" + name + "' lacks its coordinates, or is not of the grid's shape");
            }
            fields.put(
                    name,
                    domain.isUniform()
                            ? stored
                            : stored.weighted(arrays.apply("weights").real()));
        }
        List<Warning> warnings = new ArrayList<>();
        for (Members warning : json.objects("warnings")) {
            warnings.add(new Warning(warning.get("code", String.class), warning.get("message", String.class)));
        }
        // Release 1.0 stored neither an error nor measures.
        return new StoredResult(
                status(json.get("status", String.class)),
                parsed.get("message") instanceof String message ? message : "",
                json.get("residual", Double.class),
                json.get("tolerance", Double.class),
                optional(json.has("error") ? json.get("error", Double.class) : Double.NaN),
                parsed.get("extrapolated") instanceof Map ? json.map("extrapolated", Double.class) : Map.of(),
                json.get("iterations", Double.class).intValue(),
                json.get("transforms", Double.class),
                json.get("seconds", Double.class),
                json.list("powers", Double.class).stream()
                        .map(power ->
                                power.isNaN() && !domain.isUniform() && Double.isFinite(json.get("peak", Double.class))
                                        ? Double.POSITIVE_INFINITY
                                        : power)
                        .toList(),
                json.get("peak", Double.class),
                optional(json.get("energy", Double.class)),
                count(json, "index"),
                count(json, "minima"),
                json.has("measures") ? json.map("measures", Double.class) : Map.of(),
                json.map("parameters", Double.class),
                grid,
                domain,
                Collections.unmodifiableMap(fields),
                List.copyOf(warnings),
                history,
                json.list("stages", String.class),
                json.map("settings", Double.class));
    }

    private static OptionalDouble optional(double number) {
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    private static OptionalInt count(Members json, String key) {
        return json.has(key) ? OptionalInt.of(json.get(key, Double.class).intValue()) : OptionalInt.empty();
    }

    private static Status status(String label) {
        for (Status status : Status.values()) {
            if (status.label().equals(label)) {
                return status;
            }
        }
        throw new InvalidInputException("result.json has the unknown status '" + label + "'");
    }
}
