package solitary.operators.product;

import java.util.List;
import java.util.function.Consumer;
import solitary.spi.Field;
import solitary.spi.Preconditioner;

/** The preconditioner {@code weight (c + D)}, with {@code D} diagonal in each field's own {@link Modes}. */
public final class ModalPreconditioner implements Preconditioner {
    private final List<Modes> modes;
    private final double[][] dispersion;
    private final double[] shifts;
    private final double[] weights;
    private final Consumer<Field> restrict;

    /**
     * Takes, for each field, its modes, a table from {@link Modes#diagonal} that is not negative, and two positive numbers.
     * {@code restrict} imposes on a result any conditions that the modes do not meet.
     */
    public ModalPreconditioner(
            List<Modes> modes, double[][] dispersion, double[] shifts, double[] weights, Consumer<Field> restrict) {
        this.modes = List.copyOf(modes);
        this.dispersion = dispersion.clone();
        this.shifts = shifts.clone();
        this.weights = weights.clone();
        this.restrict = restrict;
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
        for (int c = 0; c < v.space().components(); c++) {
            int field = v.space().isComplex() ? c / 2 : c;
            double[] amplitudes = modes.get(field).amplitudes(v.coefficients(c));
            for (int i = 0; i < amplitudes.length; i++) {
                double factor = weights[field] * (shifts[field] + dispersion[field][i]);
                amplitudes[i] *= invert ? 1 / factor : factor;
            }
            double[] image = modes.get(field).coefficients(amplitudes);
            System.arraycopy(image, 0, out.editCoefficients(c), 0, image.length);
        }
        restrict.accept(out);
    }

    @Override
    public double form(Field a, Field b) {
        Field image = b.space().newField();
        apply(b, image);
        return a.dot(image);
    }
}
