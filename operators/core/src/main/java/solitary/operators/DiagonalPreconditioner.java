package solitary.operators;

import solitary.spi.Field;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

/** The preconditioner {@code weight (c + D(k))}, with a weight, a shift {@code c} and a table {@code D} for each field. */
public final class DiagonalPreconditioner implements Preconditioner {
    private final ArraySpace space;
    private final double[][] dispersion;
    private final double[] shifts;
    private final double[] weights;

    /** Takes, for each field, a non-negative table from {@link Spectra#diagonal}, which it shares, and two positive numbers. */
    public DiagonalPreconditioner(Space space, double[][] dispersion, double[] shifts, double[] weights) {
        this.space = ArraySpace.of(space);
        this.dispersion = dispersion.clone();
        this.shifts = shifts.clone();
        this.weights = weights.clone();
    }

    @Override
    public void apply(Field v, Field out) {
        map(v, out, false);
    }

    @Override
    public void solve(Field v, Field out) {
        map(v, out, true);
    }

    private void map(Field v, Field out, boolean invert) {
        for (int c = 0; c < space.components(); c++) {
            int field = c / Fields.parts(space);
            double[] table = dispersion[field];
            double[] in = v.coefficients(c);
            double[] result = out.editCoefficients(c);
            space.forEachRange((from, to, worker) -> {
                if (invert) {
                    Kernels.divideShifted(1 / weights[field], shifts[field], table, in, result, from, to);
                } else {
                    Kernels.multiplyShifted(weights[field], shifts[field], table, in, result, from, to);
                }
            });
        }
    }

    @Override
    public double form(Field a, Field b) {
        double sum = 0;
        for (int c = 0; c < space.components(); c++) {
            int field = c / Fields.parts(space);
            double[] x = a.coefficients(c);
            double[] y = b.coefficients(c);
            sum += weights[field]
                    * space.sum((from, to) -> Kernels.sumShifted(shifts[field], dispersion[field], x, y, from, to));
        }
        return sum;
    }
}
