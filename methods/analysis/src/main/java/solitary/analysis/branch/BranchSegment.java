package solitary.analysis.branch;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/**
 * One step of a branch, as a curve of the distance {@code s} along the tangent at its start. Points between its ends can
 * be asked for until the next step is taken.
 */
public final class BranchSegment {
    /** A root is sought to round-off in relative terms, so that the absolute accuracy asked for decides. */
    private static final double RELATIVE_ACCURACY = 1e-14;

    /** Brent's method takes about ten values; bisection alone would reach round-off in half of these. */
    private static final int MOST_EVALUATIONS = 100;

    /** A point at a given value of the parameter is found to this distance, the tolerance of its residual. */
    private static final double PASSING_ACCURACY = 1e-10;

    private final Corrector corrector;
    private final BranchState tangent;
    private final BranchState end;
    private final BranchState endSlope;
    private final double length;
    private final Map<Double, BranchState> known = new HashMap<>();

    /** Thrown when a point between the ends cannot be found, so that the step was too long to trust. */
    private static final class PointNotFound extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    BranchSegment(Corrector corrector, BranchState tangent, BranchState end) {
        this.corrector = corrector;
        this.tangent = tangent;
        this.end = end;
        this.length = corrector.metric().dot(tangent, end.plus(-1, corrector.state()));
        this.endSlope = corrector.jacobian(end, tangent).slope();
        known.put(0.0, corrector.state());
        known.put(length, end);
    }

    /** Does some work on the points between the ends, and returns nothing if one of them cannot be found. */
    static <T> Optional<T> ifPointsAreFound(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (PointNotFound tooLong) {
            return Optional.empty();
        }
    }

    /** Returns the corrector at the start. */
    Corrector corrector() {
        return corrector;
    }

    /** Returns the new point. */
    public BranchState end() {
        return end;
    }

    double length() {
        return length;
    }

    /** Returns the larger of the angles that the chord, twice over, and the last tangent make with the first tangent. */
    double bend() {
        double chord = corrector.metric().norm(end.plus(-1, corrector.state()));
        double turn = Math.acos(Math.min(1, 1 / corrector.metric().norm(endSlope)));
        return Math.max(turn, 2 * Math.acos(Math.min(1, length / chord)));
    }

    /** Returns the solution at a distance, corrected from the cubic through both ends. */
    BranchState at(double s) {
        return known.computeIfAbsent(s, unused -> {
            double t = s / length;
            BranchState cubic = corrector
                    .state()
                    .plus(t * t * (3 - 2 * t), end.plus(-1, corrector.state()))
                    .plus(s * (1 - t) * (1 - t), tangent)
                    .plus(-s * t * (1 - t), endSlope);
            return corrector.correct(cubic, tangent).orElseThrow(PointNotFound::new);
        });
    }

    /** Returns the derivative of the solution by the distance. */
    BranchState slope(double s) {
        return s == 0
                ? tangent
                : s == length ? endSlope : corrector.jacobian(at(s), tangent).slope();
    }

    /** Returns where a function of the distance, with opposite signs at the ends, is zero. */
    double root(UnivariateFunction function, double accuracy) {
        try {
            return new BrentSolver(RELATIVE_ACCURACY, accuracy, 0).solve(MOST_EVALUATIONS, function, 0, length);
        } catch (MathIllegalArgumentException | MathIllegalStateException noRoot) {
            throw new PointNotFound();
        }
    }

    /** Returns where a statement about the distance, true at the start and false at the end, stops being true. */
    double boundary(DoublePredicate asAtStart, double accuracy) {
        // The solver asks again and again for the lower end of its bracket, and each answer may cost a spectrum.
        Map<Double, Double> signs = new HashMap<>(Map.of(0.0, 1.0));
        UnivariateFunction sign = s -> signs.computeIfAbsent(s, unused -> asAtStart.test(s) ? 1.0 : -1.0);
        return new BisectionSolver(accuracy).solve(2 * MOST_EVALUATIONS, sign, 0, length);
    }

    /** Returns the point at which the parameter passes a value in a direction, if it does. */
    public Optional<BranchState> passing(double value, double sign) {
        boolean passes = sign * (corrector.state().varied() - value) < 0 && sign * (end.varied() - value) >= 0;
        return passes
                ? ifPointsAreFound(() -> at(root(s -> at(s).varied() - value, PASSING_ACCURACY)))
                : Optional.empty();
    }
}
