package solitary.formats.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/** A TOML value that knows where it was typed. Tables and arrays are mutable, so that overrides can change them. */
abstract sealed class Node {
    final Source source;
    final int offset;

    private Node(Source source, int offset) {
        this.source = source;
        this.offset = offset;
    }

    /** Returns a mistake with the caret at this value. */
    InvalidInputException mistake(String message) {
        return source.mistake(offset, message);
    }

    /** Returns the items of an array, or any other value as a list of one. */
    List<Node> items() {
        return List.of(this);
    }

    /** Adds every text in this value to a list, in the order typed. */
    void collectTexts(List<Text> texts) {}

    /** Returns what it is, in the words of a message. */
    abstract String describe();

    /** A {@link Long}, a {@link Double} or a {@link Boolean}. */
    static final class Literal extends Node {
        final Object value;

        Literal(Source source, int offset, Object value) {
            super(source, offset);
            this.value = value;
        }

        @Override
        String describe() {
            return value.toString();
        }
    }

    /** A string. */
    static final class Text extends Node {
        static final int NONE = -1;

        final String value;
        private final int[] offsets;
        private final int strayBackslash;

        /**
         * Takes the offset in the source of each character and of the end, which escapes make uneven, and that of the
         * first backslash that stays in the value since it began no escape.
         */
        Text(Source source, int offset, String value, int[] offsets, int strayBackslash) {
            super(source, offset);
            this.value = value;
            this.offsets = offsets;
            this.strayBackslash = strayBackslash;
        }

        /** Returns it as a name or a path. */
        String plain() {
            if (strayBackslash != NONE) {
                throw source.mistake(
                        strayBackslash,
                        "a backslash starts an escape; write / in a path, or put the text in 'single quotes'");
            }
            return value;
        }

        /** Returns it as a formula, for which the language explains any LaTeX. */
        String formula() {
            int nu = value.indexOf("\\nu");
            if (strayBackslash != NONE && nu >= 0) {
                throw mistake(
                        nu,
                        "between double quotes, \\nu may be a Greek letter, or a line end and then u; spell the letter nu, or put a space after the \\n");
            }
            return value;
        }

        /** Returns a mistake for the first escape that takes a letter from a word, as in {@code \tmu}, if there is one. */
        Optional<InvalidInputException> escapeBeforeLetter() {
            return IntStream.range(1, value.length())
                    .filter(at -> offsets[at] - offsets[at - 1] == 2
                            && Character.isISOControl(value.charAt(at - 1))
                            && source.text().charAt(offsets[at - 1]) == '\\'
                            && Character.isLetter(value.charAt(at)))
                    .mapToObj(at -> mistake(
                            at - 1,
                            source.text().substring(offsets[at - 1], offsets[at])
                                    + " is an escape between double quotes, and counts as a space"))
                    .findFirst();
        }

        /** Returns a mistake with the caret at one character of the value. */
        InvalidInputException mistake(int index, String message) {
            return source.mistake(offsets[Math.max(0, Math.min(index, value.length()))], message);
        }

        @Override
        void collectTexts(List<Text> texts) {
            texts.add(this);
        }

        @Override
        String describe() {
            return "text";
        }
    }

    /** An array, in brackets or made by {@code [[name]]} headers. */
    static final class Array extends Node {
        private final List<Node> items = new ArrayList<>();

        Array(Source source, int offset) {
            super(source, offset);
        }

        @Override
        List<Node> items() {
            return items;
        }

        @Override
        void collectTexts(List<Text> texts) {
            items.forEach(item -> item.collectTexts(texts));
        }

        @Override
        String describe() {
            return "a list";
        }
    }

    /** A table, in the order typed. */
    static final class Table extends Node {
        private final Map<String, Node> values = new LinkedHashMap<>();
        private final Map<String, Key> keys = new HashMap<>();

        Table(Source source, int offset) {
            super(source, offset);
        }

        void put(Key key, Node value) {
            values.put(key.name(), value);
            keys.put(key.name(), key);
        }

        @Nullable
        Node get(String name) {
            return values.get(name);
        }

        boolean has(String name) {
            return values.containsKey(name);
        }

        void remove(String name) {
            values.remove(name);
        }

        /** Returns a live view of the entries. */
        Map<String, Node> entries() {
            return values;
        }

        /** Returns the key of an entry that is present. */
        Key key(String name) {
            return Objects.requireNonNull(keys.get(name));
        }

        @Override
        void collectTexts(List<Text> texts) {
            values.values().forEach(value -> value.collectTexts(texts));
        }

        @Override
        String describe() {
            return "a table";
        }
    }
}
