package solitary.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Parity;
import solitary.spi.Samples;
import solitary.spi.Space;

/** Views of a {@link Field} as its named fields. */
public final class Fields {
    private Fields() {}

    /** Returns the number of real components of one named field: 2 if the space is complex, else 1. */
    public static int parts(Space space) {
        return space.isComplex() ? 2 : 1;
    }

    /** Returns the inner product of one named field of {@code a} with the same one of {@code b}. */
    public static double dot(Field a, Field b, int field) {
        if (a.space().fields() == 1 && a.space() == b.space()) {
            // A field remembers its own norm.
            return a.dot(b);
        }
        int parts = parts(a.space());
        double sum = 0;
        for (int c = parts * field; c < parts * (field + 1); c++) {
            sum += Spectra.dot(a.space(), a.coefficients(c), b.coefficients(c));
        }
        return sum;
    }

    /** Returns the integrals of some values, which it overwrites, times one component of each of some fields. */
    public static double[] integrals(double[] values, List<Field> fields, int component) {
        double[][] others = new double[fields.size()][];
        for (int j = 0; j < others.length; j++) {
            others[j] = fields.get(j).values(component);
        }
        return ArraySpace.of(fields.get(0).space()).dots(values, others, true);
    }

    /** Sets {@code out}, which may be {@code u}, to {@code u} with each named field times a factor of its own. */
    public static Field scale(Field u, List<Complex> factors, Field out) {
        Space space = u.space();
        if (factors.get(0).im() == 0 && Collections.frequency(factors, factors.get(0)) == factors.size()) {
            return out.combine(new double[] {factors.get(0).re()}, u);
        }
        for (int field = 0; field < space.fields(); field++) {
            ((ArrayField) out).setScaled(field, factors.get(field), (ArrayField) u);
        }
        return out;
    }

    /** Sets {@code out}, which may be {@code u}, to {@code u} with each named field times a real factor of its own. */
    public static Field scale(Field u, double[] factors, Field out) {
        List<Complex> complex = new ArrayList<>();
        for (double factor : factors) {
            complex.add(new Complex(factor, 0));
        }
        return scale(u, complex, out);
    }

    /** Sets {@code out} to one named field of {@code u}, and the others to zero. */
    public static Field isolate(Field u, int field, Field out) {
        double[] mask = new double[u.space().fields()];
        mask[field] = 1;
        return scale(u, mask, out);
    }

    /** Returns a field of unit norm whose coefficients are uniform random numbers: white noise. */
    public static Field noise(Space space, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Field noise = space.newField();
        for (int c = 0; c < space.components(); c++) {
            Arrays.setAll(noise.editCoefficients(c), slot -> random.nextDouble(-1, 1));
        }
        return noise.scale(1 / noise.norm());
    }

    /** Returns one named field on the whole grid, with its coordinates. */
    public static Samples samples(Field u, int field) {
        Space space = u.space();
        List<Integer> shape = space.grid().points();
        Samples samples = space.isComplex()
                ? Samples.of(shape, unfolded(u, 2 * field), unfolded(u, 2 * field + 1))
                : Samples.of(shape, unfolded(u, field));
        if (ArraySpace.of(space) instanceof ProductSpace product) {
            Samples placed = samples.at(space.coordinates()).weighted(product.weights());
            return space.domain().isRadial() ? placed.asRadial() : placed;
        }
        return samples.at(IntStream.range(0, shape.size())
                .mapToObj(FourierSpace.of(space)::points)
                .toArray(double[][]::new));
    }

    /** Sets one named field from data: resampled if it has coordinates, and otherwise already at the stored points. */
    public static void assign(Field u, int field, Samples data) {
        Samples here = data.hasCoordinates()
                ? Resampling.onto(data, u.space(), u.space().coordinates())
                : data;
        int parts = parts(u.space());
        u.setValues(parts * field, here.real());
        if (parts == 2) {
            u.setValues(2 * field + 1, here.imaginary());
        }
    }

    /** Returns a component's values on the whole grid, mirrored where the space stores half. It may be the live array. */
    public static double[] unfolded(Field u, int component) {
        Space space = u.space();
        Grid grid = space.grid();
        if (space.size() == grid.size()) {
            return u.values(component);
        }
        double[] whole = u.values(component);
        for (int axis = grid.dimensions() - 1, row = 1;
                axis >= 0;
                row *= grid.points().get(axis), axis--) {
            if (space.parity(axis) != Parity.NONE) {
                whole = unfolded(whole, space.parity(axis), grid.points().get(axis), row);
            }
        }
        return whole;
    }

    /** Returns an array with one mirrored axis made whole. Each point of that axis has a row of so many values. */
    private static double[] unfolded(double[] half, Parity parity, int points, int row) {
        int stored = parity.stored(points) * row;
        double sign = parity == Parity.ODD ? -1 : 1;
        double[] whole = new double[half.length / stored * points * row];
        for (int from = 0, start = 0; from < half.length; from += stored, start += points * row) {
            System.arraycopy(half, from, whole, start + parity.firstPoint() * row, stored);
            Kernels.mirror(sign, whole, start, points, row);
        }
        return whole;
    }
}
