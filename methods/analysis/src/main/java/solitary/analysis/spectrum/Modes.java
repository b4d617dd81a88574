package solitary.analysis.spectrum;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The ends of two spectra over one set of modes, and what follows from them. Each list runs from the greatest real part
 * down: the positive eigenvalues and the symmetries, as often as they occur, then the first negative ones, and then the
 * least. Immutable.
 *
 * @param preconditioned the eigenvalues {@code λ} of {@code N⁻¹L}, Eq. (2.19) of the paper
 * @param iteration the eigenvalues {@code Λ} of the linearised iteration {@code 1 + Δτ Λ}, Eq. (2.3), at the given step
 * @param given the rate at the given step
 * @param best the rate at the best step, unless a mode grows at every step
 * @param estimate the best rate as the paper estimates it, from the negative {@code λ} alone, as if the method's nonlocal
 *     term removed the positive ones and moved no other; absent for a squared method, and where there is no best rate
 */
public record Modes(
        List<Eigenvalue> preconditioned,
        List<Eigenvalue> iteration,
        Rate given,
        Optional<Rate> best,
        Optional<Rate> estimate) {
    /** Copies the lists. */
    public Modes {
        preconditioned = List.copyOf(preconditioned);
        iteration = List.copyOf(iteration);
    }

    /** Returns how many positive eigenvalues of {@code N⁻¹L} were found, without symmetries. */
    public int positiveCount() {
        return preconditioned.stream()
                .filter(Eigenvalue::isPositive)
                .mapToInt(eigenvalue -> eigenvalue.value().im() == 0 ? 1 : 2)
                .sum();
    }

    /** Returns the convergence factor at another step, if the method's eliminated modes stayed eliminated exactly. */
    public double estimatedFactor(double step) {
        return Rate.of(Rate.ordinary(iteration), step).factor();
    }

    /** Returns the iteration's mode that grows fastest at the given step, if one grows. */
    public Optional<Eigenvalue> growing() {
        // A mode with a positive eigenvalue comes first, since no shorter step cures it.
        return iteration.stream()
                .filter(eigenvalue -> !eigenvalue.kind().isSymmetry() && eigenvalue.factor(given.step()) >= 1)
                .max(Comparator.comparing(Eigenvalue::isPositive)
                        .thenComparingDouble(eigenvalue -> eigenvalue.factor(given.step())));
    }
}
