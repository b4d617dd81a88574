package solitary.analysis.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import solitary.analysis.wave.AbsorbingLayer;
import solitary.methods.grid.GridPolicy;
import solitary.methods.grid.Profiles;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;

/**
 * Advances a field in bursts of steps, and inspects it after each. A burst that has outgrown the grid is taken again on a
 * better one, so that no state which is kept has felt the old grid's limits. Mutable.
 */
public final class Integration {
    /** An inspection costs about as much as one step. */
    private static final int BURST = 12;

    /** Faint radiation runs ahead at up to this multiple of the typical speed, and must not cross an edge unseen. */
    private static final double FASTEST = 4;

    /** A layer is made for waves of this multiple of the typical speed, and made anew if that has doubled. */
    private static final double ABSORBED = 2;

    /** The speed is measured again after so many bursts, since that costs about one. */
    private static final int SPEED_BURSTS = 20;

    /** With a layer, a chosen box grows only for a hump of this part of the greatest height; lower ones are radiation. */
    private static final double HUMP = 0.25;

    /** Such a hump is kept out of this outer part of the way to the ends, so that its tail stays clear of the layer. */
    private static final double CLEAR = 0.65;

    /** A time that is reached but for this part of a step is reached but for round-off. */
    private static final double ARRIVED = 1e-3;

    /** A step below this part of the time is lost in the round-off of the clock. */
    private static final double CLOCK = 1e-13;

    /** A norm that has grown by this factor would soon overflow. */
    private static final double UNBOUNDED = 1e60;

    /** Why the field cannot be followed further. */
    public enum Obstacle {
        /** The finest grid that is allowed does not resolve it. */
        RESOLUTION,
        /** No step is short enough, or a fixed one has overflowed. */
        STEP,
        /** It is about to overflow, although grid and steps follow it. */
        OVERFLOW
    }

    /** A state that has passed its inspection. {@code fineness} is how much finer its grid is than the first. */
    private record State(double time, Field field, Field reference, double fineness) {}

    private final Start start;
    private final GridControl control;
    private final GridGauge gauge;
    private final double fixedStep;
    private final double lostTail;
    private final Collapse collapse;
    private final GridComplaints complaints;
    private State state;

    /** The last state that was well resolved, from which a finer grid can take over. */
    private State resolved;

    private NonlinearFlow flow;
    private FrameChoice frames;
    private Stepper stepper;
    private double[] speeds;
    private double rate;
    private double longestBurst;
    private int bursts;
    private long steps;
    private double step;

    /**
     * Starts at time 0, with a fixed step, or 0 for steps that the error chooses.
     *
     * @throws InvalidInputException if the dynamics cannot be followed from this start
     */
    public Integration(Start start, double fixedStep) {
        this(start, start.control, new State(0, start.field, start.reference, 1), fixedStep, new Collapse());
        if (!(rate > 0 && Double.isFinite(rate))) {
            throw InvalidInputException.atKey(
                    "dynamics",
                    "these dynamics are " + (rate == 0 ? "zero" : "not finite") + " near the initial field");
        }
        collapse.add(0, Peak.of(start.field).height(), 1);
    }

    private Integration(Start start, GridControl control, State first, double fixedStep, Collapse collapse) {
        this.start = start;
        this.control = control;
        this.fixedStep = fixedStep;
        this.collapse = collapse;
        state = first;
        resolved = first;
        gauge = new GridGauge(start.surroundings, start.field);
        double[] tails = gauge.tails(start.field);
        lostTail = GridPolicy.limit(GridPolicy.LOST, Profiles.largest(tails));
        complaints = new GridComplaints(start, control, tails);
        speeds = new double[tails.length];
        flow = new NonlinearFlow(start.dynamics, start.surroundings, first.field());
        frames = chooseFrames();
        stepper = restart();
    }

    /** Returns a run from the last well resolved state, whose points and steps are free; none if those were no obstacle. */
    public Optional<Integration> refined(Obstacle obstacle) {
        if (fixedStep == 0
                && (obstacle != Obstacle.RESOLUTION || control.policy().choosesPoints())) {
            return Optional.empty();
        }
        GridControl finer = control.refining(resolved.field().space().grid());
        return Optional.of(new Integration(start, finer, resolved, 0, collapse.repeatedFrom(resolved.time())));
    }

    private FrameChoice chooseFrames() {
        Field u = state.field();
        return new FrameChoice(flow, flow.rate(u), flow.scatteringRate(start.surroundings.faint(u)));
    }

    /** Returns new steps from the present state, which lies on the flow's grid. */
    private Stepper restart() {
        Field u = state.field();
        rate = flow.rate(u);
        longestBurst = Double.POSITIVE_INFINITY;
        if (start.absorbs || control.policy().choosesLength()) {
            double[] now = GroupSpeed.of(start.dynamics, start.surroundings, u);
            for (int axis = 0; axis < now.length; axis++) {
                speeds[axis] = Math.max(speeds[axis], now[axis]);
                double band = GridGauge.EDGE * u.space().grid().length().get(axis);
                longestBurst = Math.min(longestBurst, band / (FASTEST * now[axis]));
            }
        }
        if (start.absorbs) {
            double[] absorbed =
                    Arrays.stream(speeds).map(speed -> ABSORBED * speed).toArray();
            boolean kept = start.isWave || start.surroundings.hasBackground();
            flow.damp(
                    AbsorbingLayer.of(AbsorbingLayer.DEPTH, absorbed).on(u.space()),
                    kept ? state.reference() : u.space().newField());
        }
        return fixedStep > 0
                ? new KrogstadStepper(flow, flow.amplitudes(u), fixedStep)
                : new AdamsStepper(frame(u), flow.space().workers(), 1 / rate, longestBurst);
    }

    private Frame frame(Field u) {
        Amplitudes first = flow.amplitudes(u);
        if (!frames.rotates()) {
            return new FixedFrame(flow, first);
        }
        return new RotatingFrame(
                flow, first, start.isWave ? flow.amplitudes(state.reference()) : new Amplitudes(first.size()));
    }

    /** Takes a burst towards a time, or moves to a better grid for it, unless there is an obstacle. */
    public Optional<Obstacle> advance(double target) {
        double time = state.time();
        double length = step;
        int taken = 0;
        boolean stuck = false;
        while (taken < BURST && time < target && time - state.time() < longestBurst && !stuck) {
            double next = stepper.advance(target - time);
            stuck = !(next > CLOCK * time);
            if (!stuck) {
                time = target - time < (1 + ARRIVED) * next ? target : time + next;
                length = next;
                taken++;
            }
        }
        Field u = flow.field(stepper.state());
        if (!Double.isFinite(u.norm())) {
            return Optional.of(Obstacle.STEP);
        }
        double[] tails = gauge.tails(u);
        double[] edges = gauge.edges(u);
        Optional<Grid> better = improved(u, crowding(u, edges), tails);
        if (better.isPresent()) {
            moveTo(better.get());
            return Optional.empty();
        }
        complaints.note(time, u.space(), edges, tails);
        if (Profiles.largest(tails) > lostTail) {
            return Optional.of(Obstacle.RESOLUTION);
        }
        steps += taken;
        step = length;
        if (taken > 0) {
            keep(new State(time, u, state.reference(), state.fineness()), Profiles.largest(tails));
        }
        if (stuck || u.norm() > UNBOUNDED * start.field.norm()) {
            return Optional.of(stuck ? Obstacle.STEP : Obstacle.OVERFLOW);
        }
        if (fixedStep == 0 && frames.changesAfter(taken, time)) {
            stepper = restart();
        }
        return Optional.empty();
    }

    /** A field that spreads may have become smooth, and then pays for its longer box with the points that it can spare. */
    private Optional<Grid> improved(Field u, double[] edges, double[] tails) {
        Optional<Grid> thinner = control.isCrowded(edges) && hasConstantCoefficients()
                ? control.improved(
                        control.thinned(u, state.field(), state.reference()), edges, new double[tails.length])
                : Optional.empty();
        return thinner.or(() -> control.improved(u.space().grid(), edges, tails));
    }

    private boolean hasConstantCoefficients() {
        return flow.problem().raw().coefficients().filter(List::isEmpty).isPresent();
    }

    /** Returns the edges that count in choosing the box. */
    private double[] crowding(Field u, double[] edges) {
        if (!control.grows()) {
            return new double[edges.length];
        }
        return start.absorbs
                ? Arrays.stream(gauge.heights(u, CLEAR))
                        .map(height -> height > HUMP ? 1 : 0)
                        .toArray()
                : edges;
    }

    private void keep(State next, double tail) {
        state = next;
        resolved = tail < GridPolicy.NOTICEABLE ? next : resolved;
        gauge.remember(next.field());
        collapse.add(next.time(), Peak.of(next.field()).height(), next.fineness());
        if (start.absorbs && ++bursts % SPEED_BURSTS == 0 && gauge.isStrong(next.field())) {
            double[] now = GroupSpeed.of(start.dynamics, start.surroundings, next.field());
            for (int axis = 0; axis < now.length; axis++) {
                if (now[axis] > ABSORBED * speeds[axis]) {
                    stepper = restart();
                }
            }
        }
    }

    private void moveTo(Grid grid) {
        Grid old = state.field().space().grid();
        double finer = 1;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            finer = Math.max(finer, old.spacing(axis) / grid.spacing(axis));
        }
        Space space = start.dynamics.space(grid, state.field().space().isComplex());
        state = new State(
                state.time(),
                Regridding.carry(start.dynamics, start.surroundings, state.field(), space),
                Regridding.carry(start.dynamics, start.surroundings, state.reference(), space),
                finer * state.fineness());
        flow = new NonlinearFlow(start.dynamics, start.surroundings, state.field());
        frames = chooseFrames();
        stepper = restart();
    }

    /** Returns the time reached. */
    public double time() {
        return state.time();
    }

    /** Returns the field at that time, which is never changed. */
    public Field field() {
        return state.field();
    }

    /** Returns the undisturbed first field on the present grid. */
    public Field reference() {
        return state.reference();
    }

    /** Returns how fast a smooth disturbance changed when the steps were last started. */
    public double rate() {
        return rate;
    }

    /** Returns the number of steps that were kept. */
    public long steps() {
        return steps;
    }

    /** Returns the length of the last of them. */
    public double step() {
        return step;
    }

    /** Returns the history of the peak. */
    public Collapse collapse() {
        return collapse;
    }

    /** Returns what the grids have cost the result. */
    public GridComplaints complaints() {
        return complaints;
    }

    NonlinearFlow flow() {
        return flow;
    }

    Start start() {
        return start;
    }
}
