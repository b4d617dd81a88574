package solitary.formats.array;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/**
 * Gathers an array's coordinates and the order of its axes. A coordinate is a vector, or a mesh of the array's own
 * shape; a mesh also shows which stored axis it runs along.
 */
final class Coordinates {
    private final String label;
    private final Block stored;
    private final String stated;
    private final Map<Integer, double[]> points = new TreeMap<>();

    /** The stored axis for each of x, y and z. */
    private final int[] order;

    Coordinates(String label, Block stored, String stated) {
        this.label = label;
        this.stored = stored;
        this.stated = stated;
        order = new int[stored.rank()];
        Arrays.setAll(order, axis -> stated.isEmpty() ? axis : stated.indexOf(Grid.AXES.get(axis)));
    }

    /** Tells whether a text names each of the first axes once, as {@code yx} does. */
    static boolean isOrder(String axes) {
        char[] sorted = axes.toCharArray();
        Arrays.sort(sorted);
        return !axes.isEmpty() && "xyz".startsWith(new String(sorted));
    }

    void add(int axis, String name, Block values) {
        if (values.isComplex() && Arrays.stream(values.imaginary()).anyMatch(part -> part != 0)) {
            throw new InvalidInputException("the coordinate '" + name + "' is complex");
        }
        double[] x = values.rank() == 1 ? values.real() : alongMesh(axis, name, values);
        double[] earlier = points.put(axis, x);
        if (earlier != null && !Arrays.equals(earlier, x)) {
            throw new InvalidInputException("it holds two different sets of " + Grid.AXES.get(axis) + " coordinates");
        }
    }

    private double[] alongMesh(int axis, String name, Block mesh) {
        for (int along = 0; along < mesh.rank() && mesh.shape().equals(stored.shape()); along++) {
            if (variesOnlyAlong(mesh, along)) {
                if (!stated.isEmpty() && order[axis] != along) {
                    throw new InvalidInputException(
                            "axes = \"" + stated + "\" contradicts the mesh '" + name + "'; remove it");
                }
                order[axis] = along;
                return mesh.axes(along).real();
            }
        }
        throw new InvalidInputException("the coordinate '" + name + "' of shape " + mesh.shape()
                + " is neither a vector nor a rectangular mesh for " + label + " of shape " + stored.shape());
    }

    private static boolean variesOnlyAlong(Block mesh, int along) {
        double[] line = mesh.axes(along).real();
        double[] all = mesh.real();
        int stride = (int) Block.count(mesh.shape().subList(along + 1, mesh.rank()));
        return line[0] != line[1]
                && IntStream.range(0, all.length).allMatch(i -> all[i] == line[i / stride % line.length]);
    }

    /** Returns the array indexed {@code [x, y, z]}, with increasing coordinates if any were added. */
    Samples samples() {
        if (!points.isEmpty() && points.size() < order.length) {
            throw new InvalidInputException(label + " of shape " + stored.shape() + " has coordinates only for "
                    + points.keySet().stream().map(Grid.AXES::get).toList()
                    + "; store them for every axis or for none");
        }
        if (Arrays.stream(order).distinct().count() < order.length) {
            throw new InvalidInputException("two coordinates run along the same axis of " + label);
        }
        Block block = stored.axes(order);
        double[][] axes = points.values().toArray(double[][]::new);
        List<Integer> lengths = Arrays.stream(axes).map(x -> x.length).toList();
        if (axes.length > 0 && !lengths.equals(block.shape())) {
            throw new InvalidInputException(label + " has the shape " + block.shape() + ", but its coordinates have "
                    + lengths + " points; " + advice(lengths, "they must match"));
        }
        for (int axis = 0; axis < axes.length; axis++) {
            if (axes[axis][0] > axes[axis][1]) {
                axes[axis] = Block.vector(axes[axis]).flipped(0).real();
                block = block.flipped(axis);
            }
        }
        Samples samples = block.isComplex()
                ? Samples.of(block.shape(), block.real(), block.imaginary())
                : Samples.of(block.shape(), block.real());
        return axes.length == 0 ? samples : samples.at(axes);
    }

    /** Names the order of axes that would give the wanted shape, if there is one. */
    String advice(List<Integer> wanted, String otherwise) {
        List<String> orders =
                order.length == 3 ? List.of("xyz", "yxz", "zyx", "xzy", "yzx", "zxy") : List.of("xy", "yx");
        return orders.stream()
                .filter(axes -> axes.length() == order.length
                        && axes.chars()
                                .mapToObj(axis -> wanted.get(axis - 'x'))
                                .toList()
                                .equals(stored.shape()))
                .map(axes -> "it looks transposed: read it with axes = \"" + axes + "\"")
                .findFirst()
                .orElse(otherwise);
    }
}
