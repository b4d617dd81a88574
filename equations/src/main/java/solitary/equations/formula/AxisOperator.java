package solitary.equations.formula;

import java.util.List;
import solitary.spi.Multiplier;
import solitary.spi.Space;

/**
 * An operator along one axis that the {@link Space} supplies, as the first two operands of an {@link Op#OPERATOR} name it.
 *
 * @param kind what it does
 * @param axis the axis of the grid
 * @param adjoint whether it is the adjoint of that, which at the end of an axis is no such operator itself
 * @param distance how far a shift reaches
 */
record AxisOperator(Kind kind, int axis, boolean adjoint, Node distance) {
    enum Kind {
        DERIVATIVE,
        LAPLACIAN,
        SHIFT
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    static AxisOperator of(Node node) {
        return of(node.operands);
    }

    static AxisOperator of(List<Node> operands) {
        int code = operands.get(0).index();
        return new AxisOperator(KINDS.get(code / 8), code / 2 % 4, code % 2 == 1, operands.get(1));
    }

    Node applied(Node function) {
        Graph graph = function.graph;
        if (function.isZero() || (function.isScalar() && !adjoint)) {
            return kind == Kind.SHIFT ? function : graph.zero;
        }
        Node code = graph.number(8 * KINDS.indexOf(kind) + 2 * axis + (adjoint ? 1 : 0));
        return graph.node(Op.OPERATOR, code, distance, function.body()).times(function.scalar());
    }

    AxisOperator transposed() {
        return new AxisOperator(kind, axis, !adjoint, distance);
    }

    /** Returns its derivative with respect to the distance, applied to a function. */
    Node slope(Node function) {
        return applied(new AxisOperator(Kind.DERIVATIVE, axis, false, function.graph.zero).applied(function));
    }

    /** Returns what it does to a plane wave, or on a radial axis to a wave far from the centre. */
    Pair symbol() {
        return kind == Kind.SHIFT
                ? Nonlocal.shiftSymbol(axis, distance)
                : Nonlocal.derivativeSymbol(distance.graph, axis, kind == Kind.DERIVATIVE ? 1 : 2);
    }

    Multiplier on(Space space, Scalars scalars) {
        Multiplier operator = switch (kind) {
            case DERIVATIVE -> space.derivative(axis);
            case LAPLACIAN -> space.laplacian(axis);
            case SHIFT -> space.shift(axis, scalars.of(distance));
        };
        return adjoint ? operator.adjoint() : operator;
    }
}
