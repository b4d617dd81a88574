package solitary.formats.array;

import java.util.ArrayList;
import java.util.List;

/** What separates the cells of a table. */
enum Delimiter {
    SEMICOLON(";"),
    BAR("|"),
    COMMA(","),
    SPACE(" \t"),
    /** Only for a header, whose names may hold spaces. */
    TAB("\t");

    private final String characters;

    Delimiter(String characters) {
        this.characters = characters;
    }

    /** Tells the delimiter from a row of numbers. Commas are decimal if anything else separates the numbers. */
    static Delimiter of(String row) {
        for (Delimiter delimiter : List.of(SEMICOLON, BAR)) {
            if (delimiter.split(row).size() > 1) {
                return delimiter;
            }
        }
        List<String> cells = COMMA.split(row);
        boolean spaced = cells.stream().anyMatch(cell -> SPACE.split(cell).size() > 1 && Numbers.parse(cell) == null);
        return cells.size() > 1 && !spaced ? COMMA : SPACE;
    }

    /** Returns the cells without their quotes. Quotes and round brackets keep a cell together. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        char closer = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : 0;
            if (i == line.length() || (closer == 0 && characters.indexOf(c) >= 0)) {
                if (this != SPACE || i > start) {
                    cells.add(unquoted(line.substring(start, i).strip()));
                }
                start = i + 1;
            } else if (c == closer) {
                closer = 0;
            } else if (closer == 0 && (c == '"' || c == '(')) {
                closer = c == '(' ? ')' : c;
            }
        }
        return cells;
    }

    private static String unquoted(String cell) {
        boolean quoted = cell.length() > 1 && "\"'".indexOf(cell.charAt(0)) >= 0 && cell.endsWith(cell.substring(0, 1));
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }
}
