package solitary.operators;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The hot loops of field arithmetic. Each uses one index for all its arrays, which is what the JIT needs to vectorise it.
 * Sums keep four partial totals, because the JIT may not reorder a floating-point sum itself.
 */
final class Kernels {
    private Kernels() {}

    /** Sets {@code out} to a weighted sum; {@code out} may be the first term, and no other. */
    static void combine(double[] weights, double[][] terms, double[] out, int from, int to) {
        int n = terms.length;
        switch (n) {
            case 0 -> Arrays.fill(out, from, to, 0);
            case 1 -> combine(weights[0], terms[0], out, from, to);
            case 2 -> combine(weights[0], terms[0], weights[1], terms[1], out, from, to);
            default -> combine(weights[0], terms[0], weights[1], terms[1], weights[2], terms[2], out, from, to);
        }
        for (int j = 3; j < n; j += 2) {
            if (j + 1 < n) {
                combine(1, out, weights[j], terms[j], weights[j + 1], terms[j + 1], out, from, to);
            } else {
                combine(1, out, weights[j], terms[j], out, from, to);
            }
        }
    }

    private static void combine(double a, double[] x, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * x[i];
        }
    }

    private static void combine(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    private static void combine(
            double a, double[] x, double b, double[] y, double c, double[] z, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * x[i] + b * y[i] + c * z[i];
        }
    }

    static void multiply(double[] a, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a[i] * b[i];
        }
    }

    static void multiply(double factor, double[] a, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] *= factor * a[i];
        }
    }

    /** Sets every other entry to that of {@code a} which lies further on. */
    static void copyAlternate(double[] a, int further, double[] out, int from, int to) {
        for (int i = from; i < to; i += 2) {
            out[i] = a[i + further];
        }
    }

    static void addProduct(double factor, double[] a, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += factor * a[i] * b[i];
        }
    }

    /** Adds to every {@code step}th entry its product with the entry of {@code b} that lies further on. */
    static void addProduct(
            double factor, double[] a, double[] b, int further, double[] out, int from, int to, int step) {
        for (int i = from; i < to; i += step) {
            out[i] += factor * a[i] * b[i + further];
        }
    }

    static void multiplyShifted(double factor, double shift, double[] a, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = factor * (shift + a[i]) * b[i];
        }
    }

    static void divideShifted(double factor, double shift, double[] a, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = factor * b[i] / (shift + a[i]);
        }
    }

    /** Adds to each entry, from the first to the last, a multiple of the one that lies further on. */
    static void sweepUp(double factor, double[] a, int further, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] += factor * a[i + further];
        }
    }

    /** Does the same from the last entry to the first. */
    static void sweepDown(double factor, double[] a, int further, int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            a[i] += factor * a[i + further];
        }
    }

    /** Sets the rows in the second half of a periodic axis to a multiple of their mirror images. */
    static void mirror(double factor, double[] a, int start, int points, int row) {
        for (int j = 1; 2 * j < points; j++) {
            int from = start + j * row;
            int to = start + (points - j) * row;
            a[to] = factor * a[from];
            for (int i = 1; i < row; i++) {
                a[to + i] = factor * a[from + i];
            }
        }
    }

    static void root(double[] a) {
        for (int i = 0; i < a.length; i++) {
            a[i] = Math.sqrt(a[i]);
        }
    }

    /** Multiplies a complex array by {@code a + i b}; the output may be the input. */
    static void rotate(double a, double b, double[][] in, double[][] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double re = in[0][i];
            double im = in[1][i];
            out[0][i] = a * re - b * im;
            out[1][i] = a * im + b * re;
        }
    }

    /** Adds the squares of the next entries to the totals, one to each, and returns their sum. */
    static double addSquares(double[] a, int from, double[] totals) {
        for (int j = 0; j < totals.length; j++) {
            totals[j] += a[from + j] * a[from + j];
        }
        return sum(a, a, from, from + totals.length);
    }

    static double sum(double[] a, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i];
        }
        return sum;
    }

    static double sum(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Adds to each total the sum of {@code a} times one of the others, reading {@code a} once for every three. */
    static void addSums(double[] a, double[][] others, double[] totals, int from, int to) {
        int j = 0;
        for (; j + 3 <= others.length; j += 3) {
            addThreeSums(a, others, totals, j, from, to);
        }
        for (; j < others.length; j++) {
            totals[j] += sum(a, others[j], from, to);
        }
    }

    private static void addThreeSums(double[] a, double[][] others, double[] totals, int j, int from, int to) {
        double[] x = others[j];
        double[] y = others[j + 1];
        double[] z = others[j + 2];
        double sx = 0;
        double sy = 0;
        double sz = 0;
        int i = from;
        for (; i < to - 1; i += 2) {
            sx += a[i] * x[i] + a[i + 1] * x[i + 1];
            sy += a[i] * y[i] + a[i + 1] * y[i + 1];
            sz += a[i] * z[i] + a[i + 1] * z[i + 1];
        }
        totals[j] += sx + (i < to ? a[i] * x[i] : 0);
        totals[j + 1] += sy + (i < to ? a[i] * y[i] : 0);
        totals[j + 2] += sz + (i < to ? a[i] * z[i] : 0);
    }

    /** Sets the totals to the weighted sums of the products of each vector with those up to it; there may be two weights. */
    static void weightedProducts(
            double[] weight, double @Nullable [] second, double[][] vectors, double[] totals, int from, int to) {
        if (vectors.length == 3) {
            sixProducts(weight, second, vectors, totals, from, to);
            return;
        }
        for (int i = 0, entry = 0; i < vectors.length; i++) {
            for (int j = 0; j <= i; j++, entry++) {
                totals[entry] = second == null
                        ? sum(weight, vectors[i], vectors[j], from, to)
                        : sum(weight, second, vectors[i], vectors[j], from, to);
            }
        }
    }

    /** Three vectors are those of a step of conjugate gradients: the iterate, the step and the last step. */
    private static void sixProducts(
            double[] weight, double @Nullable [] second, double[][] vectors, double[] totals, int from, int to) {
        double[] x = vectors[0];
        double[] y = vectors[1];
        double[] z = vectors[2];
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double xz = 0;
        double yz = 0;
        double zz = 0;
        for (int i = from; i < to; i++) {
            double w = second == null ? weight[i] : weight[i] * second[i];
            double wx = w * x[i];
            double wy = w * y[i];
            xx += wx * x[i];
            xy += wx * y[i];
            yy += wy * y[i];
            xz += wx * z[i];
            yz += wy * z[i];
            zz += w * z[i] * z[i];
        }
        System.arraycopy(new double[] {xx, xy, yy, xz, yz, zz}, 0, totals, 0, totals.length);
    }

    static double sumShifted(double shift, double[] a, double[] b, double[] c, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        int i = from;
        for (; i < to - 1; i += 2) {
            s0 += (shift + a[i]) * b[i] * c[i];
            s1 += (shift + a[i + 1]) * b[i + 1] * c[i + 1];
        }
        return s0 + s1 + (i < to ? (shift + a[i]) * b[i] * c[i] : 0);
    }

    static double sum(double[] a, double[] b, double[] c, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += a[i] * b[i] * c[i];
            s1 += a[i + 1] * b[i + 1] * c[i + 1];
            s2 += a[i + 2] * b[i + 2] * c[i + 2];
            s3 += a[i + 3] * b[i + 3] * c[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i] * c[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Returns the sum, over every {@code step}th entry, of {@code a b} times the entry of {@code c} that lies further on. */
    static double sum(double[] a, double[] b, double[] c, int further, int from, int to, int step) {
        double sum = 0;
        for (int i = from; i < to; i += step) {
            sum += a[i] * b[i] * c[i + further];
        }
        return sum;
    }

    static double sum(double[] a, double[] b, double[] c, double[] d, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        int i = from;
        for (; i < to - 1; i += 2) {
            s0 += a[i] * b[i] * (c[i] * d[i]);
            s1 += a[i + 1] * b[i + 1] * (c[i + 1] * d[i + 1]);
        }
        return s0 + s1 + (i < to ? a[i] * b[i] * (c[i] * d[i]) : 0);
    }
}
