package solitary.methods.guess;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitary.operators.Fields;
import solitary.operators.Spectra;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Run;
import solitary.spi.Space;

/** A shape at one set of widths, at the height that balances it there. */
final class WidthTrial {
    private final double[] octaves;
    private final Field field;
    private final @Nullable Run run;
    private final double misfit;
    private final boolean fixedHeight;

    /** Returns a trial of a shape that no height balances. */
    static WidthTrial unbalanced(double[] octaves, Field shape) {
        return new WidthTrial(octaves, shape, null, Double.NaN, false);
    }

    /** Returns a trial of a balanced shape, which it takes over. */
    static WidthTrial of(double[] octaves, DiscreteProblem problem, Field shape, boolean fixedHeight) {
        Run run = problem.at(shape);
        double misfit = run.relativeResidual();
        Field zero = problem.space().newField();
        if (!fixedHeight && Arrays.stream(problem.equation().largestTerms(zero)).sum() > 0) {
            // The terms of a background are no measure of the hump on it.
            Field image = problem.space().newField();
            problem.equation().linearize(zero).apply(run.field(), image);
            misfit = run.residual().norm() / image.norm();
        }
        boolean sound = Double.isFinite(misfit)
                && problem.equation().singularity(run.field()).isEmpty();
        return sound
                ? new WidthTrial(octaves, run.field(), run, misfit, fixedHeight)
                : unbalanced(octaves, run.field());
    }

    private WidthTrial(double[] octaves, Field field, @Nullable Run run, double misfit, boolean fixedHeight) {
        this.fixedHeight = fixedHeight;
        this.octaves = octaves;
        this.field = field;
        this.run = run;
        this.misfit = misfit;
    }

    /** Returns the logarithm to base 2 of the stretching along each axis. */
    double[] octaves() {
        return octaves.clone();
    }

    Field field() {
        return field;
    }

    boolean isBalanced() {
        return run != null;
    }

    /** Returns the relative residual, which is infinite if it is not balanced. */
    double misfit() {
        return isBalanced() ? misfit : Double.POSITIVE_INFINITY;
    }

    /** Returns the cosine between the residual and a stretching of some axes about a centre: positive where wider is better. */
    double slope(int[] axes, double[] centre) {
        if (run == null) {
            return 0;
        }
        Space space = field.space();
        Field stretching = space.newField();
        for (int c = 0; c < space.components(); c++) {
            double[] sum = new double[space.size()];
            for (int axis : axes) {

                double[] position = space.tabulate((x, y, z) -> axis == 0 ? x : axis == 1 ? y : z);
                double[] gradient = Spectra.derivative(field, axis).values(c);
                Arrays.setAll(sum, i -> sum[i] - (position[i] - centre[axis]) * gradient[i]);
            }
            stretching.setValues(c, sum);
        }
        run.normalization()
                .ifPresentOrElse(
                        fixed -> fixed.makeTangent(stretching),
                        () -> stretching.add(fixedHeight ? 0 : -stretching.dot(field) / field.dot(field), field));
        Field residual = run.residual();
        double most = 0;
        for (int f = 0; f < space.fields(); f++) {
            most += Math.sqrt(Fields.dot(stretching, stretching, f) * Fields.dot(residual, residual, f));
        }
        return stretching.dot(residual) / most;
    }
}
