package solitary.operators.fourier.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import solitary.spi.Parity;

/**
 * The cosine sums of an even sequence, the sine sums of an odd one, or both side by side. Each takes half the work of a
 * whole transform. Not thread-safe.
 *
 * <p>It is the four-step algorithm. The sequence is folded into a matrix, whose columns are transformed, multiplied by
 * twiddle factors, and transformed along the rows. By the symmetry only half the columns are needed, and each row is then
 * the spectrum of a real sequence. So both steps are real {@link Program}s, and the error grows as a plain transform's does.
 */
final class FourStep {
    /** The twiddle factors of longer lines take too much memory to keep, and little time beside their transforms. */
    private static final int LONGEST_REMEMBERED = 1 << 15;

    private static final Map<Integer, double[][][]> TWIDDLES = new ConcurrentHashMap<>();
    private static final double ROOT_TWO = Math.sqrt(2);

    private final int height;
    private final int width;
    private final List<Parity> parities;
    private final RowKernels kernels;
    private final Program down;
    private final Program across;
    private final double[][][] twiddles;
    private final double[][] rows;
    private final double[][] columns;

    /** For each harmonic of the first step, the rows of its real and imaginary parts; the ends have spare rows for theirs. */
    private final int[][] parts;

    /** For each harmonic of the second step, the rows for its cosine and its sine; the ends share a spare row. */
    private final int[][] inputs;

    /** Takes a multiple of 4 with no prime factor above 5, and the parities of one or two sequences. */
    FourStep(int points, List<Parity> parities, RowKernels kernels) {
        int divisor = (int) Math.sqrt(points / 4.0);
        while (points / 4 % divisor != 0) {
            divisor--;
        }
        this.height = 2 * divisor;
        this.width = points / height;
        this.parities = parities;
        this.kernels = kernels;
        this.down = Program.of(height, Parity.NONE, true);
        this.across = Program.of(width, Parity.NONE, false);
        this.rows = Rows.allocate(height + 2, parities.size() * (width / 2 + 1));
        this.columns = Rows.allocate(width + 1, parities.size() * (height / 2 + 1));
        this.parts = byHarmonic(down.results, height, height + 1);
        this.inputs = byHarmonic(across.rowOfSource, width, width);
        double[][][] known = TWIDDLES.get(points);
        this.twiddles = known == null ? twiddles(points) : known;
        if (known == null && points <= LONGEST_REMEMBERED) {
            TWIDDLES.put(points, twiddles);
        }
    }

    private static int[][] byHarmonic(int[] rows, int firstSpare, int lastSpare) {
        int last = rows.length / 2;
        int[][] split = new int[2][last + 1];
        for (int index = 0; index < rows.length; index++) {
            split[Parity.NONE.isSine(index) ? 1 : 0][Parity.NONE.harmonic(index)] = rows[index];
        }
        split[1][0] = firstSpare;
        split[1][last] = lastSpare;
        return split;
    }

    /** Returns {@code tan(θ/2)} and {@code sin θ} for each harmonic and column, twice over. No angle exceeds a right one. */
    private double[][][] twiddles(int points) {
        int kept = width / 2 + 1;
        double[][][] tables = new double[height / 2 + 1][2][2 * kept];
        for (int k = 1; k < tables.length; k++) {
            for (int j = 1; j < kept; j++) {
                double angle = 2 * Math.PI * (k * j) / points;
                tables[k][0][j] = Math.tan(angle / 2);
                tables[k][1][j] = Math.sin(angle);
            }
            for (double[] table : tables[k]) {
                System.arraycopy(table, 0, table, kept, kept);
            }
        }
        return tables;
    }

    /**
     * Replaces the first half of each sequence, both ends included, by a factor times the sums of {@code f(j) cos(2πjk/n)} over
     * the whole of it; or of {@code f(j) sin(2πjk/n)} if it is odd, when both ends must be zero.
     */
    void transform(double[][] halves, double factor) {
        int kept = width / 2 + 1;
        int found = height / 2 + 1;
        int count = halves.length;
        for (int i = 0; i < count; i++) {
            fold(halves[i], parities.get(i) == Parity.ODD, i * kept);
        }
        down.run(kernels, rows, count * kept);
        for (int k = 0; k < found; k += found - 1) {
            kernels.scale(rows[parts[0][k]], ROOT_TWO, count * kept);
            Arrays.fill(rows[parts[1][k]], 0);
        }
        for (int k = 1; k < found; k++) {
            rotate(rows[parts[0][k]], rows[parts[1][k]], twiddles[k][0], twiddles[k][1], count * kept);
        }
        for (int i = 0; i < count; i++) {
            // Dividing by i makes an odd sequence's rows those of a real one too, and swaps their parts.
            int swap = parities.get(i) == Parity.ODD ? 1 : 0;
            Rows.transpose(rows, parts[0], i * kept, columns, inputs[swap], i * found, 2 * factor);
            Rows.transpose(rows, parts[1], i * kept, columns, inputs[1 - swap], i * found, 2 * factor);
        }
        kernels.scale(columns[inputs[0][0]], 1 / ROOT_TWO, count * found);
        kernels.scale(columns[inputs[0][kept - 1]], 1 / ROOT_TWO, count * found);
        across.run(kernels, columns, count * found);
        for (int i = 0; i < count; i++) {
            unfold(halves[i], parities.get(i) == Parity.ODD, i * found);
        }
    }

    /** Puts the first half of each line of the matrix in the rows. Those past the middle are mirror images. */
    private void fold(double[] half, boolean odd, int offset) {
        int kept = width / 2 + 1;
        for (int row = 0; row < height; row++) {
            int line = down.sources[row];
            if (2 * line < height) {
                System.arraycopy(half, line * width, rows[row], offset, kept);
            } else {
                reverse(half, (height - line) * width, odd ? -1 : 1, rows[row], offset, kept);
            }
        }
    }

    private void unfold(double[] half, boolean odd, int offset) {
        int found = height / 2 + 1;
        for (int line = 0; line < width; line++) {
            // The cosine sums want their sines negated, which is the same as reading the lines backwards.
            double[] sums = columns[across.results[odd || line == 0 ? line : width - line]];
            if (2 * line < width) {
                System.arraycopy(sums, offset, half, line * height, found);
            } else {
                reverse(sums, offset + found - 1, odd ? -1 : 1, half, (width - line) * height - found + 1, found);
            }
        }
    }

    private static void reverse(double[] from, int last, double sign, double[] to, int first, int count) {
        for (int j = 0; j < count; j++) {
            to[first + j] = sign * from[last - j];
        }
    }

    /** Rotates each {@code a + ib} by its own angle, in three shears, which the JIT vectorises. */
    private static void rotate(double[] a, double[] b, double[] tan, double[] sin, int count) {
        for (int j = 0; j < count; j++) {
            double x = a[j] - b[j] * tan[j];
            double y = b[j] + x * sin[j];
            a[j] = x - y * tan[j];
            b[j] = y;
        }
    }
}
