package solitary.operators.product;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A dense matrix that acts along one axis of a flat array, the last axis fastest. Not thread-safe. */
public final class AxisMatrix {
    private final double[][] rows;
    private @Nullable AxisMatrix transposed;

    /** Shares these rows, of which there is at least one. */
    public AxisMatrix(double[][] rows) {
        this.rows = rows;
    }

    double[][] rows() {
        return rows;
    }

    /** Returns the transpose. */
    public AxisMatrix transposed() {
        if (transposed == null) {
            double[][] columns = new double[rows[0].length][rows.length];
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < columns.length; j++) {
                    columns[j][i] = rows[i][j];
                }
            }
            transposed = new AxisMatrix(columns);
        }
        return transposed;
    }

    /** Returns the product with another matrix on the right. */
    public AxisMatrix times(AxisMatrix right) {
        return new AxisMatrix(Arrays.stream(rows).map(right::leftProduct).toArray(double[][]::new));
    }

    /** Returns the product with a row on the left. */
    public double[] leftProduct(double[] row) {
        double[] product = new double[rows[0].length];
        for (int k = 0; k < row.length; k++) {
            addMultiple(row[k], rows[k], product);
        }
        return product;
    }

    /** Returns the image of an array of this shape, whose extent along the axis becomes the number of rows. */
    public double[] along(int[] shape, int axis, double[] in) {
        int columns = rows[0].length;
        int inner = Arrays.stream(shape, axis + 1, shape.length).reduce(1, (a, b) -> a * b);
        int outer = in.length / (columns * inner);
        double[] out = new double[outer * rows.length * inner];
        // The JIT vectorises a loop only if all its arrays have one index, so lines are copied out.
        for (int block = 0; block < outer; block++) {
            int from = block * columns * inner;
            int to = block * rows.length * inner;
            if (inner == 1) {
                System.arraycopy(
                        transposed().leftProduct(Arrays.copyOfRange(in, from, from + columns)),
                        0,
                        out,
                        to,
                        rows.length);
                continue;
            }
            double[][] lines = new double[columns][];
            Arrays.setAll(lines, j -> Arrays.copyOfRange(in, from + j * inner, from + (j + 1) * inner));
            AxisMatrix source = new AxisMatrix(lines);
            for (int i = 0; i < rows.length; i++) {
                System.arraycopy(source.leftProduct(rows[i]), 0, out, to + i * inner, inner);
            }
        }
        return out;
    }

    /** Adds a multiple of one array to another. A zero is skipped, so that a lattice's sparse matrices cost little. */
    static void addMultiple(double factor, double[] source, double[] sum) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * source[i];
            }
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
