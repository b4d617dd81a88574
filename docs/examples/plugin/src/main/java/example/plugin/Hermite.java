package example.plugin;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Span;

/** A basis of Hermite functions, which decay by themselves and suit a wave in a harmonic trap. */
public final class Hermite implements Basis {
    /** Makes the provider. */
    public Hermite() {}

    @Override
    public String name() {
        return "hermite";
    }

    @Override
    public String description() {
        return "Hermite functions on the whole line";
    }

    @Override
    public Kind kind() {
        return Kind.DECAYING;
    }

    @Override
    public Axis axis(Span span, int dimensions, int points) {
        return new Functions(span.to(), points);
    }

    /** The first {@code n} functions of {@code t = x/scale}, at the zeros of the next one. */
    private static final class Functions implements Axis {
        private final int n;
        private final double scale;
        private final double[] zeros;
        private final double[][] analysis;
        private final double[] weights;

        Functions(double reach, int n) {
            this.n = n;
            this.scale = reach / Math.sqrt(2 * n + 1); // The last function turns there, beyond its zeros.
            this.zeros = zeros(n);
            this.analysis = new double[n][n];
            this.weights = new double[n];
            for (int j = 0; j < n; j++) {
                double[] psi = functions(n, zeros[j]);
                double weight = 1 / Arrays.stream(psi).map(value -> value * value).sum();
                weights[j] = scale * weight;
                for (int k = 0; k < n; k++) {
                    analysis[k][j] = weight * psi[k];
                }
            }
        }

        /** Returns the functions 0 to {@code n} at a point, by their recurrence. */
        private static double[] functions(int n, double t) {
            double[] psi = new double[n + 1];
            psi[0] = Math.exp(-t * t / 2) / Math.pow(Math.PI, 0.25);
            for (int k = 0; k < n; k++) {
                psi[k + 1] = (Math.sqrt(2) * t * psi[k] - (k == 0 ? 0 : Math.sqrt(k) * psi[k - 1])) / Math.sqrt(k + 1);
            }
            return psi;
        }

        /** Walks in steps shorter than the gap between zeros, and takes Newton's method to each change of sign. */
        private static double[] zeros(int n) {
            double[] zeros = new double[n];
            double edge = Math.sqrt(2 * n + 1);
            double step = 1 / edge;
            int found = 0;
            for (double t = -edge; found < n; t += step) {
                if ((functions(n, t)[n] < 0) != (functions(n, t + step)[n] < 0)) {
                    double zero = t + step / 2;
                    for (int round = 0; round < 5; round++) {
                        double[] psi = functions(n, zero);
                        zero -= psi[n] / (Math.sqrt(2 * n) * psi[n - 1] - zero * psi[n]);
                    }
                    zeros[found++] = zero;
                }
            }
            return zeros;
        }

        /** Returns the weight of each point in a sum over the functions, given what each function stands for. */
        private double[] row(IntToDoubleFunction term) {
            double[] row = new double[n];
            for (int k = 0; k < n; k++) {
                double factor = term.applyAsDouble(k);
                for (int j = 0; j < n; j++) {
                    row[j] += factor * analysis[k][j];
                }
            }
            return row;
        }

        @Override
        public double[] points() {
            return Arrays.stream(zeros).map(t -> scale * t).toArray();
        }

        @Override
        public double[] weights() {
            return weights;
        }

        @Override
        public double[][] derivative() {
            double[][] matrix = new double[n][];
            for (int i = 0; i < n; i++) {
                double t = zeros[i];
                double[] psi = functions(n, t);
                matrix[i] = row(k -> (t * psi[k] - Math.sqrt(2 * k + 2) * psi[k + 1]) / scale);
            }
            return matrix;
        }

        @Override
        public double[][] laplacian() {
            double[][] matrix = new double[n][];
            for (int i = 0; i < n; i++) {
                double t = zeros[i];
                double[] psi = functions(n, t);
                matrix[i] = row(k -> (t * t - 2 * k - 1) * psi[k] / (scale * scale));
            }
            return matrix;
        }

        @Override
        public double[] interpolation(double position) {
            double[] psi = functions(n, position / scale);
            return row(k -> psi[k]);
        }

        @Override
        public double[][] spectrum() {
            return analysis;
        }
    }
}
