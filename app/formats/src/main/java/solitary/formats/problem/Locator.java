package solitary.formats.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/** Finds where the key or the formula that a mistake names was typed. */
final class Locator {
    private final Node.Table root;
    private final InvalidInputException mistake;
    private final String message;

    Locator(Node.Table root, InvalidInputException mistake) {
        this.root = root;
        this.mistake = mistake;
        this.message = String.valueOf(mistake.getMessage());
    }

    /** Returns the mistake with its place, or null if it has none. */
    @Nullable
    InvalidInputException locate() {
        if (mistake.formula().isPresent()) {
            return inFormula(mistake.formula().get());
        }
        return mistake.key().isPresent() ? atKey(mistake.key().get()) : null;
    }

    private InvalidInputException inFormula(String formula) {
        List<Node.Text> texts = new ArrayList<>();
        root.collectTexts(texts);
        for (Node.Text text : texts) {
            if (text.value.equals(formula)) {
                return text.mistake(mistake.offset(), message);
            }
        }
        // The formula is a model's, so there is no line to quote.
        return new Source("in a formula", formula, root.source.folder(), true)
                .mistake(Math.max(0, Math.min(mistake.offset(), formula.length())), message);
    }

    /** Follows a key such as {@code accelerator[1].s} as far as the file has it. */
    private InvalidInputException atKey(String path) {
        Node node = root;
        Key key = null;
        for (String part : path.replace("]", "").split("[.\\[]", -1)) {
            List<Node> items = node.items();
            if (Cursor.literal(part) instanceof Long index && index >= 0 && index < items.size()) {
                node = items.get(index.intValue());
                key = null;
            } else if (items.size() == 1 && items.get(0) instanceof Node.Table table && table.has(part)) {
                node = Objects.requireNonNull(table.get(part));
                key = table.key(part);
            } else {
                break;
            }
        }
        if (node.equals(root)) {
            return new InvalidInputException(root.source.name() + ": " + message);
        }
        boolean aboutKey = key != null && message.contains("'" + key.name() + "'");
        return key != null && aboutKey ? key.mistake(message) : node.mistake(message);
    }
}
