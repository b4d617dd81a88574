package solitary.analysis;

import solitary.methods.Solver;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Result;

/**
 * The linear stability of a wave.
 *
 * @param growthRate the largest real part of an eigenvalue; 0 when stable, and NaN when undecided
 * @param converged whether the search reached a verdict
 * @param message why the search did not converge; empty if it did
 */
public record Stability(double growthRate, boolean converged, String message) {
    /** Finds the stability of a problem's converged wave. */
    public static Stability of(Solver solver, Problem problem, Result wave) {
        return of(solver, problem, wave, Monitor.NONE);
    }

    /** Finds the stability of a problem's converged wave while a monitor watches. */
    public static Stability of(Solver solver, Problem problem, Result wave, Monitor monitor) {
        if (solver.complete(problem).dynamics().isEmpty()) {
            throw InvalidInputException.atKey("dynamics", "stability needs dynamics, such as dynamics = \"i*R\"");
        }
        return new Stability(Double.NaN, false, "the eigenvalue search is not written yet");
    }

    /** Tells whether the search converged and found no growth. */
    public boolean stable() {
        return converged && growthRate == 0;
    }
}
