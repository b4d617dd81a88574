package solitary.equations.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the symbol of the constant-coefficient part of terms that are linearised about zero. */
final class LinearPart {
    private final Graph graph;
    private final int component;

    /** The symbols found outside and inside derivatives. */
    private final List<Map<Node, Pair>> known = List.of(new HashMap<>(), new HashMap<>());

    private LinearPart(Graph graph, int component) {
        this.graph = graph;
        this.component = component;
    }

    /** Returns the part that acts on one field, and not on its conjugate. */
    static Pair of(Graph graph, List<Pair> terms, int field, boolean complex) {
        if (!complex) {
            return actingOn(graph, terms, field);
        }
        return actingOn(graph, terms, 2 * field)
                .plus(actingOn(graph, terms, 2 * field + 1).overI())
                .times(graph.number(0.5));
    }

    /** Returns the part that acts on one real component. A term whose slope is infinite is left out. */
    static Pair actingOn(Graph graph, List<Pair> terms, int component) {
        List<Pair> symbols = new ArrayList<>();
        for (Pair term : terms) {
            List<Node> tangent = Calculus.tangent(List.of(term.re(), term.im()));
            Node re = atZero(tangent.get(0));
            Node im = atZero(tangent.get(1));
            if (isFinite(re) && isFinite(im)) {
                symbols.add(new LinearPart(graph, component).symbol(re, im));
            }
        }
        return Algebra.fold(symbols, Pair.real(graph.zero), Pair::plus);
    }

    /** Sets the field to zero. A power of the field whose exponent is a parameter is taken to vanish with it. */
    static Node atZero(Node root) {
        Node zero = root.graph.zero;
        Node plain =
                Algebra.substitute(root, node -> node.level < Node.FIELD ? node : node.op == Op.FIELD ? zero : null);
        return Algebra.substitute(
                plain, node -> node.op == Op.POWER && node.first().isZero() ? zero : null);
    }

    private static boolean isFinite(Node root) {
        for (Node node : root.reachable()) {
            if (!Double.isFinite(node.value)) {
                return false;
            }
        }
        return true;
    }

    private Pair symbol(Node re, Node im) {
        return symbol(re, false).plus(symbol(im, false).timesI());
    }

    /** Returns the symbol of a node that is linear in the direction. */
    private Pair symbol(Node node, boolean differentiated) {
        Map<Node, Pair> found = known.get(differentiated ? 1 : 0);
        Pair symbol = found.get(node);
        if (symbol == null) {
            symbol = switch (node.op) {
                case DIRECTION -> Pair.real(node.index() == component ? graph.one : graph.zero);
                case ADD -> symbol(node.first(), differentiated).plus(symbol(node.second(), differentiated));
                case MULTIPLIER -> Pair.parts(node.first()).times(symbol(node.second(), true));
                case OPERATOR -> AxisOperator.of(node).symbol().times(symbol(node.second(), true));
                case MULTIPLY -> {
                    boolean potential = !differentiated && node.second().op == Op.DIRECTION;
                    yield symbol(node.second(), differentiated).times(constantPart(node.first(), potential));
                }
                default -> Pair.real(graph.zero);
            };
            found.put(node, symbol);
        }
        return symbol;
    }

    private Node constantPart(Node coefficient, boolean potential) {
        List<Node> kept = new ArrayList<>();
        for (Node term : Algebra.terms(coefficient)) {
            if (term.isScalar()) {
                kept.add(term);
            } else if (!potential && term.body().op != Op.COORDINATE) {
                // A coordinate's mean is zero, though on the grid the unpaired first point shifts it.
                kept.add(term.scalar().times(graph.node(Op.MEAN, term.body())));
            }
        }
        return graph.sum(kept);
    }
}
