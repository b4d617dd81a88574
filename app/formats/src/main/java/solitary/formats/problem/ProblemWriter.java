package solitary.formats.problem;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import solitary.spi.Choice;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Samples;
import solitary.spi.Stop;
import solitary.spi.Value;

/**
 * Writes a problem as TOML that reads back as the same problem, to the last bit. Arrays are not written: the text names
 * a file for each, and {@link #arrays()} says what belongs in them.
 */
public final class ProblemWriter {
    private final Problem problem;
    private final Map<String, String> comments;
    private final Map<String, Samples> arrays = new LinkedHashMap<>();
    private final StringBuilder toml = new StringBuilder();

    private ProblemWriter(Problem problem, Map<String, String> comments) {
        this.problem = problem;
        this.comments = comments;
    }

    /**
     * Writes a problem, with a comment beside each dotted key or table name that has one in {@code comments}.
     *
     * @throws InvalidInputException if it is not {@linkplain #canWrite writable}
     */
    public static ProblemWriter write(Problem problem, Map<String, String> comments) {
        if (!canWrite(problem)) {
            throw new InvalidInputException("a problem file cannot hold an equation or a function written in Java");
        }
        ProblemWriter writer = new ProblemWriter(problem, comments);
        writer.writeEquation();
        writer.writeTables();
        return writer;
    }

    /** Tells whether a file can say all of a problem, as it can unless some part is written in Java. */
    public static boolean canWrite(Problem problem) {
        return problem.equation().isEmpty()
                && Stream.of(
                                problem.guess(),
                                problem.length(),
                                problem.from(),
                                problem.to(),
                                problem.parameters().values())
                        .flatMap(Collection::stream)
                        .noneMatch(Value.Computed.class::isInstance);
    }

    /** Returns the text of the file. */
    public String toml() {
        return toml.toString();
    }

    /** Returns the arrays that the text refers to, by the names of their {@code .npz} files in the same folder. */
    public Map<String, Samples> arrays() {
        return Collections.unmodifiableMap(arrays);
    }

    /** Tells whether a file's name is of the kind that {@link #arrays()} gives. */
    public static boolean isArrayFile(String name) {
        return name.matches("problem-data-\\d+\\.npz");
    }

    private void writeEquation() {
        problem.model().ifPresent(name -> line("", "model", value(name)));
        if (!problem.fields().isEmpty()) {
            line("", "fields", value(problem.fields()));
        }
        oneOrMany("", "equation", problem.formulas());
        problem.dimensions().ifPresent(count -> line("", "dimensions", value(count)));
        oneOrMany("", "winding", problem.winding());
        problem.nodes().ifPresent(count -> line("", "nodes", value(count)));
        problem.seek().ifPresent(seek -> line("", "seek", value(seek.label())));
        oneOrMany("", "guess", problem.guess());
        oneOrMany("", "dynamics", problem.dynamics());
    }

    private void writeTables() {
        if (!problem.parameters().isEmpty()) {
            header("[parameters]", "parameters");
            problem.parameters().forEach((name, value) -> line("parameters.", name, value(value)));
        }
        if (!problem.measures().isEmpty()) {
            header("[measure]", "measure");
            problem.measures().forEach((name, formula) -> line("measure.", name, value(formula)));
        }
        if (problem.constraint().isPresent() || problem.hasSideConditions()) {
            header("[constraint]", "constraint");
            problem.constraint()
                    .ifPresent(fixed -> oneOrMany(
                            "constraint.", fixed.quantity().name().toLowerCase(Locale.ROOT), fixed.targets()));
            oneOrMany("constraint.", "conditions", problem.conditions());
            oneOrMany("constraint.", "unknown", problem.unknowns());
        }
        if (!problem.boundary().isEmpty()) {
            header("[boundary]", "boundary");
            problem.boundary().forEach((side, conditions) -> oneOrMany("boundary.", side, conditions));
        }
        if (!Stream.of(problem.basis(), problem.from(), problem.to(), problem.length(), problem.points())
                .allMatch(List::isEmpty)) {
            header("[grid]", "grid");
            oneOrMany("grid.", "basis", problem.basis());
            oneOrMany("grid.", "from", problem.from());
            oneOrMany("grid.", "to", problem.to());
            oneOrMany("grid.", "length", problem.length());
            oneOrMany("grid.", "points", problem.points());
        }
        choice("[method]", "method", problem.method());
        for (Choice accelerator : problem.accelerators()) {
            choice(problem.accelerators().size() > 1 ? "[[accelerator]]" : "[accelerator]", "accelerator", accelerator);
        }
        Stop stop = problem.stop();
        header("[stop]", "stop");
        line("stop.", stop.test().name().toLowerCase(Locale.ROOT), value(stop.tolerance()));
        line("stop.", "iterations", value(stop.iterations()));
        line("stop.", "seconds", value(stop.seconds()));
    }

    private void choice(String header, String table, Choice choice) {
        header(header, table);
        line(table + ".", "name", value(choice.name()));
        choice.options().forEach((name, value) -> line(table + ".", name, value(value)));
    }

    private void header(String header, String table) {
        toml.append('\n');
        commented(header, table);
    }

    private void oneOrMany(String prefix, String key, List<?> values) {
        if (!values.isEmpty()) {
            line(prefix, key, value(values.size() == 1 ? values.get(0) : values));
        }
    }

    private void line(String prefix, String key, String value) {
        commented((key.matches("[\\w-]+") ? key : quoted(key)) + " = " + value, prefix + key);
    }

    /** Adds a line with its comment, which goes beside a short line and above a long one. */
    private void commented(String line, String key) {
        int column = 28;
        String comment = comments.getOrDefault(key, "").replaceAll("\\p{Cc}", " ");
        if (comment.isEmpty()) {
            toml.append(line);
        } else if (line.length() < column) {
            toml.append(line)
                    .append(" ".repeat(column - line.length()))
                    .append("# ")
                    .append(comment);
        } else {
            toml.append("# ").append(comment).append('\n').append(line);
        }
        toml.append('\n');
    }

    private String value(Object value) {
        if (value instanceof List<?> list) {
            List<String> items = list.stream().map(this::value).toList();
            String line = "[" + String.join(", ", items) + "]";
            return line.length() <= 80 ? line : "[\n  " + String.join(",\n  ", items) + ",\n]";
        } else if (value instanceof Value.Data data) {
            String file = "problem-data-" + (arrays.size() + 1) + ".npz";
            arrays.put(file, data.samples());
            return "{ file = " + quoted(file) + " }";
        } else if (value instanceof Value.Constant constant) {
            return number(constant.number());
        } else if (value instanceof Value.Formula formula) {
            return quoted(formula.text());
        } else if (value instanceof Number number) {
            return number(number.doubleValue());
        }
        return value instanceof Boolean ? value.toString() : quoted(value.toString());
    }

    private static String number(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
        }
        String text = Double.toString(number).replace(".0E", "E").replace('E', 'e');
        return text.endsWith(".0") && !text.equals("-0.0") ? text.substring(0, text.length() - 2) : text;
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
