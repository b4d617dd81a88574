package solitary.formats.array;

import java.util.Arrays;
import java.util.List;
import solitary.spi.InvalidInputException;

/**
 * Tells row and column numbers, which pandas writes by default, from data. With both, the top left cell is empty and
 * there is no doubt. One alone looks like a row or a column of the table, so the grid's shape decides if it is known,
 * and otherwise the values do.
 */
final class Numbering {
    private Numbering() {}

    /** Tells whether the first row is the column numbers. */
    static boolean headsColumns(Table table, ArrayFile.Selection selection) {
        double[] first = table.values().axes(1).real();
        // So long a count is no accident, however its numbers are written.
        boolean wide = table.header().isEmpty() && table.width() > Columns.MOST_BARE_COLUMNS;
        if (!(table.startsWithCount() || (wide && first[0] == 0 && Sequences.counts(first))) || table.rows() < 3) {
            return false;
        }
        List<Integer> grid = selection.storedShape();
        Block rest = table.values().from(0, 1);
        boolean gridDecides = grid.size() == 2 ? grid.get(1) == table.width() : grid.size() == 1;
        if (gridDecides && grid.get(0) == table.rows()) {
            return false;
        }
        if (PointList.fills(table.values()) || startsCurve(table)) {
            return false;
        }
        if (table.width() > 1 && (table.width() <= Columns.MOST_BARE_COLUMNS || hasFraction(rest))) {
            return true;
        }
        if (gridDecides || PointList.fills(rest)) {
            return !gridDecides || grid.get(0) == rest.length(0);
        }
        // A lone 0 is a likely value too. But a grid nearly always has an even number of points.
        boolean doubtful = table.width() > 1
                || (table.rows() % 2 == 1 && Arrays.stream(rest.real()).noneMatch(value -> value == 0));
        if (doubtful) {
            throw ambiguous("row", "column", "header");
        }
        return false;
    }

    /** Tells whether a first row of {@code 0,1} or {@code 0,1,2} is the point x = 0 of some curves. */
    private static boolean startsCurve(Table table) {
        double[] x = table.values().column(0).real();
        return table.width() > 1
                && table.width() <= Columns.MOST_BARE_COLUMNS
                && Sequences.isMonotonic(x)
                && (Sequences.isEven(x) || !Sequences.isEven(Arrays.copyOfRange(x, 1, x.length)));
    }

    /** Tells whether the first column of a matrix is the row numbers. */
    static boolean leadsRows(Table table, ArrayFile.Selection selection) {
        double[] first = table.values().column(0).real();
        List<Integer> grid = selection.storedShape();
        if (!Sequences.counts(first) || table.values().shape().equals(grid)) {
            return false;
        }
        Block rest = table.values().from(1, 1);
        boolean unnamed = !table.header().isEmpty() && table.header().get(0).matches("|index|Unnamed: 0");
        if (unnamed || rest.shape().equals(grid) || (table.rows() > 2 && hasFraction(rest))) {
            return true;
        }
        if (table.rows() > 2 && first[0] == 0) {
            throw ambiguous("column", "row", "index");
        }
        return false;
    }

    static boolean hasFraction(Block values) {
        return values.isComplex() || Arrays.stream(values.real()).anyMatch(value -> value != Math.rint(value));
    }

    private static InvalidInputException ambiguous(String line, String numbered, String option) {
        return new InvalidInputException("its first " + line + " may be data, or the " + numbered
                + " numbers that pandas writes; give dimensions and grid.points, or save it with " + option + "=False");
    }
}
