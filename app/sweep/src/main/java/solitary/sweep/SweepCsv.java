package solitary.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import solitary.formats.array.Csv;

/** The table of a sweep. It holds no timings, so that two runs of one sweep can be compared byte for byte. */
final class SweepCsv {

    private static final String PARAMETER = "parameters.";

    private SweepCsv() {}

    static void write(OutputStream out, SweepResult result) throws IOException {
        Map<String, Function<Row, Object>> columns = columns(result.plan());
        List<String> header = columns.keySet().stream()
                .map(name -> {
                    // A parameter goes by its bare name, unless another column has that.
                    String bare = name.startsWith(PARAMETER) ? name.substring(PARAMETER.length()) : name;
                    return columns.containsKey(bare) ? name : bare;
                })
                .toList();
        out.write(Csv.row(header).getBytes(StandardCharsets.UTF_8));
        for (Row row : result.rows()) {
            List<Object> cells =
                    columns.values().stream().map(column -> column.apply(row)).toList();
            out.write(Csv.row(cells).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Map<String, Function<Row, Object>> columns(Plan plan) {
        Map<String, Function<Row, Object>> columns = new LinkedHashMap<>();
        Consumer<String> figure = name -> columns.put(name, cell(name));
        columns.put("point", Row::point);
        for (String name : plan.names()) {
            columns.put(PARAMETER + name, row -> plan.values(row.point()).getOrDefault(name, Double.NaN));
        }
        columns.put("status", Row::status);
        plan.unknowns().forEach(name -> figure.accept(PARAMETER + name));
        figure.accept("power");
        if (plan.texts("fields").size() > 1) {
            plan.texts("fields").forEach(name -> figure.accept("powers." + name));
        }
        List.of("peak", "energy").forEach(figure);
        plan.measures().forEach(name -> columns.put(name, cell("measures." + name)));
        if (plan.stability()) {
            figure.accept("growth_rate");
            columns.put(
                    "stable", row -> row.verdict() == Row.Verdict.UNDECIDED ? "" : row.verdict() == Row.Verdict.STABLE);
        }
        figure.accept("residual");
        columns.put("iterations", row -> row.figures().containsKey("iterations") ? (int) row.figure("iterations") : "");
        if (plan.keepsFields()) {
            columns.put("file", row -> plan.fieldsFile(row).orElse(""));
        }
        columns.put("warnings", row -> String.join(" ", row.warnings()));
        columns.put("message", row -> row.message().replaceAll("\\s*\\R\\s*", " "));
        return columns;
    }

    private static Function<Row, Object> cell(String figure) {
        return row -> row.figures().containsKey(figure) ? row.figure(figure) : "";
    }
}
