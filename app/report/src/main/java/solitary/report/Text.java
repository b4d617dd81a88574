package solitary.report;

import solitary.spi.internal.Numbers;

/** Turns values into the text of a page. */
final class Text {
    private static final int DIGITS = 10;

    private Text() {}

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static String of(Object value) {
        return value instanceof Double number ? Numbers.format(number, DIGITS) : value.toString();
    }

    /** Returns at most so many characters, with a mark where some were cut. */
    static String clip(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "…";
    }
}
