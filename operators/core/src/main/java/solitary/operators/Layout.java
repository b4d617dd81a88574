package solitary.operators;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import solitary.spi.Grid;
import solitary.spi.Parity;

/**
 * Where a space keeps each coefficient. It always has three axes: those beyond the grid's have one point, so that one
 * triple loop serves every dimension.
 */
final class Layout {
    static final int AXES = 3;

    private static final double ROOT_TWO = Math.sqrt(2);

    private final int[] points = {1, 1, 1};
    private final double[] length = {1, 1, 1};
    private final Parity[] parity = {Parity.NONE, Parity.NONE, Parity.NONE};
    private final int[] order = new int[AXES];
    private final int[] stride = new int[AXES];
    private final int[] extent = {1, 1, 1};

    Layout(Grid grid, List<Parity> parities, List<Integer> axisOrder) {
        int dimensions = grid.dimensions();
        for (int axis = 0; axis < AXES; axis++) {
            if (axis < dimensions) {
                points[axis] = grid.points().get(axis);
                length[axis] = grid.length().get(axis);
                parity[axis] = parities.get(axis);
                extent[axis] = parity[axis].stored(points[axis]);
                order[AXES - dimensions + axis] = axisOrder.get(axis);
            } else {
                order[axis - dimensions] = axis;
            }
        }
        for (int level = AXES - 1, step = 1; level >= 0; step *= extent(order[level]), level--) {
            stride[order[level]] = step;
        }
    }

    /** Returns the layout of values on a whole grid: the last axis fastest. */
    static Layout natural(Grid grid) {
        return new Layout(
                grid,
                Collections.nCopies(grid.dimensions(), Parity.NONE),
                List.of(0, 1, 2).subList(0, grid.dimensions()));
    }

    /** Returns the axis at a level of the loop nest: 0 is the slowest, 2 the fastest. */
    int axis(int level) {
        return order[level];
    }

    Parity parity(int axis) {
        return parity[axis];
    }

    int extent(int axis) {
        return extent[axis];
    }

    int stride(int axis) {
        return stride[axis];
    }

    /** Returns the number of harmonics, from 0 up to the Nyquist limit. */
    int harmonics(int axis) {
        return points[axis] / 2 + 1;
    }

    double waveNumber(int axis, int harmonic) {
        return 2 * Math.PI * harmonic / length[axis];
    }

    /** Tells whether a harmonic has both a cosine and a sine: all but 0 and the Nyquist one. */
    boolean isPaired(int axis, int harmonic) {
        return harmonic > 0 && 2 * harmonic < points[axis];
    }

    /** Returns the index along an axis of a cosine or sine, or -1 if it is not stored. */
    int index(int axis, int harmonic, boolean sine) {
        if (harmonic >= harmonics(axis) || (sine && !isPaired(axis, harmonic))) {
            return -1;
        }
        if (parity[axis] == Parity.NONE) {
            return harmonic == 0 ? 0 : 2 * harmonic - (sine ? 0 : 1);
        }
        return sine == (parity[axis] == Parity.ODD) ? harmonic - parity[axis].firstPoint() : -1;
    }

    /** Returns the basis functions of an axis at a position, then their first and second derivatives. */
    double[][] basis(int axis, double x) {
        double[][] basis = new double[3][extent(axis)];
        double[][] waves = waves(waveNumber(axis, 1) * (x + length[axis] / 2), harmonics(axis));
        double unit = 1 / Math.sqrt(length[axis]);
        double fundamental = waveNumber(axis, 1);
        for (int index = 0; index < basis[0].length; index++) {
            int harmonic = parity[axis].harmonic(index);
            double k = fundamental * harmonic;
            double size = isPaired(axis, harmonic) ? ROOT_TWO * unit : unit;
            boolean sine = parity[axis].isSine(index);
            basis[0][index] = size * waves[sine ? 1 : 0][harmonic];
            basis[1][index] = (sine ? k : -k) * size * waves[sine ? 0 : 1][harmonic];
            basis[2][index] = -k * k * basis[0][index];
        }
        return basis;
    }

    /**
     * Returns the cosines and the sines of the first multiples of an angle. Each round turns all those known by an angle
     * that is computed afresh, so the error grows only with the logarithm of their number.
     */
    private static double[][] waves(double angle, int count) {
        double[] cos = new double[count];
        double[] sin = new double[count];
        cos[0] = 1;
        for (int known = 1; known < count; known *= 2) {
            double c = Math.cos(known * angle);
            double s = Math.sin(known * angle);
            for (int m = known; m < Math.min(count, 2 * known); m++) {
                cos[m] = c * cos[m - known] - s * sin[m - known];
                sin[m] = s * cos[m - known] + c * sin[m - known];
            }
        }
        return new double[][] {cos, sin};
    }

    /** Returns, for each axis and each index along it, the sum of the squared coefficients there, from one pass. */
    double[][] powers(double[] coefficients) {
        double[][] powers = {new double[extent(0)], new double[extent(1)], new double[extent(2)]};
        double[] inner = powers[order[2]];
        int slot = 0;
        for (int i = 0; i < extent(order[0]); i++) {
            for (int j = 0; j < extent(order[1]); j++, slot += inner.length) {
                double row = Kernels.addSquares(coefficients, slot, inner);
                powers[order[0]][i] += row;
                powers[order[1]][j] += row;
            }
        }
        return powers;
    }

    /**
     * Fills a coefficient array from another array by a separable map: the entry with indices {@code i} gets {@code
     * source[Σ offsets[axis][i[axis]]]} times {@code Π factors[axis][i[axis]]}.
     */
    void gather(double[] source, int[][] offsets, double[][] factors, double[] target) {
        int[] innerOffset = offsets[order[2]];
        double[] innerFactor = factors[order[2]];
        int slot = 0;
        for (int i = 0; i < extent(order[0]); i++) {
            for (int j = 0; j < extent(order[1]); j++, slot += innerOffset.length) {
                int offset = offsets[order[0]][i] + offsets[order[1]][j];
                double factor = factors[order[0]][i] * factors[order[1]][j];
                if (factor == 0) {
                    Arrays.fill(target, slot, slot + innerOffset.length, 0);
                } else {
                    gatherRow(source, offset, factor, innerOffset, innerFactor, target, slot);
                }
            }
        }
    }

    /** The inverse of {@link #gather}, for a map with no zero factor. It leaves the other entries of the target as they are. */
    void scatter(double[] source, int[][] offsets, double[][] factors, double[] target) {
        int[] innerOffset = offsets[order[2]];
        double[] innerFactor = factors[order[2]];
        int slot = 0;
        for (int i = 0; i < extent(order[0]); i++) {
            for (int j = 0; j < extent(order[1]); j++, slot += innerOffset.length) {
                int offset = offsets[order[0]][i] + offsets[order[1]][j];
                double factor = factors[order[0]][i] * factors[order[1]][j];
                for (int k = 0; k < innerOffset.length; k++) {
                    target[offset + innerOffset[k]] = source[slot + k] / (factor * innerFactor[k]);
                }
            }
        }
    }

    private static void gatherRow(
            double[] source, int offset, double factor, int[] offsets, double[] factors, double[] target, int slot) {
        for (int k = 0; k < offsets.length; k++) {
            target[slot + k] = factor * factors[k] * source[offset + offsets[k]];
        }
    }
}
