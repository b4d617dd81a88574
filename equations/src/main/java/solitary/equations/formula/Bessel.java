package solitary.equations.formula;

import org.apache.commons.math3.special.BesselJ;

/** Extends the Bessel function of Commons Math to negative orders and to negative and large arguments. */
final class Bessel {
    private static final double HIGHEST_ORDER = 200;
    private static final double LARGEST_TABULATED = 1e4;
    private static final int ASYMPTOTIC_TERMS = 30;

    private Bessel() {}

    /** Returns {@code J_order(x)}, or NaN where it is not real or the order is beyond ±200. */
    static double j(double order, double x) {
        if (!(Math.abs(order) <= HIGHEST_ORDER) || !Double.isFinite(x)) {
            return Double.NaN;
        }
        if (order == Math.rint(order) && (order < 0 || x < 0)) {
            boolean flips = order % 2 != 0 && (order < 0) != (x < 0);
            return (flips ? -1 : 1) * j(Math.abs(order), Math.abs(x));
        }
        if (x < 0) {
            return Double.NaN;
        }
        if (x > LARGEST_TABULATED) {
            return asymptotic(order, x);
        }
        int whole = (int) Math.floor(order);
        double fraction = order - whole;
        double[] ladder = BesselJ.rjBesl(x, fraction, Math.max(whole, 1) + 1).getVals();
        if (whole >= 0) {
            return ladder[whole];
        }
        double above = ladder[1];
        double value = ladder[0];
        for (int n = 0; n > whole; n--) {
            double below = 2 * (fraction + n) / x * value - above;
            above = value;
            value = below;
        }
        return value;
    }

    /** Sums Hankel's expansion. */
    private static double asymptotic(double order, double x) {
        double phase = x - (0.5 * order + 0.25) * Math.PI;
        double term = 1;
        double sum = 0;
        for (int n = 0; n < ASYMPTOTIC_TERMS; n++) {
            sum += term * Math.cos(phase + 0.5 * Math.PI * n);
            term *= (4 * order * order - (2.0 * n + 1) * (2 * n + 1)) / (8 * x * (n + 1));
        }
        return Math.sqrt(2 / (Math.PI * x)) * sum;
    }
}
