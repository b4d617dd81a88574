package solitary.operators.basis;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import solitary.operators.product.AxisMatrix;
import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Span;

/**
 * Polynomials in a variable {@code t}, at the nodes of a {@link Quadrature}. Between two walls the position is linear in
 * {@code t}. Towards an open end it is {@code anchor + scale sinh(t)}, which spends fewer points on the tail.
 */
final class PolynomialAxis implements Axis {
    /** The distance to an open end, in scales. A wave that decays to 1e-9 there has a core of about that scale. */
    private static final double REACH = 6;

    private final Quadrature rule;
    private final Span span;
    private final int dimensions;
    private final double anchor;
    /** Infinite where the map is linear. */
    private final double scale;

    private final double[] points;
    private final double[] slopes;
    private final double[] weights;

    /** Places a rule, whose weight is {@code (1 + t)^beta}, on a span. */
    PolynomialAxis(Quadrature rule, int beta, Span span, int dimensions) {
        this.rule = rule;
        this.span = span;
        this.dimensions = dimensions;
        boolean open = span.lower() == Span.End.OPEN || span.upper() == Span.End.OPEN;
        this.anchor = open ? span.anchor() : span.from() / 2 + span.to() / 2;
        this.scale = open ? Math.max(span.to() - anchor, anchor - span.from()) / REACH : Double.POSITIVE_INFINITY;
        double middle = (unmapped(span.to()) + unmapped(span.from())) / 2;
        double half = (unmapped(span.to()) - unmapped(span.from())) / 2;
        int n = rule.nodes.length;
        this.points = new double[n];
        this.slopes = new double[n];
        this.weights = new double[n];
        for (int i = 0; i < n; i++) {
            double t = rule.nodes[i];
            double s = middle + half * t;
            points[i] = t == -1 ? span.from() : t == 1 ? span.to() : anchor + (open ? scale * Math.sinh(s) : s);
            slopes[i] = half * (open ? scale * Math.cosh(s) : 1);
            weights[i] = rule.weights[i] / Math.pow(1 + t, beta) * slopes[i] * area(points[i]);
        }
    }

    private double unmapped(double position) {
        return Double.isInfinite(scale) ? position - anchor : FastMath.asinh((position - anchor) / scale);
    }

    /** Returns the area of the sphere through a point of a radial axis, and 1 on an interval. */
    private double area(double r) {
        return span.kind() == Basis.Kind.RADIAL
                ? 2 * Math.pow(Math.PI, dimensions / 2.0) / Gamma.gamma(dimensions / 2.0) * Math.pow(r, dimensions - 1)
                : 1;
    }

    @Override
    public double[] points() {
        return points;
    }

    @Override
    public double[] weights() {
        return weights;
    }

    @Override
    public double[][] derivative() {
        double[][] matrix = rule.derivative();
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] /= slopes[i];
            }
        }
        return matrix;
    }

    /** Takes the divergence of the gradient by parts, so that it is symmetric but for the flux through the ends. */
    @Override
    public double[][] laplacian() {
        double[][] gradient = derivative();
        int n = points.length;
        double[][] divergence = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                divergence[i][j] = -gradient[j][i] * weights[j] / weights[i];
            }
        }
        divergence[n - 1][n - 1] += area(span.to()) / weights[n - 1];
        divergence[0][0] -= span.kind() == Basis.Kind.RADIAL ? 0 : 1 / weights[0];
        double[][] matrix = new double[n][];
        AxisMatrix right = new AxisMatrix(gradient);
        for (int i = 0; i < n; i++) {
            matrix[i] = right.leftProduct(divergence[i]);
            matrix[i][i] -= Arrays.stream(matrix[i]).sum();
        }
        return matrix;
    }

    @Override
    public double[] interpolation(double position) {
        double from = unmapped(span.from());
        return rule.interpolation(2 * (unmapped(position) - from) / (unmapped(span.to()) - from) - 1);
    }

    @Override
    public double[][] spectrum() {
        return rule.spectrum();
    }
}
