package solitary.equations.formula;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.spi.Domain;
import solitary.spi.InvalidInputException;

/**
 * A radial axis, alone or with z. A formula keeps its Cartesian meaning: a field is {@code f exp(i m θ)} with a stored
 * profile {@code f}, and a derivative follows from the chain rule. So {@code u_xx} is not the Laplacian, but {@code u_xx +
 * u_yy} is. Whatever is stored or integrated must turn with the plane as a field does, and is then read at {@code θ = 0}.
 * Within an operator's argument, and only there, the first two coordinates are the grid's own: the radius and z.
 */
final class RadialGeometry extends ProductGeometry {
    private final Supplier<Scalars> defaults;
    private final boolean axial;
    private final Node radius;
    private final Node angle;

    RadialGeometry(Graph graph, Domain domain, Supplier<Scalars> defaults) {
        super(graph, domain);
        this.defaults = defaults;
        this.axial = domain.axes().size() == 2;
        Node x = graph.leaf(Op.COORDINATE, 0);
        Node y = graph.leaf(Op.COORDINATE, 1);
        this.radius = (axial ? x.pow(2).plus(y.pow(2)) : graph.squaredLength(Op.COORDINATE)).pow(0.5);
        this.angle = y.apply(Op.ATAN2, x);
    }

    @Override
    Pair field(Pair stored, int field) {
        return wound(stored, domain.winding(field));
    }

    private Pair wound(Pair profile, int winding) {
        return winding == 0 ? profile : profile.times(Pair.polar(graph.one, angle.times(winding)));
    }

    @Override
    Pair discreteDerivative(Pair function, int axis, int order) {
        Pair result = function;
        for (int n = 0; n < order; n++) {
            result = result.map(part -> Calculus.chainRule(part, source -> derivativeOfSource(source, axis)));
        }
        return result;
    }

    private Node derivativeOfSource(Node source, int axis) {
        if (source.op == Op.COORDINATE || source.isReduction()) {
            return source == graph.leaf(Op.COORDINATE, axis) ? graph.one : graph.zero;
        }
        return axial && axis == 2
                ? along(1, source)
                : along(0, source).times(graph.leaf(Op.COORDINATE, axis)).over(radius);
    }

    @Override
    Node curvature(int axis) {
        return radius.pow(-1).times(domain.dimensions(axis) - 1);
    }

    @Override
    Pair laplacian(Pair function, Place place) {
        int winding = windingOf(function, place);
        Pair profile = stored(function, List.of(winding), place);
        Pair sum = profile.map(part -> laplacianAlong(0, part).plus(axial ? laplacianAlong(1, part) : graph.zero));
        return wound(sum, winding).plus(function.times(radius.pow(-2).times(-winding * winding)));
    }

    /** Finds the winding at the parameters' first values. A product of fields winds by a sum of theirs. */
    private int windingOf(Pair function, Place place) {
        int most = domain.dimensions(0) == 2
                ? 2 + 3 * domain.winding().stream().mapToInt(Math::abs).sum()
                : 0;
        RotationTest test = new RotationTest(function, domain, defaults.get());
        return IntStream.rangeClosed(0, 2 * most)
                .map(j -> j % 2 == 0 ? -j / 2 : (j + 1) / 2)
                .filter(test::holdsWithWinding)
                .findFirst()
                .orElseThrow(() -> asymmetry(place));
    }

    @Override
    Pair convolution(Pair symbol, Pair function, Place place) {
        if (windingOf(function, place) != 0) {
            throw place.error("a symbol that is no polynomial cannot act on a field that winds; use a periodic box");
        }
        return Nonlocal.fourier(stored(symbol, List.of(0), place), stored(function, List.of(0), place));
    }

    @Override
    Pair discreteShift(Pair function, int axis, Node distance, Place place) {
        if (!axial || axis != 2) {
            throw place.error("a shift has no radial symmetry; use a periodic box, an interval or a lattice");
        }
        int winding = windingOf(function, place);
        return wound(super.discreteShift(stored(function, List.of(winding), place), 1, distance, place), winding);
    }

    @Override
    Pair stored(Pair function, List<Integer> windings, Place place) {
        require(scalars -> {
            RotationTest test = new RotationTest(function, domain, scalars);
            if (windings.stream().noneMatch(test::holdsWithWinding)) {
                throw asymmetry(place);
            }
        });
        return alongAxes(function);
    }

    private InvalidInputException asymmetry(Place place) {
        String advice = domain.winding().isEmpty()
                ? "u_xx alone, for one, is not the Laplacian. Write it with laplacian() and "
                        + (axial ? "x^2 + y^2" : "r")
                : "each term must wind as its field does, so write abs(u)^2*u for u^3, and integral(abs(u)^2) for integral(u^2). Mend it";
        return place.error("this lacks the symmetry of a radial axis, at the parameters that it must be solved for: "
                + advice + ", or choose another grid.basis");
    }

    @Override
    Pair alongAxes(Pair function) {
        return function.map(part -> Algebra.substitute(part, this::atAngleZero));
    }

    private @Nullable Node atAngleZero(Node node) {
        if (node == angle || node == radius) {
            return node == angle ? graph.zero : graph.leaf(Op.COORDINATE, 0);
        }
        if ((node.op == Op.COORDINATE || node.op == Op.WAVE_NUMBER) && node.index() > 0) {
            return axial && node.index() == 2 ? graph.leaf(node.op, 1) : graph.zero;
        }
        return node.op.isPointwise() ? null : node;
    }
}
