package solitary.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Turns values into the text of a page. */
final class Text {
    private static final int DIGITS = 10;

    private Text() {}

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static String of(Object value) {
        return value instanceof Double number ? number(number, DIGITS) : value.toString();
    }

    /** Returns a number with at most so many significant digits, in any locale. */
    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 7
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** Returns at most so many characters, with a mark where some were cut. */
    static String clip(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "…";
    }
}
