package solitary.app.command.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import solitary.app.shell.Table;
import solitary.report.Page;

/** A table with a header, for the terminal, a page or a CSV file. Mutable. */
public final class Sheet {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts with the names of the columns. */
    public Sheet(String... header) {
        this.header = List.of(header);
    }

    /** Adds a row, with each cell as its text. */
    public Sheet row(Object... cells) {
        rows.add(Arrays.stream(cells).map(String::valueOf).toList());
        return this;
    }

    /** Returns the lines in aligned columns. */
    public String text() {
        Table table = new Table().row(header.toArray(new String[0]));
        rows.forEach(row -> table.row(row.toArray(new String[0])));
        return table.text();
    }

    /** Adds the table to a page. */
    public void addTo(Page page) {
        page.table(header, rows);
    }

    /** Returns the lines of a CSV file. */
    public String csv() {
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Sheet::quoted).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String quoted(String cell) {
        return cell.chars().anyMatch(c -> ",\"\n".indexOf(c) >= 0) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
