package solitary.equations.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The real components of a system of equations, with all that is derived from them once. Thread-safe. */
final class Residuals {
    final Lowering lowering;
    final boolean complex;
    final List<Node> components = new ArrayList<>();
    final List<Node> tangent;
    final List<Node> adjoint;

    /** The tangent once more, if it is evidently self-adjoint and couples no components; otherwise empty. */
    final List<DiagonalForm> diagonal;

    /** The terms of each field's equation, as typed. */
    final List<List<Pair>> terms = new ArrayList<>();

    final List<Pair> linearParts = new ArrayList<>();

    /** For each field, the symbols that act on it directly and may be singular. */
    final List<Set<Node>> restrictions = new ArrayList<>();

    final Symmetrizer symmetrizer;

    private final Map<List<Integer>, Pair> couplings = new ConcurrentHashMap<>();
    private final Map<Node, List<Node>> parameterDerivatives = new ConcurrentHashMap<>();

    /** Takes equations that are already lowered, with fields that are complex or not as stated. */
    Residuals(Lowering lowering, List<Syntax> equations, boolean complex) {
        this.lowering = lowering;
        this.complex = complex;
        for (Syntax equation : equations) {
            Pair residual = lowering.geometry.alongAxes(lowering.lower(equation));
            if (!complex && !residual.isReal()) {
                throw new Place(equation.place.formula(), 0)
                        .error("with this winding the profile is complex; give a complex guess");
            }
            components.addAll(complex ? List.of(residual.re(), residual.im()) : List.of(residual.re()));
            List<Pair> typed = TypedTerms.of(equation, lowering).stream()
                    .map(lowering.geometry::alongAxes)
                    .toList();
            linearParts.add(LinearPart.of(lowering.graph, typed, terms.size(), complex));
            terms.add(typed);
            restrictions.add(new LinkedHashSet<>());
        }
        for (Node component : components) {
            for (Node node : component.reachable()) {
                if (node.op == Op.MULTIPLIER && node.second().isInput() && !Nonlocal.isRegular(node.first())) {
                    restrictions.get(node.second().index() / parts()).add(node.first());
                }
            }
        }
        lowering.plans.share(components);
        this.tangent = Calculus.tangent(components);
        this.adjoint = Calculus.adjoint(components);
        this.symmetrizer = new Symmetrizer(lowering, tangent, complex, tangent.equals(adjoint));
        this.diagonal = tangent.equals(adjoint) ? DiagonalForm.of(tangent, lowering.plans) : List.of();
    }

    /** Returns the number of real components of each field. */
    int parts() {
        return complex ? 2 : 1;
    }

    /** Returns the symbol by which one real component of the residual depends on one of the field, about zero. */
    Pair coupling(int row, int column) {
        return couplings.computeIfAbsent(List.of(row, column), entry -> {
            List<Pair> part = terms.get(row / parts()).stream()
                    .map(term -> Pair.real(row % parts() == 0 ? term.re() : term.im()))
                    .toList();
            return LinearPart.actingOn(lowering.graph, part, column);
        });
    }

    List<Node> derivative(Node parameter) {
        return parameterDerivatives.computeIfAbsent(parameter, leaf -> {
            List<Node> derivative = new ArrayList<>();
            for (Node component : components) {
                derivative.add(Calculus.derivative(component, leaf));
            }
            return derivative;
        });
    }
}
