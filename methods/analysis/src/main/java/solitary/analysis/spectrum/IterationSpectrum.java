package solitary.analysis.spectrum;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import solitary.methods.Solver;
import solitary.methods.engine.SolverSearch;
import solitary.methods.problem.Setup;
import solitary.operators.Spaces;
import solitary.spi.Flow;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Stop;
import solitary.spi.Warning;

/**
 * A method's iteration, linearised at a wave: Section 2 of T. I. Lakoba and J. Yang, arXiv:0706.1615. It describes the
 * method alone, without accelerators. Immutable.
 *
 * <pre>{@code
 * Result wave = Solver.create().solve(problem);
 * IterationSpectrum spectrum = IterationSpectrum.at(Solver.create(), problem, wave, Monitor.NONE);
 * double iterations = spectrum.all().given().iterations(1e-10);
 * }</pre>
 *
 * @param method the method's name
 * @param settings what the method was given or fitted at the wave, such as {@code c}, {@code alpha} and {@code step}
 * @param parity the wave's parity, such as {@code odd in x, even in y}; empty if it has none
 * @param all the figures over all modes
 * @param sameParity the figures over the modes of the wave's parity, which alone a guess of that parity excites
 * @param warnings the reasons to doubt the figures
 */
public record IterationSpectrum(
        String method,
        Map<String, Double> settings,
        String parity,
        Modes all,
        Optional<Modes> sameParity,
        List<Warning> warnings) {
    /** Copies the collections. */
    public IterationSpectrum {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        warnings = List.copyOf(warnings);
    }

    /**
     * Returns {@code λ₂/λ_min} of {@code N⁻¹L} over all modes, in real parts and without symmetries: the ratio of Eq. (2.7)
     * if the method removes just the first mode. It is NaN if there is no second mode.
     */
    public double ratio() {
        double[] values = all.preconditioned().stream()
                .filter(eigenvalue -> !eigenvalue.kind().isSymmetry())
                .mapToDouble(eigenvalue -> eigenvalue.value().re())
                .toArray();
        return values.length < 2 ? Double.NaN : values[1] / values[values.length - 1];
    }

    /**
     * Analyses a problem's method at a solution of it. For {@code auto}, that is {@code petviashvili}, or {@code
     * imaginary-time} under a constraint. An automatic step is taken as the best one, or as 1 if there is none.
     * If the monitor cancels, the figures so far come with a warning.
     *
     * @throws InvalidInputException if the result has not converged, or the method does not apply or is no {@link Flow}
     */
    public static IterationSpectrum at(Solver solver, Problem problem, Result wave, Monitor monitor) {
        if (!wave.converged()) {
            throw new InvalidInputException("a spectrum needs a solution, but the solve ended as "
                    + wave.status().label());
        }
        Setup setup = new Setup(problem.toBuilder().stop(Stop.DEFAULT).build(), solver.providers());
        try (Spaces spaces = setup.spaces(solver.threads())) {
            return new SpectrumRun(new SolverSearch(setup, spaces, Monitor.NONE), wave, monitor).run();
        } catch (OutOfMemoryError full) {
            throw InvalidInputException.atKey(
                    "grid.points",
                    "a spectrum keeps about 80 fields, which do not fit in memory;"
                            + " use fewer points, or give Java more with -Xmx");
        }
    }
}
