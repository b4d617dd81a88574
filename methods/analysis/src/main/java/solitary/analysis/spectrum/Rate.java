package solitary.analysis.spectrum;

import java.util.List;
import java.util.Optional;

/**
 * How fast a method converges at one step size. Immutable.
 *
 * @param step {@code Δτ}
 * @param factor {@code R}, the most by which one step multiplies a mode of the error: Eq. (2.4) of the paper
 */
public record Rate(double step, double factor) {
    /** Stands for a rate that does not exist: its step and factor are NaN. */
    public static final Rate UNKNOWN = new Rate(Double.NaN, Double.NaN);

    static Rate of(List<Eigenvalue> eigenvalues, double step) {
        return new Rate(
                step,
                eigenvalues.stream()
                        .filter(eigenvalue -> !eigenvalue.kind().isSymmetry())
                        .mapToDouble(eigenvalue -> eigenvalue.factor(step))
                        .max()
                        .orElse(0));
    }

    /**
     * Returns the rate at the step that makes the factor least, unless a mode grows at every step. For real eigenvalues
     * this is Eqs. (2.6) and (2.7); for complex ones the factor is still convex in the step.
     */
    static Optional<Rate> best(List<Eigenvalue> eigenvalues) {
        List<Eigenvalue> modes = ordinary(eigenvalues);
        double high = longestStep(modes);
        if (!(high > 0 && Double.isFinite(high))) {
            return Optional.empty();
        }
        double low = 0;
        while (high - low > 1e-12 * high) {
            double third = (high - low) / 3;
            if (of(modes, low + third).factor() < of(modes, high - third).factor()) {
                high -= third;
            } else {
                low += third;
            }
        }
        return Optional.of(of(modes, high));
    }

    static List<Eigenvalue> ordinary(List<Eigenvalue> eigenvalues) {
        return eigenvalues.stream()
                .filter(eigenvalue -> eigenvalue.kind() == Eigenvalue.Kind.ORDINARY)
                .toList();
    }

    /** Returns the step beyond which one of these modes grows: Eq. (2.5). */
    private static double longestStep(List<Eigenvalue> modes) {
        return modes.stream()
                .map(Eigenvalue::value)
                .mapToDouble(value -> -2 * value.re() / (value.abs() * value.abs()))
                .min()
                .orElse(0);
    }

    /** Tells whether every mode decays. */
    public boolean converges() {
        return factor < 1;
    }

    /** Returns the steps that take an error of 1 down to a tolerance, or infinity if it does not fall. */
    public double iterations(double tolerance) {
        return converges() ? Math.max(1, Math.rint(Math.log(tolerance) / Math.log(factor))) : Double.POSITIVE_INFINITY;
    }
}
