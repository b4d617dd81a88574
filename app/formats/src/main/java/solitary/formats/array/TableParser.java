package solitary.formats.array;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/**
 * Finds the rectangle of numbers in a text, below any title and header, among comments and blank rows.
 *
 * <p>CSV libraries are told their dialect, and finding it is all the work here.
 */
final class TableParser {
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#[A-Z][A-Z/0]*+[!?]|#N/A|#NV\\b|#{4,}+[,;\\t]\\s*+[-\\d]");
    private static final Pattern ANY_CELL = Pattern.compile("[^\\s,;|\"'()]++");
    private static final Pattern FAILED_NUMBER =
            Pattern.compile("[-+\u2212]?[.,]?\\d\\S*+|#\\S++|\\*++|\\?|n/a|null|none", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+\u2212]?\\d++(,\\d++)?([eEdD][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S) ?\\[[^\\[\\]]*+]|(?<=\\S) \\([^()]*+\\)|\\(x\\)");
    private static final Pattern SPACED_IMAGINARY = Pattern.compile(" ([-+]) (?=[-+.\\deE]++[ij]\\b)");
    private static final int FEWEST_BORDERED_COLUMNS = 4;

    /** The header that pandas writes over its row numbers and one or two nameless columns. */
    private static final Pattern PANDAS_NUMBERS = Pattern.compile(",0(,1)?");

    private final List<Line> preamble = new ArrayList<>();
    private final List<Line> rows = new ArrayList<>();
    private final Delimiter delimiter;

    private record Line(int number, String text, boolean comment) {}

    TableParser(String text) {
        int number = 0;
        for (String raw : text.lines().toList()) {
            String line = raw.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\uFEFF", "");
            number++;
            int comment = commentStart(line);
            String content =
                    SPACED_IMAGINARY.matcher(line.substring(0, comment)).replaceAll("$1");
            if (rows.isEmpty() && PANDAS_NUMBERS.matcher(content).matches()) {
                continue;
            }
            if (ANY_CELL.matcher(content).find()) {
                (rows.isEmpty() && !isNumeric(content) ? preamble : rows).add(new Line(number, content, false));
            } else if (rows.isEmpty() && comment < line.length()) {
                preamble.add(new Line(number, line.substring(comment).replaceFirst("^[#%!/]++", ""), true));
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("it holds no row of numbers" + firstNonNumber());
        }
        delimiter = delimiter();
    }

    private static int commentStart(String line) {
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if ((c == '#' || c == '%' || c == '!' || line.startsWith("//", i))
                    && (i == 0 || line.charAt(i - 1) <= ' ')
                    && (c != '%' || i + 1 < line.length() || line.length() == 1)
                    && !ERROR_VALUE.matcher(line).region(i, line.length()).lookingAt()) {
                return i;
            }
        }
        return line.length();
    }

    private static boolean isNumeric(String line) {
        return words(line).allMatch(word -> Numbers.parse(word) != null);
    }

    private static Stream<String> words(String line) {
        return ANY_CELL.matcher(line).results().map(word -> word.group());
    }

    private String firstNonNumber() {
        Line last = lastTitle();
        if (last == null) {
            return "";
        }
        boolean besideNumbers = words(last.text()).anyMatch(word -> Numbers.parse(word) != null);
        String advice = besideNumbers ? " beside its numbers, so delete any column of text" : "";
        return words(last.text())
                .filter(word -> Numbers.parse(word) == null)
                .map(word -> "; line " + last.number() + " has " + Numbers.quote(word) + advice)
                .findFirst()
                .orElse("");
    }

    private @Nullable Line lastTitle() {
        return preamble.stream()
                .filter(line -> !line.comment())
                .reduce((a, b) -> b)
                .orElse(null);
    }

    /** Rows such as {@code 0,25} are two whole numbers or one decimal; only a header can tell. */
    private Delimiter delimiter() {
        Delimiter found = Delimiter.of(rows.get(0).text());
        if (found != Delimiter.COMMA
                || !rows.stream()
                        .allMatch(
                                row -> DECIMAL_COMMA.matcher(row.text().strip()).matches())) {
            return found;
        }
        Line title = lastTitle();
        if (title != null) {
            return Delimiter.COMMA.split(title.text()).size() > 1 ? Delimiter.COMMA : Delimiter.SPACE;
        }
        if (rows.stream()
                .anyMatch(row -> !row.text().contains(",") || row.text().matches(".*,0\\d.*|-0,.*"))) {
            return Delimiter.SPACE;
        }
        throw new InvalidInputException("line " + rows.get(0).number() + ": "
                + Numbers.quote(rows.get(0).text())
                + " may be two numbers, or one with a decimal comma; put a header such as 'x,u' or 'u' above it");
    }

    Table table() {
        List<List<String>> cells = new ArrayList<>();
        rows.forEach(row -> cells.add(delimiter.split(row.text())));
        List<Double> top = takeTop(cells);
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
        return new Table(top.isEmpty() ? header(first, width) : List.of(), values, top);
    }

    /** Takes out a first row of numbers whose corner cell is empty or a label, as over a matrix with both its axes. */
    private List<Double> takeTop(List<List<String>> cells) {
        int width = filledLength(cells.get(cells.size() - 1));
        if (width < FEWEST_BORDERED_COLUMNS || firstFilled(cells.get(cells.size() - 1)) > 0) {
            return List.of();
        }
        boolean indented =
                cells.get(0).size() == width - 1 && rows.get(0).text().startsWith("\t");
        boolean emptyCorner = cells.size() > 1 && (indented || firstFilled(cells.get(0)) == 1);
        Line line = emptyCorner ? rows.get(0) : lastTitle();
        List<String> row =
                line == null ? List.of() : (emptyCorner && indented ? Delimiter.TAB : delimiter).split(line.text());
        if (line == null
                || filledLength(row) != width
                || FAILED_NUMBER.matcher(row.get(0)).matches()
                || row.get(0).chars().anyMatch(Character::isDigit)) {
            return List.of();
        }
        List<Double> top = new ArrayList<>();
        for (String cell : row.subList(1, width)) {
            double[] value = parse(cell);
            if (value == null) {
                return List.of();
            }
            top.add(value[0]);
        }
        if (emptyCorner) {
            rows.remove(0);
            cells.remove(0);
        }
        return top;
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
        Line title = lastTitle();
        if (title != null) {
            refuseDamagedRow(title, first, width);
            refuseMissingColumn(title, first, width);
        }
        List<String> header = List.of();
        boolean sure = false;
        for (Line line : preamble) {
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
            if (filledLength(names) == first + width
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
            if (filledLength(names) > first + width && names.get(first).equalsIgnoreCase("x")) {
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
