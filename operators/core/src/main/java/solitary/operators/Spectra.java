package solitary.operators;

import java.util.Arrays;
import java.util.List;
import solitary.spi.Field;
import solitary.spi.Multiplier;
import solitary.spi.Parity;
import solitary.spi.Space;
import solitary.spi.Symbol;

/** Operations on the Fourier coefficients of fields. None costs a transform. */
public final class Spectra {
    private Spectra() {}

    /** Returns, for each harmonic along an axis from 0 to the Nyquist limit, the norm of that part of one named field. */
    public static double[] amplitudes(Field u, int field, int axis) {
        Layout layout = FourierSpace.of(u.space()).layout();
        int parts = Fields.parts(u.space());
        double[] amplitudes = new double[layout.harmonics(axis)];
        for (int c = parts * field; c < parts * (field + 1); c++) {
            double[] powers = powers(u, c, axis);
            for (int index = 0; index < powers.length; index++) {
                amplitudes[layout.parity(axis).harmonic(index)] += powers[index];
            }
        }
        Arrays.setAll(amplitudes, m -> Math.sqrt(amplitudes[m]));
        return amplitudes;
    }

    /** Returns the power of a component in each basis function of an axis, in the order that {@link Parity} gives. */
    public static double[] powers(Field u, int component, int axis) {
        Layout layout = FourierSpace.of(u.space()).layout();
        int stride = layout.stride(axis);
        double[] powers = new double[layout.extent(axis)];
        double[] a = u.coefficients(component);
        for (int slot = 0; slot < a.length; slot += stride * powers.length) {
            Kernels.addSquares(a, slot, stride, powers);
        }
        return powers;
    }

    /** Keeps only the part of a component that is even, or odd, along an axis. */
    public static void keepParity(Field u, int component, int axis, Parity parity) {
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
     * its points or its parity, are dropped. A real field gets a zero imaginary part, and a complex one may lose its own.
     */
    public static Field transfer(Field u, Space target) {
        Layout from = FourierSpace.of(u.space()).layout();
        Layout to = FourierSpace.of(target).layout();
        int[][] offsets = new int[Layout.AXES][];
        double[][] factors = new double[Layout.AXES][];
        for (int axis = 0; axis < Layout.AXES; axis++) {
            offsets[axis] = new int[to.extent(axis)];
            factors[axis] = new double[to.extent(axis)];
            for (int index = 0; index < to.extent(axis); index++) {
                int m = to.parity(axis).harmonic(index);
                int source = from.index(axis, m, to.parity(axis).isSine(index));
                if (source >= 0) {
                    offsets[axis][index] = source * from.stride(axis);
                    factors[axis][index] =
                            Math.sqrt((from.isPaired(axis, m) ? 2.0 : 1) / (to.isPaired(axis, m) ? 2 : 1));
                }
            }
        }
        Field result = target.newField();
        int sourceParts = u.space().isComplex() ? 2 : 1;
        int targetParts = target.isComplex() ? 2 : 1;
        for (int field = 0; field < target.fields(); field++) {
            for (int part = 0; part < Math.min(sourceParts, targetParts); part++) {
                double[] out = result.editCoefficients(targetParts * field + part);
                to.gather(u.coefficients(sourceParts * field + part), offsets, factors, out);
            }
        }
        return result;
    }

    /** Returns the diagonal of a symbol's real multiplier: for an even symbol, its value at each coefficient. */
    public static double[] diagonal(Space space, Symbol symbol) {
        return new SymbolTable(FourierSpace.of(space), symbol).diagonal();
    }

    /** Returns the sum of the products of two coefficient arrays: the integral of the product of their functions. */
    public static double dot(Space space, double[] a, double[] b) {
        return FourierSpace.of(space).dot(a, b);
    }

    /** Returns the inner products of a coefficient array with one component of each of some fields, in one pass. */
    public static double[] dots(double[] coefficients, List<Field> fields, int component) {
        double[][] others = new double[fields.size()][];
        for (int j = 0; j < others.length; j++) {
            others[j] = fields.get(j).coefficients(component);
        }
        return FourierSpace.of(fields.get(0).space()).dots(coefficients, others, false);
    }

    /** Returns the derivative of a field along an axis that the space stores whole. */
    public static Field derivative(Field u, int axis) {
        return apply(Symbol.of((x, y, z) -> 0, (x, y, z) -> axis == 0 ? x : axis == 1 ? y : z), u);
    }

    /** Returns a new field with a real operator, such as a derivative or a translation, applied to each component. */
    public static Field apply(Symbol symbol, Field u) {
        Multiplier multiplier = u.space().multiplier(symbol);
        Field image = u.space().newField();
        for (int c = 0; c < u.space().components(); c++) {
            multiplier.apply(u.coefficients(c), image.editCoefficients(c));
        }
        return image;
    }
}
