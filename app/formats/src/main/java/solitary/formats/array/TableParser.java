package solitary.formats.array;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.formats.array.TableLines.Line;
import solitary.spi.InvalidInputException;

/**
 * Reads the rectangle of numbers in the lines of a text, with its header or border.
 *
 * <p>CSV libraries are told their dialect, and finding it is all the work here.
 */
final class TableParser {
    private static final Pattern FAILED_NUMBER =
            Pattern.compile("[-+\u2212]?[.,]?\\d\\S*+|#\\S++|\\*++|\\?|n/a|null|none", Pattern.CASE_INSENSITIVE);
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S) ?\\[[^\\[\\]]*+]|(?<=\\S) \\([^()]*+\\)|\\(x\\)");

    /** A narrower table with numbers in its header is more likely a few curves. */
    static final int FEWEST_BORDERED_COLUMNS = 4;

    private final TableLines lines;
    private final List<Line> rows;
    private final Delimiter delimiter;

    TableParser(TableLines lines) {
        this.lines = lines;
        rows = new ArrayList<>(lines.rows());
        delimiter = lines.delimiter();
    }

    Table table() {
        List<List<String>> cells = new ArrayList<>();
        rows.forEach(row -> cells.add(delimiter.split(row.text())));
        Border border = takeBorder(cells);
        int first = cells.stream().mapToInt(TableParser::firstFilled).min().orElseThrow();
        int width = filledLength(cells.get(0)) - first;
        requireOneDecimalMark(cells);
        Numbers numbers = new Numbers();
        for (int row = 0; row < rows.size(); row++) {
            int length = filledLength(cells.get(row));
            for (int column = first; column < length; column++) {
                numbers.add(number(cells.get(row).get(column), rows.get(row), column));
            }
            if (length - first != width) {
                throw new InvalidInputException("line " + rows.get(row).number() + " is ragged: it has "
                        + (length - first) + " values, but line " + rows.get(0).number() + " has " + width);
            }
        }
        Block values = numbers.block(List.of(rows.size(), width), false);
        List<String> header = border == null ? header(first, width) : List.of();
        boolean bare = border == null && header.isEmpty();
        return new Table(header, values, border, bare && isCount(cells.get(0).subList(first, first + width)));
    }

    /** Takes out a first row of numbers whose corner cell is empty or a label, as over a matrix with both its axes. */
    private @Nullable Border takeBorder(List<List<String>> cells) {
        List<String> last = cells.get(cells.size() - 1);
        int width = filledLength(last);
        if (width < 2 || firstFilled(last) > 0) {
            return null;
        }
        List<String> first = cells.get(0);
        boolean cornerless =
                first.size() == width - 1 && (rows.get(0).text().startsWith("\t") || isIndentedCount(cells));
        if (cells.size() == 1 || !(cornerless || firstFilled(first) == 1)) {
            return labelledBorder(width);
        }
        List<String> row = new ArrayList<>(first);
        if (cornerless) {
            row.add(0, "");
        }
        Border border = border("", row, rows.get(0), width);
        if (border != null) {
            rows.remove(0);
            cells.remove(0);
        }
        return border;
    }

    /** Tells whether column numbers stand indented over row numbers, as pandas prints a table. */
    private boolean isIndentedCount(List<List<String>> cells) {
        return rows.get(0).text().startsWith(" ")
                && isCount(cells.get(0))
                && isCount(cells.stream().skip(1).map(row -> row.get(0)).toList());
    }

    /** Where pandas names both axes, the columns' name is in the corner and the rows' name has a line of its own. */
    private @Nullable Border labelledBorder(int width) {
        List<Line> titles = lines.titles();
        if (titles.isEmpty()) {
            return null;
        }
        List<String> lowest = labels(titles.get(titles.size() - 1));
        boolean stacked = titles.size() > 1 && filledLength(lowest) == 1;
        Line line = titles.get(titles.size() - (stacked ? 2 : 1));
        List<String> row = labels(line);
        String corner = (stacked ? lowest.get(0) + "\\" : "") + row.get(0);
        boolean label = !FAILED_NUMBER.matcher(corner).matches()
                && (corner.chars().noneMatch(Character::isDigit) || corner.equals("Unnamed: 0"));
        boolean title = delimiter == Delimiter.SPACE && width < FEWEST_BORDERED_COLUMNS && !corner.equals("x");
        return label && !title ? border(corner, row, line, width) : null;
    }

    private List<String> labels(Line line) {
        return (delimiter == Delimiter.SPACE && line.text().contains("\t") ? Delimiter.TAB : delimiter)
                .split(line.text());
    }

    /**
     * Returns the border that a row makes, if its cells after the corner are numbers. One that is not is a slip, unless
     * spaces make the row a likely title.
     */
    private @Nullable Border border(String corner, List<String> row, Line line, int width) {
        if (filledLength(row) != width) {
            return null;
        }
        List<String> cells = row.subList(1, width);
        long words = cells.stream().filter(cell -> parse(cell) == null).count();
        if (width < FEWEST_BORDERED_COLUMNS ? !isCount(cells) : words > (delimiter == Delimiter.SPACE ? 0 : 1)) {
            return null;
        }
        return new Border(
                corner,
                IntStream.range(1, width)
                        .mapToObj(column -> number(row.get(column), line, column)[0])
                        .toList());
    }

    private static boolean isCount(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
    }

    private static int firstFilled(List<String> cells) {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    private static int filledLength(List<String> cells) {
        int length = cells.size();
        while (length > 0 && cells.get(length - 1).isEmpty()) {
            length--;
        }
        return length;
    }

    /** Refuses a comma or a point that may be grouping thousands. */
    private void requireOneDecimalMark(List<List<String>> cells) {
        String firstComma = null;
        boolean points = false;
        boolean surelyDecimal = delimiter == Delimiter.SEMICOLON;
        for (int row = 0; row < cells.size(); row++) {
            for (String cell : cells.get(row)) {
                points |= cell.contains(".");
                if (hasComma(cell)) {
                    surelyDecimal |= !THOUSANDS.matcher(cell).matches();
                    firstComma = firstComma != null
                            ? firstComma
                            : "line " + rows.get(row).number() + ": " + Numbers.quote(cell);
                }
            }
        }
        if (firstComma != null && (points || !surelyDecimal)) {
            throw new InvalidInputException(firstComma
                    + (points ? " has a comma, and the table has points too" : " may be a decimal or a thousand")
                    + "; write all numbers with one decimal mark and no grouping");
        }
    }

    private static boolean hasComma(String cell) {
        return cell.contains(",") && !cell.startsWith("(") && Numbers.parse(cell.replace(",", "")) != null;
    }

    private static double @Nullable [] parse(String cell) {
        return Numbers.parse(cell.startsWith("(") ? cell : cell.replace(',', '.'));
    }

    private static double[] number(String cell, Line line, int column) {
        double[] value = parse(cell);
        if (value == null || !Double.isFinite(value[0]) || !Double.isFinite(value[value.length - 1])) {
            String fault = value == null ? " is not a number" : " is NaN or infinite";
            throw new InvalidInputException("line " + line.number() + ", column " + (column + 1)
                    + (cell.isEmpty() ? " is empty" : ": " + Numbers.quote(cell) + fault));
        }
        return value;
    }

    /**
     * Returns the names in the last line above the numbers that has one for each column, passing over a row of units. A
     * comment counts only if it holds names, as NumPy writes them, rather than prose.
     */
    private List<String> header(int first, int width) {
        Line title = lines.lastTitle();
        if (title != null) {
            refuseDamagedRow(title, first, width);
            refuseMissingColumn(title, first, width);
        }
        List<String> header = List.of();
        boolean sure = false;
        for (Line line : lines.preamble()) {
            List<String> names = names(line, first, width);
            boolean known = Columns.looksLikeHeader(names);
            if (known || (!sure && !names.isEmpty() && !line.comment())) {
                header = names;
                sure = known;
            }
        }
        return header;
    }

    private List<String> names(Line line, int first, int width) {
        String text = UNIT.matcher(line.text()).replaceAll("");
        for (Delimiter between : List.of(Delimiter.TAB, delimiter, Delimiter.COMMA, Delimiter.SPACE)) {
            List<String> names = between.split(text);
            boolean unnamedLast = names.size() == first + width && names.contains("x");
            if ((filledLength(names) == first + width || unnamedLast)
                    && (between == delimiter || line.comment() || (width > 1 && between == Delimiter.TAB))) {
                return names.subList(first, first + width);
            }
        }
        return List.of();
    }

    /** Coordinates must not pass for data because the column beside them is empty. */
    private static void refuseMissingColumn(Line line, int first, int width) {
        for (Delimiter between : List.of(Delimiter.SEMICOLON, Delimiter.COMMA, Delimiter.TAB)) {
            List<String> names = between.split(line.text());
            if (filledLength(names) > first + width && names.stream().anyMatch("x"::equalsIgnoreCase)) {
                throw new InvalidInputException("line " + line.number() + " names the column "
                        + Numbers.quote(names.get(first + width)) + ", which has no values");
            }
        }
    }

    /** A first row with a slip in it must not pass for a title. */
    private void refuseDamagedRow(Line line, int first, int width) {
        List<String> cells = delimiter.split(line.text());
        int length = filledLength(cells);
        long numeric = cells.stream()
                .filter(cell -> FAILED_NUMBER.matcher(cell).matches())
                .count();
        boolean prose = delimiter == Delimiter.SPACE
                && !line.text().contains("\t")
                && cells.stream().noneMatch(cell -> cell.matches("[-+]?\\d*+[.,]\\d.*"))
                && firstFilled(cells) < length
                && !FAILED_NUMBER.matcher(cells.get(0)).matches();

        if (numeric > 0 && (length == first + width || numeric == length) && !prose) {
            for (int column = first; column < length; column++) {
                number(cells.get(column), line, column);
            }
        }
    }
}
