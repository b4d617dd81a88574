package solitary.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Dense algebra for the matrices of a few rows that every iteration meets. Commons Math serves the larger ones.
 *
 * <p>In a new JVM, its first solve and eigendecomposition of a 3 by 3 matrix take 40 ms, against 7 ms here (version
 * 3.6.1, OpenJDK 17). It also returns 0 for an eigenvalue far below the largest, such as 1e-16 beside 1e4, which Jacobi's
 * method keeps.
 */
public final class SmallMatrices {
    private static final int MOST_SWEEPS = 50;

    private SmallMatrices() {}

    /** Solves {@code a x = b} by elimination with partial pivoting. A singular matrix gives values that are not finite. */
    public static double[] solve(double[][] a, double[] b) {
        int n = b.length;
        double[][] rows = new double[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = Arrays.copyOf(a[i], n + 1);
            rows[i][n] = b[i];
        }
        for (int k = 0; k < n; k++) {
            for (int i = k + 1; i < n; i++) {
                if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) {
                    double[] swap = rows[k];
                    rows[k] = rows[i];
                    rows[i] = swap;
                }
            }
            for (int i = 0; i < n; i++) {
                double factor = i == k ? 0 : rows[i][k] / rows[k][k];
                for (int j = k; j <= n; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[i] = rows[i][n] / rows[i][i];
        }
        return x;
    }

    /** Returns the sum of the products of two vectors' entries. */
    public static double dot(double[] a, double[] b) {
        return Kernels.sum(a, b, 0, a.length);
    }

    /** Returns the eigenpairs of the symmetric part of a matrix, by Jacobi rotations, from the largest value down. */
    public static List<Eigenpair> eigenpairs(double[][] matrix) {
        int n = matrix.length;
        double[][] a = new double[n][n];
        double[][] vectors = new double[n][n];
        for (int i = 0; i < n; i++) {
            vectors[i][i] = 1;
            for (int j = 0; j < n; j++) {
                a[i][j] = (matrix[i][j] + matrix[j][i]) / 2;
            }
        }
        boolean rotated = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && rotated; sweep++) {
            rotated = false;
            for (int p = 0; p < n; p++) {
                for (int q = p + 1; q < n; q++) {
                    if (Math.abs(a[p][q]) > 1e-16 * (Math.abs(a[p][p]) + Math.abs(a[q][q]))) {
                        rotate(a, vectors, p, q);
                        rotated = true;
                    }
                }
            }
        }
        List<Eigenpair> pairs = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            pairs.add(new Eigenpair(a[i][i], vectors[i]));
        }
        pairs.sort((first, second) -> Double.compare(second.value, first.value));
        return pairs;
    }

    /**
     * Returns the eigenpairs of {@code a x = λ b x} for a positive semi-definite {@code b}, with {@code ⟨x, b x⟩ = 1}.
     * Directions in which {@code b} is nearly singular are left out.
     */
    public static List<Eigenpair> eigenpairs(double[][] a, double[][] b) {
        int n = a.length;
        double[] scale = new double[n];
        Arrays.setAll(scale, i -> b[i][i] > 0 ? 1 / Math.sqrt(b[i][i]) : 0);
        double[][] unit = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                unit[i][j] = scale[i] * b[i][j] * scale[j];
            }
        }
        List<double[]> basis = new ArrayList<>();
        for (Eigenpair pair : eigenpairs(unit)) {
            if (pair.value > 1e-10) {
                double[] column = new double[n];
                Arrays.setAll(column, i -> scale[i] * pair.vector[i] / Math.sqrt(pair.value));
                basis.add(column);
            }
        }
        double[][] reduced = new double[basis.size()][basis.size()];
        for (int j = 0; j < reduced.length; j++) {
            double[] image = new double[n];
            for (int i = 0; i < n; i++) {
                image[i] = dot(a[i], basis.get(j));
            }
            for (int i = 0; i < reduced.length; i++) {
                reduced[i][j] = dot(basis.get(i), image);
            }
        }
        List<Eigenpair> pairs = new ArrayList<>();
        for (Eigenpair pair : eigenpairs(reduced)) {
            double[] vector = new double[n];
            Kernels.combine(pair.vector, basis.toArray(new double[0][]), vector, 0, n);
            pairs.add(new Eigenpair(pair.value, vector));
        }
        return pairs;
    }

    private static void rotate(double[][] a, double[][] vectors, int p, int q) {
        double theta = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        Kernels.rotate(cosine, sine, new double[][] {a[p], a[q]}, new double[][] {a[p], a[q]}, 0, a.length);
        for (double[] row : a) {
            double left = row[p];
            row[p] = cosine * left - sine * row[q];
            row[q] = cosine * row[q] + sine * left;
        }
        a[p][q] = 0;
        a[q][p] = 0;
        double[][] pair = {vectors[p], vectors[q]};
        Kernels.rotate(cosine, sine, pair, pair, 0, a.length);
    }

    /** An eigenvalue with its eigenvector. Immutable. */
    public static final class Eigenpair {
        private final double value;
        private final double[] vector;

        private Eigenpair(double value, double[] vector) {
            this.value = value;
            this.vector = vector;
        }

        /** Returns the eigenvalue. */
        public double value() {
            return value;
        }

        /** Returns a copy of the eigenvector. */
        public double[] vector() {
            return vector.clone();
        }
    }
}
