package solitary.methods.auto;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitary.methods.equation.PreparedEquation;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;

/**
 * The factor {@code s} at which a shape {@code φ} balances the equation: {@code ⟨φ, R(b + sφ)⟩ = 0} on a background {@code
 * b}.
 *
 * @param factor the factor, or NaN if none was found
 * @param focusing whether the nonlinearity wins above it, so that the wave is a saddle of the action and not a minimum
 */
record Amplitude(double factor, boolean focusing) {
    private static final double[] OCTAVES = {0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};
    private static final double CLOSE = 0.01;

    boolean exists() {
        return !Double.isNaN(factor);
    }

    /**
     * Returns a shape with each field scaled to balance its own equation, if there are such scales. Newton's method acts on
     * the logarithm of the ratio of the other terms to the field's own linear ones, which is exact for powers.
     */
    static Optional<Field> balanceFields(PreparedEquation problem, Field shape) {
        int n = problem.space().fields();
        Field u = shape.copy();
        Field[] parts = new Field[n];
        for (int step = 0; step < 12 && n > 1; step++) {
            Arrays.setAll(
                    parts, field -> Fields.isolate(u, field, problem.space().newField()));
            double[][] linear =
                    problem.equation().linearize(problem.space().newField()).project(parts);
            double[][] jacobian = problem.equation().linearize(u).project(parts);
            Field residual = problem.residual(u);
            double[] imbalance = new double[n];
            for (int f = 0; f < n; f++) {
                double others = parts[f].dot(residual) - linear[f][f];
                imbalance[f] = Math.log(-others / linear[f][f]);
                jacobian[f][f] -= linear[f][f] + others;
                for (int g = 0; g < n; g++) {
                    jacobian[f][g] /= others;
                }
            }
            if (SmallMatrices.dot(imbalance, imbalance) < CLOSE * CLOSE) {
                return Optional.of(u);
            }
            double[] shifts = SmallMatrices.solve(jacobian, imbalance);
            if (!(SmallMatrices.dot(shifts, shifts) < 1e4)) {
                break;
            }
            Fields.scale(u, Arrays.stream(shifts).map(shift -> Math.exp(-shift)).toArray(), u);
        }
        return Optional.empty();
    }

    /** Finds the factor nearest to a starting one, of the same sign. */
    static Amplitude find(PreparedEquation problem, @Nullable Field background, Field shape, double start) {
        Field trial = problem.space().newField();
        Field residual = problem.space().newField();
        DoubleUnaryOperator balance = s -> {
            trial.combine(new double[] {s}, shape);
            problem.equation().residual(background == null ? trial : trial.add(1, background), residual);
            return shape.dot(residual) / s;
        };
        DoubleFunction<Amplitude> newton = from -> {
            // Newton's method in s², which is exact for a cubic term.
            double s = from;
            for (int step = 0; step < 8; step++) {
                double value = balance.applyAsDouble(s);
                double slope = problem.equation().linearize(trial).project(shape)[0][0] - value;
                double ratio = Math.sqrt(1 - 2 * value / slope);
                if (Math.abs(ratio - 1) < CLOSE && Double.isFinite(slope)) {
                    return new Amplitude(s * ratio, slope > 0);
                }
                if (!(ratio > 0.01 && ratio < 100)) {
                    break;
                }
                s *= ratio;
            }
            return new Amplitude(Double.NaN, false);
        };
        Amplitude found = newton.apply(start);
        found = found.exists() ? found : bracket(balance, start);
        return found.exists() ? found : newton.apply(onset(balance, start));
    }

    /** Returns about the factor at which the nonlinear terms begin to count; competing ones balance only near there. */
    private static double onset(DoubleUnaryOperator balance, double start) {
        double low = -OCTAVES[OCTAVES.length - 1];
        double high = -low;
        double linear = balance.applyAsDouble(start * Math.pow(2, low));
        while (high - low > 0.5) {
            double middle = (low + high) / 2;
            boolean weak = Math.abs(balance.applyAsDouble(start * Math.pow(2, middle)) / linear - 1) < 0.3;
            low = weak ? middle : low;
            high = weak ? high : middle;
        }
        return start * Math.pow(2, high);
    }

    /** Looks ever further above and below the start for a change of sign. */
    private static Amplitude bracket(DoubleUnaryOperator balance, double start) {
        double atStart = balance.applyAsDouble(start);
        double nearer = 0;
        for (double octaves : OCTAVES) {
            for (int direction = -1; direction <= 1; direction += 2) {
                if (balance.applyAsDouble(start * Math.pow(2, direction * octaves)) * atStart < 0) {
                    double low = nearer;
                    double high = octaves;
                    while (high - low > CLOSE) {
                        double middle = (low + high) / 2;
                        boolean crossed = balance.applyAsDouble(start * Math.pow(2, direction * middle)) * atStart < 0;
                        low = crossed ? low : middle;
                        high = crossed ? middle : high;
                    }
                    return new Amplitude(start * Math.pow(2, direction * (low + high) / 2), direction * atStart < 0);
                }
            }
            nearer = octaves;
        }
        return new Amplitude(Double.NaN, false);
    }
}
