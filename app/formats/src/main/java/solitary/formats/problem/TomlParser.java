package solitary.formats.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Parses the TOML that problems need: all of it but dates and integers in other bases.
 *
 * <p>It stands in for tomlj, against which it is tested, for the sake of start-up: from a class-data archive tomlj
 * takes 65 ms to parse a short file, and reading the whole problem this way takes 17 ms. It also places each character
 * of a string, for the caret under a formula, and explains the slips of people who do not know TOML.
 */
final class TomlParser {
    private static final int DEEPEST = 32;
    private static final int MOST_VALUES = 10_000;

    private final Cursor in;
    private final Source source;
    /** Tables with a header and all values in brackets or braces: no later header may open them again. */
    private final Set<Node> defined = new HashSet<>();

    private int parts;

    TomlParser(Source source) {
        this.in = new Cursor(source);
        this.source = source;
    }

    /** Reads a whole file. */
    Node.Table document() {
        Node.Table root = new Node.Table(source, 0);
        Node.Table current = root;
        for (in.skipBlankLines(); in.peek() != Cursor.END; in.skipBlankLines()) {
            if (in.peek() == '[') {
                current = header(root);
            } else {
                assignment(current, "", 0);
            }
            in.skipSpaces();
            if (in.peek() != Cursor.END && in.peek() != '\n') {
                throw in.mistake(
                        in.peek() == ','
                                ? "several values go in square brackets, as in [\"a\", \"b\"], and a line ends without a comma"
                                : "expected the end of the line");
            }
        }
        return root;
    }

    /** Reads the key of an override and its equals sign. An index, as in {@code accelerator[1].s}, is one part. */
    List<Key> overrideKey() {
        List<Key> path = dottedKey();
        while (in.take("[")) {
            path.add(in.key());
            expect("]", "expected ]");
            if (in.take(".")) {
                path.addAll(dottedKey());
            }
        }
        expect("=", "expected KEY=VALUE, as in mu=5 or grid.points=512");
        return path;
    }

    /** Reads the value of an override, which needs no quotes, and no brackets if it is a list. */
    Node overrideValue(boolean wholeNumbers) {
        in.skipSpaces();
        if (!wholeNumbers) {
            rejectDecimalComma(in.offset(), in.restOfLine());
        }
        Node.Array list = new Node.Array(source, in.offset());
        do {
            list.items().add(value(",", 0));
            in.skipBlankLines();
        } while (in.take(","));
        if (in.peek() != Cursor.END) {
            throw in.mistake("expected the end of the value");
        }
        return list.items().size() == 1 ? list.items().get(0) : list;
    }

    private Node.Table header(Node.Table root) {
        int start = in.offset();
        boolean stacked = in.take("[[") || !in.take("[");
        List<Key> path = dottedKey();
        expect(stacked ? "]]" : "]", stacked ? "expected ]]" : "expected ]");
        Node.Table parent = parentOf(root, path);
        Key key = path.get(path.size() - 1);
        Node present = parent.get(key.name());
        Node.Table table = new Node.Table(source, start);
        if (present == null && stacked) {
            Node.Array stack = new Node.Array(source, start);
            stack.items().add(table);
            parent.put(key, stack);
        } else if (present == null) {
            parent.put(key, table);
        } else if (stacked && present instanceof Node.Array && !defined.contains(present)) {
            present.items().add(table);
        } else if (!stacked && present instanceof Node.Table implied && !defined.contains(present)) {
            table = implied;
        } else {
            boolean stackable = key.name().equals("accelerator");
            throw key.mistake("'" + key.name() + "' is given twice"
                    + (stackable ? "; to stack several, start each with [[accelerator]]" : ""));
        }
        defined.add(table);
        return table;
    }

    private void assignment(Node.Table table, String stops, int depth) {
        List<Key> path = dottedKey();
        Key key = path.get(path.size() - 1);
        expect("=", "expected = after the key '" + Cursor.brief(key.name()) + "'");
        Node.Table parent = parentOf(table, path);
        if (parent.has(key.name())) {
            throw key.mistake("'" + key.name() + "' is given twice");
        }
        Node value = value(stops, depth + path.size());
        defined.add(value);
        parent.put(key, value);
    }

    private Node.Table parentOf(Node.Table start, List<Key> path) {
        Node.Table table = start;
        for (Key key : path.subList(0, path.size() - 1)) {
            Node next = table.get(key.name());
            if (next == null) {
                next = new Node.Table(source, key.offset());
                table.put(key, next);
            } else if (next instanceof Node.Array && !defined.contains(next)) {
                next = next.items().get(next.items().size() - 1);
            }
            if (!(next instanceof Node.Table inner)) {
                throw key.mistake("'" + key.name() + "' is already " + next.describe() + ", so it has no keys");
            }
            table = inner;
        }
        return table;
    }

    private List<Key> dottedKey() {
        List<Key> path = new ArrayList<>();
        do {
            in.skipSpaces();
            checkSize(path.size());
            path.add(in.key());
            in.skipSpaces();
        } while (in.take("."));
        return path;
    }

    private Node value(String stops, int depth) {
        in.skipSpaces();
        checkSize(depth);
        int start = in.offset();
        if (in.atQuote()) {
            return in.string();
        }
        if (in.take("[")) {
            Node.Array array = new Node.Array(source, start);
            while (hasMore(array, "]", array.items().isEmpty())) {
                array.items().add(value(",]", depth + 1));
            }
            return array;
        }
        if (in.take("{")) {
            Node.Table table = new Node.Table(source, start);
            while (hasMore(table, "}", table.entries().isEmpty())) {
                assignment(table, ",}", depth);
            }
            return table;
        }
        in.rejectCurlyQuotes();
        return bareValue(in.bare(stops));
    }

    /** Moves to the next item in brackets or braces, or past their end. */
    private boolean hasMore(Node container, String closing, boolean first) {
        in.skipBlankLines();
        boolean separated = first || in.take(",");
        in.skipBlankLines();
        if (in.take(closing)) {
            return false;
        }
        if (in.peek() == Cursor.END) {
            throw container.mistake("this has no closing " + closing);
        }
        if (!separated) {
            throw in.mistake("expected a comma or " + closing);
        }
        return true;
    }

    private Node bareValue(Node.Text bare) {
        String word = bare.value;
        Object literal = Cursor.literal(word);
        if (literal != null) {
            return new Node.Literal(source, bare.offset, literal);
        }
        if (word.isEmpty()) {
            throw bare.mistake("expected a value");
        }
        if (source.isOverride()) {
            return bare;
        }
        rejectDecimalComma(bare.offset, word);
        if (word.endsWith(";") || word.endsWith(",")) {
            throw bare.mistake(word.length() - 1, "a line ends without '" + word.charAt(word.length() - 1) + "'");
        }
        if (word.length() < 200 && word.matches("[-+.\\deE]+([ ,;]+[-+.\\deE]+)+")) {
            throw bare.mistake("a list has brackets and commas; write [" + word.replaceAll("[ ,;]+", ", ") + "]");
        }
        String text = word.replaceFirst("\"$", "");
        throw bare.mistake("text and formulas need quotes"
                + (text.contains("\"") ? "" : "; write \"" + Cursor.brief(text) + "\""));
    }

    private void rejectDecimalComma(int offset, String word) {
        int comma = word.indexOf(',');
        String mended = word.replace(',', '.').strip();
        if (comma >= 0 && comma < word.length() - 1 && Cursor.literal(mended) != null) {
            throw source.mistake(
                    offset + comma,
                    "a number takes a decimal point, not a comma; write " + Cursor.brief(mended) + ", or for a list ["
                            + Cursor.brief(word.replace(",", ", ")) + "]");
        }
    }

    private void expect(String text, String message) {
        in.skipSpaces();
        if (!in.take(text)) {
            throw in.mistake(message);
        }
    }

    /** Keeps the stack and the heap small whatever the file holds. */
    private void checkSize(int depth) {
        if (++parts > MOST_VALUES) {
            throw in.mistake(
                    "there are more than " + MOST_VALUES + " keys and values; put arrays in files of their own");
        }
        if (depth > DEEPEST) {
            throw in.mistake("lists and tables are nested deeper than " + DEEPEST);
        }
    }
}
