package solitary.formats.array;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/**
 * Writes comma-separated tables in UTF-8, whatever the locale. Numbers read back exactly. Text is quoted where it must
 * be, and text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
public final class Csv {

    private Csv() {}

    /** Returns one row with its line end. A cell is a number, text, or null for an empty one. */
    public static String row(List<? extends @Nullable Object> cells) {
        StringBuilder row = new StringBuilder();
        String separator = "";
        for (Object cell : cells) {
            row.append(separator);
            separator = ",";
            if (cell != null) {
                row.append(cell instanceof Number ? cell.toString() : text(cell.toString()));
            }
        }
        return row.append('\n').toString();
    }

    /** Writes a header and rows, whose cells are those of {@link #row}. The stream is left open. */
    public static void write(
            OutputStream out, List<String> header, Iterable<? extends List<? extends @Nullable Object>> rows)
            throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write(row(header));
        for (List<? extends @Nullable Object> cells : rows) {
            writer.write(row(cells));
        }
        writer.flush();
    }

    /**
     * Writes arrays of one shape with a row for each point: its coordinates if they are known, then each array. A
     * complex {@code u} takes the columns {@code u_real} and {@code u_imag}. The stream is left open.
     *
     * @throws InvalidInputException if there is no array, or they differ in shape or coordinates
     */
    public static void write(OutputStream out, Map<String, Samples> arrays) throws IOException {
        if (arrays.values().stream().map(Samples::shape).distinct().count() != 1) {
            throw new InvalidInputException("a table needs arrays of one shape");
        }
        List<String> header = new ArrayList<>();
        List<IntToDoubleFunction> columns = new ArrayList<>();
        Map<String, Samples> all = NamedArrays.withCoordinates(arrays);
        int size = arrays.values().iterator().next().size();
        int stride = size;
        Samples first = arrays.values().iterator().next();
        for (String axis : first.isRadial() ? Samples.RADIAL_AXES : Grid.AXES) {
            Samples x = all.get(axis);
            if (x != null && !arrays.containsKey(axis)) {
                stride /= x.size();
                int repeats = stride;
                header.add(axis);
                columns.add(i -> x.real(i / repeats % x.size()));
            }
        }
        arrays.forEach((name, array) -> {
            header.add(array.isComplex() ? name + "_real" : name);
            columns.add(array::real);
            if (array.isComplex()) {
                header.add(name + "_imag");
                columns.add(array::imaginary);
            }
        });
        first.weights().ifPresent(weights -> {
            header.add(NamedArrays.WEIGHTS);
            columns.add(i -> weights[i]);
        });
        Iterable<List<Double>> rows = () -> IntStream.range(0, size)
                .mapToObj(i ->
                        columns.stream().map(column -> column.applyAsDouble(i)).toList())
                .iterator();
        write(out, header, rows);
    }

    private static String text(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
        String inert = formula ? "'" + text : text;
        boolean plain = !formula && inert.chars().noneMatch(c -> c < ' ' || c == ',' || c == ';' || c == '"');
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
