package solitary.equations.formula;

/** Finds its way among the brackets, of any kind, of a text that does not parse. */
final class Brackets {
    private Brackets() {}

    /** Returns the offset of the bracket that closes the one at an offset, or -1. */
    static int partner(String text, int opening) {
        return find(text, opening, ")]}");
    }

    /** Returns the offset of the first comma directly within the bracket at an offset, or -1. */
    static int firstComma(String text, int opening) {
        return find(text, opening, ",");
    }

    private static int find(String text, int opening, String wanted) {
        int depth = 1;
        for (int at = opening + 1; at < text.length() && depth > 0; at++) {
            char c = text.charAt(at);
            if (depth == 1 && wanted.indexOf(c) >= 0) {
                return at;
            }
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        }
        return -1;
    }
}
