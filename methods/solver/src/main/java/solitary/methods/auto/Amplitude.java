package solitary.methods.auto;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitary.methods.engine.Discretization;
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

    /** Finds the factor nearest to a starting one, of the same sign. */
    static Amplitude find(Discretization problem, @Nullable Field background, Field shape, double start) {
        Field trial = problem.space().newField();
        Field residual = problem.space().newField();
        DoubleUnaryOperator balance = s -> {
            trial.combine(new double[] {s}, shape);
            problem.equation().residual(background == null ? trial : trial.add(1, background), residual);
            return shape.dot(residual) / s;
        };
        double atStart = balance.applyAsDouble(start);
        // Newton's method in s², which is exact for a cubic term.
        double s = start;
        double value = atStart;
        for (int step = 0; step < 5; step++) {
            double slope = problem.equation().linearize(trial).project(shape)[0][0] - value;
            double ratio = Math.sqrt(1 - 2 * value / slope);
            if (Math.abs(ratio - 1) < CLOSE) {
                return new Amplitude(s * ratio, slope > 0);
            }
            if (!(ratio > 0.01 && ratio < 100)) {
                break;
            }
            s *= ratio;
            value = balance.applyAsDouble(s);
        }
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
