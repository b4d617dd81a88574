package solitary.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import solitary.analysis.branch.BranchEvent;
import solitary.analysis.branch.BranchState;
import solitary.analysis.branch.Family;
import solitary.analysis.wave.Wave;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.grid.GridFit;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.Warning;
import solitary.spi.internal.Numbers;

/** Collects the points, events and warnings of a branch, and hands over the branch so far after each point. */
final class BranchRecorder {
    /** Enough to tell neighbouring points apart, and no more than an event's location is good for. */
    private static final int PARAMETER_DIGITS = 7;

    private final String parameter;
    private final Family family;
    private final Consumer<Branch> listener;
    private final List<Branch.Point> points = new ArrayList<>();
    private final List<Branch.Event> events = new ArrayList<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();

    BranchRecorder(String parameter, Family family, Consumer<Branch> listener) {
        this.parameter = parameter;
        this.family = family;
        this.listener = listener;
    }

    int size() {
        return points.size();
    }

    double lastGrowthRate() {
        return points.get(points.size() - 1).growthRate();
    }

    void add(BranchEvent event) {
        Branch.Event.Kind kind = Branch.Event.Kind.valueOf(event.kind().name());
        events.add(new Branch.Event(kind, points.size() - 1, point(event.state(), Double.NaN)));
    }

    void add(BranchState state, double growthRate) {
        points.add(point(state, growthRate));
        listener.accept(branch(Branch.Ending.RUNNING, "the branch was last seen at " + describe(state)));
    }

    /** Keeps the first warning of each code. */
    void warn(Warning warning) {
        warnings.putIfAbsent(warning.code(), warning);
    }

    Branch branch(Branch.Ending ending, String message) {
        return new Branch(parameter, points, events, ending, message, List.copyOf(warnings.values()));
    }

    /** Returns words such as {@code mu = 1.5}. */
    String describe(BranchState state) {
        return parameter + " = " + Numbers.format(state.varied(), PARAMETER_DIGITS);
    }

    private Branch.Point point(BranchState state, double growthRate) {
        Wave wave = family.wave(state);
        Field u = state.field();
        PreparedEquation problem = wave.discretize();
        boolean infinite = problem.isBounded() && GridFit.of(u).farField().hasInfinitePower();
        return new Branch.Point(
                family.numbers(state),
                infinite ? Double.POSITIVE_INFINITY : u.dot(u),
                Peak.of(u).height(),
                infinite ? Double.NaN : problem.energy(u).orElse(Double.NaN),
                problem.relativeResidual(u),
                growthRate,
                u.space().grid(),
                wave.named(u));
    }
}
