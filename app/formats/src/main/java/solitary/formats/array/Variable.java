package solitary.formats.array;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;

/**
 * One entry of a file. Its values are read only if it is chosen.
 *
 * @param name its name; empty if the format has none
 * @param shape its shape as stored; empty for a single number, and for what is not numeric
 * @param axes the order of its axes, such as {@code yx}, if the file states it; else empty
 * @param loader reads the values, or says why it cannot
 */
record Variable(String name, List<Integer> shape, String axes, Loader loader) {
    private static final int MOST_AXES = 64;

    /** Reads a variable's values. */
    interface Loader {
        Block load() throws IOException;
    }

    Variable {
        if (shape.size() > MOST_AXES || shape.stream().anyMatch(n -> n < 0)) {
            throw new InvalidInputException("the file is damaged: it declares an impossible shape");
        }
    }

    Variable(String name, List<Integer> shape, Loader loader) {
        this(name, shape, "", loader);
    }

    static Variable of(String name, Block values) {
        return new Variable(name, values.shape(), () -> values);
    }

    /** Returns an entry that is refused if it is chosen; {@code kind} is such as "a struct". */
    static Variable unreadable(String name, List<Integer> shape, String kind) {
        return new Variable(name, shape, () -> {
            throw new InvalidInputException(label(name) + " is " + kind + ", not a full array of numbers");
        });
    }

    /** Returns how messages call the variable of some name. */
    static String label(String name) {
        return name.isEmpty() ? "the array" : "'" + name + "'";
    }

    /** Returns the axis whose coordinates it holds, going by its name, or -1. */
    int axis() {
        return isArray() ? Grid.AXES.indexOf(name.toLowerCase(Locale.ROOT)) : -1;
    }

    boolean isArray() {
        return Block.count(shape) > 1;
    }
}
