package solitary.analysis.evolution;

import java.util.Arrays;

/** Tabulates the functions {@code φ_n(z) = Σ z^j / (j + n)!} of a diagonal operator, from which exponential steps are built. */
final class PhiFunctions {
    /** Within the unit circle, the first term that is left out, 1/19!, is below round-off. */
    private static final int SERIES_TERMS = 18;

    private static final double[] INVERSE_FACTORIALS = new double[2 * SERIES_TERMS];

    static {
        INVERSE_FACTORIALS[0] = 1;
        for (int n = 1; n < INVERSE_FACTORIALS.length; n++) {
            INVERSE_FACTORIALS[n] = INVERSE_FACTORIALS[n - 1] / n;
        }
    }

    private final Amplitudes operator;

    /** For each mode, an earlier one with the same eigenvalue, or itself. By symmetry most have one. */
    private final int[] twins;

    PhiFunctions(Amplitudes operator) {
        this.operator = operator;
        twins = new int[operator.size()];
        int[] lastSeen = new int[operator.size()];
        for (int i = 0; i < twins.length; i++) {
            int bucket = Math.floorMod(
                    31 * Double.hashCode(operator.re[i]) + Double.hashCode(operator.im[i]), lastSeen.length - 1);
            int other = lastSeen[bucket];
            twins[i] = operator.re[other] == operator.re[i] && operator.im[other] == operator.im[i] ? other : i;
            lastSeen[bucket] = twins[i];
        }
    }

    /** Sets each table to {@code Σ weights[n] φ_n(time × operator)}, with its own row of weights. */
    void tabulate(double time, double[][] weights, Amplitudes[] tables) {
        int count = Arrays.stream(weights).mapToInt(row -> row.length).max().orElseThrow();
        double[] re = new double[count];
        double[] im = new double[count];
        for (int i = 0; i < twins.length; i++) {
            if (twins[i] == i) {
                evaluate(time * operator.re[i], time * operator.im[i], re, im);
                for (int row = 0; row < weights.length; row++) {
                    tables[row].re[i] = sum(weights[row], re);
                    tables[row].im[i] = sum(weights[row], im);
                }
            }
        }
        for (int row = 0; row < weights.length; row++) {
            spread(tables[row].re);
            spread(tables[row].im);
        }
    }

    /** Returns {@code Σ weights[n] φ_n(0)}. */
    static double atZero(double[] weights) {
        return sum(weights, INVERSE_FACTORIALS);
    }

    private static double sum(double[] weights, double[] values) {
        double sum = 0;
        for (int n = 0; n < weights.length; n++) {
            sum += weights[n] * values[n];
        }
        return sum;
    }

    private void spread(double[] table) {
        for (int i = 0; i < table.length; i++) {
            table[i] = table[twins[i]];
        }
    }

    /** Uses {@code φ_n = 1/n! + z φ_(n+1)}: downwards from a series for a small argument, and else upwards from exp. */
    private static void evaluate(double x, double y, double[] re, double[] im) {
        double square = x * x + y * y;
        if (square < 1) {
            double a = 0;
            double b = 0;
            for (int n = re.length - 1 + SERIES_TERMS; n >= 0; n--) {
                double next = INVERSE_FACTORIALS[n] + x * a - y * b;
                b = x * b + y * a;
                a = next;
                if (n < re.length) {
                    re[n] = a;
                    im[n] = b;
                }
            }
            return;
        }
        double size = Math.exp(x);
        re[0] = size * Math.cos(y);
        im[0] = size * Math.sin(y);
        double inverseRe = x / square;
        double inverseIm = -y / square;
        for (int n = 1; n < re.length; n++) {
            double a = re[n - 1] - INVERSE_FACTORIALS[n - 1];
            re[n] = a * inverseRe - im[n - 1] * inverseIm;
            im[n] = a * inverseIm + im[n - 1] * inverseRe;
        }
    }
}
