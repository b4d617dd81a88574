package solitary.formats.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers with any count of axes, in any memory order. Turning or flipping it moves no data. */
final class Block {
    private final int[] lengths;
    private final int[] strides;
    private final int origin;
    private final double[][] parts;

    private Block(int[] lengths, int[] strides, int origin, double[][] parts) {
        this.lengths = lengths;
        this.strides = strides;
        this.origin = origin;
        this.parts = parts;
    }

    /** Wraps a real part, and perhaps an imaginary one. In column-major order the first axis varies fastest. */
    static Block of(List<Integer> shape, boolean columnMajor, double[]... parts) {
        int[] lengths = shape.stream().mapToInt(Integer::intValue).toArray();
        int[] strides = new int[lengths.length];
        int stride = 1;
        for (int i = 0; i < lengths.length; i++) {
            int axis = columnMajor ? i : lengths.length - 1 - i;
            strides[axis] = stride;
            stride *= lengths[axis];
        }
        return new Block(lengths, strides, 0, parts);
    }

    static Block vector(double[]... parts) {
        return of(List.of(parts[0].length), false, parts);
    }

    /** Returns the number of values in a shape, as a double since a damaged file may declare any. */
    static double count(List<Integer> shape) {
        return shape.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
    }

    List<Integer> shape() {
        return Arrays.stream(lengths).boxed().toList();
    }

    int rank() {
        return lengths.length;
    }

    int length(int axis) {
        return lengths[axis];
    }

    boolean isComplex() {
        return parts.length > 1;
    }

    /** Returns the block whose axis {@code i} is this one's {@code order[i]}; an axis left out is held at 0. */
    Block axes(int... order) {
        return new Block(
                Arrays.stream(order).map(axis -> lengths[axis]).toArray(),
                Arrays.stream(order).map(axis -> strides[axis]).toArray(),
                origin,
                parts);
    }

    Block squeezed() {
        return axes(
                IntStream.range(0, rank()).filter(axis -> lengths[axis] != 1).toArray());
    }

    Block flipped(int axis) {
        int[] flipped = strides.clone();
        flipped[axis] = -strides[axis];
        return new Block(lengths, flipped, origin + (lengths[axis] - 1) * strides[axis], parts);
    }

    /** Returns the block without the first few points along an axis. */
    Block from(int axis, int first) {
        int[] rest = lengths.clone();
        rest[axis] -= first;
        return new Block(rest, strides, origin + first * strides[axis], parts);
    }

    /** Returns one column of a matrix. */
    Block column(int index) {
        return from(1, index).axes(0);
    }

    /** Returns the real part with the last axis varying fastest. */
    double[] real() {
        return flat(parts[0]);
    }

    /** Returns the imaginary part of a complex block with the last axis varying fastest. */
    double[] imaginary() {
        return flat(parts[1]);
    }

    private double[] flat(double[] part) {
        double[] flat = new double[(int) count(shape())];
        int[] index = new int[rank()];
        int at = origin;
        for (int i = 0; i < flat.length; i++) {
            flat[i] = part[at];
            for (int axis = rank() - 1; axis >= 0; axis--) {
                at += strides[axis];
                if (++index[axis] < lengths[axis]) {
                    break;
                }
                at -= lengths[axis] * strides[axis];
                index[axis] = 0;
            }
        }
        return flat;
    }
}
