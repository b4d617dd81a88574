package solitary.report;

/** A JSON object that is safe inside a script element: it holds no {@code <}, and null for what is not finite. */
final class Json {
    /** The most characters that a number and its comma take. */
    static final int NUMBER_BYTES = 25;

    /** A plot has no room for a longer label. */
    private static final int LONGEST_TEXT = 80;

    private final StringBuilder members = new StringBuilder();

    Json put(String key, String text) {
        return raw(key, quote(Text.clip(text, LONGEST_TEXT)));
    }

    Json put(String key, double[] values) {
        StringBuilder array = new StringBuilder("[");
        for (int i = 0; i < values.length; i++) {
            array.append(i == 0 ? "" : ",").append(Double.isFinite(values[i]) ? Double.toString(values[i]) : "null");
        }
        return raw(key, array.append(']'));
    }

    /** Puts a boolean, an object or a list of objects, whose own text is already JSON. */
    Json raw(String key, Object json) {
        members.append(members.isEmpty() ? "" : ",")
                .append(quote(key))
                .append(':')
                .append(json);
        return this;
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || c == '<') {
                quoted.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    @Override
    public String toString() {
        return "{" + members + "}";
    }
}
