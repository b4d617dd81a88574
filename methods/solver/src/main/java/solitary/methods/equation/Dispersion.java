package solitary.methods.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * One field's constant-coefficient part {@code σ(k)}, seen as {@code (top - D(k)) / unit}. The dispersion {@code D} is
 * not negative, and like {@code k²} is monic at the grid's highest wave number, whatever factor multiplies the equation.
 */
final class Dispersion {
    /** The samples along an axis in which the top of the symbol is sought, crowded towards zero. */
    private static final int SAMPLES = 64;

    /** A rise of the symbol below this part of its size is round-off. */
    private static final double NEGLIGIBLE = 1e-11;

    /** A symbol grows if each octave adds this factor more than the last, which any power from {@code k^0.1} up does. */
    private static final double GROWING = 1.05;

    /** The constant term drowns a rise below this part of it, which then shows {@link #FURTHER} times further out. */
    private static final double DROWNED = 1e-6;

    /** Going this factor further out lifts a rise that goes as {@code k} or faster well clear of round-off. */
    private static final double FURTHER = 1e4;

    /** This many times beyond the grid's wave numbers, the highest power of the wave number has drowned the others. */
    static final double FAR = 1e8;

    /** The symbol is sampled this part of the box's wave number off an axis, along which it may be singular. */
    private static final double OFF_AXIS = 1e-9;

    /** A dispersion that varies over the grid by less than this part of the constant term has few digits left. */
    private static final double FAINT = 1e-4;

    /** Terms of lower order still raise the measured order, by less than this. */
    private static final double LOWER_ORDERS = 0.1;

    private final Symbol symbol;
    private final Grid grid;
    private final Domain domain;
    private final Complex unit;
    private final boolean signed;
    private double knownTop = Double.NaN;

    /**
     * How a symbol behaves at high wave numbers.
     *
     * @param coefficient that of the highest power of {@code k}, or if the symbol is bounded its value there
     * @param order the nearest whole power, or 0 if it is bounded
     * @param even whether that power is even in {@code k}
     */
    private record Leading(Complex coefficient, long order, boolean even) {}

    Dispersion(Symbol symbol, Space space) {
        this(symbol, space, true);
    }

    private Dispersion(Symbol symbol, Space space, boolean own) {
        this.symbol = symbol;
        this.grid = space.grid();
        this.domain = space.domain();
        boolean complex = space.isComplex();
        Leading leading = leading(symbol, space, complex);
        Complex coefficient = leading.coefficient();
        double size = coefficient.abs();
        if (!(size > 0 && Double.isFinite(size))) {
            unit = Complex.ONE;
        } else if (complex) {
            unit = coefficient.conjugate().times(-1 / size / size);
        } else {
            unit = new Complex((coefficient.re() > 0 ? -1 : 1) / size, 0);
        }
        this.signed = own && leading.even();
    }

    /**
     * Returns the dispersion of a field that has derivatives only in another's equation, which returns the favour, as the two
     * halves of a Dirac spinor do. It is the geometric mean of the two couplings, and has both signs.
     */
    static Optional<Dispersion> between(DiscreteEquation equation, Space space, int field, int other) {
        int parts = Fields.parts(space);
        List<List<Symbol>> ways = new ArrayList<>();
        for (int[] entry : new int[][] {{field, other}, {other, field}}) {
            ways.add(IntStream.range(0, parts)
                    .mapToObj(part -> equation.linearCoupling(parts * entry[0], parts * entry[1] + part))
                    .flatMap(Optional::stream)
                    .toList());
        }
        Symbol mean = (waveNumbers, real, imaginary) -> {
            double[] there = squaredModulus(ways.get(0), waveNumbers, real.length);
            double[] back = squaredModulus(ways.get(1), waveNumbers, real.length);
            Arrays.setAll(real, i -> -Math.sqrt(Math.sqrt(there[i]) * Math.sqrt(back[i])));
        };
        return leading(mean, space, false).order() > 0
                ? Optional.of(new Dispersion(mean, space, false))
                : Optional.empty();
    }

    private static double[] squaredModulus(List<Symbol> symbols, double[][] waveNumbers, int size) {
        double[] sum = new double[size];
        for (Symbol symbol : symbols) {
            double[] re = new double[size];
            double[] im = new double[size];
            symbol.tabulate(waveNumbers, re, im);
            Arrays.setAll(sum, i -> sum[i] + re[i] * re[i] + im[i] * im[i]);
        }
        return sum;
    }

    /** Returns the factor that makes the dispersion monic and negative. */
    Complex unit() {
        return unit;
    }

    /** Tells whether the dispersion has one sign, as one of first order does not. */
    boolean hasSign() {
        return signed;
    }

    private static Leading leading(Symbol symbol, Space space, boolean complex) {
        Grid grid = space.grid();
        Complex bounded = new Complex(0, 0);
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            if (space.domain().isLattice(axis)) {
                // The second difference falls by 4 across the band.
                Complex[] band = along(symbol, grid, axis, 0, Math.PI);
                if (band[1].minus(band[0]).abs() > NEGLIGIBLE * band[0].abs()) {
                    return new Leading(band[1].minus(band[0]).times(0.25), 2, true);
                }
            }
            double k = Math.PI / grid.spacing(axis);
            Complex[] at = octaves(symbol, grid, axis, k);
            for (int further = 0; further < 4 && at[1].minus(at[3]).abs() < DROWNED * at[1].abs(); further++) {
                k *= FURTHER;
                at = octaves(symbol, grid, axis, k);
            }
            // The even part tells up from down; an equation of first order has only an odd part.
            for (int sign = -1; sign <= 1; sign += 2) {
                Complex[] rises = new Complex[3];
                for (int j = 0; j < rises.length; j++) {
                    rises[j] = at[j].minus(at[j + 1])
                            .minus(at[j + 4].minus(at[j + 5]).times(sign))
                            .times(0.5);
                }
                double growth = rises[1].abs() / rises[2].abs();
                // A symbol that oscillates, as a lattice's does, may rise over two octaves by chance, but not on.
                boolean steady = !(rises[0].times(rises[1].conjugate()).re() < rises[1].abs() * rises[1].abs());
                if (rises[1].abs() > NEGLIGIBLE * at[1].abs() && growth > GROWING && steady) {
                    long order = Math.max(1, Math.round(Math.log(growth) / Math.log(2)));
                    double power = Math.pow(k, (double) order) * (1 - Math.pow(0.5, (double) order));
                    return new Leading(rises[1].times(1 / power), order, sign < 0);
                }
            }
            if (axis == 0 || !(bounded.abs() > 0)) {
                bounded = complex ? at[1] : new Complex(at[1].re(), 0);
            }
        }
        return new Leading(bounded, 0, true);
    }

    /** Returns the symbol at 2, 1, 1/2 and 1/4 times a wave number, and then at their negatives. */
    private static Complex[] octaves(Symbol symbol, Grid grid, int axis, double k) {
        return along(symbol, grid, axis, 2 * k, k, k / 2, k / 4, -2 * k, -k, -k / 2, -k / 4);
    }

    /** Returns the highest wave number along an axis. A lattice's symbol repeats beyond π. */
    private double highest(int axis) {
        return Math.PI / (domain.isLattice(axis) ? 1 : grid.spacing(axis));
    }

    /** Returns the order of the symbol along an axis, rounded up: 0 if it is bounded. */
    int order(int axis) {
        try {
            Complex[] at = along(symbol, grid, axis, FAR * highest(axis), 2 * FAR * highest(axis));
            return (int) Math.max(0, Math.ceil(Math.log(at[1].abs() / at[0].abs()) / Math.log(2) - LOWER_ORDERS));
        } catch (InvalidInputException overflowsSoFarOut) {
            return 0;
        }
    }

    /** Returns the symbol at wave numbers along one axis, just off the others, where it may be singular. */
    private static Complex[] along(Symbol symbol, Grid grid, int axis, double... waveNumbers) {
        double[][] k = new double[grid.dimensions()][];
        Arrays.setAll(
                k,
                other -> other == axis
                        ? waveNumbers
                        : new double[] {OFF_AXIS / grid.length().get(other)});
        double[] real = new double[waveNumbers.length];
        double[] imaginary = new double[waveNumbers.length];
        symbol.tabulate(k, real, imaginary);
        Complex[] values = new Complex[waveNumbers.length];
        Arrays.setAll(values, j -> new Complex(real[j], imaginary[j]));
        return values;
    }

    /** Tells whether the symbol is the same at zero and at the highest wave number of each axis. */
    boolean isConstant() {
        return IntStream.range(0, grid.dimensions()).allMatch(axis -> {
            Complex[] at = along(symbol, grid, axis, 0, highest(axis));
            return at[1].minus(at[0]).abs() == 0;
        });
    }

    /** Tells whether the symbol hardly varies over the grid, beside its constant term. */
    boolean isDrowned() {
        Complex[] at = along(symbol, grid, 0, 0, highest(0));
        return at[1].minus(at[0]).abs() <= FAINT * at[0].abs();
    }

    /** Returns the constant term of the symbol: {@code -μ} for {@code ∇²u + u³ - μu}. */
    Complex constant() {
        Complex constant = along(symbol, grid, 0, 0)[0];
        return Double.isFinite(constant.abs()) ? constant : new Complex(0, 0);
    }

    /** Returns the largest value of the even real part of the symbol times {@link #unit()}, along the axes. */
    double top() {
        if (Double.isNaN(knownTop)) {
            knownTop = findTop();
        }
        return knownTop;
    }

    private double findTop() {
        double top = Double.NEGATIVE_INFINITY;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double highest = highest(axis);
            double[] k = new double[2 * SAMPLES];
            Arrays.setAll(k, j -> (j % 2 == 0 ? highest : -highest) * Math.pow((j >> 1) / (SAMPLES - 1.0), 2));
            Complex[] at = along(symbol, grid, axis, k);
            for (int j = 0; j < k.length; j += 2) {
                double even = (at[j].times(unit).re() + at[j + 1].times(unit).re()) / 2;
                top = Double.isFinite(even) ? Math.max(top, even) : top;
            }
        }
        return Double.isFinite(top) ? top : 0;
    }

    /** Returns {@code D}: the distance from the top. */
    Symbol distance() {
        double top = top();
        return new Symbol() {
            @Override
            public void tabulate(double[][] waveNumbers, double[] real, double[] imaginary) {
                symbol.tabulate(waveNumbers, real, imaginary);
                for (int i = 0; i < real.length; i++) {
                    double re = top - (unit.re() * real[i] - unit.im() * imaginary[i]);
                    double im = unit.re() * imaginary[i] + unit.im() * real[i];
                    real[i] = Math.sqrt(re * re + im * im);
                    imaginary[i] = 0;
                }
            }

            @Override
            public boolean isEven(int axis) {
                return symbol.isEven(axis);
            }
        };
    }
}
