package solitary.equations.formula;

import solitary.spi.Domain;
import solitary.spi.Span;

/** A product of axes of any basis, where a derivative is an {@link AxisOperator} of the space's own. */
sealed class ProductGeometry extends Geometry permits RadialGeometry {
    ProductGeometry(Graph graph, Domain domain) {
        super(graph, domain);
    }

    @Override
    Pair discreteDerivative(Pair function, int axis, int order) {
        Pair result = function;
        for (int n = 0; n < order; n++) {
            result = result.map(part -> along(axis, part));
        }
        return result;
    }

    /** Differentiates along an axis of the grid. Two derivatives make the axis's Laplacian, which is not their product. */
    final Node along(int axis, Node function) {
        AxisOperator derivative = new AxisOperator(AxisOperator.Kind.DERIVATIVE, axis, false, graph.zero);
        Node body = function.body();
        if (body.op != Op.OPERATOR || !AxisOperator.of(body).equals(derivative)) {
            return derivative.applied(function);
        }
        return laplacianAlong(axis, body.second())
                .minus(curvature(axis).times(body))
                .times(function.scalar());
    }

    final Node laplacianAlong(int axis, Node function) {
        return new AxisOperator(AxisOperator.Kind.LAPLACIAN, axis, false, graph.zero).applied(function);
    }

    /** Returns the factor of the first derivative in an axis's Laplacian. */
    Node curvature(int axis) {
        return graph.zero;
    }

    /** A polynomial is a differential operator, and any other symbol a function of the Laplacian. */
    @Override
    final Pair fourier(Pair symbol, Pair function, Place place) {
        if (domain.hasLattice()) {
            throw place.error(
                    "fourier() needs a lattice without ends, and no other basis beside it; write this with shift()");
        }
        return Nonlocal.isRegular(graph.node(Op.SYMBOL, symbol.re(), symbol.im()))
                ? polynomial(symbol.re(), function, place)
                        .plus(polynomial(symbol.im(), function, place).timesI())
                : convolution(symbol, function, place);
    }

    Pair convolution(Pair symbol, Pair function, Place place) {
        return Nonlocal.fourier(symbol, function);
    }

    private Pair polynomial(Node symbol, Pair function, Place place) {
        if (symbol.isScalar()) {
            return function.times(symbol);
        }
        if (symbol == graph.squaredLength(Op.WAVE_NUMBER)) {
            return laplacian(function, place).negated();
        }
        if (symbol.op == Op.POWER) {
            Pair result = function;
            for (int n = 0; n < symbol.second().value; n++) {
                result = polynomial(symbol.first(), result, place);
            }
            return result;
        }
        return switch (symbol.op) {
            case ADD -> polynomial(symbol.first(), function, place).plus(polynomial(symbol.second(), function, place));
            case MULTIPLY -> polynomial(symbol.first(), polynomial(symbol.second(), function, place), place);
            default ->
                symbol.index() < domain.dimensions()
                        ? derivative(function, symbol.index(), 1, place).overI()
                        : Pair.real(graph.zero);
        };
    }

    @Override
    Pair discreteShift(Pair function, int axis, Node distance, Place place) {
        Span span = domain.axes().get(Math.min(axis, domain.axes().size() - 1));
        if (!domain.isLattice(axis) && span.hasWall()) {
            throw place.error("this shift reaches through a wall, where the field has no value");
        }
        return function.map(new AxisOperator(AxisOperator.Kind.SHIFT, axis, false, distance)::applied);
    }
}
