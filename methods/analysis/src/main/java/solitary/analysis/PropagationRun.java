package solitary.analysis;

import java.util.List;
import java.util.function.Consumer;
import solitary.analysis.evolution.Integrator;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.internal.Numbers;

/** Evolves one wave: it takes the steps, and decides when the run can no longer be trusted. */
final class PropagationRun {
    /** The history has enough moments for a smooth curve, and no more than a plot has pixels for. */
    private static final int FEWEST_MOMENTS = 20;

    private static final int MOST_MOMENTS = 400;

    /** A peak that has risen by this factor, and is at its highest as the resolution goes, is collapsing. */
    private static final double COLLAPSING = 1.15;

    /** A norm that has grown by this factor has blown up, and a few more steps would overflow. */
    private static final double UNBOUNDED = 1e6;

    /** A duration that is a whole number of steps but for this round-off gets no extra step. */
    private static final double WHOLE = 1e-9;

    private final Propagation plan;
    private final LinearizedDynamics dynamics;
    private final Deadline deadline;
    private final EvolutionRecorder recorder;
    private final Field wave;
    private final long intervals;
    private final Integrator integrator;

    PropagationRun(
            Propagation plan, LinearizedDynamics dynamics, Deadline deadline, Consumer<Evolution.Moment> listener) {
        this.plan = plan;
        this.dynamics = dynamics;
        this.deadline = deadline;
        this.recorder = new EvolutionRecorder(dynamics, listener);
        this.wave = dynamics.wave().field();
        if (!dynamics.problem().hasExactModes()) {
            throw InvalidInputException.atKey(
                    "boundary",
                    "the time steps treat the stiff terms exactly, which they cannot do at a wall"
                            + " for an equation above second order, or under a condition that couples components");
        }
        Field start = dynamics.disturbance(plan.seed());
        start.set(plan.noise() * wave.norm() / start.norm(), start, 1, wave);
        boolean adaptive = plan.step() == 0;
        double interval = adaptive ? 2 * Integrator.longestStep(dynamics) : plan.step();
        this.intervals = (long) Math.max(adaptive ? FEWEST_MOMENTS : 1, Math.ceil(plan.duration() / interval - WHOLE));
        this.integrator = new Integrator(dynamics, start, plan.duration() / (double) intervals, adaptive);
    }

    Evolution run() {
        double lost =
                GridPolicy.limit(GridPolicy.LOST, GridFit.of(integrator.field()).tail());
        double every = Math.ceil((double) intervals / MOST_MOMENTS);
        record();
        while (integrator.intervals() < (double) intervals) {
            if (deadline.mustStop()) {
                return ended(
                        deadline.isCancelled() ? Evolution.Ending.INTERRUPTED : Evolution.Ending.TIME_LIMIT,
                        "the run ends" + now() + ", since " + deadline.reason());
            }
            if (!integrator.advance() || integrator.field().norm() > UNBOUNDED * wave.norm()) {
                return ended(Evolution.Ending.BLOW_UP, "the field blows up" + now() + orStep());
            }
            double tail = GridFit.of(integrator.field()).tail();
            if (tail > lost) {
                return unresolved(tail);
            }
            if (integrator.intervals() % every == 0) {
                record();
            }
        }
        return ended(Evolution.Ending.COMPLETED, "the run is complete" + now());
    }

    private Evolution unresolved(double tail) {
        record();
        List<Evolution.Moment> history = recorder.history();
        double peak = history.get(history.size() - 1).peak();
        if (peak > COLLAPSING * history.get(0).peak() && history.stream().allMatch(moment -> moment.peak() <= peak)) {
            return ended(
                    Evolution.Ending.BLOW_UP,
                    "the wave seems to blow up:" + now() + " its peak has grown "
                            + Numbers.format(peak / Peak.of(wave).height(), 3)
                            + " times and is still rising, and the grid no longer resolves it; more points would follow"
                            + " it further" + orStep());
        }
        return ended(
                Evolution.Ending.UNDER_RESOLVED,
                "the resolution is lost" + now() + ": at the grid's highest wave numbers the spectrum is "
                        + Numbers.format(tail, 2) + " of its peak; give the grid more points" + orStep());
    }

    private String orStep() {
        return plan.step() > 0 ? "; the fixed step may also be too long" : "";
    }

    private double time() {
        return plan.duration() * (integrator.intervals() / (double) intervals);
    }

    private String now() {
        return " at t = " + Numbers.format(time(), 6);
    }

    private void record() {
        recorder.record(time(), integrator.field());
    }

    private Evolution ended(Evolution.Ending ending, String message) {
        record();
        return new Evolution(
                ending,
                message,
                recorder.history(),
                integrator.steps(),
                integrator.step(),
                dynamics.wave().named(integrator.field()),
                recorder.outlines(),
                dynamics.warnings());
    }
}
