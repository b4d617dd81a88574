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
 */
public record Modes(List<Eigenvalue> preconditioned, List<Eigenvalue> iteration, Rate given, Optional<Rate> best) {
    /** Copies the lists. */
    public Modes {
        preconditioned = List.copyOf(preconditioned);
        iteration = List.copyOf(iteration);
    }

    /** Returns how many positive eigenvalues of {@code N⁻¹L} were found, without symmetries. */
    public int positive() {
        return preconditioned.stream()
                .filter(Eigenvalue::isPositive)
                .mapToInt(eigenvalue -> eigenvalue.value().im() == 0 ? 1 : 2)
                .sum();
    }

    /**
     * Returns the greatest negative eigenvalue of {@code N⁻¹L} over the least, in real parts and without symmetries: the
     * ratio of Eq. (2.7). It is NaN if none is negative.
     */
    public double ratio() {
        double[] negative = preconditioned.stream()
                .filter(eigenvalue -> !eigenvalue.kind().isSymmetry() && !eigenvalue.isPositive())
                .mapToDouble(eigenvalue -> eigenvalue.value().re())
                .toArray();
        return negative.length == 0 ? Double.NaN : negative[0] / negative[negative.length - 1];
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
