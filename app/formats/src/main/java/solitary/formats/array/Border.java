package solitary.formats.array;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import solitary.spi.InvalidInputException;

/**
 * The row over a table whose first column labels its rows, as a pivot table has.
 *
 * @param corner the top left cell, such as {@code y} or {@code y\x}; it may be empty
 * @param top the numbers over all columns but the first
 */
record Border(String corner, List<Double> top) {
    private static final Pattern AXIS = Pattern.compile("(?<!\\p{L})[xy](?!\\p{L})");

    double[] across() {
        return top.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the axes that the corner names. The first is that of the rows. */
    List<String> namedAxes() {
        Matcher axes = AXIS.matcher(corner.toLowerCase(Locale.ROOT));
        return axes.results().map(axis -> axis.group()).toList();
    }

    /**
     * Returns the matrix within the border, with its coordinates unless both sides only count.
     *
     * @param values the numbers below the border, with the first column
     * @param stated the order of the axes if the user gave it, which overrules the corner
     */
    List<Variable> matrix(Block values, String stated) {
        double[] down = values.column(0).real();
        double[] across = across();
        if (!Sequences.isMonotonic(down) || !Sequences.isMonotonic(across)) {
            throw new InvalidInputException(
                    "the top left cell is not a number, and the first row and column are not coordinates");
        }
        List<String> named = namedAxes();
        boolean rowsAreY = stated.isEmpty() ? named.indexOf("y") == 0 : stated.equals("yx");
        Block inner = values.from(1, 1);
        Variable matrix = new Variable("", inner.shape(), rowsAreY ? "yx" : "xy", () -> inner);
        if (Sequences.counts(down) && Sequences.counts(across)) {
            return List.of(matrix);
        }
        boolean numberedRows = down[0] == 0 && Sequences.counts(down) && named.isEmpty();
        boolean numberedColumns = across[0] == 0 && Sequences.counts(across) && named.size() < 2;
        if (numberedRows || numberedColumns) {
            throw new InvalidInputException("its " + (numberedRows ? "rows" : "columns")
                    + " are numbered 0, 1, 2, but its other side has coordinates; give coordinates on both sides or on"
                    + " neither, or write x\\y in the top left cell if these numbers are coordinates");
        }
        return List.of(
                matrix,
                Variable.of(rowsAreY ? "y" : "x", Block.vector(down)),
                Variable.of(rowsAreY ? "x" : "y", Block.vector(across)));
    }
}
