package solitary.analysis.branch;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.wave.Watch;
import solitary.methods.verdict.Shape;
import solitary.spi.Field;
import solitary.spi.Space;

/** Takes the steps of pseudo-arclength continuation, each as long as the branch's curvature allows. Mutable. */
public final class Walker {
    private static final double LONGEST = 0.12;
    private static final double FIRST = 0.03;
    private static final double SHORTEST = 1e-8;

    /** The angle, in radians, through which a step should turn, and the most that it may. */
    private static final double BEND = 0.15;

    private static final double WORST_BEND = 0.4;

    /** The range that was asked for has this length, so that it takes some sixteen steps at least. */
    private static final double RANGE = 2;

    private static final double VANISHED = 1e-3;

    private final Family family;
    private final double target;
    private final double span;
    private final double tolerance;
    private final boolean flat;
    private final Watch watch;
    private final GridKeeper keeper;
    private Place place;
    private @Nullable Place heading;
    private double largest;
    private double step = FIRST;

    /** One step, whose special points can be asked for until the next. */
    public static final class Stride {
        private final Stretch stretch;
        private final Station station;
        private final List<Landmark> landmarks;

        private Stride(Station station, Stretch stretch) {
            this.station = station;
            this.stretch = stretch;
            this.landmarks = stretch.landmarks();
        }

        /** Returns the new point. */
        public Place end() {
            return stretch.end();
        }

        /** Returns the folds, branch points and extrema of the power on the way, in order. */
        public List<Landmark> landmarks() {
            return landmarks;
        }

        /** Locates the change of a verdict that differs between the ends, to an accuracy in the parameter. */
        public Optional<Landmark> change(Predicate<Place> asAtStart, double accuracy) {
            return unlessTorn(() -> stretch.change(asAtStart, landmarks, accuracy));
        }

        /** Returns the point at which the parameter passes a value in a direction, if it does. */
        public Optional<Place> passing(double value, double sign) {
            boolean passes = sign * (station.place().varied() - value) < 0 && sign * (end().varied() - value) >= 0;
            return passes
                    ? unlessTorn(() ->
                            stretch.at(stretch.root(s -> stretch.at(s).varied() - value, 1e-10)))
                    : Optional.empty();
        }
    }

    /** Starts at a solution, towards a value of the parameter. */
    public Walker(Family family, Place start, double target, double tolerance, Watch watch) {
        this.family = family;
        this.place = start;
        this.target = target;
        this.span = Math.abs(target - start.varied()) / RANGE;
        this.tolerance = tolerance;
        this.watch = watch;
        this.flat = new Shape(start.field()).isFlat();
        this.keeper = new GridKeeper(family, start);
        this.largest = size();
    }

    private static <T> Optional<T> unlessTorn(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Stretch.Torn torn) {
            return Optional.empty();
        }
    }

    /** Returns the norm of the wave without its mean, which may be a background. */
    private double size() {
        Field u = place.field().copy();
        for (int c = 0; c < u.space().components() && !flat; c++) {
            u.editCoefficients(c)[0] = 0;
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
    public Optional<Stride> advance() {
        largest = Math.max(largest, size());
        Station station = regridded(
                new Station(family, place, new Station.Scales(Math.max(size(), largest / 4), span, tolerance), watch));
        Metric metric = station.metric();
        Place hint = heading == null ? station.axis().times(Math.signum(target - place.varied())) : heading;
        Place tangent = metric.unit(station.jacobian(metric.unit(hint)).slope());
        // No step may jump through the zero solution.
        step = Math.min(step, 0.4 * size() / tangent.field().norm());
        for (; step > SHORTEST; step /= 2) {
            Optional<Stride> stride = attempt(station, tangent);
            if (stride.isPresent()) {
                Stretch stretch = stride.get().stretch;
                place = stretch.end();
                heading = stretch.endSlope();
                step = Math.min(LONGEST, step * Math.max(0.5, Math.min(2, BEND / stretch.bend())));
                return stride;
            }
        }
        return Optional.empty();
    }

    private Optional<Stride> attempt(Station station, Place tangent) {
        double reach = (target - place.varied()) / tangent.varied();
        boolean arriving = reach > 0 && reach < 1.2 * step;
        Optional<Place> end = arriving ? Optional.empty() : station.correct(place.plus(step, tangent), tangent);
        if (arriving || (reach > 0 && end.filter(this::isBeyondTarget).isPresent())) {
            end = station.correct(place.plus(reach, tangent).withVaried(target), station.axis())
                    .map(exact -> exact.withVaried(target));
        }
        return end.filter(found -> !isBeyondTarget(found))
                .map(found -> new Stretch(station, tangent, found))
                .filter(stretch -> stretch.length() > 0 && stretch.bend() < WORST_BEND)
                .flatMap(stretch -> unlessTorn(() -> new Stride(station, stretch)))
                .filter(stride -> stride.landmarks.stream().noneMatch(mark -> isBeyondTarget(mark.place())));
    }

    private boolean isBeyondTarget(Place other) {
        return (other.varied() - target) * (place.varied() - target) < 0;
    }

    /** Moves to a better grid, if one is due and the wave can be found on it. */
    private Station regridded(Station station) {
        Optional<Space> space = keeper.better(place);
        if (space.isEmpty() || heading == null) {
            return station;
        }
        Station rough = station.movedTo(GridKeeper.resample(place, space.get()));
        Place direction = rough.metric().unit(GridKeeper.resample(heading, space.get()));
        Optional<Place> found = rough.correct(rough.place(), direction)
                .filter(moved -> rough.metric().norm(moved.plus(-1, rough.place())) < step / 10);
        if (found.isEmpty()) {
            return station;
        }
        place = found.get();
        heading = direction;
        return station.movedTo(place);
    }

    /**
     * Leaves the branch at a branch point of the last stride, and returns the first point of the other branch. Of its two
     * halves it takes the one that leads more towards the target.
     */
    public Optional<Place> switchAt(Stride stride, Landmark branchPoint) {
        Place junction = branchPoint.place();
        Station station = stride.station.movedTo(junction);
        Place sideways = station.metric().unit(stride.stretch.sideways(branchPoint));
        for (step = FIRST; step > 1e-4; step /= 2) {
            Optional<Place> first = DoubleStream.of(step, -step)
                    .mapToObj(distance -> station.correct(junction.plus(distance, sideways), sideways))
                    .flatMap(Optional::stream)
                    .filter(found -> station.metric().norm(found.plus(-1, junction)) < 2 * FIRST)
                    .filter(found -> (found.varied() - target) * (junction.varied() - target) > 0)
                    .min(Comparator.comparingLong(found -> Math.round(1e6 * Math.abs(found.varied() - target) / span)));
            if (first.isPresent()) {
                place = first.get();
                heading = place.plus(-1, junction);
                return first;
            }
        }
        return Optional.empty();
    }
}
