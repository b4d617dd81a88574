package solitary.methods.grid;

import java.util.stream.IntStream;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Space;
import solitary.spi.Span;

/**
 * How one named field levels off towards the open ends of a domain that is not uniform. The conditions hold it flat or
 * zero at the end itself, so what counts is how far it still differs from that value a little further in.
 */
final class OpenEnds {
    /** The part of the way from the anchor to an end that counts as the edge. */
    private static final double BAND = 0.15;

    /** The value at an end is a background if it is this many times what the field changes over the edge. */
    private static final double LEVEL = 10;

    /** A background below this part of the field's variation is the solver's error. */
    private static final double FAINT = 1e-7;

    private final Space space;
    private final double[] re;
    private final double[] im;
    private final double variation;

    /** By axis and point: the largest distance from the value at the nearer open end, relative to the variation. */
    private final double[][] rises;

    /** By axis and point: the part of the way from the anchor to that end. It is 0 where there is no open end. */
    private final double[][] ways;

    private final boolean[] open;
    private boolean background;
    private boolean unbounded;

    OpenEnds(Field u, int field) {
        this.space = u.space();
        this.re = u.values(Fields.parts(space) * field);
        this.im = space.isComplex() ? u.values(2 * field + 1) : new double[re.length];
        this.variation = IntStream.range(0, re.length)
                .mapToDouble(i -> distance(i, re.length - 1))
                .max()
                .orElseThrow();
        int dimensions = space.grid().dimensions();
        this.rises = new double[dimensions][];
        this.ways = new double[dimensions][];
        this.open = new boolean[dimensions];
        for (int axis = dimensions - 1, stride = 1; axis >= 0; stride *= rises[axis].length, axis--) {
            double[] x = space.axes().get(axis).points();
            rises[axis] = new double[x.length];
            ways[axis] = new double[x.length];
            measure(axis, stride, false);
            measure(axis, stride, true);
        }
    }

    private double distance(int i, int j) {
        double a = re[i] - re[j];
        double b = im[i] - im[j];
        return Math.sqrt(a * a + b * b);
    }

    private void measure(int axis, int stride, boolean upper) {
        Span whole = space.domain().axes().get(axis);
        Span span = space.domain().span(space.grid(), axis);
        Span.End kind = span.end(upper);
        boolean joined = kind == Span.End.JOINED;
        if (joined ? Double.isFinite(whole.length()) : kind != Span.End.OPEN) {
            return;
        }
        open[axis] = true;
        double[] x = space.axes().get(axis).points();
        int end = upper ? x.length - 1 : 0;
        double anchor = Math.max(x[1], Math.min(x[x.length - 2], span.anchor()));
        double change = 0;
        double level = 0;
        for (int i = 0; i < re.length; i++) {
            int j = i / stride % x.length;
            double way = Math.abs(j - end) == 1 ? 1 : (x[j] - anchor) / (x[end] - anchor);
            if (way >= 0) {
                // Along a periodic axis, a field that is the same throughout has not decayed.
                double rise = distance(i, joined ? re.length - 1 : i + (end - j) * stride);
                ways[axis][j] = way;
                rises[axis][j] = Math.max(rises[axis][j], rise / variation);
                change = way > 1 - BAND ? Math.max(change, rise) : change;
                level = j == end ? Math.max(level, Math.hypot(re[i], im[i])) : level;
            }
        }
        boolean isLevel = !joined && level > Math.max(LEVEL * change, FAINT * variation);
        background |= isLevel;
        unbounded |= isLevel && Double.isInfinite(upper ? whole.to() : whole.from());
    }

    /** Returns the largest distance of the field from its value at the last point. */
    double variation() {
        return variation;
    }

    /** Returns that value. */
    Complex corner() {
        return new Complex(re[re.length - 1], im[re.length - 1]);
    }

    /** Returns how far the field still changes over the edge, relative to its variation; 0 between two walls. */
    double edge(int axis) {
        return IntStream.range(0, ways[axis].length)
                .filter(j -> ways[axis][j] > 1 - BAND)
                .mapToDouble(j -> rises[axis][j])
                .max()
                .orElse(0);
    }

    /** Returns the part of an axis that holds the field down to a level, with an edge beyond; 1 between two walls. */
    double extent(int axis, double level) {
        return !open[axis]
                ? 1
                : IntStream.range(0, ways[axis].length)
                        .filter(j -> rises[axis][j] > level)
                        .mapToDouble(j -> ways[axis][j] / (1 - BAND))
                        .max()
                        .orElse(0);
    }

    /** Tells whether the field tends to a constant other than zero at some open end. */
    boolean hasBackground() {
        return background;
    }

    /** Tells whether it does so at an end that lies at infinity. */
    boolean isUnbounded() {
        return unbounded;
    }
}
