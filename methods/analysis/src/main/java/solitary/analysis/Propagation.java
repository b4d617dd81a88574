package solitary.analysis;

import java.util.function.Consumer;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.analysis.wave.Wave;
import solitary.methods.Solver;
import solitary.methods.problem.Setup;
import solitary.operators.Spaces;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Result;

/**
 * How to evolve a wave under its problem's dynamics, by a fourth-order exponential scheme. Immutable.
 *
 * <pre>{@code
 * Evolution evolution = Propagation.until(50).withNoise(1e-4).run(solver, problem, solver.solve(problem));
 * }</pre>
 *
 * @param duration the time to reach
 * @param noise the norm of a smooth random disturbance that is added first, relative to the wave's
 * @param seed what selects that disturbance
 * @param step a fixed time step, shortened to divide the duration; 0 lets the error choose it
 */
public record Propagation(double duration, double noise, long seed, double step) {
    /** Checks the numbers. */
    public Propagation {
        if (!(duration > 0 && Double.isFinite(duration))) {
            throw new InvalidInputException("the time to reach must be positive, not " + duration);
        }
        if (!(noise >= 0 && Double.isFinite(noise))) {
            throw new InvalidInputException("the noise must be zero or positive, not " + noise);
        }
        if (!(step >= 0 && Double.isFinite(step))) {
            throw new InvalidInputException("the time step must be positive, not " + step);
        }
    }

    /** Evolves the wave as it is, with steps that the error chooses. */
    public static Propagation until(double duration) {
        return new Propagation(duration, 0, 1, 0);
    }

    /** Returns this with a disturbance of a relative norm. */
    public Propagation withNoise(double amplitude) {
        return new Propagation(duration, amplitude, seed, step);
    }

    /** Returns this with another disturbance. */
    public Propagation withSeed(long chosen) {
        return new Propagation(duration, noise, chosen, step);
    }

    /** Returns this with a fixed time step, whose error nothing controls. */
    public Propagation withStep(double fixed) {
        return new Propagation(duration, noise, seed, fixed);
    }

    /**
     * Evolves a problem's wave. Blow-up is a result, whose ending says so.
     *
     * @throws InvalidInputException if the problem has no dynamics, or the result is not its solution
     */
    public Evolution run(Solver solver, Problem problem, Result wave) {
        return run(solver, problem, wave, Monitor.NONE, moment -> {});
    }

    /**
     * Evolves a problem's wave within its limit on time, and hands over each moment of the history as it comes.
     *
     * @throws InvalidInputException if the problem has no dynamics, or the result is not its solution
     */
    public Evolution run(
            Solver solver, Problem problem, Result wave, Monitor monitor, Consumer<Evolution.Moment> listener) {
        Setup setup = new Setup(problem, solver.providers());
        LinearizedDynamics.require(setup.problem());
        Deadline deadline = new Deadline(problem, monitor);
        try (Spaces spaces = setup.spaces(solver.threads())) {
            return new PropagationRun(this, new LinearizedDynamics(Wave.of(setup, spaces, wave)), deadline, listener)
                    .run();
        }
    }
}
