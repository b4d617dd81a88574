package solitary.methods.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Parity;
import solitary.spi.Space;

/** The outline of a field along each axis: its largest size over the other axes. */
public final class Profiles {
    private Profiles() {}

    /** Returns, along each whole axis, the largest distance of a named field from a constant over the other axes. */
    public static double[][] of(Field u, int field, double re, double im) {
        Space space = u.space();
        int dimensions = space.grid().dimensions();
        double[] a = u.values(Fields.parts(space) * field);
        double[] b = space.isComplex() ? u.values(2 * field + 1) : null;
        double[][] stored = space.coordinates();
        for (double[] axis : stored) {
            Arrays.fill(axis, 0);
        }
        double[] last = stored[dimensions - 1];
        for (int row = 0; row < a.length / last.length; row++) {
            double most = raise(last, a, b, re, im, row * last.length);
            for (int axis = dimensions - 2, rest = row; axis >= 0; rest /= stored[axis].length, axis--) {
                int index = rest % stored[axis].length;
                stored[axis][index] = Math.max(stored[axis][index], most);
            }
        }
        double[][] profiles = new double[dimensions][];
        for (int axis = 0; axis < dimensions; axis++) {
            Parity parity = space.parity(axis);
            int n = space.grid().points().get(axis);
            profiles[axis] = new double[n];
            for (int index = 0; index < stored[axis].length; index++) {
                int point = index + parity.firstPoint();
                profiles[axis][point] = Math.sqrt(stored[axis][index]);
                profiles[axis][parity == Parity.NONE ? point : (n - point) % n] = profiles[axis][point];
            }
        }
        return profiles;
    }

    /** Raises a profile to the squared distances along one row, and returns the largest of those. */
    private static double raise(double[] profile, double[] a, double @Nullable [] b, double re, double im, int start) {
        double most = 0;
        for (int k = 0; k < profile.length; k++) {
            double x = a[start + k] - re;
            double y = b == null ? 0 : b[start + k] - im;
            double square = x * x + y * y;
            if (square > profile[k]) {
                profile[k] = square;
            }
            if (square > most) {
                most = square;
            }
        }
        return most;
    }

    /** Returns the largest value of a profile. */
    public static double largest(double[] values) {
        return largest(values, 0, values.length);
    }

    /** Returns the largest value in a range of indices, which wraps round. */
    static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int j = from; j < to; j++) {
            largest = Math.max(largest, values[j % values.length]);
        }
        return largest;
    }
}
