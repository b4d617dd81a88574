package solitary.formats.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;

/** A position in a source, and the pieces of TOML that hold no other: blanks, keys, strings and numbers. */
final class Cursor {
    /** What {@link #peek()} gives at the end. */
    static final int END = -1;

    private static final String DOUBLE_CURLY_QUOTES = "“”„‟«»";
    private static final String CURLY_QUOTES = DOUBLE_CURLY_QUOTES + "‘’‚‛";

    /** The commands of LaTeX that begin as one of TOML's escapes does. */
    private static final Pattern LATEX = Pattern.compile(
            "(nu|nabla|tau|theta|tanh?|times|t?frac|text(rm|it)?|tilde|triangle|rho|right|rvert|rm|beta|bar|bigg?[lr]?)(?![a-zA-Z])");

    final Source source;
    private final String text;
    private int offset;

    Cursor(Source source) {
        this.source = source;
        this.text = source.text();
    }

    int offset() {
        return offset;
    }

    int peek() {
        return offset < text.length() ? text.charAt(offset) : END;
    }

    /** Moves past some text if it comes next. */
    boolean take(String expected) {
        boolean found = text.startsWith(expected, offset);
        offset += found ? expected.length() : 0;
        return found;
    }

    InvalidInputException mistake(String message) {
        return source.mistake(offset, message);
    }

    /** Returns the rest of the line. */
    String restOfLine() {
        int end = text.indexOf('\n', offset);
        return text.substring(offset, end < 0 ? text.length() : end);
    }

    /** Moves past spaces, the kinds that word processors leave included, and past a comment. */
    void skipSpaces() {
        while (isSpace(peek())) {
            offset++;
        }
        if (peek() == '#') {
            offset += restOfLine().length();
        }
    }

    void skipBlankLines() {
        do {
            skipSpaces();
        } while (take("\n"));
    }

    private static boolean isSpace(int c) {
        return c == '\t' || c == 0x200b || c == 0xfeff || (c != END && Character.isSpaceChar(c));
    }

    boolean atQuote() {
        return peek() == '"' || peek() == '\'';
    }

    void rejectCurlyQuotes() {
        if (CURLY_QUOTES.indexOf(peek()) >= 0) {
            // Between double quotes, a single one is a prime.
            String enclosing = DOUBLE_CURLY_QUOTES.indexOf(peek()) >= 0 ? DOUBLE_CURLY_QUOTES : CURLY_QUOTES;
            String straight =
                    restOfLine().replaceAll("[" + enclosing + "]", "\"").replace('’', '\'');
            throw mistake("curly quotes do not enclose text; write " + brief(straight));
        }
    }

    /** Returns text that is short enough to show in a message. */
    static String brief(String text) {
        return text.length() <= 200 ? text.strip() : text.substring(0, 200) + "...";
    }

    /** Reads one part of a key. Unlike TOML's, a bare one may have letters of any alphabet. */
    Key key() {
        int start = offset;
        if (atQuote()) {
            return new Key(Names.plain(string().plain()), source, start);
        }
        rejectCurlyQuotes();
        while (Character.isLetterOrDigit(peek())
                || peek() == '_'
                || peek() == '-'
                || peek() == '∆'
                || (peek() >= '₀' && peek() <= '₉')) {
            offset++;
        }
        if (offset == start) {
            boolean foreignComment = peek() == '%' || peek() == ';' || peek() == '!' || peek() == '/';
            throw mistake(foreignComment ? "a comment starts with #" : "expected a key, as in mu = 1");
        }
        return new Key(Names.plain(text.substring(start, offset)), source, start);
    }

    /** Reads a string in any of TOML's four kinds of quotes. */
    Node.Text string() {
        int start = offset;
        String quote = text.substring(offset, offset + 1);
        boolean multiline = take(quote.repeat(3));
        String closing = multiline ? quote.repeat(3) : quote;
        take(multiline ? "\n" : quote);
        StringBuilder value = new StringBuilder();
        int[] offsets = new int[16];
        int strayBackslash = Node.Text.NONE;
        while (true) {
            int at = offset;
            int filled = value.length();
            if (filled + 2 >= offsets.length) {
                offsets = Arrays.copyOf(offsets, 2 * offsets.length);
            }
            offsets[filled] = at;
            offsets[filled + 1] = at;
            // A multi-line string may end in quotes of its own, so only the last three of a run close it.
            if (!(multiline && text.startsWith(closing + quote, at)) && take(closing)) {
                return new Node.Text(source, start, value.toString(), offsets, strayBackslash);
            } else if (peek() == END || (peek() == '\n' && !multiline)) {
                String hint = multiline ? "" : "; text of several lines goes between \"\"\" and \"\"\"";
                throw source.mistake(start, "this text has no closing " + closing + hint);
            } else if (quote.equals("\"") && take("\\")) {
                if (!escape(value, multiline)) {
                    value.append('\\');
                    strayBackslash = strayBackslash == Node.Text.NONE ? at : strayBackslash;
                }
            } else {
                value.append(text.charAt(offset++));
            }
        }
    }

    /** Reads what follows a backslash, and returns false if that is LaTeX, or none of TOML's escapes. */
    private boolean escape(StringBuilder value, boolean multiline) {
        int simple = "btnfr\"\\".indexOf(peek());
        if (simple >= 0 && LATEX.matcher(text).region(offset, text.length()).lookingAt()) {
            return false;
        }
        if (simple >= 0) {
            value.append("\b\t\n\f\r\"\\".charAt(simple));
            offset++;
            return true;
        }
        if (multiline && restOfLine().isBlank()) {
            while (isSpace(peek()) || peek() == '\n') {
                offset++;
            }
            return true;
        }
        int digits = peek() == 'u' ? 4 : peek() == 'U' ? 8 : 0;
        String hex =
                digits == 0 || offset + digits >= text.length() ? "" : text.substring(offset + 1, offset + 1 + digits);
        if (!hex.matches("(00(0\\p{XDigit}|10))?\\p{XDigit}{4}")) {
            return false;
        }
        value.appendCodePoint(Integer.parseInt(hex, 16));
        offset += 1 + digits;
        return true;
    }

    /** Reads unquoted text to the end of the line, a comment, or one of some characters outside round brackets. */
    Node.Text bare(String stops) {
        int start = offset;
        int end = offset;
        int depth = 0;
        while (peek() != END
                && (source.isOverride() || (peek() != '\n' && peek() != '#'))
                && (depth > 0 || stops.indexOf(peek()) < 0)) {
            depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
            end = isSpace(peek()) ? end : offset + 1;
            offset++;
        }
        int[] offsets = new int[end - start + 1];
        for (int index = 0; index < offsets.length; index++) {
            offsets[index] = start + index;
        }
        return new Node.Text(source, start, text.substring(start, end), offsets, Node.Text.NONE);
    }

    /** Returns the number or truth value that a word spells, also in forms that TOML lacks: .5, 5., 1d-3, True. */
    static @Nullable Object literal(String typed) {
        String word = typed.toLowerCase(Locale.ROOT).replace('−', '-');
        switch (word) {
            case "true", "false" -> {
                return word.equals("true");
            }
            case "inf", "+inf", "-inf" -> {
                return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            case "nan", "+nan", "-nan" -> {
                return Double.NaN;
            }
            default -> {}
        }
        StringBuilder digits = new StringBuilder();
        boolean whole = true;
        for (int at = 0; at < word.length(); at++) {
            char c = word.charAt(at);
            if (c == '_' && isDigit(word, at - 1) && isDigit(word, at + 1)) {
                continue;
            }
            if ("0123456789+-.ed".indexOf(c) < 0) {
                return null;
            }
            whole &= ".ed".indexOf(c) < 0;
            digits.append(c == 'd' ? 'e' : c);
        }
        try {
            if (whole && digits.length() < 19) {
                return Long.parseLong(digits.toString());
            }
            return Double.parseDouble(digits.toString());
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private static boolean isDigit(String word, int at) {
        return at >= 0 && at < word.length() && Character.isDigit(word.charAt(at));
    }
}
