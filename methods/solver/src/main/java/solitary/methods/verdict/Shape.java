package solitary.methods.verdict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitary.operators.Fields;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Parity;
import solitary.spi.Space;

/** How well a field fits its grid: how far it has decayed at the box's edge, and its spectrum at the grid's limit. */
public final class Shape {
    /** Above this, an edge or a tail is reported. Its square is about the error that it causes in the power. */
    public static final double NOTICEABLE = 1e-4;
    /** Above this, an edge or a tail may mean that the wave exists only on this grid. */
    public static final double SUSPECT = 0.05;
    /** A field that is this high at the edge fills the box. */
    private static final double EXTENDED = 0.5;
    /** A wave that is fairly resolved changes by less than this part of its height from one point to the next. */
    private static final double STEEP = 0.4;

    private final Field u;
    private final double[] edges;
    private final double[] tails;
    private boolean background;
    private boolean flat = true;
    private double jump;
    private boolean atEdge;

    /** Measures a field, each of whose named fields counts at its own scale. */
    public Shape(Field u) {
        this.u = u;
        int dimensions = u.space().grid().dimensions();
        this.edges = new double[dimensions];
        this.tails = new double[dimensions];

        for (int field = 0; field < u.space().fields(); field++) {
            if (Fields.dot(u, u, field) > 0) {
                measure(field);
            }
        }
        if (flat) {
            Arrays.fill(edges, 1);
        }
    }

    private void measure(int field) {
        int first = Fields.parts(u.space()) * field;
        double[][] profiles = profiles(u, field, 0, 0);
        double height = largest(profiles[0], 0, profiles[0].length);
        double band = 0.03;
        if (Arrays.stream(profiles).anyMatch(profile -> edge(profile, 0.03) > NOTICEABLE)) {
            double re = u.values(first)[0];
            double im = u.space().isComplex() ? u.values(first + 1)[0] : 0;
            double[][] deviations = profiles(u, field, re, im);
            double deviation = largest(deviations[0], 0, deviations[0].length);
            if (deviation < 1e-6 * height) {
                return;
            }
            // The value at the corner is a background if the field hardly leaves it in the outer quarter of the box.
            double allowed = 0.05 * Math.hypot(re, im) / deviation;
            if (Arrays.stream(deviations).allMatch(profile -> edge(profile, 0.125) < allowed)) {
                background = true;
                profiles = deviations;
                band = 0.07;
            }
        }
        flat = false;
        for (int axis = 0; axis < edges.length; axis++) {
            edges[axis] = Math.max(edges[axis], edge(profiles[axis], band));
            double[] spectrum = Spectra.amplitudes(u, field, axis);
            int n = spectrum.length;
            double highest = Math.max(largest(spectrum, 1, n), 1e-6 * spectrum[0]);
            tails[axis] = Math.max(tails[axis], largest(spectrum, Math.max(1, n - Math.max(2, n / 10)), n) / highest);
            double[] profile = profiles[axis];
            double top = largest(profile, 0, profile.length);
            int reach = Math.max(1, (int) (band * profile.length));
            atEdge |= largest(profile, profile.length - reach, profile.length + reach + 1) > SUSPECT * top;
            for (int j = 1; j < profile.length; j++) {
                jump = Math.max(jump, Math.abs(profile[j] - profile[j - 1]) / top);
            }
        }
    }

    /** Returns, along each whole axis, the largest distance of a named field from a constant over the other axes. */
    public static double[][] profiles(Field u, int field, double re, double im) {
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

    /** Returns a profile's relative height near the box's edge, or opposite its peak if that is lower. */
    private static double edge(double[] profile, double band) {
        int n = profile.length;
        int peak = 0;
        for (int j = 0; j < n; j++) {
            peak = profile[j] > profile[peak] ? j : peak;
        }
        int reach = Math.max(1, (int) (band * n));
        double atEdge = largest(profile, n - reach, n + reach + 1);
        double opposite = largest(profile, peak + n / 2 - reach + n, peak + n / 2 + reach + n + 1);
        // Between two humps the profile may be low although the box is too small.
        boolean lone = largest(profile, peak + n / 4, peak + n - n / 4) < profile[peak] / 2;
        return (lone ? Math.min(atEdge, opposite) : atEdge) / profile[peak];
    }

    private static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int j = from; j < to; j++) {
            largest = Math.max(largest, values[j % values.length]);
        }
        return largest;
    }

    /** Returns the distance from the background at the edge of an axis, relative to the largest. */
    public double edge(int axis) {
        return edges[axis];
    }

    /** Returns the largest edge over the axes. */
    public double edge() {
        return largest(edges, 0, edges.length);
    }

    /** Returns the amplitude in the last tenth of the spectrum along an axis, relative to the largest. */
    public double tail(int axis) {
        return tails[axis];
    }

    /** Returns the largest tail over the axes. */
    public double tail() {
        return largest(tails, 0, tails.length);
    }

    /** Returns the largest change of height from one grid point to the next, relative to the peak. */
    public double jump() {
        return jump;
    }

    /** Tells whether the field changes so fast that it may be a spike or a step of this grid alone. */
    public boolean isRough() {
        return tail() > SUSPECT || jump > STEEP;
    }

    /** Tells whether the wave lies on the box's edge, even if it has decayed on the opposite side. */
    public boolean liesOnEdge() {
        return atEdge;
    }

    /** Tells whether the field tends to a constant other than zero. */
    public boolean hasBackground() {
        return background;
    }

    /** Tells whether the field is constant. */
    public boolean isFlat() {
        return flat;
    }

    /** Tells whether the field fills the box along some axis. */
    public boolean isExtended() {
        return edge() > EXTENDED;
    }

    /** Returns the factor by which a box or a wave number must grow for an exponential decay to go from one level to another. */
    public static double growth(double level, double wanted) {
        return Math.log(wanted) / Math.log(Math.min(level, 0.5));
    }
}
