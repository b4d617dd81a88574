package solitary.formats.array;

import java.util.List;

/**
 * A rectangle of numbers.
 *
 * @param header the name of each column, or none
 * @param values the numbers, indexed by row and column
 * @param top the numbers over all columns but the first, when the top left cell is empty or a label; or none
 */
record Table(List<String> header, Block values, List<Double> top) {
    static Table parse(String text) {
        return new TableParser(text).table();
    }

    /** Returns a matrix as a table whose columns run along its longer side. */
    static Table of(Block matrix) {
        return new Table(List.of(), matrix.length(0) < matrix.length(1) ? matrix.axes(1, 0) : matrix, List.of());
    }

    int rows() {
        return values.length(0);
    }

    int width() {
        return values.length(1);
    }
}
