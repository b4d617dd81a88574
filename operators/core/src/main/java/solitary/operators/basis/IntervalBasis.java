package solitary.operators.basis;

import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Span;

/** The basis {@code interval}: Legendre polynomials at Lobatto's points. */
public final class IntervalBasis implements Basis {
    /** Makes the provider. */
    public IntervalBasis() {}

    @Override
    public String name() {
        return "interval";
    }

    @Override
    public String description() {
        return "an interval, a half-line or the whole line, for walls, kinks and fronts";
    }

    @Override
    public Kind kind() {
        return Kind.INTERVAL;
    }

    @Override
    public Axis axis(Span span, int dimensions, int points) {
        return new PolynomialAxis(Quadrature.lobatto(points), 0, span, 1);
    }
}
