package solitary.analysis.evolution;

/**
 * The numbers of exponential Adams methods. Through its last values, a step apart, a function is the polynomial {@code Σ
 * B_j(s) ∇^j}, where {@code B_j(s) = s (s + 1) ... (s + j - 1) / j!} and {@code s} counts steps from the latest.
 */
final class AdamsFormulas {
    private AdamsFormulas() {}

    /**
     * Returns weights of the φ functions for a step of some order. The first row is {@code exp(hA)}. The last is the
     * corrector's {@code γ_j = h ∫₀¹ exp((1 - s) hA) B_j(s) ds} at that order. Between them is the predictor, {@code Σ γ_j ∇^j}
     * over the lower orders, as a row for each past value.
     */
    static double[][] weights(int order, double h) {
        double[][] rows = new double[order + 2][order + 2];
        rows[0][0] = 1;
        for (int j = 0; j <= order; j++) {
            double[] powers = powers(j);
            double factorial = 1;
            for (int m = 0; m <= j; m++, factorial *= m) {
                for (int back = j < order ? 0 : order; back <= j; back++) {
                    rows[back + 1][m + 1] += (j < order ? inDifference(j, back) : 1) * h * factorial * powers[m];
                }
            }
        }
        return rows;
    }

    /** Returns the triangular matrix that takes a polynomial's backward differences to those at a multiple of the step. */
    static double[][] rescaledDifferences(int order, double ratio) {
        double[][] weights = new double[order + 1][order + 1];
        for (int i = 0; i <= order; i++) {
            for (int j = i; j <= order; j++) {
                for (int back = 0; back <= i; back++) {
                    weights[i][j] += inDifference(i, back) * basis(j, -back * ratio);
                }
            }
        }
        return weights;
    }

    /** Returns the weight, in a backward difference of some order, of the value so many steps back. */
    static double inDifference(int order, int back) {
        return basis(back, -order);
    }

    /** Returns {@code B_j(s)}. */
    static double basis(int j, double s) {
        double basis = 1;
        for (int m = 0; m < j; m++) {
            basis = basis * (s + m) / (m + 1);
        }
        return basis;
    }

    /** Returns the error constant of the corrector of some order, as a part of {@code γ} of another. */
    static double errorConstant(int order, int weighted) {
        return (integral(order - 1) - integral(order)) / integral(weighted);
    }

    private static double integral(int j) {
        double[] powers = powers(j);
        double sum = 0;
        for (int m = 0; m <= j; m++) {
            sum += powers[m] / (m + 1);
        }
        return sum;
    }

    /** Returns the coefficient of each power of {@code s} in {@code B_j}. */
    private static double[] powers(int j) {
        double[] powers = new double[j + 1];
        powers[0] = 1;
        for (int factor = 0; factor < j; factor++) {
            for (int m = factor + 1; m >= 0; m--) {
                powers[m] = (factor * powers[m] + (m > 0 ? powers[m - 1] : 0)) / (factor + 1);
            }
        }
        return powers;
    }
}
