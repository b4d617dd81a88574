package solitary.methods.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.spi.DiscreteProblem;
import solitary.spi.InvalidInputException;
import solitary.spi.Symbol;

/**
 * The symbol {@code M(k)} of an equation's linearisation about zero, as a complex matrix over the real components. It is
 * held in its real form {@code [[Re M, -Im M], [Im M, Re M]]}, so that real linear algebra serves.
 */
final class MatrixSymbol {
    /** Wave numbers are sampled over this many octaves either way from 1, which covers any units. */
    private static final int OCTAVES = 64;

    /** Four samples to an octave see a dip that is a fifth of its wave number wide. */
    private static final int PER_OCTAVE = 4;

    /** Zero, and then the wave numbers at which a symbol is sampled, rising. */
    private static final double[] SAMPLES = IntStream.rangeClosed(-OCTAVES * PER_OCTAVE - 1, OCTAVES * PER_OCTAVE)
            .mapToDouble(j -> j < -OCTAVES * PER_OCTAVE ? 0 : Math.pow(2, (double) j / PER_OCTAVE))
            .toArray();

    /** Wave numbers are tabulated so many at a time, so that a range where a symbol has no value spoils only itself. */
    private static final int BATCH = 16;

    /** A symbol that stays this near to its value at zero for two octaves has reached it. */
    private static final double SETTLED = 1e-4;

    private final Symbol[][] entries;
    private final double[][] constant;
    private final int dimensions;

    private MatrixSymbol(Symbol[][] entries, double[][] constant, int dimensions) {
        this.entries = entries;
        this.constant = constant;
        this.dimensions = dimensions;
    }

    /** Returns the constant-coefficient part of an equation, if it tells all of it. */
    static Optional<MatrixSymbol> of(DiscreteProblem problem) {
        int n = problem.space().components();
        Symbol[][] entries = new Symbol[n][n];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                Optional<Symbol> entry = n == 1
                        ? Optional.of(problem.unscaled().linearPart(0))
                        : problem.unscaled().linearCoupling(row, column);
                if (entry.isEmpty()) {
                    return Optional.empty();
                }
                entries[row][column] = entry.get();
            }
        }
        return Optional.of(new MatrixSymbol(
                entries, new double[n][n], problem.space().grid().dimensions()));
    }

    /** Returns the wave numbers at which a symbol is sampled: zero, and then a geometric series. */
    static double[] samples() {
        return SAMPLES.clone();
    }

    /** Returns this symbol plus a real constant. */
    MatrixSymbol plus(double[][] matrix) {
        return new MatrixSymbol(entries, matrix, dimensions);
    }

    /** Returns the real form of the matrix at one wave number along an axis. */
    double[][] at(int axis, double k) {
        return beside(axis, k, 0);
    }

    /** Returns the same with another wave number along the other axes. */
    double[][] beside(int axis, double k, double across) {
        return along(axis, new double[] {k}, across)[0];
    }

    /** Returns the real form of the matrix at wave numbers along an axis. It holds NaN where the symbol has no value. */
    private double[][][] along(int axis, double[] waveNumbers, double across) {
        int n = entries.length;
        double[][][] matrices = new double[waveNumbers.length][2 * n][2 * n];
        for (int from = 0; from < waveNumbers.length; from += BATCH) {
            double[][] k = new double[dimensions][];
            Arrays.fill(k, new double[] {across});
            k[axis] = Arrays.copyOfRange(waveNumbers, from, Math.min(waveNumbers.length, from + BATCH));
            for (int row = 0; row < n; row++) {
                for (int column = 0; column < n; column++) {
                    double[] re = new double[k[axis].length];
                    double[] im = new double[re.length];
                    try {
                        entries[row][column].tabulate(k, re, im);
                    } catch (InvalidInputException undefinedAtThisScale) {
                        Arrays.fill(re, Double.NaN);
                    }
                    for (int j = 0; j < re.length; j++) {
                        double[][] matrix = matrices[from + j];
                        matrix[row][column] = re[j] + constant[row][column];
                        matrix[n + row][n + column] = matrix[row][column];
                        matrix[n + row][column] = im[j];
                        matrix[row][n + column] = -im[j];
                    }
                }
            }
        }
        return matrices;
    }

    /**
     * Returns the real form of the matrix at each of the {@link #samples()} along an axis. Where cancellation spoils it at
     * small wave numbers, as it does {@code (1 - cos k)/k²}, its value at zero stands in.
     */
    double[][][] sampled(int axis) {
        double[][][] matrices = along(axis, SAMPLES, 0);
        double close = SETTLED * distance(matrices[0], new double[matrices[0].length][matrices[0].length]);
        for (int j = SAMPLES.length - 1, agreeing = 0; j > 0; j--) {
            agreeing = distance(matrices[j], matrices[0]) < close ? agreeing + 1 : 0;
            if (agreeing == 2 * PER_OCTAVE) {
                Arrays.fill(matrices, 1, j, matrices[0]);
                break;
            }
        }
        return matrices;
    }

    /**
     * Returns the wave number along an axis by which a bounded symbol has made half of its variation. A narrower wave feels
     * no more dispersion for being narrower. It is infinite for a symbol that grows, or that is constant.
     */
    double saturation(int axis) {
        double[][][] matrices = sampled(axis);
        int first = 0;
        while (first < SAMPLES.length - 1 && !Double.isFinite(distance(matrices[first], matrices[first]))) {
            first++;
        }
        double[] variation = new double[SAMPLES.length];
        for (int j = first + 1; j < variation.length; j++) {
            double distance = distance(matrices[j], matrices[first]);
            variation[j] = Double.isNaN(distance) ? variation[j - 1] : Math.max(variation[j - 1], distance);
        }
        int half = 0;
        while (variation[half] < variation[variation.length - 1] / 2) {
            half++;
        }
        // A symbol that grows as any fair power of k makes the second half of its variation in the last few octaves.
        boolean bounded = half > 0 && half < SAMPLES.length - 16 * PER_OCTAVE;
        return bounded ? SAMPLES[half] : Double.POSITIVE_INFINITY;
    }

    private static double distance(double[][] a, double[][] b) {
        double distance = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                distance = Math.max(distance, Math.abs(a[i][j] - b[i][j]));
            }
        }
        return distance;
    }
}
