package solitary.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.spi.Multiplier;
import solitary.spi.Parity;
import solitary.spi.Symbol;

/**
 * Tabulates a symbol in a basis of cosines and sines. The symbol is split into parts that are even or odd along each
 * axis. A part that is even along all of them is diagonal; each odd axis adds a quarter turn, which like d/dx takes a sine
 * to its cosine and a cosine to minus its sine.
 */
final class SymbolTable {
    private static final double ROUND_OFF = 1e-15;

    private final FourierSpace space;
    private final Layout layout;
    /** The axes, as a bit mask, along which the symbol may change with the sign of the wave number. */
    private final int signedAxes;

    /** The wave numbers that are tabulated along each axis: only 0 where the symbol does not vary. */
    private final int[] harmonics = {1, 1, 1};

    private final int count;
    /** The symbol at the wave numbers of one orthant; the first index is the mask of the negative axes. */
    private final double[][] real = new double[1 << Layout.AXES][];

    private final double[][] imaginary = new double[1 << Layout.AXES][];

    SymbolTable(FourierSpace space, Symbol symbol) {
        this.space = space;
        this.layout = space.layout();
        int dimensions = space.grid().dimensions();
        int signed = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            if (symbol.variesAlong(axis)) {
                harmonics[axis] = layout.harmonics(axis);
                signed |= symbol.isEven(axis) ? 0 : 1 << axis;
            }
        }
        this.count = harmonics[0] * harmonics[1] * harmonics[2];
        this.signedAxes = signed;
        for (int negative : subsets()) {
            double[][] k = new double[dimensions][];
            for (int axis = 0; axis < dimensions; axis++) {
                k[axis] = waveNumbers(axis, has(negative, axis) ? -1 : 1);
            }
            real[negative] = new double[count];
            imaginary[negative] = new double[count];
            symbol.tabulate(k, real[negative], imaginary[negative]);
        }
    }

    private double[] waveNumbers(int axis, int sign) {
        double[] k = new double[harmonics[axis]];
        for (int m = 1; m < k.length; m++) {
            k[m] = layout.waveNumber(axis, sign * m);
        }
        return k;
    }

    private int[] subsets() {
        int[] subsets = new int[1 << Integer.bitCount(signedAxes)];
        for (int i = 1; i < subsets.length; i++) {
            subsets[i] = (subsets[i - 1] - signedAxes) & signedAxes;
        }
        return subsets;
    }

    private static boolean has(int mask, int axis) {
        return (mask >> axis & 1) == 1;
    }

    /** Returns the symbol's size at each wave vector, summed over the orthants. */
    private double[] size() {
        // An even symbol's imaginary part is no part of a real operator, so its array is free.
        double[] size = signedAxes == 0 ? imaginary[0] : new double[count];
        for (int negative : subsets()) {
            addSize(real[negative], imaginary[negative], negative == 0, size);
        }
        return size;
    }

    private static void addSize(double[] re, double[] im, boolean first, double[] size) {
        for (int i = 0; i < size.length; i++) {
            size[i] = (first ? 0 : size[i]) + Math.abs(re[i]) + Math.abs(im[i]);
        }
    }

    double[] diagonal() {
        double[] even = part(0, size());
        return even == null ? new double[space.size()] : expand(even, 0);
    }

    Multiplier multiplier() {
        double[] size = size();
        List<TabulatedMultiplier.Part> parts = new ArrayList<>();
        for (int odd : subsets()) {
            double[] part = keepsSymmetry(odd) ? part(odd, size) : null;
            if (part != null) {
                parts.add(new TabulatedMultiplier.Part(odd, expand(part, odd), 1));
            }
        }
        return new TabulatedMultiplier(space, parts, singularSlots(size));
    }

    private boolean keepsSymmetry(int odd) {
        for (int axis = 0; axis < Layout.AXES; axis++) {
            if (has(odd, axis) && layout.parity(axis) != Parity.NONE) {
                return false;
            }
        }
        return true;
    }

    /** Returns the real factor of the quarter turns along the odd axes, or null if it is zero throughout. */
    private double @Nullable [] part(int odd, double[] size) {
        int turns = Integer.bitCount(odd);
        double[][] source = turns % 2 == 0 ? real : imaginary;
        int[] orthants = subsets();
        double[] part = signedAxes == 0 ? source[0] : new double[count];
        if (signedAxes != 0) {
            double[] weights = new double[orthants.length];
            double[][] terms = new double[orthants.length][];
            for (int j = 0; j < terms.length; j++) {
                weights[j] = ((Integer.bitCount(odd & orthants[j]) + turns / 2) % 2 == 0 ? 1.0 : -1.0) / terms.length;
                terms[j] = source[orthants[j]];
            }
            Kernels.combine(weights, terms, part, 0, count);
        }
        return clearBelow(ROUND_OFF / orthants.length, size, part) ? part : null;
    }

    /** Clears the entries that are below a share of the size, or not finite, and tells whether any is left. */
    private static boolean clearBelow(double share, double[] size, double[] part) {
        boolean any = false;
        for (int i = 0; i < part.length; i++) {
            if (Math.abs(part[i]) > share * size[i]) {
                any = true;
            } else {
                part[i] = 0;
            }
        }
        return any;
    }

    /** Spreads a table over the coefficients, with the signs of the quarter turns. */
    private double[] expand(double[] table, int odd) {
        if (space.grid().dimensions() == 1 && harmonics[0] > 1 && odd == 0) {
            return alongLine(table);
        }
        int[][] offsets = new int[Layout.AXES][];
        double[][] signs = new double[Layout.AXES][];
        for (int axis = Layout.AXES - 1, stride = 1; axis >= 0; stride *= harmonics[axis], axis--) {
            Parity parity = layout.parity(axis);
            offsets[axis] = new int[layout.extent(axis)];
            signs[axis] = new double[layout.extent(axis)];
            for (int index = 0; index < signs[axis].length; index++) {
                int harmonic = parity.harmonic(index);
                double turn = !layout.isPaired(axis, harmonic) ? 0 : parity.isSine(index) ? -1 : 1;
                offsets[axis][index] = harmonics[axis] == 1 ? 0 : harmonic * stride;
                signs[axis][index] = has(odd, axis) ? turn : 1;
            }
        }
        double[] expanded = new double[space.size()];
        layout.gather(table, offsets, signs, expanded);
        return expanded;
    }

    /** Spreads an even table over a line, where a map of the coefficients would cost more than the table did. */
    private double[] alongLine(double[] table) {
        Parity parity = layout.parity(0);
        if (parity != Parity.NONE) {
            return Arrays.copyOfRange(table, parity.firstPoint(), parity.firstPoint() + space.size());
        }
        double[] line = new double[space.size()];
        for (int index = 0; index < line.length; index++) {
            line[index] = table[(index + 1) >> 1];
        }
        return line;
    }

    private int[] singularSlots(double[] size) {
        if (Double.isFinite(Kernels.sum(size, 0, count))) {
            return new int[0];
        }
        double[] expanded = expand(size, 0);
        return IntStream.range(0, expanded.length)
                .filter(slot -> !Double.isFinite(expanded[slot]))
                .toArray();
    }
}
