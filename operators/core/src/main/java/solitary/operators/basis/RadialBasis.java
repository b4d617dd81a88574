package solitary.operators.basis;

import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Span;

/**
 * The basis {@code radial}: Jacobi polynomials in the radius, at Radau's points. They are of either parity, so they hold
 * a cusp and any winding. The rule's weight is {@code r^(d - 2)}, one power short of the sphere's area, so that it also
 * integrates a potential {@code 1/r} with spectral accuracy.
 */
public final class RadialBasis implements Basis {
    /** Makes the provider. */
    public RadialBasis() {}

    @Override
    public String name() {
        return "radial";
    }

    @Override
    public String description() {
        return "the distance from the centre in any dimension, or from the z axis, for round waves and vortices";
    }

    @Override
    public Kind kind() {
        return Kind.RADIAL;
    }

    @Override
    public Axis axis(Span span, int dimensions, int points) {
        int beta = Math.max(0, dimensions - 2);
        return new PolynomialAxis(Quadrature.radau(points, beta), beta, span, dimensions);
    }
}
