package solitary.formats.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rows that name each point of a rectangular grid once, in any order. */
final class PointList {
    private final double[][] axes;
    private final int[] places;

    private PointList(double[][] axes, int[] places) {
        this.axes = axes;
        this.places = places;
    }

    /** Returns the grid that columns of coordinates list, if they list one. */
    static Optional<PointList> of(List<Block> coordinates) {
        double[][] axes = new double[coordinates.size()][];
        int[] places = new int[coordinates.get(0).length(0)];
        long size = 1;
        for (int axis = 0; axis < axes.length; axis++) {
            // Adding zero turns -0 into 0.
            double[] x = Arrays.stream(coordinates.get(axis).real())
                    .map(value -> value + 0.0)
                    .toArray();
            axes[axis] = Arrays.stream(x).sorted().distinct().toArray();
            size *= axes[axis].length;
            if (size > places.length || (axes.length > 1 && axes[axis].length == 1)) {
                return Optional.empty();
            }
            for (int row = 0; row < places.length; row++) {
                places[row] = places[row] * axes[axis].length + Arrays.binarySearch(axes[axis], x[row]);
            }
        }
        boolean once = Arrays.stream(places).distinct().count() == places.length;
        return once ? Optional.of(new PointList(axes, places)) : Optional.empty();
    }

    /** Tells whether all columns of a table but the last are the coordinates of a grid in two or three dimensions. */
    static boolean fills(Block table) {
        int axes = table.length(1) - 1;
        return (axes == 2 || axes == 3)
                && of(IntStream.range(0, axes).mapToObj(table::column).toList()).isPresent();
    }

    double[] axis(int axis) {
        return axes[axis];
    }

    /** Returns a column as an array over the grid. */
    Block arrange(Block column) {
        List<Integer> shape = Arrays.stream(axes).map(x -> x.length).toList();
        return column.isComplex()
                ? Block.of(shape, false, arrange(column.real()), arrange(column.imaginary()))
                : Block.of(shape, false, arrange(column.real()));
    }

    private double[] arrange(double[] values) {
        double[] arranged = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            arranged[places[row]] = values[row];
        }
        return arranged;
    }
}
