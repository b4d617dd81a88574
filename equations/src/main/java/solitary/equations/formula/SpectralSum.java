package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A node as a pointwise part, which takes one transform, plus multipliers that act on coefficients. Immutable.
 *
 * @param local the pointwise part
 * @param plain the terms of that part if all are multiples of inputs, which need no transform, and otherwise none
 * @param parts the multipliers with their scalar factors, those of one source next to each other
 */
record SpectralSum(Node local, List<Node> plain, List<Node> parts) {
    static SpectralSum of(Node node) {
        Graph graph = node.graph;
        List<Node> local = new ArrayList<>();
        Map<Node, List<Node>> bySource = new TreeMap<>(Node.OLDEST_FIRST);
        boolean plain = true;
        for (Node term : Algebra.terms(node)) {
            Node body = term.body();
            if (body.op == Op.MULTIPLIER) {
                bySource.computeIfAbsent(body.second(), source -> new ArrayList<>())
                        .add(term);
            } else {
                local.add(term);
                plain &= body.isInput();
            }
        }
        List<Node> parts = new ArrayList<>();
        for (Map.Entry<Node, List<Node>> group : bySource.entrySet()) {
            merge(group.getKey(), group.getValue(), parts);
        }
        return new SpectralSum(graph.sum(local), plain ? local : List.of(), parts);
    }

    /** Puts the derivatives of one source in one table, except those whose factor may change. */
    private static void merge(Node source, List<Node> terms, List<Node> parts) {
        List<Node> real = new ArrayList<>();
        List<Node> imaginary = new ArrayList<>();
        List<Node> fixed = new ArrayList<>();
        for (Node term : terms) {
            Node symbol = term.body().first();
            if (terms.size() > 1 && term.scalar().isNumber() && Nonlocal.isRegular(symbol)) {
                real.add(symbol.first().times(term.scalar()));
                imaginary.add(symbol.second().times(term.scalar()));
                fixed.add(term);
            } else {
                parts.add(term);
            }
        }
        Node merged = Nonlocal.multiplier(new Pair(source.graph.sum(real), source.graph.sum(imaginary)), source);
        parts.addAll(merged.body().op == Op.MULTIPLIER ? List.of(merged) : fixed);
    }
}
