package solitary.formats.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitary.spi.Choice;
import solitary.spi.Option;

/** Reads a method or an accelerator. Only its provider knows which options are right, so the solver checks them. */
final class Choices {
    private Choices() {}

    /** Returns the table of a choice; a name alone stands for a table with that name. */
    static Node.Table table(Node node) {
        if (node instanceof Node.Table table) {
            return table;
        }
        if (!(node instanceof Node.Text)) {
            throw node.mistake("expected one name, or one table with a name and options, not " + node.describe());
        }
        Node.Table table = new Node.Table(node.source, node.offset);
        table.put(new Key("name", node.source, node.offset), node);
        return table;
    }

    /** Returns the name in a table, which is empty if it has none. */
    static String name(Node.Table table) {
        return table.get("name") instanceof Node.Text name ? name.value : "";
    }

    static Choice method(Node node) {
        return choice(table(node), Option.AUTO);
    }

    static Choice accelerator(Node node) {
        Node.Table table = table(node);
        if (!table.has("name") && !table.entries().isEmpty()) {
            throw table.mistake("an accelerator needs a name, such as name = \"mode-elimination\"");
        }
        return choice(table, "none");
    }

    private static Choice choice(Node.Table table, String defaultName) {
        String name = defaultName;
        Map<String, Object> options = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry : table.entries().entrySet()) {
            Node value = entry.getValue();
            if (entry.getKey().equals("name")) {
                name = ProblemReader.text(value, "name");
            } else {
                Schema.rejectMisplaced(table.key(entry.getKey()));
                options.put(entry.getKey(), option(value, entry.getKey()));
            }
        }
        return new Choice(name, options);
    }

    private static Object option(Node node, String key) {
        if (node instanceof Node.Literal literal) {
            return literal.value;
        }
        return node instanceof Node.Array ? List.of(ProblemReader.texts(node, key)) : ProblemReader.text(node, key);
    }
}
