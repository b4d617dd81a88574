package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitary.spi.Domain;
import solitary.spi.Grid;

/** What the operators of the language mean on one kind of domain. It belongs to one {@link Lowering}. */
abstract sealed class Geometry permits UniformGeometry, ProductGeometry {
    final Graph graph;
    final Domain domain;

    /** Each throws if the formulas do not suit the domain at some values of the parameters. */
    private final List<Consumer<Scalars>> requirements = new ArrayList<>();

    private @Nullable Scalars checked;

    Geometry(Graph graph, Domain domain) {
        this.graph = graph;
        this.domain = domain;
    }

    /** Returns the geometry of a domain, given the values that the parameters were compiled with. */
    static Geometry of(Graph graph, Domain domain, Supplier<Scalars> defaults) {
        if (domain.isUniform()) {
            return new UniformGeometry(graph, domain);
        }
        return domain.isRadial() ? new RadialGeometry(graph, domain, defaults) : new ProductGeometry(graph, domain);
    }

    /** Returns what a field's name stands for, given what the space stores of it. */
    Pair field(Pair stored, int field) {
        return stored;
    }

    /** Differentiates along a Cartesian axis: a closed form exactly, since it need not be periodic. */
    Pair derivative(Pair function, int axis, int order, Place place) {
        if (function.level() <= Node.ANALYTIC) {
            return Nonlocal.derivativeOfClosedForm(function, axis, order);
        }
        if (domain.isLattice(axis)) {
            throw place.error("a lattice has no derivative along " + Grid.AXES.get(axis)
                    + "; use laplacian(u), or differences such as shift(u, 1) - u");
        }
        return discreteDerivative(function, axis, order);
    }

    abstract Pair discreteDerivative(Pair function, int axis, int order);

    /** Returns the sum over the axes of the second derivative, or on a lattice of the second difference. */
    Pair laplacian(Pair function, Place place) {
        Pair sum = Pair.real(graph.zero);
        for (int axis = 0; axis < domain.axes().size(); axis++) {
            sum = sum.plus(
                    domain.isLattice(axis)
                            ? shift(function, axis, graph.one, place)
                                    .plus(shift(function, axis, graph.one.negated(), place))
                                    .plus(function.times(graph.number(-2)))
                            : derivative(function, axis, 2, place));
        }
        return sum;
    }

    /** Applies any symbol. */
    abstract Pair fourier(Pair symbol, Pair function, Place place);

    /** Returns a function at a point further along a Cartesian axis. */
    Pair shift(Pair function, int axis, Node distance, Place place) {
        if (distance.isZero()) {
            return function;
        }
        if (function.level() <= Node.ANALYTIC) {
            Node coordinate = graph.leaf(Op.COORDINATE, axis);
            return function.map(
                    part -> Algebra.substitute(part, node -> node == coordinate ? node.plus(distance) : null));
        }
        if (domain.isLattice(axis)) {
            require(scalars -> {
                if (scalars.of(distance) != Math.rint(scalars.of(distance))) {
                    throw place.error(
                            "a lattice has nothing between its sites, so a shift must be a whole number, and stay one");
                }
            });
        }
        return discreteShift(function, axis, distance, place);
    }

    abstract Pair discreteShift(Pair function, int axis, Node distance, Place place);

    /** Returns what the space stores of a function that must have one of these windings, if the domain is radial. */
    Pair stored(Pair function, List<Integer> windings, Place place) {
        return function;
    }

    /** Returns a function along the axes of the grid, whatever its symmetry. */
    Pair alongAxes(Pair function) {
        return function;
    }

    final void require(Consumer<Scalars> requirement) {
        requirements.add(requirement);
    }

    /** Checks that the formulas suit the domain at these values of the parameters. */
    final synchronized void check(Scalars scalars) {
        if (!requirements.isEmpty() && (checked == null || !checked.hasSameValues(scalars))) {
            requirements.forEach(requirement -> requirement.accept(scalars));
            checked = scalars;
        }
    }
}
