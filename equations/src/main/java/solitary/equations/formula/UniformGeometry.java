package solitary.equations.formula;

import solitary.spi.Domain;
import solitary.spi.Grid;

/** The periodic box, and rings of sites, where every operator is a symbol. */
final class UniformGeometry extends Geometry {
    UniformGeometry(Graph graph, Domain domain) {
        super(graph, domain);
    }

    @Override
    Pair discreteDerivative(Pair function, int axis, int order) {
        return applied(Nonlocal.derivativeSymbol(graph, axis, order), function);
    }

    /** One lowering serves the periodic box in any number of dimensions. */
    @Override
    Pair laplacian(Pair function, Place place) {
        if (function.level() > Node.ANALYTIC) {
            return applied(Pair.real(squaredWaveNumber().negated()), function);
        }
        if (domain.hasLattice()) {
            return super.laplacian(function, place);
        }
        Pair sum = derivative(function, 0, 2, place);
        for (int axis = 1; axis < Grid.AXES.size(); axis++) {
            sum = sum.plus(derivative(function, axis, 2, place).times(graph.leaf(Op.HAS_AXIS, axis)));
        }
        return sum;
    }

    private Node squaredWaveNumber() {
        if (!domain.hasLattice()) {
            return graph.squaredLength(Op.WAVE_NUMBER);
        }
        Node sum = graph.zero;
        for (int axis = 0; axis < domain.axes().size(); axis++) {
            Node k = graph.leaf(Op.WAVE_NUMBER, axis);
            sum = sum.plus((domain.isLattice(axis) ? k.times(0.5).apply(Op.SIN).times(2) : k).pow(2));
        }
        return sum;
    }

    @Override
    Pair fourier(Pair symbol, Pair function, Place place) {
        return Nonlocal.fourier(symbol, function);
    }

    @Override
    Pair discreteShift(Pair function, int axis, Node distance, Place place) {
        return applied(Nonlocal.shiftSymbol(axis, distance), function);
    }

    private static Pair applied(Pair symbol, Pair function) {
        return function.map(part -> Nonlocal.multiplier(symbol, part));
    }
}
