package solitary.formats.array;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of numbers.
 *
 * @param header the name of each column, or none
 * @param values the numbers, indexed by row and column
 * @param border the row above them, if that holds numbers too
 * @param startsWithCount whether there is no header and the first row is written as 0, 1, 2 and so on
 */
record Table(List<String> header, Block values, @Nullable Border border, boolean startsWithCount) {
    Table(List<String> header, Block values) {
        this(header, values, null, false);
    }

    static Table parse(String text) {
        return new TableParser(new TableLines(text)).table();
    }

    /** Returns a matrix as a table whose columns run along its longer side. */
    static Table of(Block matrix) {
        return new Table(List.of(), matrix.length(0) < matrix.length(1) ? matrix.axes(1, 0) : matrix);
    }

    Table withoutFirstColumn() {
        return new Table(header.stream().skip(1).toList(), values.from(1, 1));
    }

    int rows() {
        return values.length(0);
    }

    int width() {
        return values.length(1);
    }
}
