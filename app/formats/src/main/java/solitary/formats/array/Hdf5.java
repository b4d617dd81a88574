package solitary.formats.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/** Reads the top-level datasets of an HDF5 file, such as a MAT file of version 7.3, with jHDF. */
final class Hdf5 {
    private static final String LOGGER_NOTICES = "slf4j.internal.verbosity";

    private Hdf5() {}

    /** Lists the datasets. MATLAB stores an array under its reversed shape. */
    static List<Variable> list(Path file, boolean matlab) throws IOException {
        return within(
                file,
                hdf -> hdf.getChildren().values().stream()
                        .filter(node -> !node.getName().startsWith("#"))
                        .map(node -> variable(file, node, matlab))
                        .toList());
    }

    private static Variable variable(Path file, Node node, boolean matlab) {
        String name = node.getName();
        if (node.isLink()) { // It may lead to another file.
            return Variable.unreadable(name, List.of(), "a link");
        }
        if (!(node instanceof Dataset dataset)) {
            return Variable.unreadable(name, List.of(), "a struct, a sparse matrix or a group");
        }
        Attribute type = node.getAttribute("MATLAB_class");
        String kind = type == null ? "double" : String.valueOf(type.getData());
        if (!kind.matches("double|single|logical|u?int\\d+") || dataset.getJavaType() == String.class) {
            return Variable.unreadable(name, List.of(), "text, a cell array or an object");
        }
        if (dataset.getSize() == 0 || node.getAttribute("MATLAB_empty") != null) {
            return Variable.unreadable(name, List.of(), "empty");
        }
        boolean columnMajor = matlab || type != null;
        List<Integer> shape = new ArrayList<>();
        for (int length : dataset.getDimensions()) {
            shape.add(columnMajor ? 0 : shape.size(), length);
        }
        boolean complex = dataset.isCompound();
        return new Variable(name, shape, () -> {
            int count = Memory.requireForArray(name, shape, complex);
            return within(file, hdf -> Block.of(shape, columnMajor, parts(name, hdf.getDatasetByPath(name), count)));
        });
    }

    private static double[][] parts(String name, Dataset dataset, int count) {
        Object data = dataset.getDataFlat();
        if (!(data instanceof Map<?, ?> members)) {
            return new double[][] {doubles(name, data, count)};
        }
        boolean matlab = members.containsKey("real");
        return new double[][] {
            doubles(name, members.get(matlab ? "real" : "r"), count),
            doubles(name, members.get(matlab ? "imag" : "i"), count)
        };
    }

    private static double[] doubles(String name, @Nullable Object array, int count) {
        if (array == null || Array.getLength(array) != count || !(Array.get(array, 0) instanceof Number)) {
            throw new InvalidInputException("'" + name + "' does not hold real or complex numbers");
        }
        if (array instanceof double[] values) {
            return values;
        }
        double[] values = new double[count];
        Arrays.setAll(values, i -> ((Number) Array.get(array, i)).doubleValue());
        return values;
    }

    private static <T> T within(Path file, Function<HdfFile, T> reader) throws IOException {
        // Where the application has no logger, jHDF's logging facade would say so on standard error.
        System.getProperties().putIfAbsent(LOGGER_NOTICES, "ERROR");
        try (HdfFile hdf = new HdfFile(file)) {
            return reader.apply(hdf);
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | InternalError e) {
            throw new IOException("as HDF5, " + e.getMessage(), e);
        }
    }
}
