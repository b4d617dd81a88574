package solitary.app.shell;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. The last cell of a row takes what room it needs without widening its column. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row, which may be a header. */
    public Table row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** Returns the lines, each with its line break. */
    public String text() {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(column, Math.max(widths.get(column), row.get(column).length()));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell)
                        .append(column < row.size() - 1 ? " ".repeat(widths.get(column) + 2 - cell.length()) : "");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
