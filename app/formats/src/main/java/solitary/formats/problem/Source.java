package solitary.formats.problem;

import java.nio.file.Path;
import solitary.spi.InvalidInputException;

/**
 * Text that a user typed: a problem file, or one override of it.
 *
 * @param name what messages call it
 * @param text all of it, with lines ending in {@code \n}
 * @param folder where its relative paths start
 * @param isOverride whether it came as {@code KEY=VALUE}, where a shell has taken the quotes away
 */
record Source(String name, String text, Path folder, boolean isOverride) {
    private static final int CONTEXT = 70;

    /** Returns a mistake whose message gives the place, quotes the line and puts a caret under the offset. */
    InvalidInputException mistake(int offset, String message) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
        long line = 1 + text.chars().limit(start).filter(c -> c == '\n').count();
        String place = isOverride ? name : name + ":" + line + ":" + (1 + text.codePointCount(start, offset));

        int from = offset - start > 2 * CONTEXT ? offset - CONTEXT : start;
        int to = end - offset > 2 * CONTEXT ? offset + CONTEXT : end;
        String before = (from > start ? "..." : "") + text.substring(from, offset);
        String quoted = before + text.substring(offset, to) + (to < end ? "..." : "");
        return new InvalidInputException(place + ": " + message + "\n    " + quoted.replaceAll("\\p{Cc}", " ")
                + "\n    " + " ".repeat(before.codePointCount(0, before.length())) + "^");
    }
}
