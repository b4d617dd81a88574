package solitary.analysis.spectrum;

import java.util.Optional;
import solitary.methods.Solver;
import solitary.spi.Choice;
import solitary.spi.Flow;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Option;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Stop;

/**
 * A problem's own solve, the wave that it aims at, and its method's spectrum there. Immutable.
 *
 * @param attempt the solve that the problem asks for
 * @param wave the same if it converged closely, and otherwise what the default method found
 * @param spectrum the spectrum, if a wave was found
 */
public record SpectrumSearch(Result attempt, Result wave, Optional<IterationSpectrum> spectrum) {
    /** At a wave with a larger residual, the symmetry modes are too far from neutral to be recognised. */
    private static final double CLOSE = 1e-7;

    /**
     * Solves a problem and analyses its method. If the method fails, the default one finds the wave from the same guess,
     * so that the spectrum can tell why.
     *
     * @throws InvalidInputException for a mistake in the problem, or a method that is no {@link Flow}
     */
    public static SpectrumSearch of(Solver solver, Problem given, Monitor monitor) {
        Problem problem = solver.complete(given);
        Result attempt = solver.solve(problem, monitor);
        Problem.Builder fallback = problem.toBuilder()
                .method(Choice.of(Option.AUTO))
                .accelerators()
                .stop(Stop.DEFAULT.withSeconds(problem.stop().seconds()));
        boolean byDefault = problem.method().name().equals(Option.AUTO)
                && problem.accelerators().isEmpty();
        Result wave = attempt;
        if (attempt.converged() && attempt.residual() > CLOSE) {
            wave = solver.solve(fallback.guess(attempt).grid(attempt.grid()).build(), monitor);
        } else if (!attempt.converged() && !byDefault && !monitor.isCancelled()) {
            wave = solver.solve(fallback.build(), monitor);
        }
        if (!wave.converged()) {
            return new SpectrumSearch(attempt, wave, Optional.empty());
        }
        Double step = attempt.settings().get(LinearizedIteration.STEP);
        if (step != null
                && attempt.converged()
                && LinearizedIteration.takesStep(solver.providers(), problem.method())) {
            // An automatic step is analysed at the value that the run settled on.
            problem = problem.toBuilder()
                    .method(problem.method().with(LinearizedIteration.STEP, step))
                    .build();
        }
        return new SpectrumSearch(attempt, wave, Optional.of(IterationSpectrum.at(solver, problem, wave, monitor)));
    }
}
