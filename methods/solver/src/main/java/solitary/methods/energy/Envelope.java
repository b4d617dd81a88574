package solitary.methods.energy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;

/** Where a state lies and how wide it is, from which the starts of a search are shaped. Immutable. */
public final class Envelope {
    /** The plane waves in one component of a random start: enough that no symmetry is left. */
    private static final int PLANE_WAVES = 10;

    /** A start's wave numbers stay below about this part of the grid's highest. */
    private static final double SMOOTH = 0.15;

    private final Field u;
    private final double[] density;
    private final double[] centre = new double[Grid.AXES.size()];
    private final double[] width = {1, 1, 1};

    /** Measures a field on a whole grid. */
    public Envelope(Field u) {
        this.u = u;
        Space space = u.space();
        this.density = density(u);
        double power = space.integral(density);
        for (int axis = 0; axis < space.grid().dimensions(); axis++) {
            int along = axis;
            double[] x = space.tabulate((a, b, c) -> along == 0 ? a : along == 1 ? b : c);
            centre[axis] = axis == 0 && space.domain().isRadial() ? 0 : space.integral(density, x) / power;
            Arrays.setAll(x, i -> x[i] - centre[along]);
            width[axis] = Math.max(
                    Math.sqrt(space.integral(density, x, x) / power),
                    space.domain().isLattice(axis) ? 1 : 0);
        }
    }

    /** Returns the sum of {@code |u|²} over the fields at each point. */
    public static double[] density(Field u) {
        double[] density = new double[u.space().size()];
        for (int c = 0; c < u.space().components(); c++) {
            double[] values = u.values(c);
            Arrays.setAll(density, i -> density[i] + values[i] * values[i]);
        }
        return density;
    }

    /** Returns the centre of the power along an axis. */
    public double centre(int axis) {
        return centre[axis];
    }

    /** Returns the root mean square distance from it. */
    public double width(int axis) {
        return width[axis];
    }

    /** Returns a field under this envelope with about so many random ripples per width, and so with no symmetry. Its tails are {@code spread} times as long. */
    public Field rippled(SplittableRandom random, double ripples, double spread) {
        Space space = u.space();
        double[] modulus = Arrays.stream(density)
                .map(value -> Math.pow(value, 0.5 / spread))
                .toArray();
        return sized(space, component -> {
            double[] values = new double[space.size()];
            for (int wave = 0; wave < PLANE_WAVES; wave++) {
                double[] k = new double[Grid.AXES.size()];
                for (int axis = 0; axis < space.grid().dimensions(); axis++) {
                    k[axis] = random.nextGaussian()
                            * Math.min(
                                    ripples / width[axis],
                                    SMOOTH * Math.PI / space.grid().spacing(axis));
                }
                double phase = 2 * Math.PI * random.nextDouble();
                double[] plane = space.tabulate((x, y, z) -> Math.cos(k[0] * x + k[1] * y + k[2] * z + phase));
                Arrays.setAll(values, i -> values[i] + plane[i] * modulus[i]);
            }
            return values;
        });
    }

    /** Returns a Gaussian at a place, of a multiple of this width, with a random factor in each component. */
    public Field hump(Space space, double[] place, double stretch, SplittableRandom random) {
        double[] at = Arrays.copyOf(place, Grid.AXES.size());
        double[] shape = space.tabulate((x, y, z) -> Math.exp(-(Math.pow((x - at[0]) / width[0], 2)
                        + Math.pow((y - at[1]) / width[1], 2)
                        + Math.pow((z - at[2]) / width[2], 2))
                / (4 * stretch * stretch)));
        return sized(space, component -> {
            double factor = component == 0 ? 1 : random.nextGaussian();
            return Arrays.stream(shape).map(value -> factor * value).toArray();
        });
    }

    /** The fields may have different units, so each gets the norm of the state's own, or of the whole if it is empty. */
    private Field sized(Space space, IntFunction<double[]> values) {
        Field v = space.newField();
        for (int c = 0; c < space.components(); c++) {
            v.setValues(c, values.apply(c));
        }
        double[] factors = new double[space.fields()];
        Arrays.setAll(
                factors,
                f -> Math.sqrt((Fields.dot(u, u, f) > 0 ? Fields.dot(u, u, f) : u.dot(u)) / Fields.dot(v, v, f)));
        // A quadratic term tells the two signs apart.
        double sign =
                Arrays.stream(u.values(0)).sum() * Arrays.stream(v.values(0)).sum() < 0 ? -1 : 1;
        return Fields.scale(v, factors, v).scale(sign);
    }
}
