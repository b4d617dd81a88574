package solitary.methods.linear;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Where along one axis the linear waves come nearest to being stationary: the least of {@code |det M(k)|}. A solitary wave's
 * tails go as {@code exp(i k x - rate |x|)} there.
 *
 * @param waveNumber where it is least
 * @param size its value there, or 0 if a linear wave is stationary
 * @param rate the distance in {@code k} over which it doubles; for {@code k² + μ} that is the exact decay rate. It is NaN if
 *     there is no such scale.
 */
record Gap(double waveNumber, double size, double rate) {
    /** A dip is a root if it doubles within this part of its wave number: no grid could hold a packet so long. */
    private static final double ROOT = 1e-6;

    /** A dip is no round-off if it is deeper than this part of its sides. */
    private static final double DIP = 1e-6;

    /** A symbol that oscillates for ever has its gaps in the first few dips. */
    private static final int MOST_DIPS = 6;

    /** A dip is located to this part of its wave number, far within the width at which it counts as a root. */
    private static final double LOCATED = 1e-11;

    /** Finds the gap from the modulus of the determinant, sampled at {@link MatrixSymbol#samples()} and on demand. */
    static Gap of(double[] sampled, DoubleUnaryOperator size) {
        double[] k = MatrixSymbol.samples();
        int first = 0;
        while (first < k.length - 1 && !Double.isFinite(sampled[first])) {
            first++;
        }
        double where = 0;
        double least = sampled[first];
        for (int j = first + 2, dips = 0; j < k.length - 1 && dips < MOST_DIPS; j++) {
            double sides = Math.max(sampled[j - 1], sampled[j + 1]);
            if (sampled[j] < sampled[j - 1] && sampled[j] <= sampled[j + 1] && sampled[j] < (1 - DIP) * sides) {
                dips++;
                double bottom = minimum(size, k[j - 1], k[j], k[j + 1]);
                double depth = size.applyAsDouble(bottom);
                if (size.applyAsDouble((1 + ROOT) * bottom) > 2 * depth) {
                    return new Gap(bottom, 0, Math.min(bottom, rateAtZero(sampled, sampled[first])));
                }
                where = depth < least ? bottom : where;
                least = Math.min(least, depth);
            }
        }
        if (!(least > 0)) {
            return new Gap(0, 0, Double.NaN);
        }
        return new Gap(where, least, where == 0 ? rateAtZero(sampled, least) : rateAt(where, least, size));
    }

    /** Tells whether a linear wave of some finite length is stationary, so that a solitary one radiates into it. */
    boolean isClosed() {
        return size == 0 && waveNumber > 0;
    }

    /** A bounded symbol may never double; half of its whole variation then stands for that. */
    private static double rateAtZero(double[] sampled, double least) {
        double variation = Arrays.stream(sampled)
                .map(size -> Math.abs(size - least))
                .filter(change -> !Double.isNaN(change))
                .max()
                .orElse(0);
        double[] k = MatrixSymbol.samples();
        for (int j = 2; j < k.length && variation > DIP * least; j++) {
            if (Math.abs(sampled[j] - least) >= Math.min(least, variation / 2)) {
                return Math.sqrt(k[j - 1] * k[j]);
            }
        }
        return Double.NaN;
    }

    /** Halves the distance from the dip until the symbol has less than doubled there. */
    private static double rateAt(double where, double least, DoubleUnaryOperator size) {
        double distance = where;
        while (size.applyAsDouble(where + distance) > 2 * least && distance > ROOT * where) {
            distance /= Math.sqrt(2);
        }
        return distance;
    }

    private static double minimum(DoubleUnaryOperator size, double from, double start, double to) {
        return new BrentOptimizer(LOCATED, Double.MIN_NORMAL)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(size::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to, start))
                .getPoint();
    }
}
