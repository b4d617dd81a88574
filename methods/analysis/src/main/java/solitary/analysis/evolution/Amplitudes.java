package solitary.analysis.evolution;

import java.util.Arrays;
import solitary.spi.Space;
import solitary.spi.Workers;

/**
 * A complex number for each of the {@link NormalModes}: a state, or a diagonal operator. Mutable.
 *
 * <p>The arithmetic acts on a range, so that a whole formula can be applied to one block while it is in the cache. Each loop
 * has one store, which is what the JIT needs to vectorise it.
 */
final class Amplitudes {
    /** A few arrays of this many numbers stay in the cache, and each is long enough to be fetched ahead. */
    private static final int BLOCK = 4096;

    /** Threads take this many numbers at a time, which is worth waking them for. */
    private static final int TASK = 4 * BLOCK;

    final double[] re;
    final double[] im;

    Amplitudes(int size) {
        re = new double[size];
        im = new double[size];
    }

    int size() {
        return re.length;
    }

    /** Runs a loop over the blocks. They do not depend on the number of threads. */
    void forEachBlock(Workers workers, Space.Range loop) {
        Workers.Task task = (index, worker) -> {
            int end = Math.min(size(), (index + 1) * TASK);
            for (int from = index * TASK; from < end; from += BLOCK) {
                loop.run(from, Math.min(end, from + BLOCK), worker);
            }
        };
        if (size() <= TASK) {
            task.run(0, 0);
        } else {
            workers.run((size() + TASK - 1) / TASK, task);
        }
    }

    /** Returns the root of the sum of what a loop returns for each block, added in a fixed order. */
    double rootOfSum(Workers workers, Partial loop) {
        double[] sums = new double[(size() + BLOCK - 1) / BLOCK];
        forEachBlock(workers, (from, to, worker) -> sums[from / BLOCK] = loop.over(from, to));
        return Math.sqrt(Arrays.stream(sums).sum());
    }

    /** A sum over a range. */
    interface Partial {
        double over(int from, int to);
    }

    void set(Amplitudes x, int from, int to) {
        System.arraycopy(x.re, from, re, from, to - from);
        System.arraycopy(x.im, from, im, from, to - from);
    }

    /** Sets this to {@code a x + b y}; either may be this. */
    void set(double a, Amplitudes x, double b, Amplitudes y, int from, int to) {
        sum(a, x.re, b, y.re, re, from, to);
        sum(a, x.im, b, y.im, im, from, to);
    }

    void add(double factor, Amplitudes x, int from, int to) {
        set(1, this, factor, x, from, to);
    }

    void clear(int from, int to) {
        Arrays.fill(re, from, to, 0);
        Arrays.fill(im, from, to, 0);
    }

    /** Adds a multiple of each of the first terms, none of which is this. It takes two at a time, for fewer passes. */
    void add(double[] weights, Amplitudes[] terms, int from, int to) {
        for (int j = 0; j + 1 < weights.length; j += 2) {
            addTwo(weights[j], terms[j].re, weights[j + 1], terms[j + 1].re, re, from, to);
            addTwo(weights[j], terms[j].im, weights[j + 1], terms[j + 1].im, im, from, to);
        }
        if (weights.length % 2 == 1) {
            add(weights[weights.length - 1], terms[weights.length - 1], from, to);
        }
    }

    /** Sets this to {@code x} times the complex conjugate of a table, where neither is this. */
    void setConjugateProduct(Amplitudes table, Amplitudes x, int from, int to) {
        setSum(table.re, x.re, 1, table.im, x.im, re, from, to);
        setSum(table.re, x.im, -1, table.im, x.re, im, from, to);
    }

    /** Sets this to {@code table x}, where {@code x} is not this. */
    void setProduct(Amplitudes table, Amplitudes x, int from, int to) {
        setSum(table.re, x.re, -1, table.im, x.im, re, from, to);
        setSum(table.re, x.im, 1, table.im, x.re, im, from, to);
    }

    /** Adds {@code table x}, where {@code x} is not this. */
    void addProduct(Amplitudes table, Amplitudes x, int from, int to) {
        addSum(table.re, x.re, -1, table.im, x.im, re, from, to);
        addSum(table.re, x.im, 1, table.im, x.re, im, from, to);
    }

    /** Sets this to {@code a x + b y} for two {@linkplain #isImaginary imaginary} tables, with half the work. */
    void setImaginaryProducts(Amplitudes a, Amplitudes x, Amplitudes b, Amplitudes y, int from, int to) {
        setSum(a.im, x.re, 1, b.im, y.re, im, from, to);
        for (int i = from; i < to; i++) {
            re[i] = -1 * (a.im[i] * x.im[i] + b.im[i] * y.im[i]);
        }
    }

    boolean isImaginary() {
        return Arrays.stream(re).allMatch(part -> part == 0);
    }

    /** Returns the sum of the squared moduli. */
    double square(int from, int to) {
        double real = 0;
        double imaginary = 0;
        for (int i = from; i < to; i++) {
            real += re[i] * re[i];
            imaginary += im[i] * im[i];
        }
        return real + imaginary;
    }

    private static void sum(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    private static void addTwo(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += a * x[i] + b * y[i];
        }
    }

    private static void setSum(
            double[] a, double[] x, double sign, double[] b, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a[i] * x[i] + sign * b[i] * y[i];
        }
    }

    private static void addSum(
            double[] a, double[] x, double sign, double[] b, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += a[i] * x[i] + sign * b[i] * y[i];
        }
    }
}
