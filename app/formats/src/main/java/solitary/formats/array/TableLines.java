package solitary.formats.array;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/** Sorts the lines of a text into rows of numbers and what stands above them, and finds their delimiter. */
final class TableLines {
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#[A-Z][A-Z/0]*+[!?]|#N/A|#NV\\b|#{4,}+[,;\\t]\\s*+[-\\d]");
    private static final Pattern ANY_CELL = Pattern.compile("[^\\s,;|\"'()]++");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+\u2212]?\\d++(,\\d++)?([eEdD][-+]?\\d++)?");
    private static final Pattern SPACED_IMAGINARY = Pattern.compile(" ([-+]) (?=[-+.\\deE]++[ij]\\b)");

    private final List<Line> preamble = new ArrayList<>();
    private final List<Line> rows = new ArrayList<>();

    record Line(int number, String text, boolean comment) {}

    TableLines(String text) {
        int number = 0;
        for (String raw : text.lines().toList()) {
            String line = raw.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\uFEFF", "");
            number++;
            int comment = commentStart(line);
            String content =
                    SPACED_IMAGINARY.matcher(line.substring(0, comment)).replaceAll("$1");
            if (ANY_CELL.matcher(content).find()) {
                (rows.isEmpty() && !isNumeric(content) ? preamble : rows).add(new Line(number, content, false));
            } else if (rows.isEmpty() && comment < line.length()) {
                preamble.add(new Line(number, line.substring(comment).replaceFirst("^[#%!/]++", ""), true));
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("it holds no row of numbers" + firstNonNumber());
        }
    }

    /** Returns the titles, headers and comments above the first row. */
    List<Line> preamble() {
        return preamble;
    }

    List<Line> rows() {
        return rows;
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

    /** Returns the lines above the first row that are not comments. */
    List<Line> titles() {
        return preamble.stream().filter(line -> !line.comment()).toList();
    }

    @Nullable
    Line lastTitle() {
        List<Line> titles = titles();
        return titles.isEmpty() ? null : titles.get(titles.size() - 1);
    }

    /** Rows such as {@code 0,25} are two whole numbers or one decimal; only a header can tell. */
    Delimiter delimiter() {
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
}
