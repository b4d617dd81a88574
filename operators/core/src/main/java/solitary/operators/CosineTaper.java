package solitary.operators;

import solitary.spi.Field;
import solitary.spi.Parity;

/**
 * Multiplication by a window that is 1 at the centre of a periodic box, and falls along each axis as one cosine. It takes no
 * transform, because a cosine couples each harmonic only to its two neighbours. Immutable.
 *
 * <p>Along an axis the window is a multiple of {@code |1 + γ exp(iθ)|²}, and its matrix one of {@code U Uᵀ} with a bidiagonal
 * {@code U}. So it is symmetric and positive definite, and both it and its inverse are two sweeps in place. It departs from
 * the product of the values only in the highest harmonic.
 */
public final class CosineTaper {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final double[] couplings;
    private final double scale;

    /**
     * Takes the window's value at the ends of each axis.
     *
     * @throws IllegalArgumentException unless each is above 0 and at most 1
     */
    public CosineTaper(double... ends) {
        couplings = new double[ends.length];
        double top = 1;
        for (int axis = 0; axis < ends.length; axis++) {
            if (!(ends[axis] > 0 && ends[axis] <= 1)) {
                throw new IllegalArgumentException("a taper cannot fall from 1 to " + ends[axis]);
            }
            // The phase of the harmonics is counted from the end of the axis, so γ is negative.
            couplings[axis] = (Math.sqrt(ends[axis]) - 1) / (Math.sqrt(ends[axis]) + 1);
            top *= (1 - couplings[axis]) * (1 - couplings[axis]);
        }
        scale = 1 / top;
    }

    /** Returns the window's factor along one axis, at a distance from the centre that is given as a part of the length. */
    public double at(int axis, double position) {
        double gamma = couplings[axis];
        return (1 + gamma * gamma - 2 * gamma * Math.cos(2 * Math.PI * position)) / ((1 - gamma) * (1 - gamma));
    }

    /**
     * Sets a component of {@code out}, which may be {@code v}, to that of {@code v} times the window.
     *
     * @throws IllegalArgumentException if the fields have another number of axes, or different spaces
     */
    public void multiply(Field v, int component, Field out) {
        map(v, component, out, false);
    }

    /** Undoes {@link #multiply}. */
    public void divide(Field v, int component, Field out) {
        map(v, component, out, true);
    }

    private void map(Field v, int component, Field out, boolean divide) {
        FourierSpace space = FourierSpace.of(v.space());
        if (space.grid().dimensions() != couplings.length || out.space() != space) {
            throw new IllegalArgumentException(
                    "the taper needs two fields of one space with " + couplings.length + " axes");
        }
        double[][] source = {v.coefficients(component)};
        double[] a = out.editCoefficients(component);
        Kernels.combine(new double[] {divide ? 1 / scale : scale}, source, a, 0, a.length);
        for (int axis = 0; axis < couplings.length; axis++) {
            Lines lines = new Lines(space.layout(), axis, couplings[axis]);
            for (int start = 0; start < a.length && lines.areCoupled(); start += lines.size) {
                if (divide) {
                    lines.divide(a, start);
                } else {
                    lines.multiply(a, start);
                }
            }
        }
    }

    /** The lines along one axis that lie side by side in memory. Their constants, if any, come first. */
    private static final class Lines {
        final int size;
        private final double gamma;

        /** The number of constants, and the distance from a cosine or a sine to the next of its kind. */
        private final int constants;

        private final int step;

        Lines(Layout layout, int axis, double gamma) {
            int stride = layout.stride(axis);
            this.gamma = gamma;
            this.size = stride * layout.extent(axis);
            this.constants = layout.parity(axis) == Parity.ODD ? 0 : stride;
            this.step = layout.parity(axis) == Parity.NONE ? 2 * stride : stride;
        }

        boolean areCoupled() {
            return gamma != 0 && size > constants;
        }

        void multiply(double[] a, int start) {
            Kernels.sweepDown(gamma, a, -step, start + constants + step, start + size);
            for (int i = start; i < start + constants; i++) {
                a[i + constants] += ROOT_TWO * gamma * a[i];
                a[i] = (1 - gamma * gamma) * a[i] + ROOT_TWO * gamma * a[i + constants];
            }
            Kernels.sweepUp(gamma, a, step, start + constants, start + size - step);
        }

        void divide(double[] a, int start) {
            Kernels.sweepDown(-gamma, a, step, start + constants, start + size - step);
            for (int i = start; i < start + constants; i++) {
                a[i] = (a[i] - ROOT_TWO * gamma * a[i + constants]) / (1 - gamma * gamma);
                a[i + constants] -= ROOT_TWO * gamma * a[i];
            }
            Kernels.sweepUp(-gamma, a, -step, start + constants + step, start + size);
        }
    }
}
