package solitary.methods.equation;

import java.util.Arrays;
import solitary.operators.CosineTaper;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Parity;
import solitary.spi.Space;

/** The sizes of one field's local part {@code q(x)}, from which {@link Preconditioners} chooses. Immutable. */
final class LocalPart {
    /** The shift is at least this part of the wave's own dispersion, or the longest waves would swamp a step. */
    private static final double LEAST_SHIFT = 0.1;

    private final Space space;

    /** Where {@code q} is positive, and 0 elsewhere. */
    private final double[] wall;

    private final double overBox;
    private final double underWave;

    /** Takes over the values of {@code q}. The image of {@code u} under the dispersion is {@code dispersed}. */
    LocalPart(PreparedEquation problem, double[] q, Field u, Field dispersed, int field) {
        this.space = problem.space();
        this.wall = q;
        double[] magnitude = new double[q.length];
        for (int i = 0; i < q.length; i++) {
            magnitude[i] = Math.abs(q[i]);
            q[i] = Math.max(q[i], 0);
        }
        double size = 0;
        double felt = 0;
        for (int c = Fields.parts(space) * field; c < Fields.parts(space) * (field + 1); c++) {
            size += space.integral(u.values(c), u.values(c));
            felt += space.integral(u.values(c), magnitude, u.values(c));
        }
        double kinetic = Fields.dot(u, dispersed, field) / problem.weight(field) / size;
        double typical = rootMeanSquare(q);
        double fallback = rootMeanSquare(magnitude);
        double box = positive(Math.max(typical, LEAST_SHIFT * (kinetic + (typical > 0 ? 0 : fallback))), fallback);
        this.underWave = positive(kinetic + felt / size, box);
        // With a dispersion of both signs, no sign of q makes a wall, and the wave's own scale serves.
        this.overBox = problem.hasSign(field) ? box : underWave;
    }

    private double rootMeanSquare(double[] values) {
        return Math.sqrt(space.integral(values, values) / space.volume());
    }

    private static double positive(double value, double otherwise) {
        if (value > 0 && Double.isFinite(value)) {
            return value;
        }
        return otherwise > 0 && Double.isFinite(otherwise) ? otherwise : 1;
    }

    /** Returns a typical {@code q} of the whole box. */
    double overBox() {
        return overBox;
    }

    /** Returns the size of {@code D + q} where the wave is. */
    double underWave() {
        return underWave;
    }

    /** Returns the square root of {@code 1 + q/c} at each point, with the {@code c} under the wave. */
    double[] rootOfWall() {
        double[] root = new double[wall.length];
        Arrays.setAll(root, i -> Math.sqrt(1 + wall[i] / underWave));
        return root;
    }

    /** Returns the taper that meets the inverse of that root at the ends of each axis of a periodic box, where it is highest. */
    CosineTaper taper() {
        double[][] axes = space.coordinates();
        double[] ends = new double[axes.length];
        for (int axis = axes.length - 1, stride = 1; axis >= 0; stride *= axes[axis].length, axis--) {
            int line = stride * axes[axis].length;
            int far = space.parity(axis) == Parity.NONE ? line - stride : 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int start = 0; start < wall.length; start += line) {
                for (int i = start; i < start + stride; i++) {
                    lowest = Math.min(lowest, Math.min(wall[i], wall[i + far]));
                }
            }
            ends[axis] = Double.isFinite(lowest / underWave) ? 1 / Math.sqrt(1 + lowest / underWave) : 1;
        }
        return new CosineTaper(ends);
    }

    /** Returns a typical size of what a taper on either side leaves of {@code q}, and no less than that under the wave. */
    double under(CosineTaper taper) {
        double[][] axes = space.coordinates();
        double[] left = wall.clone();
        for (int axis = axes.length - 1, stride = 1; axis >= 0; stride *= axes[axis].length, axis--) {
            double[] squares = new double[axes[axis].length];
            for (int j = 0; j < squares.length; j++) {
                squares[j] = Math.pow(
                        taper.at(axis, axes[axis][j] / space.grid().length().get(axis)), 2);
            }
            for (int start = 0, j = 0; start < left.length; start += stride, j = j + 1 < squares.length ? j + 1 : 0) {
                for (int i = start; i < start + stride; i++) {
                    left[i] *= squares[j];
                }
            }
        }
        return Math.max(underWave, rootMeanSquare(left));
    }
}
