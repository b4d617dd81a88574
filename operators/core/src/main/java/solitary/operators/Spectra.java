package solitary.operators;

import java.util.Arrays;
import java.util.List;
import solitary.spi.Field;
import solitary.spi.Multiplier;
import solitary.spi.Parity;
import solitary.spi.Space;
import solitary.spi.Symbol;

/** Operations on the coefficients of fields. Those that speak of powers or of a diagonal need a uniform domain. */
public final class Spectra {
    private Spectra() {}

    /**
     * Returns, for each harmonic along an axis from 0 to the Nyquist limit, the norm of that part of one named field. In any
     * other basis, two successive modes count as one harmonic, as a cosine and its sine do.
     */
    public static double[] amplitudes(Field u, int field, int axis) {
        ArraySpace space = ArraySpace.of(u.space());
        Layout layout = space.layout();
        int parts = Fields.parts(u.space());
        double[] amplitudes = new double[layout.harmonics(axis)];
        for (int c = parts * field; c < parts * (field + 1); c++) {
            double[] powers = space instanceof ProductSpace product
                    ? product.powers(u.values(c), axis)
                    : ((ArrayField) u).powers(c)[axis];
            Parity parity = layout.parity(axis);
            for (int index = 0; index < powers.length; index++) {
                amplitudes[parity.harmonic(index)] += powers[index];
            }
        }
        Kernels.root(amplitudes);
        return amplitudes;
    }

    /** Returns the power of a component in each basis function of an axis, in the order that {@link Parity} gives. */
    public static double[] powers(Field u, int component, int axis) {
        return ((ArrayField) u).powers(component)[axis].clone();
    }

    /** Keeps only the part of a component that is even, or odd, along an axis whose points are symmetric. */
    public static void keepParity(Field u, int component, int axis, Parity parity) {
        if (u.space() instanceof ProductSpace product) {
            product.keepParity(u.editCoefficients(component), axis, parity);
            return;
        }
        Layout layout = FourierSpace.of(u.space()).layout();
        int stride = layout.stride(axis);
        double[] a = u.editCoefficients(component);
        for (int slot = 0; slot < a.length && parity != Parity.NONE; slot += stride) {
            if (layout.parity(axis).isSine(slot / stride % layout.extent(axis)) != (parity == Parity.ODD)) {
                Arrays.fill(a, slot, slot + stride, 0);
            }
        }
    }

    /**
     * Returns a field in another space over the same box, with the same fields. Harmonics that the space lacks, through
     * its points or its parity, are dropped. A real field gets a zero imaginary part, and a complex one may lose its own. On a domain that is not uniform the field is interpolated, and the boxes may differ.
     */
    public static Field transfer(Field u, Space target) {
        Field result = target.newField();
        int sourceParts = Fields.parts(u.space());
        int targetParts = Fields.parts(target);
        Carrier carrier = u.space() instanceof ProductSpace product
                ? (from, to) -> result.setValues(to, product.interpolated(u.values(from), target.coordinates()))
                : harmonics(u, result);
        for (int field = 0; field < target.fields(); field++) {
            for (int part = 0; part < Math.min(sourceParts, targetParts); part++) {
                carrier.carry(sourceParts * field + part, targetParts * field + part);
            }
        }
        return result;
    }

    /** Sets a component of one field from a component of another. */
    private interface Carrier {
        void carry(int from, int to);
    }

    private static Carrier harmonics(Field u, Field result) {
        Layout to = FourierSpace.of(result.space()).layout();
        HarmonicMap map = new HarmonicMap(FourierSpace.of(u.space()).layout(), to);
        return (source, target) ->
                to.gather(u.coefficients(source), map.offsets, map.factors, result.editCoefficients(target));
    }

    /**
     * Gives a field the harmonics of a coarser one, and leaves its higher ones as they are. The two have the same box,
     * components and parities, on a uniform domain.
     *
     * @throws IllegalArgumentException if the field lacks a harmonic or a component of the coarser one
     */
    public static void setLowHarmonics(Field u, Field coarser) {
        Layout coarse = FourierSpace.of(coarser.space()).layout();
        HarmonicMap map = new HarmonicMap(FourierSpace.of(u.space()).layout(), coarse);
        if (!map.isComplete || u.space().components() != coarser.space().components()) {
            throw new IllegalArgumentException("the field lacks a harmonic or a component of the coarser one");
        }
        for (int c = 0; c < u.space().components(); c++) {
            coarse.scatter(coarser.coefficients(c), map.offsets, map.factors, u.editCoefficients(c));
        }
    }

    /** Where one layout keeps each basis function of another, along each axis, and at what scale. */
    private static final class HarmonicMap {
        final int[][] offsets = new int[Layout.AXES][];
        final double[][] factors = new double[Layout.AXES][];
        boolean isComplete = true;

        HarmonicMap(Layout from, Layout to) {
            for (int axis = 0; axis < Layout.AXES; axis++) {
                offsets[axis] = new int[to.extent(axis)];
                factors[axis] = new double[to.extent(axis)];
                // With one parity, the two agree in all but their highest harmonics.
                int alike = from.parity(axis) == to.parity(axis) ? Math.min(from.extent(axis), to.extent(axis)) - 1 : 0;
                mapAlike(axis, alike, from.stride(axis));
                for (int index = alike; index < to.extent(axis); index++) {
                    int m = to.parity(axis).harmonic(index);
                    int source = from.index(axis, m, to.parity(axis).isSine(index));
                    isComplete &= source >= 0;
                    if (source >= 0) {
                        offsets[axis][index] = source * from.stride(axis);
                        boolean paired = from.isPaired(axis, m);
                        factors[axis][index] = paired == to.isPaired(axis, m) ? 1 : Math.sqrt(paired ? 2 : 0.5);
                    } else if (m >= from.harmonics(axis)) {
                        break;
                    }
                }
            }
        }

        private void mapAlike(int axis, int count, int stride) {
            int[] places = offsets[axis];
            for (int index = 0; index < count; index++) {
                places[index] = index * stride;
            }
            Arrays.fill(factors[axis], 0, count, 1);
        }
    }

    /** Returns the diagonal of a symbol's real multiplier: for an even symbol, its value at each coefficient. */
    public static double[] diagonal(Space space, Symbol symbol) {
        return new SymbolTable(FourierSpace.of(space), symbol).diagonal();
    }

    /** Returns the sum of the products of two coefficient arrays: the integral of the product of their functions. */
    public static double dot(Space space, double[] a, double[] b) {
        return ArraySpace.of(space).dot(a, b);
    }

    /** Returns the inner products of a coefficient array with one component of each of some fields, in one pass. */
    public static double[] dots(double[] coefficients, List<Field> fields, int component) {
        double[][] others = new double[fields.size()][];
        for (int j = 0; j < others.length; j++) {
            others[j] = fields.get(j).coefficients(component);
        }
        return ArraySpace.of(fields.get(0).space()).dots(coefficients, others, false);
    }

    /** Returns the derivative of a field along an axis that the space stores whole. */
    public static Field derivative(Field u, int axis) {
        return apply(u.space().derivative(axis), u);
    }

    /** Returns a new field with a real operator, such as a derivative or a translation, applied to each component. */
    public static Field apply(Symbol symbol, Field u) {
        return apply(u.space().multiplier(symbol), u);
    }

    /** Returns a new field with an operator applied to each component. */
    public static Field apply(Multiplier multiplier, Field u) {
        Field image = u.space().newField();
        for (int c = 0; c < u.space().components(); c++) {
            multiplier.apply(u.coefficients(c), image.editCoefficients(c));
        }
        return image;
    }
}
