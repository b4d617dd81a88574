package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;

/** Builds Fourier multipliers and integrals. */
final class Nonlocal {
    private Nonlocal() {}

    /** Applies any symbol to a complex function. */
    static Pair fourier(Pair symbol, Pair function) {
        Pair keeping = realKeeping(symbol);
        Pair turning = realKeeping(symbol.overI());
        return new Pair(
                multiplier(keeping, function.re()).minus(multiplier(turning, function.im())),
                multiplier(turning, function.re()).plus(multiplier(keeping, function.im())));
    }

    /** Returns the part of a symbol that takes real functions to real ones. */
    private static Pair realKeeping(Pair symbol) {
        return new Pair(part(symbol.re(), 1), part(symbol.im(), -1));
    }

    /** Returns the even (1) or odd (-1) part in the wave vector. */
    private static Node part(Node symbol, int parity) {
        Node image = reflect(symbol, Node.ALL_AXES).times(parity);
        if (image == symbol || image == symbol.negated()) {
            return image == symbol ? symbol : symbol.graph.zero;
        }
        List<Node> parts = new ArrayList<>();
        for (Node term : Algebra.terms(symbol)) {
            parts.add(term.plus(reflect(term, Node.ALL_AXES).times(parity)).times(0.5));
        }
        return symbol.graph.sum(parts);
    }

    /** Changes the sign of the wave numbers along the axes in a bit mask. */
    static Node reflect(Node symbol, int axes) {
        return Algebra.substitute(
                symbol, node -> (node.axes & axes) == 0 ? node : node.op == Op.WAVE_NUMBER ? node.negated() : null);
    }

    /** Applies a symbol that keeps real functions real, merging it with one that acts just before. */
    static Node multiplier(Pair symbol, Node function) {
        Graph graph = function.graph;
        if (symbol.isZero() || function.isZero()) {
            return graph.zero;
        }
        Node body = function.body();
        if (body.op == Op.MULTIPLIER) {
            return multiplier(symbol.times(Pair.parts(body.first())), body.second())
                    .times(function.scalar());
        }
        if (symbol.isReal() && symbol.re().isScalar()) {
            return symbol.re().times(function);
        }
        Node scalar = graph.one;
        Pair bare = symbol;
        if (symbol.isReal()) {
            scalar = symbol.re().scalar();
            bare = Pair.real(symbol.re().body());
        } else if (symbol.re().isZero()) {
            scalar = symbol.im().scalar();
            bare = Pair.real(symbol.im().body()).timesI();
        }
        Node applied = graph.node(Op.MULTIPLIER, graph.node(Op.SYMBOL, bare.re(), bare.im()), body);
        return applied.times(scalar).times(function.scalar());
    }

    static Node integral(Node function) {
        return function.isZero()
                ? function
                : function.graph.node(Op.INTEGRAL, function.body()).times(function.scalar());
    }

    /** Tells whether an {@link Op#SYMBOL} is finite at every wave number by its very form. */
    static boolean isRegular(Node symbol) {
        for (Node node : symbol.reachable(part -> !part.isScalar())) {
            if (!node.isScalar() && node != symbol && node.op != Op.WAVE_NUMBER && !isPolynomialStep(node)) {
                return false;
            }
        }
        return true;
    }

    static boolean isPolynomialStep(Node node) {
        return node.op == Op.ADD
                || node.op == Op.MULTIPLY
                || (node.op == Op.POWER && node.second().isInteger() && node.second().value > 0);
    }

    static Pair derivativeOfClosedForm(Pair function, int axis, int order) {
        Node coordinate = function.re().graph.leaf(Op.COORDINATE, axis);
        Pair result = function;
        for (int n = 0; n < order; n++) {
            result = result.map(part -> Calculus.derivative(part, coordinate));
        }
        return result;
    }

    static Pair derivativeSymbol(Graph graph, int axis, int order) {
        Pair symbol = Pair.real(graph.leaf(Op.WAVE_NUMBER, axis).pow(order));
        for (int n = 0; n < order % 4; n++) {
            symbol = symbol.timesI();
        }
        return symbol;
    }

    static Pair shiftSymbol(int axis, Node distance) {
        return Pair.polar(
                distance.graph.one, distance.graph.leaf(Op.WAVE_NUMBER, axis).times(distance));
    }
}
