package solitary.formats.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import solitary.spi.Accelerator;
import solitary.spi.Method;
import solitary.spi.Model;
import solitary.spi.Names;
import solitary.spi.Option;
import solitary.spi.Provider;
import solitary.spi.Providers;

/** Applies {@code KEY=VALUE} overrides to a parsed problem file. An override displaces the keys that it contradicts. */
final class Overrides {
    private final Node.Table root;
    private final Providers providers;

    Overrides(Node.Table root, Providers providers) {
        this.root = root;
        this.providers = providers;
    }

    /** Applies them in order, but bare parameter names last: another override may bring the equation that has them. */
    void apply(List<Source> overrides) {
        List<Assignment> parameters = new ArrayList<>();
        for (Source source : overrides) {
            TomlParser parser = new TomlParser(source);
            List<Key> path = parser.overrideKey();
            Node value = parser.overrideValue(path.get(path.size() - 1).name().equals("points"));
            Key first = path.get(0);
            if (setsTable(path, value)) {
                set(root, path, value);
            } else if (first.name().equals("parameters") || !Schema.isReserved(first.name())) {
                parameters.add(new Assignment(path, value));
            } else if (first.name().equals("method") || first.name().equals("accelerator")) {
                choose(path, value);
            } else {
                keepDimensions(path, value);
                set(root, path, value);
                if (path.size() <= 2) {
                    displaceRival(path);
                }
            }
        }
        for (Assignment assignment : parameters) {
            Key first = assignment.path().get(0);
            if (!first.name().equals("parameters") && isParameter(assignment.path())) {
                assignment.path().add(0, first.implying("parameters"));
            }
            set(root, assignment.path(), assignment.value());
        }
    }

    private record Assignment(List<Key> path, Node value) {}

    /** Tells {@code measure.width=...} and {@code boundary={...}} from a parameter of that name, which may be data. */
    private boolean setsTable(List<Key> path, Node value) {
        String name = path.get(0).name();
        boolean isParameter = root.get("parameters") instanceof Node.Table table && table.has(name);
        boolean isTable = path.size() > 1 || value instanceof Node.Table;
        boolean isData = path.size() > 1
                ? isParameter && Schema.DATA.contains(path.get(1).name())
                : value instanceof Node.Table data && data.has("file");
        return (name.equals("measure") || name.equals("boundary")) && isTable && !isData;
    }

    /** One value in place of a list stands for every axis; the list may have been all that told how many there are. */
    private void keepDimensions(List<Key> path, Node value) {
        if (path.size() == 2
                && path.get(0).name().equals("grid")
                && value.items().size() == 1
                && root.get("dimensions") == null
                && root.get("grid") instanceof Node.Table grid
                && grid.get(path.get(1).name()) instanceof Node.Array axes
                && axes.items().size() > 1) {
            root.put(path.get(0).implying("dimensions"), new Node.Literal(axes.source, axes.offset, (long)
                    axes.items().size()));
        }
    }

    private void displaceRival(List<Key> path) {
        Optional<String> rival = Schema.rival(path.get(path.size() - 1).name());
        Node parent = path.size() == 1 ? root : root.get(path.get(0).name());
        if (rival.isPresent() && parent instanceof Node.Table table) {
            table.remove(rival.get());
        }
    }

    /** Tells whether a key starts with a parameter's name, and refuses a bare name that the problem does not have. */
    private boolean isParameter(List<Key> path) {
        Key key = path.get(0);
        Set<String> known = new LinkedHashSet<>();
        if (root.get("parameters") instanceof Node.Table table) {
            known.addAll(table.entries().keySet());
        }
        if (root.get("model") instanceof Node.Text name) {
            Optional<Model> model = providers.find(Model.class, name.value);
            if (model.isEmpty()) {
                throw name.mistake(Names.unknown("model", name.value, providers.names(Model.class)));
            }
            known.addAll(model.get().example().parameters().keySet());
        }
        if (known.contains(key.name()) || isMentioned(key.name())) {
            return true;
        }
        if (path.size() > 1
                || key.name().equals("winding")
                || key.name().equals("nodes")
                || key.name().equals("seek")) {
            return false;
        }
        throw key.mistake(Schema.home(key.name())
                .map(table -> "'" + key.name() + "' is not a parameter; write " + table + "." + key.name())
                .orElseGet(() -> Names.unknown("parameter", key.name(), known)
                        + " Other keys need their table, as in method.step."));
    }

    /** Tells whether a formula uses a name, which the file may have left for an override to define. */
    private boolean isMentioned(String name) {
        List<Node.Text> texts = new ArrayList<>();
        for (String key :
                List.of("equation", "guess", "dynamics", "parameters", "measure", "constraint", "grid", "boundary")) {
            Node node = root.get(key);
            if (node != null) {
                node.collectTexts(texts);
            }
        }
        return texts.stream()
                .flatMap(text -> Arrays.stream(text.value.split("[^\\p{L}\\d_₀-₉]+", -1)))
                .anyMatch(word -> Names.plain(word).equals(name));
    }

    /** Sets the name or an option of the method or of an accelerator. */
    private void choose(List<Key> path, Node value) {
        Key first = path.get(0);
        if (path.size() == 1 && !(value instanceof Node.Text)) {
            root.put(first, value);
            return;
        }
        List<Key> rest = path.size() == 1 ? List.of(first.implying("name")) : path.subList(1, path.size());
        Node present = root.get(first.name());
        List<Node.Table> stack = new ArrayList<>();
        for (Node item : present == null ? List.<Node>of() : present.items()) {
            stack.add(Choices.table(item));
        }
        if (stack.isEmpty()) {
            stack.add(new Node.Table(first.source(), first.offset()));
        }
        Class<? extends Provider> kind = first.name().equals("method") ? Method.class : Accelerator.class;
        Node.Table target;
        if (rest.size() > 1 && Character.isDigit(rest.get(0).name().charAt(0))) {
            target = stack.get(index(rest.get(0), stack.size()));
            rest = rest.subList(1, rest.size());
        } else if (rest.get(0).name().equals("name")) {
            target = named(stack, value);
            stack = List.of(target);
        } else {
            target = owner(stack, rest.get(0), kind);
        }
        if (rest.get(0).name().equals("name") && value instanceof Node.Text name) {
            dropForeignOptions(target, kind, name.value);
        }
        set(target, rest, value);
        Node.Array array = new Node.Array(target.source, target.offset);
        array.items().addAll(stack);
        root.put(first, stack.size() == 1 ? target : array);
    }

    /** Returns the member of a stack that already has a name, or else the first. */
    private static Node.Table named(List<Node.Table> stack, Node name) {
        for (Node.Table table : stack) {
            if (name instanceof Node.Text text && Choices.name(table).equals(text.value)) {
                return table;
            }
        }
        return stack.get(0);
    }

    /** Returns the one member of a stack that has an option. */
    private Node.Table owner(List<Node.Table> stack, Key option, Class<? extends Provider> kind) {
        List<Node.Table> owners = stack.size() == 1
                ? stack
                : stack.stream()
                        .filter(table -> optionNames(kind, Choices.name(table)).contains(option.name()))
                        .toList();
        if (owners.size() != 1) {
            throw option.mistake((owners.isEmpty() ? "none" : "more than one") + " of the stacked accelerators has '"
                    + option.name() + "'; say which is meant, from 0, as in accelerator[0]." + option.name());
        }
        return owners.get(0);
    }

    /** On a change of provider, drops the file's options that the new one does not have. */
    private void dropForeignOptions(Node.Table table, Class<? extends Provider> kind, String name) {
        if (!Choices.name(table).equals(name)) {
            List<String> kept = optionNames(kind, name);
            table.entries()
                    .entrySet()
                    .removeIf(entry -> !entry.getValue().source.isOverride() && !kept.contains(entry.getKey()));
        }
    }

    private List<String> optionNames(Class<? extends Provider> kind, String name) {
        return providers.find(kind, name).stream()
                .flatMap(provider -> provider.options().stream())
                .map(Option::name)
                .toList();
    }

    private static void set(Node.Table table, List<Key> path, Node value) {
        Key key = path.get(0);
        Node present = table.get(key.name());
        if (path.size() == 1) {
            table.put(key, value);
        } else if (present instanceof Node.Array && path.size() == 2 && isIndex(path.get(1))) {
            present.items().set(index(path.get(1), present.items().size()), value);
        } else if (isIndex(path.get(1))) {
            throw key.mistake("'" + key.name() + "' is not a list of plain values here; set all of it");
        } else {
            Node.Table inner =
                    present instanceof Node.Table existing ? existing : new Node.Table(key.source(), key.offset());
            table.put(key, inner);
            set(inner, path.subList(1, path.size()), value);
        }
    }

    private static boolean isIndex(Key key) {
        return Cursor.literal(key.name()) instanceof Long;
    }

    private static int index(Key key, int size) {
        if (Cursor.literal(key.name()) instanceof Long index && index >= 0 && index < size) {
            return index.intValue();
        }
        throw key.mistake("the index must be from 0 to " + (size - 1));
    }
}
