package solitary.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import solitary.analysis.branch.Family;
import solitary.analysis.branch.Landmark;
import solitary.analysis.branch.Place;
import solitary.analysis.branch.Walker;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.stability.Assessment;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Watch;
import solitary.analysis.wave.Wave;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.text.Text;
import solitary.methods.verdict.Shape;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.Result;
import solitary.spi.Warning;

/** Follows one branch: it records the walker's points and events, and decides where the branch ends. */
final class BranchRun {
    /** Special points need solutions this good, even if the problem asks for less. */
    private static final double WORST_TOLERANCE = 1e-10;

    /** A change of stability is located to this, or to this part of the range if that is less than 1. */
    private static final double LOCATED = 2e-6;

    private final Continuation plan;
    private final Family family;
    private final Watch watch;
    private final Consumer<Branch> listener;
    private final Walker walker;
    private final double start;
    private final boolean extendedAtStart;
    private final List<Branch.Point> points = new ArrayList<>();
    private final List<Branch.Event> events = new ArrayList<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private int branchPoints;

    /** The point to which a closed branch would come back, and the way in which the parameter left it. */
    private Place origin;

    private double departure;

    BranchRun(Continuation plan, Family family, Result wave, Watch watch, Consumer<Branch> listener) {
        this.plan = plan;
        this.family = family;
        this.watch = watch;
        this.listener = listener;
        this.origin = family.start();
        this.start = origin.varied();
        this.departure = plan.target() - start;
        this.extendedAtStart = new Shape(origin.field()).isExtended();
        double tolerance = Math.min(WORST_TOLERANCE, wave.tolerance());
        this.walker = new Walker(family, origin, plan.target(), tolerance, watch);
        wave.warnings().forEach(this::warn);
    }

    Branch run() {
        Place place = origin;
        add(place, growthRate(place));
        try {
            while (true) {
                Optional<Branch> ended = endingAt(place);
                if (ended.isPresent()) {
                    return ended.get();
                }
                Optional<Walker.Stride> stride = walker.advance();
                if (stride.isEmpty()) {
                    return ended(
                            Branch.Ending.STALLED,
                            "no step beyond " + at(place) + " finds a wave; the family may end there, or need a larger"
                                    + " or finer grid");
                }
                Optional<Landmark> junction = junction(stride.get());
                Optional<Place> next =
                        junction.isPresent() ? cross(stride.get(), junction.get()) : Optional.of(pass(stride.get()));
                if (next.isEmpty()) {
                    return ended(
                            Branch.Ending.STALLED,
                            "no other branch was found at "
                                    + at(junction.orElseThrow().place()) + ", which may not be a simple branch point");
                }
                place = next.get();
                if (junction.isEmpty() && closes(stride.get())) {
                    return ended(Branch.Ending.CLOSED, "the branch has come round to " + at(origin) + " again");
                }
            }
        } catch (Abandoned stopped) {
            Branch.Ending unforced = watch.mustStop() ? Branch.Ending.TIME_LIMIT : Branch.Ending.STALLED;
            return ended(
                    watch.isCancelled() ? Branch.Ending.INTERRUPTED : unforced,
                    "the branch ends at " + at(place) + ", since " + stopped.reason());
        }
    }

    /** Returns the branch point of a stride at which to switch, if it has that one. */
    private Optional<Landmark> junction(Walker.Stride stride) {
        for (Landmark landmark : stride.landmarks()) {
            if (landmark.kind() == Landmark.Kind.BRANCH_POINT && ++branchPoints == plan.switchAt()) {
                return Optional.of(landmark);
            }
        }
        return Optional.empty();
    }

    /** Records a whole stride, and returns its end. */
    private Place pass(Walker.Stride stride) {
        double growth = growthRate(stride.end());
        List<Landmark> landmarks = new ArrayList<>(stride.landmarks());
        if (changesStability(growth)) {
            double accuracy = LOCATED * Math.min(1, Math.abs(plan.target() - start));
            stride.change(place -> (growthRate(place) == 0) != (growth == 0), accuracy)
                    .ifPresentOrElse(
                            landmarks::add,
                            () -> warn(new Warning(
                                    "not-located", "the stability changes just before " + at(stride.end()))));
            watch.check();
        }
        landmarks.sort(Comparator.comparingDouble(Landmark::distance));
        landmarks.forEach(this::add);
        add(stride.end(), growth);
        return stride.end();
    }

    /** Records a stride up to a branch point, and returns the first point of the other branch. */
    private Optional<Place> cross(Walker.Stride stride, Landmark junction) {
        stride.landmarks().stream()
                .filter(landmark -> landmark.distance() <= junction.distance())
                .forEach(this::add);
        Optional<Place> first = walker.switchAt(stride, junction);
        first.ifPresent(place -> {
            double growth = growthRate(place);
            if (changesStability(growth)) {
                add(new Landmark(Landmark.Kind.STABILITY_CHANGE, junction.distance(), junction.place()));
            }
            add(place, growth);
            origin = place;
            departure = place.varied() - junction.place().varied();
        });
        return first;
    }

    private boolean changesStability(double growth) {
        double before = points.get(points.size() - 1).growthRate();
        return (before == 0 && growth > 0) || (before > 0 && growth == 0);
    }

    private boolean closes(Walker.Stride stride) {
        double norm = origin.field().norm();
        return stride.passing(origin.varied(), departure)
                .filter(again -> Math.abs(again.field().norm() - norm) < 1e-7 * norm)
                .isPresent();
    }

    private Optional<Branch> endingAt(Place place) {
        Shape shape = new Shape(place.field());
        Branch.Ending ending;
        String message;
        if (place.varied() == plan.target()) {
            ending = Branch.Ending.TARGET;
            message = "the branch has reached " + at(place);
        } else if (walker.hasVanished()) {
            ending = Branch.Ending.VANISHED;
            message = "the wave shrinks to nothing, or into its background, at " + at(place);
        } else if (shape.isExtended() && !extendedAtStart) {
            ending = Branch.Ending.NOT_LOCALIZED;
            message = "the wave has spread over the box at " + at(place) + "; a larger box may take it further";
        } else if (shape.tail() > Shape.SUSPECT) {
            ending = Branch.Ending.UNDER_RESOLVED;
            message = "the wave is too narrow for the grid at " + at(place) + "; give it more points";
        } else if ((place.varied() - start) / (plan.target() - start) < -1) {
            ending = Branch.Ending.TURNED_BACK;
            message = "the branch has turned back, and at " + at(place)
                    + " is further behind its start than the target is ahead";
        } else if (points.size() >= plan.maxPoints()) {
            ending = Branch.Ending.POINT_LIMIT;
            message = "the branch has its most points, " + points.size() + ", at " + at(place);
        } else {
            return Optional.empty();
        }
        return Optional.of(ended(ending, message));
    }

    private Branch ended(Branch.Ending ending, String message) {
        if (ending != Branch.Ending.RUNNING && branchPoints < plan.switchAt()) {
            warn(new Warning(
                    "no-switch",
                    "the switch was to be at branch point " + plan.switchAt() + ", but the branch has "
                            + branchPoints));
        }
        return new Branch(plan.parameter(), points, events, ending, message, List.copyOf(warnings.values()));
    }

    private double growthRate(Place place) {
        if (!plan.stability() || family.setup().problem().dynamics().isEmpty()) {
            return Double.NaN;
        }
        Motion motion = new Motion(family.wave(place));
        Assessment verdict = Assessment.of(motion, watch);
        motion.warnings().forEach(this::warn);
        verdict.blindness(motion).ifPresent(this::warn);
        if (!verdict.doubt().isEmpty() && !watch.mustStop()) {
            warn(new Warning(
                    "stability-undecided",
                    "the eigenvalue search did not converge, first at " + at(place) + ": " + verdict.doubt()));
        }
        return verdict.growthRate();
    }

    private void add(Landmark landmark) {
        Branch.Event.Kind kind = Branch.Event.Kind.valueOf(landmark.kind().name());
        events.add(new Branch.Event(kind, points.size() - 1, point(landmark.place(), Double.NaN)));
    }

    private void add(Place place, double growthRate) {
        points.add(point(place, growthRate));
        Shape shape = new Shape(place.field());
        if (shape.tail() > Shape.NOTICEABLE) {
            warn(new Warning(
                    "under-resolved", "from " + at(place) + " the grid barely resolves the wave; give it more points"));
        }
        if (shape.edge() > Shape.NOTICEABLE && !extendedAtStart) {
            warn(new Warning(
                    "box-too-small", "from " + at(place) + " the wave reaches the edge of the box; make that larger"));
        }
        listener.accept(ended(Branch.Ending.RUNNING, "the branch was last seen at " + at(place)));
    }

    private Branch.Point point(Place place, double growthRate) {
        Wave wave = family.wave(place);
        Field u = place.field();
        PreparedEquation problem = wave.discretize();
        return new Branch.Point(
                family.numbers(place),
                u.dot(u),
                Peak.of(u).height(),
                problem.energy(u).orElse(Double.NaN),
                problem.relativeResidual(u),
                growthRate,
                u.space().grid(),
                wave.named(u));
    }

    private void warn(Warning warning) {
        warnings.putIfAbsent(warning.code(), warning);
    }

    private String at(Place place) {
        return plan.parameter() + " = " + Text.number(place.varied(), 7);
    }
}
