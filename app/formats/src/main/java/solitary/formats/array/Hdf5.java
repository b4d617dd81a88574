package solitary.formats.array;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.DataTypeMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import solitary.spi.Grid;

/** Lists the arrays at the top level of an HDF5 file, as h5py, netCDF-4, MATLAB's -v7.3 and Octave's -hdf5 store them. */
final class Hdf5 {
    private final Path file;

    /** MATLAB stores an array under its reversed shape. */
    private final boolean matlab;

    private Hdf5(Path file, boolean matlab) {
        this.file = file;
        this.matlab = matlab;
    }

    /** Lists the arrays. A mask of booleans beside other data counts only if it is the one wanted. */
    static List<Variable> list(Path file, boolean matlab, String wanted) throws IOException {
        Hdf5 reader = new Hdf5(file, matlab);
        return Hdf5File.read(file, hdf -> {
            List<Variable> variables = new ArrayList<>();
            List<Variable> masks = new ArrayList<>();
            for (Node node : hdf.getChildren().values()) {
                if (!node.getName().startsWith("#")) {
                    boolean mask = node instanceof Dataset dataset && Hdf5Numbers.isBoolean(dataset.getDataType());
                    (mask && !node.getName().equals(wanted) ? masks : variables).add(reader.variable(node));
                }
            }
            boolean hasData = variables.stream().anyMatch(variable -> variable.isArray() && variable.axis() < 0);
            masks.forEach(mask -> variables.add(hasData ? new Variable(mask.name(), List.of(), mask.loader()) : mask));
            return variables;
        });
    }

    private Variable variable(Node node) {
        String name = node.getName();
        if (node.isLink()) { // It may lead to another file.
            return Variable.unreadable(name, List.of(), "a link");
        }
        if (node instanceof Group group && group.getAttribute("OCTAVE_NEW_FORMAT") != null) {
            return octave(group);
        }
        if (!(node instanceof DatasetBase dataset)) {
            return Variable.unreadable(name, List.of(), "a struct, a sparse matrix or a group");
        }
        if (dataset.getHeader().getMessageOfType(DataTypeMessage.class).isMessageShared()) {
            return Variable.unreadable(name, shape(dataset, matlab), "of a named HDF5 data type");
        }
        Attribute type = node.getAttribute("MATLAB_class");
        String kind = type == null ? "double" : String.valueOf(type.getData());
        if (!kind.matches("double|single|logical|u?int\\d+") || isText(dataset.getDataType())) {
            return Variable.unreadable(name, List.of(), "text, a cell array or an object");
        }
        return array(name, dataset, matlab || type != null);
    }

    private static boolean isText(DataType type) {
        return !(type instanceof OrderedDataType) && !Hdf5Numbers.isBoolean(type) && type.getJavaType() == String.class;
    }

    /** Octave makes a group for each variable, of its type and its value. */
    private Variable octave(Group group) {
        String name = group.getName();
        String type = group.getChild("type") instanceof DatasetBase text
                ? StandardCharsets.US_ASCII
                        .decode(text.getDataBuffer())
                        .toString()
                        .trim()
                : "";
        if (group.getChild("value") instanceof Dataset value) {
            if (OctaveTypes.isFullMatrix(type)) {
                return array(name, value, true);
            }
            if (OctaveTypes.isRange(type)) {
                Hdf5Numbers range = new Hdf5Numbers(name, value);
                return OctaveTypes.range(
                        name, range.member("base")[0], range.member("limit")[0], range.member("increment")[0]);
            }
        }
        return OctaveTypes.unreadable(name, List.of(), type);
    }

    private Variable array(String name, Dataset dataset, boolean columnMajor) {
        if (dataset.getSize() == 0
                || dataset.getAttribute("MATLAB_empty") != null
                || dataset.getParent().getAttribute("OCTAVE_EMPTY_MATRIX") != null) {
            return Variable.unreadable(name, List.of(), "empty");
        }
        List<Integer> shape = shape(dataset, columnMajor);
        boolean complex = dataset.isCompound();
        String path = dataset.getPath();
        return new Variable(name, shape, columnMajor ? "" : labelledAxes(dataset), () -> {
            Memory.requireForArray(name, shape, complex);
            return Hdf5File.read(
                    file,
                    hdf -> Block.of(shape, columnMajor, new Hdf5Numbers(name, hdf.getDatasetByPath(path)).parts()));
        });
    }

    private static List<Integer> shape(Dataset dataset, boolean reversed) {
        List<Integer> shape = new ArrayList<>();
        for (int length : dataset.getDimensions()) {
            shape.add(reversed ? 0 : shape.size(), length);
        }
        return shape;
    }

    /** Returns the order of the axes, such as {@code yx}, if the dataset's dimension labels or scales state it. */
    private static String labelledAxes(Dataset dataset) {
        for (String key : List.of("DIMENSION_LABELS", "DIMENSION_LIST")) {
            Attribute attribute = dataset.getAttribute(key);
            if (attribute != null && attribute.getData() instanceof Object[] labels) {
                String order = Arrays.stream(labels)
                        .map(label -> axisName(label, dataset.getParent()).toLowerCase(Locale.ROOT))
                        .filter(Grid.AXES::contains)
                        .collect(Collectors.joining());
                if (Coordinates.isOrder(order)) {
                    return order;
                }
            }
        }
        return "";
    }

    /** A label is text, and a scale is the address of the dataset that holds the coordinates. */
    private static String axisName(Object label, Group siblings) {
        if (label instanceof long[] scales && scales.length > 0) {
            return siblings.getChildren().values().stream()
                    .filter(node -> !node.isLink() && node.getAddress() == scales[0])
                    .map(Node::getName)
                    .findFirst()
                    .orElse("");
        }
        return String.valueOf(label);
    }
}
