package solitary.analysis.linear;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import solitary.operators.SmallMatrices;
import solitary.spi.Complex;

/**
 * The eigenvalues of a real square matrix, and eigenvectors on demand by inverse iteration (Golub and Van Loan, Matrix
 * Computations, sections 7.4 to 7.6).
 *
 * <p>Commons Math judges what is real or negligible by absolute thresholds, and always accumulates every vector. For the
 * cubic soliton's linearisation with 768 unknowns, the most that a dense search takes, its {@code EigenDecomposition} needs 2.6 s
 * and this class 0.6 s, with four vectors (Commons Math 3.6.1, one run each in a new JVM, OpenJDK 17).
 */
public final class DenseSpectrum {
    private final int n;
    private final double[][] hessenberg;
    private final double[][] reflections;
    private final double negligible;
    private final List<Complex> values;
    private final SplittableRandom random = new SplittableRandom(1);

    /**
     * Takes over a matrix and finds its eigenvalues.
     *
     * @throws Abandoned if it is not finite, or the iteration does not converge
     */
    public DenseSpectrum(double[][] matrix) {
        n = matrix.length;
        hessenberg = matrix;
        reflections = new double[Math.max(0, n - 2)][n];
        double largest = Double.MIN_NORMAL;
        for (double[] row : matrix) {
            largest = Math.max(largest, Math.sqrt(SmallMatrices.dot(row, row)));
        }
        if (!Double.isFinite(largest)) {
            throw new Abandoned("the linearisation is not finite");
        }
        negligible = Math.ulp(largest);
        for (int column = 0; column < reflections.length; column++) {
            reduce(column);
        }
        values = FrancisQr.eigenvalues(copy(), negligible);
    }

    /** Returns the eigenvalues whose imaginary part is not negative. */
    public List<Complex> values() {
        return values;
    }

    private double[][] copy() {
        return Arrays.stream(hessenberg).map(double[]::clone).toArray(double[][]::new);
    }

    /** Clears a column below its subdiagonal by the reflection {@code I - v vᵀ}, from both sides. */
    private void reduce(int column) {
        double[] v = reflections[column];
        for (int i = column + 2; i < n; i++) {
            v[i] = hessenberg[i][column];
        }
        if (SmallMatrices.dot(v, v) == 0) {
            return;
        }
        v[column + 1] = hessenberg[column + 1][column];
        v[column + 1] += Math.copySign(Math.sqrt(SmallMatrices.dot(v, v)), v[column + 1]);
        double factor = Math.sqrt(2 / SmallMatrices.dot(v, v));
        Arrays.setAll(v, i -> factor * v[i]);
        double[] combined = new double[n];
        for (int i = column + 1; i < n; i++) {
            add(v[i], hessenberg[i], combined, column);
        }
        for (int i = 0; i < n; i++) {
            add(-v[i], combined, hessenberg[i], i > column ? column : n);
            add(-SmallMatrices.dot(hessenberg[i], v), v, hessenberg[i], column + 1);
        }
        for (int i = column + 2; i < n; i++) {
            hessenberg[i][column] = 0;
        }
    }

    private static void add(double factor, double[] x, double[] y, int from) {
        for (int j = from; j < y.length; j++) {
            y[j] += factor * x[j];
        }
    }

    /** Returns the real and imaginary parts of a unit eigenvector. A repeated eigenvalue gets a new one each time. */
    public double[][] vector(Complex value) {
        double[][] x = {random.doubles(n, -1, 1).toArray(), new double[n]};
        double[][] re = copy();
        double[][] im = new double[n][n];
        for (int i = 0; i < n; i++) {
            re[i][i] -= value.re();
            im[i][i] = -value.im();
        }
        for (int k = 0; k < n; k++) {
            if (k + 1 < n && Math.abs(re[k + 1][k]) > Math.hypot(re[k][k], im[k][k])) {
                Collections.swap(Arrays.asList(re), k, k + 1);
                Collections.swap(Arrays.asList(im), k, k + 1);
            }
            if (Math.hypot(re[k][k], im[k][k]) < negligible) {
                re[k][k] = negligible;
            }
            if (k + 1 < n) {
                Complex factor = new Complex(re[k + 1][k], im[k + 1][k]).over(new Complex(re[k][k], im[k][k]));
                add(-factor.re(), re[k], re[k + 1], k);
                add(factor.im(), im[k], re[k + 1], k);
                add(-factor.re(), im[k], im[k + 1], k);
                add(-factor.im(), re[k], im[k + 1], k);
                double upper = x[0][k];
                x[0][k + 1] -= factor.re() * upper - factor.im() * x[1][k];
                x[1][k + 1] -= factor.im() * upper + factor.re() * x[1][k];
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            double a = x[0][k];
            double b = x[1][k];
            for (int j = k + 1; j < n; j++) {
                a -= re[k][j] * x[0][j] - im[k][j] * x[1][j];
                b -= re[k][j] * x[1][j] + im[k][j] * x[0][j];
            }
            Complex entry = new Complex(a, b).over(new Complex(re[k][k], im[k][k]));
            x[0][k] = entry.re();
            x[1][k] = entry.im();
        }
        double norm = Math.sqrt(SmallMatrices.dot(x[0], x[0]) + SmallMatrices.dot(x[1], x[1]));
        for (double[] part : x) {
            Arrays.setAll(part, i -> part[i] / norm);
            for (int column = reflections.length - 1; column >= 0; column--) {
                add(-SmallMatrices.dot(reflections[column], part), reflections[column], part, column + 1);
            }
        }
        return x;
    }
}
