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
    static final int MOST_BARE_COLUMNS = 3;

    private final Map<String, Block> columns = new LinkedHashMap<>();
    private final ArrayFile.Selection selection;
    private final List<String> header;

    private Columns(Table table, ArrayFile.Selection selection) {
        this.selection = selection;
        header = table.header();
        for (int column = 0; column < table.width(); column++) {
            String name = header.isEmpty() ? "" : header.get(column);
            String small = name.toLowerCase(Locale.ROOT);
            name = Grid.AXES.contains(small) && !name.equals(selection.wanted()) && !header.contains(small)
                    ? small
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
        if (table.border() != null) {
            return bordered(table, table.border(), selection);
        }
        if (Numbering.headsColumns(table, selection)) {
            return list(new Table(List.of(), table.values().from(0, 1)), selection);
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
            return Numbering.leadsRows(table, selection)
                    ? list(table.withoutFirstColumn(), selection)
                    : List.of(Variable.of("", table.values()));
        }
        return new Columns(table, selection).variables();
    }

    private static boolean isMatrix(Table table, ArrayFile.Selection selection, int dimensions) {
        if (table.header().containsAll(List.of("r", NamedArrays.WEIGHTS))
                || (selection.radial && table.header().contains("r"))
                || dimensions == 1
                || !selection.name.isEmpty()
                || (looksLikeHeader(table.header()) && dimensions == 0)) {
            return false;
        }
        if (table.header().stream().anyMatch("x"::equalsIgnoreCase)
                || (table.header().contains(selection.preferred) && !selection.preferred.isEmpty())) {
            return false;
        }
        if (table.values().shape().equals(selection.shape)) {
            return true;
        }
        return !PointList.fills(table.values()) && (dimensions != 0 || table.width() > MOST_BARE_COLUMNS);
    }

    /** Column numbers over curves or over a list of points say nothing. Any other border frames a matrix. */
    private static List<Variable> bordered(Table table, Border border, ArrayFile.Selection selection) {
        Table bare = new Table(List.of(), table.values());
        boolean numbered = border.top().get(0) == 0 && Sequences.counts(border.across());
        if (numbered && (table.width() < TableParser.FEWEST_BORDERED_COLUMNS || selection.dimensions == 1)) {
            return new Columns(bare, selection).variables();
        }
        if (numbered
                && Sequences.counts(table.values().column(0).real())
                && PointList.fills(bare.withoutFirstColumn().values())) {
            return list(bare.withoutFirstColumn(), selection);
        }
        return border.matrix(table.values(), selection.axes);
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
        String unnamed = String.valueOf(header.indexOf("") + 1);
        Block index = columns.get(unnamed);
        boolean besideData = columns.containsKey("x") && columns.size() > 2 && !unnamed.equals(selection.wanted());
        if (header.contains("") && index != null && besideData && !Numbering.hasFraction(index)) {
            columns.remove(unnamed); // The index of a pandas table need not count.
        }
        Map.Entry<String, Block> first = columns.entrySet().iterator().next();
        boolean needed = columns.size() == 1
                || Grid.AXES.contains(first.getKey())
                || first.getKey().equals(selection.wanted());
        if (!needed && Sequences.counts(first.getValue().real())) {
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
            List<String> axes = Grid.AXES.stream()
                    .takeWhile(axis -> columns.containsKey(axis) && !axis.equals(selection.wanted()))
                    .limit(names.size() - 1)
                    .toList();
            // Beside a small x, a capital Y may be a field.
            List<String> small = axes.stream().takeWhile(header::contains).toList();
            return !small.isEmpty() && formGrid(small) ? small : axes;
        }
        if (first.equals(selection.wanted())
                || (first.equals("r") && (selection.radial || names.contains(NamedArrays.WEIGHTS)))) {
            return List.of();
        }
        if (!Sequences.isMonotonic(leading)) {
            return IntStream.of(3, 2)
                    .filter(count -> count < names.size())
                    .mapToObj(count -> names.subList(0, count))
                    .filter(this::formGrid)
                    .findFirst()
                    .orElse(List.of());
        }
        if (!header.isEmpty() && !Sequences.isEven(leading)) {
            throw new InvalidInputException("the first column, " + Numbers.quote(first)
                    + ", may be the coordinate or data; name it x, or put a column x before it");
        }
        return List.of(first);
    }

    private boolean formGrid(List<String> axes) {
        return PointList.of(axes.stream().map(columns::get).toList()).isPresent();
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
}
