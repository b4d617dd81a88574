package solitary.equations.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.ConvergenceChecker;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.Space;
import solitary.spi.Span;

/**
 * The largest value of a function over a space, or over the sites of a lattice. It climbs from the local maxima on the grid by the Nelder-Mead
 * method, which needs no derivative and so also finds the tip of a corner, as in {@code -abs(u)} at a zero of {@code u}.
 */
final class Maximum {
    /** A ring has as many candidates as points round it, all of which lead to one value. */
    private static final int MOST_CLIMBS = 12;

    /** Three dimensions take about 200 steps to round-off. */
    private static final int MOST_STEPS = 600;

    /** Values that differ by this part of the function's size differ by round-off. */
    private static final double SAME_VALUE = 1e-14;

    /** A simplex that moves by less than this part of the spacing has settled; a smooth top is flat to its square. */
    private static final double SAME_POINT = 1e-6;

    private final Domain domain;
    private final Grid grid;
    private final double[][] coordinates;
    private final double[] values;
    private final MultivariateFunction function;
    private final double roundOff;

    /**
     * A local maximum on the grid.
     *
     * @param bound its value plus its steepest drop along each axis, which neither a parabola nor a corner can pass
     */
    private record Candidate(int index, double bound) {}

    private Maximum(Space space, double[] values, MultivariateFunction function) {
        this.domain = space.domain();
        this.grid = space.grid();
        this.coordinates = space.coordinates();
        this.values = values;
        this.function = function;
        this.roundOff = SAME_VALUE * Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** Returns the maximum of a function that has these values on the grid; NaN if one of them is NaN. */
    static double of(Space space, double[] values, MultivariateFunction function) {
        return new Maximum(space, values, function).find();
    }

    private double find() {
        double best = Arrays.stream(values).max().orElseThrow();
        if (!Double.isFinite(best) || IntStream.range(0, grid.dimensions()).allMatch(domain::isLattice)) {
            return best;
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            double bound = bound(index);
            if (bound > best + roundOff) {
                candidates.add(new Candidate(index, bound));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::bound).reversed());
        double lastBound = Double.POSITIVE_INFINITY;
        int climbs = 0;
        for (Candidate candidate : candidates) {
            // One with the same bound as the last is its mirror image.
            boolean isNew = candidate.bound() < lastBound - roundOff;
            if (isNew && candidate.bound() > best && climbs++ < MOST_CLIMBS) {
                best = Math.max(best, climb(candidate.index()));
                lastBound = candidate.bound();
            }
        }
        return best;
    }

    /** Returns a point's {@link Candidate#bound}, or minus infinity if a neighbour is higher. */
    private double bound(int index) {
        double bound = values[index];
        for (int axis = grid.dimensions() - 1, stride = 1;
                axis >= 0;
                stride *= grid.points().get(axis--)) {
            int count = grid.points().get(axis);
            int j = index / stride % count;
            // The formula need not be periodic, so the two ends of an axis are no neighbours.
            double before = values[j > 0 ? index - stride : index];
            double after = values[j < count - 1 ? index + stride : index];
            if (Math.max(before, after) > values[index] + roundOff) {
                return Double.NEGATIVE_INFINITY;
            }
            // The box ends a whole spacing beyond the last point, so there the rise may go on for longer.
            bound += (j < count - 1 ? 1 : 2) * (values[index] - Math.min(before, after));
        }
        return bound;
    }

    private double climb(int index) {
        Lattice points = new Lattice(coordinates);
        double[] start = points.point(index);
        double[] steps = Arrays.stream(points.spacing(index), 0, grid.dimensions())
                .map(spacing -> spacing / 2)
                .toArray();
        ConvergenceChecker<PointValuePair> settled =
                (step, before, after) -> step >= MOST_STEPS || isSame(before, after);
        return new SimplexOptimizer(settled)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::withinBox),
                        GoalType.MAXIMIZE,
                        new InitialGuess(Arrays.copyOf(start, steps.length)),
                        new NelderMeadSimplex(steps))
                .getValue();
    }

    private boolean isSame(PointValuePair a, PointValuePair b) {
        boolean same = Math.abs(a.getValue() - b.getValue()) <= roundOff;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            same &= Math.abs(a.getPointRef()[axis] - b.getPointRef()[axis]) <= SAME_POINT * grid.spacing(axis);
        }
        return same;
    }

    /** Returns the function, mirrored in the walls so that no step leaves the box, and never NaN. */
    private double withinBox(double[] position) {
        double[] inside = new double[position.length];
        Arrays.setAll(inside, axis -> {
            Span span = domain.span(grid, axis);
            double x = span.from() + Math.abs(Math.IEEEremainder(position[axis] - span.from(), 2 * span.length()));
            return domain.isLattice(axis) ? Math.rint(x) : x;
        });
        double value = function.value(inside);
        return Double.isFinite(value) ? value : -Double.MAX_VALUE;
    }
}
