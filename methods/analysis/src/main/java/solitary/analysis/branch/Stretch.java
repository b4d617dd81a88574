package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** One step of a branch, as a curve of the distance {@code s} along the tangent at its start, with its special points. */
final class Stretch {
    /** Special points are located to this part of the unit length. */
    private static final double LOCATED = 1e-9;

    /** Two special points that are closer than this part of a step are one. */
    private static final double SAME = 2e-3;

    /** A slope that is below this at both ends, in the metric, is the error of a constant. */
    private static final double LEVEL = 1e-6;

    private final Station station;
    private final Place tangent;
    private final Place end;
    private final Place endSlope;
    private final double length;
    private final Crossings crossings;
    private final Map<Double, Place> known = new HashMap<>();

    /** Thrown when a point between the ends cannot be found, so that the step was too long to trust. */
    static final class Torn extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Stretch(Station station, Place tangent, Place end) {
        this.station = station;
        this.tangent = tangent;
        this.end = end;
        this.length = station.metric().dot(tangent, end.plus(-1, station.place()));
        this.endSlope = station.jacobian(end, tangent).slope();
        this.crossings = new Crossings(station, tangent);
        known.put(0.0, station.place());
        known.put(length, end);
    }

    Place end() {
        return end;
    }

    Place endSlope() {
        return endSlope;
    }

    double length() {
        return length;
    }

    /** Returns the larger of the angles that the chord, twice over, and the last tangent make with the first tangent. */
    double bend() {
        double chord = station.metric().norm(end.plus(-1, station.place()));
        double turn = Math.acos(Math.min(1, 1 / station.metric().norm(endSlope)));
        return Math.max(turn, 2 * Math.acos(Math.min(1, length / chord)));
    }

    /** Returns the solution at a distance, corrected from the cubic through both ends. */
    Place at(double s) {
        return known.computeIfAbsent(s, unused -> {
            double t = s / length;
            Place cubic = station.place()
                    .plus(t * t * (3 - 2 * t), end.plus(-1, station.place()))
                    .plus(s * (1 - t) * (1 - t), tangent)
                    .plus(-s * t * (1 - t), endSlope);
            return station.correct(cubic, tangent).orElseThrow(Torn::new);
        });
    }

    private Place slope(double s) {
        return s == 0
                ? tangent
                : s == length ? endSlope : station.jacobian(at(s), tangent).slope();
    }

    /** Returns the folds, branch points and extrema of the power, in order. */
    List<Landmark> landmarks() {
        List<Landmark> found = new ArrayList<>();
        long crossed = crossings.at(end, 1e-2).stream()
                .filter(pair -> pair.value().re() < 0)
                .count();
        for (int j = 0; j < crossed; j++) {
            int rank = j;
            DoubleUnaryOperator eigenvalue = s -> s == 0
                    ? 1
                    : crossings.at(at(s), 1e-6).stream()
                            .skip(rank)
                            .mapToDouble(pair -> pair.value().re())
                            .findFirst()
                            .orElse(1);
            double s = root(eigenvalue, Math.max(LOCATED, 1e-7 * length));
            if (found.stream().noneMatch(other -> isSame(other.distance(), s))) {
                found.add(new Landmark(Landmark.Kind.BRANCH_POINT, s, at(s)));
            }
        }
        List<Landmark> junctions = List.copyOf(found);
        Metric metric = station.metric();
        turning(s -> slope(s).varied() / metric.scale(0), junctions)
                .ifPresent(s -> found.add(new Landmark(Landmark.Kind.FOLD, s, at(s))));
        if (!station.family().fixesPower()) {
            turning(s -> at(s).field().dot(slope(s).field()) / metric.size() / metric.size(), junctions)
                    .ifPresent(s -> found.add(new Landmark(Landmark.Kind.POWER_EXTREMUM, s, at(s))));
        }
        found.sort(Comparator.comparingDouble(Landmark::distance));
        return found;
    }

    /** Returns where a slope changes sign. A side branch turns as it passes through a pitchfork, which is no event. */
    private OptionalDouble turning(DoubleUnaryOperator slope, List<Landmark> junctions) {
        double first = slope.applyAsDouble(0);
        double last = slope.applyAsDouble(length);
        if (!(first * last < 0) || Math.max(Math.abs(first), Math.abs(last)) < LEVEL) {
            return OptionalDouble.empty();
        }
        // The tangent is ill determined close to a branch point, so its sign is read well to either side.
        for (Landmark junction : junctions) {
            if (changesAt(junction.distance(), 10 * SAME, s -> slope.applyAsDouble(s) * first > 0)) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(root(slope, LOCATED));
    }

    private boolean isSame(double a, double b) {
        return Math.abs(a - b) < SAME * length;
    }

    /** Tells whether what is true at the start stops being so within a part of the step from a distance. */
    private boolean changesAt(double s, double part, DoublePredicate asAtStart) {
        double before = s - part * length;
        double after = s + part * length;
        return (before <= 0 || asAtStart.test(before)) && (after >= length || !asAtStart.test(after));
    }

    /** Returns where a function with opposite signs at the ends is zero. */
    double root(DoubleUnaryOperator function, double accuracy) {
        try {
            return new BrentSolver(1e-14, accuracy, 0).solve(100, function::applyAsDouble, 0, length);
        } catch (MathIllegalArgumentException | MathIllegalStateException noRoot) {
            throw new Torn();
        }
    }

    /**
     * Locates the change of a verdict that differs between the ends. It is most often at one of the landmarks, which are
     * known far better than a threshold on the growth rate could tell.
     */
    Landmark change(Predicate<Place> asAtStart, List<Landmark> landmarks, double accuracy) {
        for (Landmark landmark : landmarks) {
            if (changesAt(landmark.distance(), SAME, s -> asAtStart.test(at(s)))) {
                return new Landmark(Landmark.Kind.STABILITY_CHANGE, landmark.distance(), landmark.place());
            }
        }
        double low = 0;
        double high = length;
        while (high - low > Math.max(LOCATED, accuracy / station.metric().scale(0))) {
            double middle = (low + high) / 2;
            if (asAtStart.test(at(middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Landmark(Landmark.Kind.STABILITY_CHANGE, (low + high) / 2, at((low + high) / 2));
    }

    /** Returns the direction in which another branch leaves a branch point. */
    Place sideways(Landmark branchPoint) {
        return crossings.nullVector(branchPoint.place());
    }
}
