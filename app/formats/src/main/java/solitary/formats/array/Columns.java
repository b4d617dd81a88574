package solitary.formats.array;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;

/** Decides what a table means: a matrix, columns beside an {@code x}, or a list of the points of a grid. */
final class Columns {
    private static final Pattern PART = Pattern.compile(
            "(?:(?<suffixed>.+)[_ .])?(?<last>re|real|im|imag|imaginary)|(?<first>re|real|im|imag)[_ (](?<prefixed>[^)]+)\\)?",
            Pattern.CASE_INSENSITIVE);

    /** Without a header or known dimensions, a table that is wider than this is a matrix. */
    private static final int MOST_BARE_COLUMNS = 3;

    /** Printed coordinates are uneven by their rounding. */
    private static final double EVENNESS = 0.05;

    private final Map<String, Block> columns = new LinkedHashMap<>();
    private final ArrayFile.Selection selection;
    private final boolean headed;

    private Columns(Table table, ArrayFile.Selection selection) {
        this.selection = selection;
        headed = !table.header().isEmpty();
        for (int column = 0; column < table.width(); column++) {
            String name = headed ? table.header().get(column) : "";
            name = Grid.AXES.contains(name.toLowerCase(Locale.ROOT)) && !name.equals(selection.wanted())
                    ? name.toLowerCase(Locale.ROOT)
                    : name;
            if (columns.put(
                            name.isEmpty() ? String.valueOf(column + 1) : name,
                            table.values().column(column))
                    != null) {
                throw new InvalidInputException("two columns are named " + Numbers.quote(name));
            }
        }
    }

    /** Tells whether words include a name that only a header would hold. */
    static boolean looksLikeHeader(List<String> words) {
        return words.stream()
                        .anyMatch(word ->
                                word.equalsIgnoreCase("x") || PART.matcher(word).matches())
                || (words.size() > 1 && words.stream().allMatch(word -> word.matches("\\p{L}\\d?")));
    }

    static List<Variable> list(Table table, ArrayFile.Selection selection) {
        if (!table.top().isEmpty()) {
            return bordered(table);
        }
        int dimensions = selection.dimensions != 0 ? selection.dimensions : selection.axes.length();
        if (table.header().isEmpty()
                && (table.rows() == 1 || table.width() == 1 || (dimensions == 1 && table.rows() == 2))) {
            Table upright = Table.of(table.values());
            return upright.width() == 1
                    ? List.of(Variable.of("", upright.values()))
                    : new Columns(upright, selection).variables();
        }
        if (isMatrix(table, selection, dimensions)) {
            return List.of(Variable.of("", table.values()));
        }
        return new Columns(table, selection).variables();
    }

    private static boolean isMatrix(Table table, ArrayFile.Selection selection, int dimensions) {
        if (dimensions == 1 || !selection.name.isEmpty() || (looksLikeHeader(table.header()) && dimensions == 0)) {
            return false;
        }
        if (table.header().stream().anyMatch("x"::equalsIgnoreCase)
                || (table.header().contains(selection.preferred) && !selection.preferred.isEmpty())) {
            return false;
        }
        if (table.values().shape().equals(selection.shape)) {
            return true;
        }
        return !listsPoints(table.values()) && (dimensions != 0 || table.width() > MOST_BARE_COLUMNS);
    }

    /** Tells whether all columns but the last are the coordinates of a grid in two or three dimensions. */
    private static boolean listsPoints(Block values) {
        int axes = values.length(1) - 1;
        return (axes == 2 || axes == 3)
                && PointList.of(IntStream.range(0, axes)
                                .mapToObj(values::column)
                                .toList())
                        .isPresent();
    }

    private static List<Variable> bordered(Table table) {
        double[] x = table.values().column(0).real();
        double[] y = table.top().stream().mapToDouble(Double::doubleValue).toArray();
        if (!isMonotonic(x) || !isMonotonic(y)) {
            throw new InvalidInputException(
                    "the top left cell is not a number, and the first row and column are not coordinates");
        }
        Variable matrix = Variable.of("", table.values().from(1, 1));
        return countsRows(x) && countsRows(y)
                ? List.of(matrix)
                : List.of(matrix, Variable.of("x", Block.vector(x)), Variable.of("y", Block.vector(y)));
    }

    private List<Variable> variables() {
        joinComplexParts();
        dropRowNumbers();
        List<String> axes = takeAxes();
        List<Block> coordinates = axes.stream().map(columns::remove).toList();
        List<Variable> variables = new ArrayList<>();
        UnaryOperator<Block> arrange = UnaryOperator.identity();
        if (!axes.isEmpty()) {
            PointList points = PointList.of(coordinates)
                    .orElseThrow(() -> new InvalidInputException("the coordinates in column"
                            + (axes.size() == 1
                                    ? " " + axes + " repeat a value"
                                    : "s " + axes + " do not list each point of a grid once")));
            arrange = points::arrange;
            for (int axis = 0; axis < axes.size(); axis++) {
                variables.add(Variable.of(Grid.AXES.get(axis), Block.vector(points.axis(axis))));
            }
        }
        for (Map.Entry<String, Block> column : columns.entrySet()) {
            variables.add(Variable.of(column.getKey(), arrange.apply(column.getValue())));
        }
        return variables;
    }

    private void dropRowNumbers() {
        Map.Entry<String, Block> first = columns.entrySet().iterator().next();
        boolean needed = columns.size() == 1
                || Grid.AXES.contains(first.getKey())
                || first.getKey().equals(selection.wanted());
        if (!needed && countsRows(first.getValue().real())) {
            columns.remove(first.getKey());
        }
    }

    /** Returns the names of the columns that are coordinates. */
    private List<String> takeAxes() {
        List<String> names = List.copyOf(columns.keySet());
        String first = names.get(0);
        if (names.size() == 1) {
            return List.of();
        }
        double[] leading = Objects.requireNonNull(columns.get(first)).real();

        if (columns.containsKey("x")) {
            return Grid.AXES.stream()
                    .takeWhile(axis -> columns.containsKey(axis) && !axis.equals(selection.wanted()))
                    .limit(names.size() - 1)
                    .toList();
        }
        if (first.equals(selection.wanted())) {
            return List.of();
        }
        if (!isMonotonic(leading)) {
            return IntStream.of(3, 2)
                    .filter(count -> count < names.size())
                    .mapToObj(count -> names.subList(0, count))
                    .filter(axes -> PointList.of(axes.stream().map(columns::get).toList())
                            .isPresent())
                    .findFirst()
                    .orElse(List.of());
        }
        if (headed && !isEven(leading)) {
            throw new InvalidInputException("the first column, " + Numbers.quote(first)
                    + ", may be the coordinate or data; name it x, or put a column x before it");
        }
        return List.of(first);
    }

    /** Joins pairs such as {@code u_real} and {@code u_imag}, {@code Re(u)} and {@code Im(u)}, or {@code re} and {@code im}. */
    private void joinComplexParts() {
        Map<String, String> real = new LinkedHashMap<>();
        Map<String, String> imaginary = new HashMap<>();
        for (String name : columns.keySet()) {
            Matcher part = PART.matcher(name);
            if (part.matches()) {
                boolean prefixed = part.group("first") != null;
                String kind = part.group(prefixed ? "first" : "last").toLowerCase(Locale.ROOT);
                String whole = Objects.requireNonNullElse(part.group(prefixed ? "prefixed" : "suffixed"), "");
                (kind.startsWith("re") ? real : imaginary).put(whole, name);
            }
        }
        real.forEach((whole, name) -> {
            if (imaginary.containsKey(whole) && !columns.containsKey(whole)) {
                Block re = Objects.requireNonNull(columns.remove(name));
                Block im = Objects.requireNonNull(columns.remove(imaginary.get(whole)));
                columns.put(whole, Block.vector(re.real(), im.real()));
            }
        });
    }

    private static boolean isMonotonic(double[] x) {
        return x.length > 1
                && IntStream.range(1, x.length).allMatch(j -> x[1] > x[0] ? x[j] > x[j - 1] : x[j] < x[j - 1]);
    }

    private static boolean isEven(double[] x) {
        double step = (x[x.length - 1] - x[0]) / (x.length - 1);
        return IntStream.range(1, x.length)
                .allMatch(j -> Math.abs(x[j] - x[j - 1] - step) <= EVENNESS * Math.abs(step));
    }

    /** Tells whether values count from 0 or 1. The box is centred on the origin, so they are not coordinates. */
    private static boolean countsRows(double[] x) {
        return (x[0] == 0 || x[0] == 1) && IntStream.range(0, x.length).allMatch(j -> x[j] == x[0] + j);
    }
}
