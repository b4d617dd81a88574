package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.apache.commons.math3.analysis.UnivariateFunction;
import solitary.methods.grid.GridFit;

/** The special points of one segment of a branch. Each is the zero of a test function. */
public final class SegmentEvents {
    /** A distance in the metric that is ten times the error of the points themselves. */
    private static final double LOCATED = 1e-9;

    /** Counting the eigenvalues that have crossed zero needs only their signs. */
    private static final double COUNTING_ACCURACY = 1e-2;

    /** Locating a branch point needs its eigenvalue to this, which is then its error as a part of the step. */
    private static final double EIGENVALUE_ACCURACY = 1e-6;

    /** Two special points closer than this part of a step are one: a grid splits a double eigenvalue by less. */
    private static final double SAME = 2e-3;

    /** The tangent is ill determined near a branch point, so its sign is read this part of a step to either side. */
    private static final double CLEAR_OF_BRANCH_POINT = 10 * SAME;

    /** A slope that is below this at both ends, in the metric, is the error of a constant. */
    private static final double LEVEL = 1e-6;

    private final BranchSegment segment;
    private final Metric metric;
    private final BranchPointTest branchPointTest;
    private final List<BranchEvent> events = new ArrayList<>();

    private SegmentEvents(BranchSegment segment) {
        this.segment = segment;
        this.metric = segment.corrector().metric();
        this.branchPointTest = new BranchPointTest(segment.corrector(), segment.slope(0));
        addBranchPoints();
        addTurn(BranchEvent.Kind.FOLD, s -> segment.slope(s).varied() / metric.scale(0));
        if (!segment.corrector().family().conditions().fixPower()
                && !GridFit.of(segment.end().field()).farField().hasInfinitePower()) {
            addTurn(
                    BranchEvent.Kind.POWER_EXTREMUM,
                    s -> segment.at(s).field().dot(segment.slope(s).field()) / metric.size() / metric.size());
        }
        events.sort(Comparator.comparingDouble(BranchEvent::distance));
    }

    /** Locates the special points, unless the segment proves too long for that. */
    static Optional<SegmentEvents> of(BranchSegment segment) {
        return BranchSegment.ifPointsAreFound(() -> new SegmentEvents(segment));
    }

    /** Returns the segment. */
    public BranchSegment segment() {
        return segment;
    }

    /** Returns the folds, branch points and extrema of the power, in order. */
    public List<BranchEvent> events() {
        return Collections.unmodifiableList(events);
    }

    private void addBranchPoints() {
        long crossed = branchPointTest.at(segment.end(), COUNTING_ACCURACY).stream()
                .filter(pair -> pair.value().re() < 0)
                .count();
        double accuracy = Math.max(LOCATED, EIGENVALUE_ACCURACY / 10 * segment.length());
        for (int j = 0; j < crossed; j++) {
            int rank = j;
            double root = segment.root(s -> s == 0 ? 1 : eigenvalue(rank, s), accuracy);
            if (events.stream().noneMatch(other -> Math.abs(other.distance() - root) < SAME * segment.length())) {
                events.add(event(BranchEvent.Kind.BRANCH_POINT, root));
            }
        }
    }

    private double eigenvalue(int rank, double s) {
        return branchPointTest.at(segment.at(s), EIGENVALUE_ACCURACY).stream()
                .skip(rank)
                .mapToDouble(pair -> pair.value().re())
                .findFirst()
                .orElse(1);
    }

    /** Adds the point where a slope changes sign. A side branch turns as it passes a pitchfork, which is no event. */
    private void addTurn(BranchEvent.Kind kind, UnivariateFunction slope) {
        double first = slope.value(0);
        double last = slope.value(segment.length());
        if (!(first * last < 0) || Math.max(Math.abs(first), Math.abs(last)) < LEVEL) {
            return;
        }
        boolean atPitchfork = events.stream()
                .filter(event -> event.kind() == BranchEvent.Kind.BRANCH_POINT)
                .anyMatch(event -> changesAt(event, CLEAR_OF_BRANCH_POINT, s -> slope.value(s) * first > 0));
        if (!atPitchfork) {
            events.add(event(kind, segment.root(slope, LOCATED)));
        }
    }

    /** Tells whether what is true at the start stops being so within a part of the step from an event. */
    private boolean changesAt(BranchEvent event, double part, DoublePredicate asAtStart) {
        double before = event.distance() - part * segment.length();
        double after = event.distance() + part * segment.length();
        return (before <= 0 || asAtStart.test(before)) && (after >= segment.length() || !asAtStart.test(after));
    }

    /**
     * Locates a change of stability between the ends, to an accuracy in the parameter. It is most often at one of the
     * other events, which are known far better than a threshold on the growth rate could tell.
     */
    public Optional<BranchEvent> stabilityChange(Predicate<BranchState> asAtStart, double accuracy) {
        DoublePredicate unchanged = s -> asAtStart.test(segment.at(s));
        return BranchSegment.ifPointsAreFound(() -> event(
                BranchEvent.Kind.STABILITY_CHANGE,
                events.stream()
                        .filter(event -> changesAt(event, SAME, unchanged))
                        .mapToDouble(BranchEvent::distance)
                        .findFirst()
                        .orElseGet(() -> segment.boundary(unchanged, Math.max(LOCATED, accuracy / metric.scale(0))))));
    }

    private BranchEvent event(BranchEvent.Kind kind, double s) {
        return new BranchEvent(kind, s, segment.at(s));
    }

    /** Returns the direction in which another branch leaves a branch point. */
    BranchState sideways(BranchEvent branchPoint) {
        return branchPointTest.nullVector(branchPoint.state());
    }
}
