package solitary.operators.basis;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;

/**
 * A Gauss rule on {@code [-1, 1]} for the weight {@code (1 + t)^β}, with a node at 1 (Radau's) or at both ends
 * (Lobatto's), and the polynomials through its nodes. Commons Math has neither rule. Immutable.
 */
final class Quadrature {
    /** Newton's method needs about a dozen steps from just beyond the previous root. */
    private static final int MOST_STEPS = 200;

    /** The search for a root starts this part of the last gap beyond the previous one, and so before the next. */
    private static final double BEYOND = 0.02;

    final double[] nodes;
    final double[] weights;
    private final Jacobi polynomials;
    private final double[] barycentric;

    private Quadrature(double[] nodes, int beta, boolean lobatto) {
        int n = nodes.length;
        this.nodes = nodes;
        this.polynomials = new Jacobi(0, beta, n);
        this.weights = new double[n];
        this.barycentric = new double[n];
        for (int i = 0; i < n; i++) {
            double[] p = polynomials.values(nodes[i]);
            weights[i] = lobatto
                    ? (2.0 * n - 1) / (n * (n - 1.0) * p[n - 1] * p[n - 1])
                    : 1 / Arrays.stream(p).map(value -> value * value).sum();
            // The product of all the differences is of moderate size, but its first half alone may overflow.
            double mantissa = 1;
            int exponent = 0;
            for (int j = 0; j < n; j++) {
                mantissa *= j == i ? 1 : 2 * (nodes[i] - nodes[j]);
                exponent += Math.getExponent(mantissa);
                mantissa = Math.scalb(mantissa, -Math.getExponent(mantissa));
            }
            barycentric[i] = 1 / Math.scalb(mantissa, exponent);
        }
    }

    /** Returns the rule with both ends among its nodes, for the weight 1. It is symmetric to the last bit. */
    static Quadrature lobatto(int n) {
        double[] roots = new Jacobi(1, 1, n - 1).roots();
        double[] nodes = new double[n];
        Arrays.setAll(nodes, i -> i == 0 ? -1 : i == n - 1 ? 1 : (roots[i - 1] - roots[n - 2 - i]) / 2);
        return new Quadrature(nodes, 0, true);
    }

    /** Returns the rule with the upper end among its nodes. */
    static Quadrature radau(int n, int beta) {
        double[] nodes = Arrays.copyOf(new Jacobi(1, beta, n).roots(), n);
        nodes[n - 1] = 1;
        return new Quadrature(nodes, beta, false);
    }

    /** Returns the derivative of the polynomial through some values. Its rows add up to zero, which lessens round-off. */
    double[][] derivative() {
        double[][] matrix = new double[nodes.length][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                if (j != i) {
                    matrix[i][j] = barycentric[j] / barycentric[i] / (nodes[i] - nodes[j]);
                    matrix[i][i] -= matrix[i][j];
                }
            }
        }
        return matrix;
    }

    /** Returns each node's weight in that polynomial's value, by the barycentric formula. */
    double[] interpolation(double t) {
        double[] row = new double[nodes.length];
        int node = Arrays.binarySearch(nodes, t + 0.0);
        if (node >= 0) {
            row[node] = 1;
            return row;
        }
        Arrays.setAll(row, j -> barycentric[j] / (t - nodes[j]));
        double sum = Arrays.stream(row).sum();
        return Arrays.stream(row).map(term -> term / sum).toArray();
    }

    /** Returns the matrix that takes values to the amplitudes of the orthonormal polynomials. */
    double[][] spectrum() {
        double[][] matrix = new double[nodes.length][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double[] p = polynomials.values(nodes[i]);
            for (int degree = 0; degree < p.length; degree++) {
                matrix[degree][i] = p[degree] * weights[i];
            }
        }
        return matrix;
    }

    /** The first few orthonormal polynomials for {@code (1 - t)^α (1 + t)^β}, by their recurrence of three terms. */
    private static final class Jacobi {
        private final double first;
        private final double[] diagonal;
        private final double[] below;

        Jacobi(int alpha, int beta, int count) {
            first = Math.exp(-(Math.log(2) * (alpha + beta + 1) + Beta.logBeta(alpha + 1, beta + 1)) / 2);
            diagonal = new double[count];
            below = new double[count];
            for (int k = 0; k < count; k++) {
                double s = 2.0 * k + alpha + beta;
                diagonal[k] = k == 0 ? (beta - alpha) / (s + 2) : (beta - alpha) * (beta + alpha) / (s * (s + 2));
                below[k] =
                        k == 0 ? 0 : 2 / s * Math.sqrt((double) k * (k + alpha) * (k + beta) * (s - k) / (s * s - 1));
            }
        }

        double[] values(double t) {
            double[] p = new double[diagonal.length];
            p[0] = first;
            for (int k = 0; k + 1 < p.length; k++) {
                p[k + 1] = ((t - diagonal[k]) * p[k] - (k == 0 ? 0 : below[k] * p[k - 1])) / below[k + 1];
            }
            return p;
        }

        /** Returns the roots of the last one, rising, by Newton's method with the earlier roots divided out. */
        double[] roots() {
            double[] roots = new double[diagonal.length - 1];
            for (int i = 0; i < roots.length; i++) {
                double t = i == 0 ? -1 : roots[i - 1] + BEYOND * (roots[i - 1] - (i == 1 ? -1 : roots[i - 2]));
                double step = 1;
                for (int count = 0; count < MOST_STEPS && Math.abs(step) > Math.ulp(1.0); count++) {
                    double slope = logarithmicSlope(t);
                    for (int j = 0; j < i; j++) {
                        slope -= 1 / (t - roots[j]);
                    }
                    step = 1 / slope;
                    t -= step;
                }
                roots[i] = t;
            }
            return roots;
        }

        private double logarithmicSlope(double t) {
            double[] p = values(t);
            double previous = 0;
            double slope = 0;
            for (int k = 0; k + 1 < p.length; k++) {
                double next = (p[k] + (t - diagonal[k]) * slope - below[k] * previous) / below[k + 1];
                previous = slope;
                slope = next;
            }
            return slope / p[p.length - 1];
        }
    }
}
