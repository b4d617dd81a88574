package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the limit of a closed form at a point where it is 0/0. Along each of several directions it halves the distance
 * and extrapolates to zero (Richardson), stopping before cancellation spoils the values.
 */
final class Limit {
    /** None lies along an axis or a diagonal, where a formula may be 0/0 throughout. */
    private static final double[][] DIRECTIONS = {{0.53, 0.31, 0.43}, {0.23, -0.59, 0.37}, {-0.41, 0.17, 0.61}};

    private static final int MOST_HALVINGS = 200;
    private static final int HIGHEST_ORDER = 7;
    private static final int FEWEST_SAMPLES = 4;
    private static final double SETTLED = 1e-9;
    private static final double ACCEPTED = 1e-7;
    private static final double AGREEMENT = 1e-6;
    private static final double UNBOUNDED = 1e12;

    private final Node node;

    /** The parts of the formula that vary, each after its operands. */
    private final Node[] varying;

    /** The value of each part at the last sample, by its id. */
    private final double[] values;

    private final double[] point;
    private final List<double[]> rays = new ArrayList<>();
    private double size;
    private boolean defined;

    /** The spacing of the grid along each axis sets the first distance; it is 0 for an axis that does not exist. */
    Limit(Node node, Scalars scalars, double[] point, double[] spacing) {
        this.node = node;
        this.point = point;
        this.values = new double[node.id + 1];
        List<Node> parts = new ArrayList<>();
        for (Node part : node.reachable(whole -> !whole.isScalar() && Scalars.isComputed(whole))) {
            if (part.isScalar()) {
                values[part.id] = scalars.of(part);
            } else {
                parts.add(part);
            }
        }
        this.varying = parts.toArray(new Node[0]);
        int directions = spacing[1] == 0 || Integer.bitCount(node.axes) == 1 ? 1 : DIRECTIONS.length;
        for (int d = 0; d < 2 * directions; d++) {
            double[] ray = new double[point.length];
            for (int axis = 0; axis < ray.length; axis++) {
                ray[axis] = (d % 2 == 0 ? 1 : -1) * DIRECTIONS[d / 2][axis] * spacing[axis];
            }
            rays.add(ray);
            double near = sample(ray, 1);
            defined |= !Double.isNaN(near);
            size = Double.isFinite(near) ? Math.max(size, Math.abs(near)) : size;
        }
    }

    /** Tells whether the formula has a value anywhere round the point. */
    boolean isDefinedNearby() {
        return defined;
    }

    /** Returns the limit, or NaN if it is infinite or depends on the direction. */
    double value() {
        double first = along(rays.get(0));
        double sum = first;
        for (double[] ray : rays.subList(1, rays.size())) {
            double limit = Double.isNaN(first) ? first : along(ray);
            if (!(Math.abs(limit - first) <= AGREEMENT * Math.max(size, Math.abs(first)))) {
                return Double.NaN;
            }
            sum += limit;
        }
        return Math.abs(sum) < SETTLED * size ? 0 : sum / rays.size();
    }

    private double sample(double[] ray, double distance) {
        for (Node part : varying) {
            values[part.id] = Scalars.isComputed(part)
                    ? part.compute(values[part.first().id], values[part.second().id])
                    : point[part.index()] + distance * ray[part.index()];
        }
        return values[node.id];
    }

    private double along(double[] ray) {
        double[] previous = {};
        double best = Double.NaN;
        double leastError = Double.POSITIVE_INFINITY;
        for (int n = 0; n < MOST_HALVINGS && leastError > Math.ulp(1.0); n++) {
            double[] row = new double[Math.min(n, HIGHEST_ORDER) + 1];
            row[0] = sample(ray, Math.scalb(1.0, -n));
            boolean cancelled = n > 0 && row[0] == 0 && Math.abs(previous[0]) > AGREEMENT * size;
            if (cancelled || !(Math.abs(row[0]) <= UNBOUNDED * size)) {
                break;
            }
            for (int order = 1; order < row.length; order++) {
                row[order] = row[order - 1] + (row[order - 1] - previous[order - 1]) / ((1 << order) - 1);
            }
            if (n + 1 >= FEWEST_SAMPLES) {
                double estimate = row[row.length - 1];
                double change = Math.abs(estimate - previous[previous.length - 1]);
                double error = change == 0 ? 0 : change / Math.max(size, Math.abs(estimate));
                if (error < leastError) {
                    leastError = error;
                    best = estimate;
                } else if (leastError < SETTLED) {
                    break;
                }
            }
            previous = row;
        }
        return leastError < ACCEPTED ? best : Double.NaN;
    }
}
