package solitary.operators;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * Evaluates the cubic spline through values at any points; through two values it is a straight line.
 *
 * <p>A natural spline has no curvature at its ends, which costs two orders of accuracy there. So a cubic with the data's
 * curvature at both ends is taken out first and put back afterwards, and every cubic is reproduced exactly.
 */
final class SplineInterpolant implements UnaryOperator<double[]> {
    private final double[] from;
    private final double[] to;

    SplineInterpolant(double[] from, double[] to) {
        this.from = from;
        this.to = Arrays.stream(to)
                .map(x -> Math.max(from[0], Math.min(from[from.length - 1], x)))
                .toArray();
    }

    /** Estimates the error for evenly spaced values as {@code h⁴ max|f''''| / 384}. */
    static double error(double[] y) {
        double largest = 0;
        for (int j = 4; j < y.length; j++) {
            largest = Math.max(largest, Math.abs(y[j] - 4 * y[j - 1] + 6 * y[j - 2] - 4 * y[j - 3] + y[j - 4]));
        }
        return largest / 384;
    }

    @Override
    public double[] apply(double[] line) {
        UnivariateFunction curve = from.length == 2 ? new LinearInterpolator().interpolate(from, line) : spline(line);
        return Arrays.stream(to).map(curve::value).toArray();
    }

    private UnivariateFunction spline(double[] line) {
        int last = from.length - 1;
        double left = curvature(line, 0, 1);
        double right = curvature(line, last, -1);
        double span = from[last] - from[0];
        UnivariateFunction bend = x -> {
            double a = x - from[0];
            double b = from[last] - x;
            return -a * b * (left * (span + b) + right * (span + a)) / (6 * span);
        };
        double[] rest = new double[line.length];
        Arrays.setAll(rest, j -> line[j] - bend.value(from[j]));
        UnivariateFunction natural = new SplineInterpolator().interpolate(from, rest);
        return x -> natural.value(x) + bend.value(x);
    }

    /** Returns the second derivative at an end of the polynomial through the nearest four points, or three. */
    private double curvature(double[] y, int end, int inward) {
        double second = dividedDifference(y, end, inward, 2);
        double third = from.length > 3 ? dividedDifference(y, end, inward, 3) : 0;
        return 2 * second + 2 * third * (2 * from[end] - from[end + inward] - from[end + 2 * inward]);
    }

    private double dividedDifference(double[] y, int start, int step, int order) {
        if (order == 0) {
            return y[start];
        }
        return (dividedDifference(y, start + step, step, order - 1) - dividedDifference(y, start, step, order - 1))
                / (from[start + order * step] - from[start]);
    }
}
