package solitary.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import solitary.analysis.linear.Phasor;
import solitary.analysis.stability.Assessment;
import solitary.analysis.stability.Eigenpair;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.analysis.wave.Wave;
import solitary.methods.Solver;
import solitary.methods.problem.Setup;
import solitary.methods.symmetry.Symmetries;
import solitary.operators.Spaces;
import solitary.spi.Complex;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Warning;

/**
 * The linear stability of a wave under its problem's dynamics. Immutable.
 *
 * <pre>{@code
 * Stability stability = Stability.of(solver, problem, solver.solve(problem));
 * if (stability.converged() && !stability.stable()) {
 *     Eigenmode fastest = stability.modes().get(0);
 * }
 * }</pre>
 *
 * @param growthRate the largest real part of an eigenvalue; 0 if nothing grows. If the search did not converge it is the
 *     fastest growth that was found, or else NaN
 * @param message why the search did not converge; empty if it did
 * @param modes the eigenmodes found, from the largest real part down, with one of each conjugate two
 * @param method the search that decided: {@code energy-count}, {@code dense} or {@code cayley-arnoldi}
 * @param resolution about the slowest growth that the search can see
 * @param warnings the reasons to doubt the verdict, beyond the wave's own
 * @param seconds the time that the search took
 */
public record Stability(
        double growthRate,
        String message,
        List<Eigenmode> modes,
        String method,
        double resolution,
        List<Warning> warnings,
        double seconds) {
    /** Copies the lists. */
    public Stability {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    /**
     * Finds the stability of a problem's wave.
     *
     * @throws InvalidInputException if the problem has no dynamics, or the result is not its solution
     */
    public static Stability of(Solver solver, Problem problem, Result wave) {
        return of(solver, problem, wave, Monitor.NONE);
    }

    /**
     * Finds the stability of a problem's wave while a monitor watches. The search obeys the problem's limit on time.
     *
     * @throws InvalidInputException if the problem has no dynamics, or the result is not its solution
     */
    public static Stability of(Solver solver, Problem problem, Result wave, Monitor monitor) {
        Setup setup = new Setup(problem, solver.providers());
        LinearizedDynamics.require(setup.problem());
        Deadline deadline = new Deadline(problem, monitor);
        try (Spaces spaces = setup.spaces(solver.threads())) {
            LinearizedDynamics dynamics = new LinearizedDynamics(Wave.of(setup, spaces, wave));
            Assessment verdict = Assessment.of(dynamics, deadline).completed(dynamics, deadline);
            List<Warning> warnings = new ArrayList<>(dynamics.warnings());
            if (verdict.marginal() && verdict.growthRate() == 0) {
                warnings.add(new Warning(
                        "marginal",
                        "the wave lies on a threshold of stability: no mode grows exponentially, but a disturbance may"
                                + " still grow as a power of time; propagate it to see"));
            }
            verdict.blindness(dynamics).ifPresent(warnings::add);
            return new Stability(
                    verdict.growthRate(),
                    verdict.doubt().isEmpty() ? "" : "the eigenvalue search did not converge: " + verdict.doubt(),
                    modes(dynamics, verdict),
                    verdict.method(),
                    verdict.resolution(),
                    warnings,
                    deadline.seconds());
        }
    }

    /**
     * Checks, before any work is spent on a wave, that a problem or its model has dynamics.
     *
     * @throws InvalidInputException if not
     */
    public static void requireDynamics(Solver solver, Problem problem) {
        LinearizedDynamics.require(solver.complete(problem));
    }

    private static List<Eigenmode> modes(LinearizedDynamics dynamics, Assessment verdict) {
        List<Eigenmode> modes = new ArrayList<>();
        Symmetries symmetries = dynamics.symmetries();
        for (int j = 0; j < symmetries.kinds().size(); j++) {
            Phasor mode = Phasor.of(symmetries.directions().get(j));
            Eigenpair pair =
                    new Eigenpair(new Complex(0, 0), mode, mode.map(dynamics).norm() / dynamics.rate());
            modes.add(mode(
                    dynamics,
                    pair,
                    Eigenmode.Kind.valueOf(symmetries.kinds().get(j).name())));
        }
        for (Eigenpair pair : verdict.pairs()) {
            double growth = pair.value().re();
            Eigenmode.Kind moving = growth > 0 ? Eigenmode.Kind.GROWING : Eigenmode.Kind.DECAYING;
            modes.add(mode(dynamics, pair, Math.abs(growth) > verdict.threshold() ? moving : Eigenmode.Kind.NEUTRAL));
        }
        modes.sort(Comparator.comparingDouble(mode -> -mode.value().re()));
        return modes;
    }

    private static Eigenmode mode(LinearizedDynamics dynamics, Eigenpair pair, Eigenmode.Kind kind) {
        Complex value = pair.value();
        return new Eigenmode(
                new Complex(kind == Eigenmode.Kind.NEUTRAL ? 0 : value.re(), Math.abs(value.im())),
                pair.residual(),
                kind,
                dynamics.wave().named(pair.mode().re()),
                dynamics.wave().named(pair.mode().im().copy().scale(value.im() > 0 ? -1 : 1)));
    }

    /** Tells whether the search reached a verdict. */
    public boolean converged() {
        return message.isEmpty();
    }

    /** Tells whether the search converged and found no growth. */
    public boolean stable() {
        return converged() && growthRate == 0;
    }
}
