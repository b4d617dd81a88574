package solitary.methods.text;

import solitary.spi.Grid;
import solitary.spi.internal.Numbers;

/** Lengths and grids as messages show them. */
public final class Text {
    private Text() {}

    /** Returns a length as a problem file would give it, as a multiple of pi if it is one. */
    public static String length(double length) {
        double turns = Math.round(100 * length / Math.PI) / 100.0;
        return Math.abs(turns * Math.PI - length) < 1e-10 * length
                ? '"' + Numbers.format(turns, 9) + "*pi\""
                : Numbers.format(length, 12);
    }

    /** Returns the points of a grid, such as {@code 128 x 64}. */
    public static String points(Grid grid) {
        StringBuilder text = new StringBuilder();
        for (int n : grid.points()) {
            text.append(text.length() == 0 ? "" : " x ").append(n);
        }
        return text.toString();
    }
}
