package solitary.methods.equation;

import java.util.Arrays;
import solitary.operators.Spectra;
import solitary.spi.Complex;
import solitary.spi.Grid;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * One field's constant-coefficient part {@code σ(k)}, seen as {@code (top - D(k)) / unit}. The dispersion {@code D} is
 * not negative, and like {@code k²} is monic at the grid's highest wave number, whatever factor multiplies the equation.
 */
final class Dispersion {
    private static final int SAMPLES = 64;
    private static final double NEGLIGIBLE = 1e-11;

    private final Symbol symbol;
    private final Grid grid;
    private final Complex unit;

    Dispersion(Symbol symbol, Grid grid, boolean complex) {
        this.symbol = symbol;
        this.grid = grid;
        Complex leading = leading(symbol, grid, complex);
        double size = leading.abs();
        if (!(size > 0 && Double.isFinite(size))) {
            unit = Complex.ONE;
        } else if (complex) {
            unit = leading.conjugate().times(-1 / size / size);
        } else {
            unit = new Complex((leading.re() > 0 ? -1 : 1) / size, 0);
        }
    }

    /** Returns the factor that makes the dispersion monic and negative. */
    Complex unit() {
        return unit;
    }

    /** Returns the coefficient of the highest power of {@code k}, or if the symbol is bounded its value at high {@code k}. */
    private static Complex leading(Symbol symbol, Grid grid, boolean complex) {
        Complex bounded = new Complex(0, 0);
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double k = Math.PI / grid.spacing(axis);
            Complex[] at = along(symbol, grid, axis, k, k / 2, k / 4, -k, -k / 2, -k / 4);
            // On a very coarse grid the constant term drowns the dispersion, which shows further out.
            for (int further = 0; further < 4 && at[0].minus(at[2]).abs() < 1e-6 * at[0].abs(); further++) {
                k *= 1e4;
                at = along(symbol, grid, axis, k, k / 2, k / 4, -k, -k / 2, -k / 4);
            }
            // The even part tells up from down; an equation of first order has only an odd part.
            for (int sign = -1; sign <= 1; sign += 2) {
                Complex[] part = new Complex[3];
                for (int j = 0; j < 3; j++) {
                    part[j] = at[j].minus(at[j + 3].times(sign)).times(0.5);
                }
                Complex rise = part[0].minus(part[1]);
                double growth = rise.abs() / part[1].minus(part[2]).abs();
                if (rise.abs() > NEGLIGIBLE * at[0].abs() && growth > 1.05) {
                    long order = Math.max(1, Math.round(Math.log(growth) / Math.log(2)));
                    return rise.times(1 / (Math.pow(k, (double) order) * (1 - Math.pow(0.5, (double) order))));
                }
            }
            if (axis == 0 || !(bounded.abs() > 0)) {
                bounded = complex ? at[0] : new Complex(at[0].re(), 0);
            }
        }
        return bounded;
    }

    /** Returns the symbol at wave numbers along one axis, just off the others, where it may be singular. */
    private static Complex[] along(Symbol symbol, Grid grid, int axis, double... waveNumbers) {
        double[][] k = new double[grid.dimensions()][];
        Arrays.setAll(
                k,
                other -> other == axis
                        ? waveNumbers
                        : new double[] {1e-9 / grid.length().get(other)});
        double[] real = new double[waveNumbers.length];
        double[] imaginary = new double[waveNumbers.length];
        symbol.tabulate(k, real, imaginary);
        Complex[] values = new Complex[waveNumbers.length];
        Arrays.setAll(values, j -> new Complex(real[j], imaginary[j]));
        return values;
    }

    /** Tells whether the symbol hardly varies over the grid, beside its constant term. */
    boolean isDrowned() {
        Complex[] at = along(symbol, grid, 0, 0, Math.PI / grid.spacing(0));
        return at[1].minus(at[0]).abs() <= 1e-4 * at[0].abs();
    }

    /** Returns the constant term of the symbol times {@link #unit()}: {@code -μ} for a Schrödinger equation. */
    double constant() {
        double constant = along(symbol, grid, 0, 0)[0].times(unit).re();
        return Double.isFinite(constant) ? constant : 0;
    }

    /** Returns the largest value of the even real part of the symbol times {@link #unit()}, along the axes. */
    double top() {
        double top = Double.NEGATIVE_INFINITY;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double highest = Math.PI / grid.spacing(axis);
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

    /** Returns {@code D} at each coefficient of a space: the distance from the top, averaged over the signs of {@code k}. */
    double[] table(Space space) {
        double top = top();
        return Spectra.diagonal(space, new Symbol() {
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
        });
    }
}
