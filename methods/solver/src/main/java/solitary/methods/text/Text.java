package solitary.methods.text;

import java.math.BigDecimal;
import java.math.MathContext;
import solitary.spi.Grid;

/** Numbers and grids as messages show them. */
public final class Text {
    private Text() {}

    /** Returns a number with this many significant digits, and no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        if (size == 0 || (size >= 1e-3 && size < 1e7)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Returns a length as a problem file would give it, as a multiple of pi if it is one. */
    public static String length(double length) {
        double turns = Math.round(100 * length / Math.PI) / 100.0;
        return Math.abs(turns * Math.PI - length) < 1e-10 * length
                ? '"' + number(turns, 9) + "*pi\""
                : number(length, 12);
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
