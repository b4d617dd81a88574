package solitary.formats.problem;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import solitary.formats.array.ArrayFile;
import solitary.formats.array.ArrayFile.Selection;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Samples;

/** A value that names a data file: {@code { file = "u0.npz", name = "u", axes = "yx" }}, or just {@code "u0.npz"}. */
final class DataReference {
    private static final List<String> EXTENSIONS =
            List.of(".npy", ".npz", ".mat", ".h5", ".csv", ".tsv", ".txt", ".dat");

    private final Node file;
    private final @Nullable Node name;
    private final Selection selection;

    /** Takes the problem as read so far, whose grid tells a table from a matrix and shows up a transposed array. */
    DataReference(Node node, Problem problem) {
        Node.Table table = node instanceof Node.Table given ? given : new Node.Table(node.source, node.offset);
        Schema.check(table, Schema.DATA);
        Node path = node instanceof Node.Table ? table.get("file") : node;
        if (path == null) {
            throw node.mistake("data needs a file, as in { file = \"u0.npy\" }");
        }
        file = path;
        name = table.get("name");
        Node axes = table.get("axes");
        selection = axes == null ? fitting(problem) : withAxes(fitting(problem), axes);
    }

    /** Tells whether a value names a file. No formula ends as a data file's name does. */
    static boolean isOne(Node node) {
        if (node instanceof Node.Text text) {
            int dot = text.value.lastIndexOf('.');
            return dot > 0 && EXTENSIONS.contains(text.value.substring(dot).toLowerCase(Locale.ROOT));
        }
        return node instanceof Node.Table;
    }

    private static Selection fitting(Problem problem) {
        List<Integer> points = problem.points();
        int listed = Math.max(points.size(), problem.length().size());
        int dimensions = problem.dimensions().orElse(listed > 1 && listed <= Grid.AXES.size() ? listed : 0);
        boolean radial =
                problem.basis().contains("radial") || problem.boundary().containsKey("rim");
        if (dimensions == 0 || radial) {
            return radial ? Selection.ANY.onRadialAxis() : Selection.ANY;
        }
        List<Integer> shape = points.size() == 1 ? Collections.nCopies(dimensions, points.get(0)) : points;
        return shape.size() == dimensions ? Selection.ANY.shape(shape) : Selection.ANY.dimensions(dimensions);
    }

    private static Selection withAxes(Selection selection, Node axes) {
        String order = ProblemReader.text(axes, "axes");
        try {
            return selection.axes(order);
        } catch (InvalidInputException e) {
            throw axes.mistake(String.valueOf(e.getMessage()));
        }
    }

    /** Reads the array that the value names, or else the one of a usual name, or else the only one. */
    Samples read(String usualName) {
        return read(name == null ? selection.preferring(usualName) : selection.name(arrayName(name)));
    }

    /** Reads an array for each field: those that the value lists, or else those of the fields' own names. */
    List<Samples> readEach(List<String> fields) {
        if (name != null && name.items().size() != fields.size()) {
            throw name.mistake("one file for the fields " + fields + " needs a list with a name for each, or no name");
        }
        List<String> names = name == null
                ? fields
                : name.items().stream().map(DataReference::arrayName).toList();
        return names.stream().map(each -> read(selection.name(each))).toList();
    }

    /** A column without a header goes by its number. */
    private static String arrayName(Node node) {
        return node instanceof Node.Literal literal && literal.value instanceof Long column
                ? column.toString()
                : ProblemReader.text(node, "name");
    }

    private Samples read(Selection wanted) {
        String typed = ProblemReader.text(file, "file");
        try {
            Path path = file.source.folder().resolve(typed);
            return ArrayFile.read(path, wanted);
        } catch (InvalidInputException | InvalidPathException e) {
            InvalidInputException located = file.mistake(String.valueOf(e.getMessage()));
            located.addSuppressed(e);
            throw located;
        }
    }
}
