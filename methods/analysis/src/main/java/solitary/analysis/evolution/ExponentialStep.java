package solitary.analysis.evolution;

import solitary.analysis.linear.SymbolOperator;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.spi.Complex;
import solitary.spi.Field;

/**
 * Krogstad's fourth-order exponential Runge-Kutta step (J. Comput. Phys. 203, 2005), which integrates the
 * constant-coefficient part exactly. It is written in increments of the whole velocity, so a stationary wave stays exactly
 * where it is, whatever the step.
 */
public final class ExponentialStep {
    /** Within the unit circle, the first term that is left out, 1/19!, is below round-off. */
    private static final int SERIES_TERMS = 18;

    private final LinearizedDynamics dynamics;
    private final SymbolOperator constant;
    private final SymbolOperator halfFirst;
    private final SymbolOperator halfSecond;
    private final SymbolOperator first;
    private final SymbolOperator second;
    private final SymbolOperator third;

    /** Tabulates a step of this length. */
    public ExponentialStep(LinearizedDynamics dynamics, double step) {
        this.dynamics = dynamics;
        constant = dynamics.ofConstantPart(a -> a);
        halfFirst = table(1, step / 2, step / 2);
        halfSecond = table(2, step / 2, step);
        first = table(1, step, step);
        second = table(2, step, 2 * step);
        third = table(3, step, 4 * step);
    }

    private SymbolOperator table(int order, double time, double factor) {
        return dynamics.ofConstantPart(a -> phi(order, a.times(time)).times(factor));
    }

    /** Returns {@code φ_n(z) = Σ z^j / (j + n)!}, by its series where the recurrence from {@code exp} would cancel. */
    static Complex phi(int order, Complex z) {
        Complex minusOne = new Complex(-1, 0);
        double factorial = 1;
        if (z.re() * z.re() + z.im() * z.im() < 1) {
            Complex sum = Complex.ONE;
            for (int j = SERIES_TERMS; j > order; j--) {
                sum = sum.times(z).times(1.0 / j).minus(minusOne);
            }
            for (int j = 2; j <= order; j++) {
                factorial *= j;
            }
            return sum.times(1 / factorial);
        }
        Complex value = new Complex(Math.cos(z.im()), Math.sin(z.im())).times(Math.exp(z.re()));
        for (int j = 1; j <= order; j++) {
            value = value.minus(new Complex(1 / factorial, 0)).over(z);
            factorial *= j;
        }
        return value;
    }

    /** Returns the field a step later. */
    public Field from(Field u) {
        Field velocity = u.space().newField();
        dynamics.velocity(u, velocity);
        Field half = halfFirst.times(velocity);
        Field b = excess(u, velocity, half);
        Field c = excess(u, velocity, half.add(1, halfSecond.times(b)));
        Field whole = first.times(velocity);
        Field d = excess(u, velocity, second.times(c).add(1, whole));
        b.add(1, c);
        return whole.combine(
                new double[] {1, 1, 1, 1}, whole, u, second.times(c.set(1, b, -0.5, d)), third.times(d.add(-1, b)));
    }

    /** Returns what an increment changes in the velocity, beyond its constant-coefficient part. */
    private Field excess(Field u, Field velocity, Field increment) {
        Field excess = u.space().newField();
        dynamics.velocity(u.space().newField().set(1, u, 1, increment), excess);
        return excess.combine(new double[] {1, -1, -1}, excess, velocity, constant.times(increment));
    }
}
