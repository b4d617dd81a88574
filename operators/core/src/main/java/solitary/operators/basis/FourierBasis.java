package solitary.operators.basis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import solitary.operators.product.Cardinals;
import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Parity;
import solitary.spi.Span;

/** The basis {@code fourier}. A Fourier back end serves a box of such axes; these matrices serve beside another basis. */
public final class FourierBasis implements Basis {
    /** Makes the provider. */
    public FourierBasis() {}

    @Override
    public String name() {
        return FOURIER;
    }

    @Override
    public String description() {
        return "the default: periodic and evenly spaced";
    }

    @Override
    public Kind kind() {
        return Kind.FOURIER;
    }

    @Override
    public Axis axis(Span span, int dimensions, int points) {
        return new Trigonometric(span, points);
    }

    /** Cosines and sines, in the order of {@link Parity#NONE}. */
    private record Trigonometric(Span span, int n) implements Axis {
        @Override
        public double[] points() {
            return IntStream.range(0, n)
                    .mapToDouble(j -> span.from() + span.length() * j / n)
                    .toArray();
        }

        @Override
        public double[] weights() {
            return DoubleStream.generate(() -> span.length() / n).limit(n).toArray();
        }

        @Override
        public double[][] derivative() {
            return circulant(1);
        }

        @Override
        public double[][] laplacian() {
            return circulant(2);
        }

        private double[][] circulant(int order) {
            double[] first = IntStream.range(0, n)
                    .mapToDouble(j -> cardinal(2 * Math.PI * j / n, order))
                    .toArray();
            first[0] -= Arrays.stream(first).sum();
            double[][] matrix = new double[n][n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    matrix[i][j] = first[Math.floorMod(i - j, n)];
                }
            }
            return matrix;
        }

        /** Returns a derivative of the interpolant that is 1 at the angle 0, and 0 at the other points. */
        private double cardinal(double angle, int order) {
            double sum = order == 0 ? 1 : 0;
            for (int m = 1; 2 * m <= n; m++) {
                double k = 2 * Math.PI * m / span.length();
                double wave = order == 0
                        ? Math.cos(m * angle)
                        : order == 1 ? -k * Math.sin(m * angle) : -k * k * Math.cos(m * angle);
                sum += (2 * m < n ? 2 : 1) * wave;
            }
            return sum / n;
        }

        @Override
        public double[] interpolation(double position) {
            return Cardinals.trigonometric(2 * Math.PI * (position - span.from()) / span.length(), n);
        }

        @Override
        public double[][] spectrum() {
            double[][] matrix = new double[n][n];
            for (int mode = 0; mode < n; mode++) {
                for (int j = 0; j < n; j++) {
                    double angle = 2 * Math.PI * Parity.NONE.harmonic(mode) * j / n;
                    matrix[mode][j] = (Parity.NONE.isSine(mode) ? Math.sin(angle) : Math.cos(angle)) / n;
                }
            }
            return matrix;
        }
    }
}
