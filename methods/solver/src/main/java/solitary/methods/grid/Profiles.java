package solitary.methods.grid;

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
        double[][] stored = new double[dimensions][];
        for (int axis = 0; axis < dimensions; axis++) {
            stored[axis] =
                    new double[space.parity(axis).stored(space.grid().points().get(axis))];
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
            profiles[axis] = unfolded(
                    stored[axis], space.parity(axis), space.grid().points().get(axis));
        }
        return profiles;
    }

    /** Takes over the squares at an axis's stored points, and returns their roots at all its points. */
    private static double[] unfolded(double[] squares, Parity parity, int points) {
        for (int index = 0; index < squares.length; index++) {
            squares[index] = Math.sqrt(squares[index]);
        }
        if (parity == Parity.NONE) {
            return squares;
        }
        double[] profile = new double[points];
        System.arraycopy(squares, 0, profile, parity.firstPoint(), squares.length);
        for (int point = 1; point < points / 2; point++) {
            profile[points - point] = profile[point];
        }
        return profile;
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

    /** Returns the first index at which a profile is largest. */
    static int peak(double[] values) {
        int peak = 0;
        double largest = values[0];
        for (int j = 1; j < values.length; j++) {
            if (values[j] > largest) {
                largest = values[j];
                peak = j;
            }
        }
        return peak;
    }

    /** Returns the largest value of a profile. */
    public static double largest(double[] values) {
        return largest(values, 0, values.length);
    }

    /** Returns the largest value in a range of indices, which wraps round. */
    static double largest(double[] values, int from, int to) {
        int start = from % Math.max(1, values.length);
        int end = start + Math.min(to - from, values.length);
        return Math.max(within(values, start, Math.min(end, values.length)), within(values, 0, end - values.length));
    }

    /** Takes {@link Math#max} only where it may change the result, since it is several times as slow as a comparison. */
    private static double within(double[] values, int from, int to) {
        double largest = 0;
        for (int j = from; j < to; j++) {
            if (!(values[j] <= largest)) {
                largest = Math.max(largest, values[j]);
            }
        }
        return largest;
    }
}
