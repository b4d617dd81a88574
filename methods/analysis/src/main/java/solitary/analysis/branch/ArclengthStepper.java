package solitary.analysis.branch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.wave.Deadline;
import solitary.methods.grid.GridFit;
import solitary.spi.Field;
import solitary.spi.Space;

/** Takes the steps of pseudo-arclength continuation, each as long as the branch's curvature allows. Mutable. */
public final class ArclengthStepper {
    /** The range that was asked for has this length in the metric, in which the wave's norm is 1. */
    private static final double RANGE = 2;

    /** With this, the range takes some sixteen steps at least, which draw a smooth curve. */
    private static final double LONGEST_STEP = 0.12;

    /** Nothing is known of the curvature at the start, and two doublings reach the longest step. */
    private static final double FIRST_STEP = LONGEST_STEP / 4;

    /** A step that fails at this length is lost in the error of its points. */
    private static final double SHORTEST_STEP = 1e-8;

    /** Closer than this to a branch point, the corrector cannot tell the two branches apart. */
    private static final double SHORTEST_SWITCH = 1e-4;

    /** The angle in radians through which a step should turn; Newton's method then starts within 8% of the step. */
    private static final double BEND = 0.15;

    /** A step that turns by more may have jumped to another branch. */
    private static final double WORST_BEND = 0.4;

    /** A step changes the wave by at most this part of it, so that none jumps through the zero solution. */
    private static final double LARGEST_CHANGE = 0.4;

    /** A target within this many steps is reached at once, which avoids a tiny last step. */
    private static final double LAST_STEP = 1.2;

    /** The metric follows a shrinking wave down to this part of its largest norm, so that its end can be reached. */
    private static final double LEAST_SCALE = 0.25;

    /** A wave has vanished at this part of its largest norm, where its power is a millionth. */
    private static final double VANISHED = 1e-3;

    /** A new grid may move the wave by this part of a step; more means that it has found another wave. */
    private static final double REGRIDDING_SHIFT = 0.1;

    /** The halves of a pitchfork come equally near the target within this part of the range; the first is then taken. */
    private static final double EQUALLY_NEAR = 1e-6;

    private final Family family;
    private final double target;
    private final double span;
    private final double tolerance;
    private final boolean flat;
    private final Deadline deadline;
    private final Regridding regridding;
    private BranchState state;
    private @Nullable BranchState heading;
    private double largest;
    private double step = FIRST_STEP;

    /** Starts at a solution, towards a value of the parameter. */
    public ArclengthStepper(Family family, BranchState start, double target, double tolerance, Deadline deadline) {
        this.family = family;
        this.state = start;
        this.target = target;
        this.span = Math.abs(target - start.varied()) / RANGE;
        this.tolerance = tolerance;
        this.deadline = deadline;
        this.flat = GridFit.of(start.field()).farField().isFlat();
        this.regridding = new Regridding(family, start);
        this.largest = size();
    }

    /** Returns the norm of the wave without its mean, which may be a background. */
    private double size() {
        Field u = state.field().copy();
        for (int c = 0; c < u.space().components() && !flat; c++) {
            if (u.space().domain().isUniform()) {
                u.editCoefficients(c)[0] = 0;
            } else {
                double mean = u.space().integral(u.values(c)) / u.space().volume();
                u.setValues(
                        c, Arrays.stream(u.values(c)).map(value -> value - mean).toArray());
            }
        }
        return u.norm();
    }

    /** Tells whether the wave has shrunk to almost nothing. */
    public boolean hasVanished() {
        return size() < VANISHED * largest;
    }

    /**
     * Takes a step, which ends exactly at the target if it would pass it; none if even the shortest fails.
     *
     * @throws Abandoned if the work must stop
     */
    public Optional<SegmentEvents> advance() {
        largest = Math.max(largest, size());
        Corrector corrector = regridded(new Corrector(
                family,
                state,
                new Corrector.Scales(Math.max(size(), LEAST_SCALE * largest), span, tolerance),
                deadline));
        Metric metric = corrector.metric();
        BranchState hint = heading == null ? corrector.axis().times(Math.signum(target - state.varied())) : heading;
        BranchState tangent = metric.unit(corrector.jacobian(metric.unit(hint)).slope());
        step = Math.min(step, LARGEST_CHANGE * size() / tangent.field().norm());
        for (; step > SHORTEST_STEP; step /= 2) {
            Optional<SegmentEvents> taken = attempt(corrector, tangent);
            if (taken.isPresent()) {
                BranchSegment segment = taken.get().segment();
                state = segment.end();
                heading = segment.slope(segment.length());
                step = Math.min(LONGEST_STEP, step * Math.max(0.5, Math.min(2, BEND / segment.bend())));
                return taken;
            }
        }
        return Optional.empty();
    }

    private Optional<SegmentEvents> attempt(Corrector corrector, BranchState tangent) {
        double reach = (target - state.varied()) / tangent.varied();
        boolean arriving = reach > 0 && reach < LAST_STEP * step;
        Optional<BranchState> end = arriving ? Optional.empty() : corrector.correct(state.plus(step, tangent), tangent);
        if (arriving || (reach > 0 && end.filter(this::isBeyondTarget).isPresent())) {
            end = corrector
                    .correct(state.plus(reach, tangent).withVaried(target), corrector.axis())
                    .map(exact -> exact.withVaried(target));
        }
        return end.filter(found -> !isBeyondTarget(found))
                .map(found -> new BranchSegment(corrector, tangent, found))
                .filter(segment -> segment.length() > 0 && segment.bend() < WORST_BEND)
                .flatMap(SegmentEvents::of)
                .filter(found -> found.events().stream().noneMatch(event -> isBeyondTarget(event.state())));
    }

    private boolean isBeyondTarget(BranchState other) {
        return (other.varied() - target) * (state.varied() - target) < 0;
    }

    /** Tells whether a wave is too narrow for its grid, and for any that the branch may move to. */
    public boolean hasOutgrownItsGrid(BranchState wave) {
        return regridding.isOutgrown(wave);
    }

    /** Moves to a better grid, if one is due and the wave can be found on it. */
    private Corrector regridded(Corrector corrector) {
        Optional<Space> space = regridding.better(state);
        if (space.isEmpty() || heading == null) {
            return corrector;
        }
        Corrector rough = corrector.movedTo(Regridding.resample(state, space.get()));
        BranchState direction = rough.metric().unit(Regridding.resample(heading, space.get()));
        Optional<BranchState> found = rough.correct(rough.state(), direction)
                .filter(moved -> rough.metric().norm(moved.plus(-1, rough.state())) < REGRIDDING_SHIFT * step);
        if (found.isEmpty()) {
            return corrector;
        }
        state = found.get();
        heading = direction;
        return corrector.movedTo(state);
    }

    /**
     * Leaves the branch at a branch point of the last step, and returns the first point of the other branch. Of its two
     * halves it takes the one that leads more towards the target.
     */
    public Optional<BranchState> switchAt(SegmentEvents last, BranchEvent branchPoint) {
        BranchState junction = branchPoint.state();
        Corrector corrector = last.segment().corrector().movedTo(junction);
        BranchState sideways = corrector.metric().unit(last.sideways(branchPoint));
        for (step = FIRST_STEP; step > SHORTEST_SWITCH; step /= 2) {
            Optional<BranchState> first = DoubleStream.of(step, -step)
                    .mapToObj(distance -> corrector.correct(junction.plus(distance, sideways), sideways))
                    .flatMap(Optional::stream)
                    .filter(found -> corrector.metric().norm(found.plus(-1, junction)) < 2 * FIRST_STEP)
                    .filter(found -> (found.varied() - target) * (junction.varied() - target) > 0)
                    .min(Comparator.comparingLong(
                            found -> Math.round(Math.abs(found.varied() - target) / span / EQUALLY_NEAR)));
            if (first.isPresent()) {
                state = first.get();
                heading = state.plus(-1, junction);
                return first;
            }
        }
        return Optional.empty();
    }
}
