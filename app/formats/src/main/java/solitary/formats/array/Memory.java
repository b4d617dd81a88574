package solitary.formats.array;

import java.util.List;
import java.util.Locale;
import solitary.spi.InvalidInputException;

/** Refuses, before it is allocated, what will not fit the heap. */
final class Memory {
    /** Values are held as stored, in our order, and in the result. */
    private static final int COPIES = 3;

    /** A text is held as bytes, as characters, with its line ends mended, and in lines. */
    private static final int BYTES_PER_TEXT_BYTE = 6;

    /** A cell, or a line, is a string and then a number. */
    private static final int BYTES_PER_CELL = 120;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Memory() {}

    /** Returns the number of values in a declared shape, if there is room to read them. */
    static int requireForArray(String name, List<Integer> shape, boolean complex) {
        double count = Block.count(shape);
        require(Variable.label(name) + " of shape " + shape, count, count * Double.BYTES * COPIES * (complex ? 2 : 1));
        return (int) count;
    }

    static void requireForFile(long size) {
        require("a file of " + amount((double) size), (double) size, (double) size * BYTES_PER_TEXT_BYTE);
    }

    static void requireForCells(String text) {
        int cells = 0;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean gap = c <= ' ' && (c == '\n' || text.charAt(i - 1) > ' ');
            cells += gap || c == ',' || c == ';' || c == '|' ? 1 : 0;
        }
        require("a text of " + cells + " cells", cells, (double) cells * BYTES_PER_CELL);
    }

    private static void require(String what, double elements, double bytes) {
        if (bytes > free() && bytes < (double) Runtime.getRuntime().maxMemory()) {
            System.gc(); // What is in use may be garbage.
        }
        if (bytes > free()) {
            throw new InvalidInputException(what + " will not fit in memory: reading it needs " + amount(bytes)
                    + ", and " + amount(free()) + " is free");
        }
        if (elements > LONGEST_ARRAY) {
            throw new InvalidInputException(
                    what + " will not fit in memory: an array holds " + LONGEST_ARRAY + " values");
        }
    }

    private static double free() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory());
    }

    private static String amount(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, bytes < 1e15 ? "%.1f GB" : "%.1e GB", bytes / 1e9);
    }
}
