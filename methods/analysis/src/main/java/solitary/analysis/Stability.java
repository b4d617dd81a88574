package solitary.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import solitary.analysis.linear.Phasor;
import solitary.analysis.stability.Assessment;
import solitary.analysis.stability.Eigenpair;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Symmetries;
import solitary.analysis.wave.Watch;
import solitary.analysis.wave.Wave;
import solitary.methods.Solver;
import solitary.methods.problem.Setup;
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
        Motion.require(setup.problem());
        Watch watch = new Watch(problem, monitor);
        try (Spaces spaces = new Spaces(solver.providers(), solver.threads())) {
            Motion motion = new Motion(Wave.of(setup, spaces, wave));
            Assessment verdict = Assessment.of(motion, watch).completed(motion, watch);
            List<Warning> warnings = new ArrayList<>(motion.warnings());
            if (verdict.marginal() && verdict.growthRate() == 0) {
                warnings.add(new Warning(
                        "marginal",
                        "the wave lies on a threshold of stability: no mode grows exponentially, but a disturbance may"
                                + " still grow as a power of time; propagate it to see"));
            }
            verdict.blindness(motion).ifPresent(warnings::add);
            return new Stability(
                    verdict.growthRate(),
                    verdict.doubt().isEmpty() ? "" : "the eigenvalue search did not converge: " + verdict.doubt(),
                    modes(motion, verdict),
                    verdict.method(),
                    verdict.resolution(),
                    warnings,
                    watch.seconds());
        }
    }

    /**
     * Checks, before any work is spent on a wave, that a problem or its model has dynamics.
     *
     * @throws InvalidInputException if not
     */
    public static void requireDynamics(Solver solver, Problem problem) {
        Motion.require(solver.complete(problem));
    }

    private static List<Eigenmode> modes(Motion motion, Assessment verdict) {
        List<Eigenmode> modes = new ArrayList<>();
        Symmetries symmetries = motion.symmetries();
        for (int j = 0; j < symmetries.kinds().size(); j++) {
            Phasor mode = Phasor.of(symmetries.directions().get(j));
            Eigenpair pair =
                    new Eigenpair(new Complex(0, 0), mode, mode.map(motion).norm() / motion.rate());
            modes.add(mode(
                    motion,
                    pair,
                    Eigenmode.Kind.valueOf(symmetries.kinds().get(j).name())));
        }
        for (Eigenpair pair : verdict.pairs()) {
            double growth = pair.value().re();
            Eigenmode.Kind moving = growth > 0 ? Eigenmode.Kind.GROWING : Eigenmode.Kind.DECAYING;
            modes.add(mode(motion, pair, Math.abs(growth) > verdict.threshold() ? moving : Eigenmode.Kind.NEUTRAL));
        }
        modes.sort(Comparator.comparingDouble(mode -> -mode.value().re()));
        return modes;
    }

    private static Eigenmode mode(Motion motion, Eigenpair pair, Eigenmode.Kind kind) {
        Complex value = pair.value();
        return new Eigenmode(
                new Complex(kind == Eigenmode.Kind.NEUTRAL ? 0 : value.re(), Math.abs(value.im())),
                pair.residual(),
                kind,
                motion.wave().named(pair.mode().re()),
                motion.wave().named(pair.mode().im().copy().scale(value.im() > 0 ? -1 : 1)));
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
