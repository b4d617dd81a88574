package solitary.acceleration;

import java.util.Arrays;
import java.util.List;
import solitary.operators.SmallMatrices;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.Run;

/** The linearised force, projected on a few directions: the small system that elimination solves. */
final class Galerkin {
    /** The longest step, relative to the iterate, for which the linearisation is trusted. */
    private static final double LONGEST = 0.3;

    final Field[] basis;
    /** {@code ⟨basis[i], G basis[j]⟩}. */
    final double[][] matrix;
    /** {@code ⟨basis[i], g⟩}. */
    final double[] force;

    private final Run run;

    Galerkin(Run run, Flow flow, List<Field> directions) {
        this.run = run;
        this.basis = directions.toArray(new Field[0]);
        this.matrix = flow.project(run, basis);
        this.force = new double[basis.length];
        for (int c = 0; c < run.space().components(); c++) {
            double[] dots = Spectra.dots(flow.force().coefficients(c), directions, c);
            Arrays.setAll(force, i -> force[i] + dots[i]);
        }
    }

    /** Returns the multiples of the first directions that cancel a vector's first entries. */
    double[] cancel(int count, double[] vector) {
        double[] right = new double[count];
        Arrays.setAll(right, i -> -vector[i]);
        return SmallMatrices.solve(matrix, right);
    }

    /** Tells whether a combination of the directions is well within the length that is trusted. */
    boolean isShort(double[] weights) {
        double length = 0;
        for (int j = 0; j < weights.length; j++) {
            length += weights[j] == 0 ? 0 : Math.abs(weights[j]) * basis[j].norm();
        }
        return length < LONGEST / 2 * run.field().norm();
    }

    /** Shortens a step to the length that is trusted. */
    void limit(Field change) {
        double excess = change.norm() / (LONGEST * run.field().norm());
        if (excess > 1) {
            change.scale(1 / excess);
        }
    }
}
