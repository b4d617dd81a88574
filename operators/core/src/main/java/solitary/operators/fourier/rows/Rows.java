package solitary.operators.fourier.rows;

import java.util.ArrayList;
import java.util.List;

/** One worker's scratch rows, which are made on first use and shared by the passes that they fit. Not thread-safe. */
final class Rows {
    private final List<double[][]> sets = new ArrayList<>();

    /** Returns at least this many rows of at least this width. */
    double[][] take(int height, int width) {
        for (double[][] rows : sets) {
            if (rows.length >= height && rows[0].length >= padded(width)) {
                return rows;
            }
        }
        sets.add(allocate(height, width));
        return sets.get(sets.size() - 1);
    }

    static double[][] allocate(int height, int width) {
        double[][] rows = new double[height][];
        for (int row = 0; row < height; row++) {
            rows[row] = new double[padded(width)];
        }
        return rows;
    }

    /** Sets {@code target[to[j]][at + k]} to a factor times {@code source[from[k]][offset + j]}. */
    static void transpose(
            double[][] source, int[] from, int offset, double[][] target, int[] to, int at, double factor) {
        int k = 0;
        for (; k + 8 <= from.length; k += 8) {
            transposeEight(source, from, k, offset, target, to, at + k, factor);
        }
        for (; k < from.length; k++) {
            double[] row = source[from[k]];
            for (int j = 0; j < to.length; j++) {
                target[to[j]][at + k] = factor * row[offset + j];
            }
        }
    }

    private static void transposeEight(
            double[][] source, int[] from, int k, int offset, double[][] target, int[] to, int at, double factor) {
        double[] r0 = source[from[k]];
        double[] r1 = source[from[k + 1]];
        double[] r2 = source[from[k + 2]];
        double[] r3 = source[from[k + 3]];
        double[] r4 = source[from[k + 4]];
        double[] r5 = source[from[k + 5]];
        double[] r6 = source[from[k + 6]];
        double[] r7 = source[from[k + 7]];
        for (int j = 0; j < to.length; j++) {
            double[] row = target[to[j]];
            row[at] = factor * r0[offset + j];
            row[at + 1] = factor * r1[offset + j];
            row[at + 2] = factor * r2[offset + j];
            row[at + 3] = factor * r3[offset + j];
            row[at + 4] = factor * r4[offset + j];
            row[at + 5] = factor * r5[offset + j];
            row[at + 6] = factor * r6[offset + j];
            row[at + 7] = factor * r7[offset + j];
        }
    }

    /** With its header of two words a row fills an odd number of cache lines: rows align alike, in all sets. */
    private static int padded(int width) {
        int lines = ((width + RowKernels.LANES - 1) / RowKernels.LANES + 1) | 1;
        return lines * RowKernels.LANES - 2;
    }
}
