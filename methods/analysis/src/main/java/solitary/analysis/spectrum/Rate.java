package solitary.analysis.spectrum;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * How fast a method converges at one step size. Immutable.
 *
 * @param step {@code Δτ}
 * @param factor {@code R}, the most by which one step multiplies a mode of the error: Eq. (2.4) of the paper
 */
public record Rate(double step, double factor) {
    /** Stands for a rate that does not exist: its step and factor are NaN. */
    public static final Rate UNKNOWN = new Rate(Double.NaN, Double.NaN);

    /** The least factor lies at a corner, so it is only as accurate as the step, which is found to near round-off. */
    private static final double STEP_ACCURACY = 1e-12;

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
        UnivariatePointValuePair best = new BrentOptimizer(STEP_ACCURACY, Double.MIN_NORMAL)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(step -> of(modes, step).factor()),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, high));
        return Optional.of(new Rate(best.getPoint(), best.getValue()));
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
