package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;

/** Splits a formula into the terms that a reader sees in it, multiplying out the brackets that hold a field. */
final class TypedTerms {
    /** A product that would multiply out to more terms keeps its remaining brackets. */
    private static final int MOST_PER_PRODUCT = 64;

    private TypedTerms() {}

    static List<Pair> of(Syntax tree, Lowering lowering) {
        Pair whole = lowering.lower(tree);
        if (whole.level() < Node.FIELD) {
            return whole.isZero() ? List.of() : List.of(whole);
        }
        List<Pair> terms = new ArrayList<>();
        if (tree.kind == Syntax.Kind.SUM) {
            for (Syntax operand : tree.operands) {
                terms.addAll(of(operand, lowering));
            }
        } else if (tree.kind == Syntax.Kind.PRODUCT) {
            return multiplyOut(tree, whole, lowering);
        } else if (tree.kind == Syntax.Kind.NEGATION) {
            for (Pair term : of(tree.last(), lowering)) {
                terms.add(term.negated());
            }
        } else if (tree.kind == Syntax.Kind.PRIMES
                || (tree.kind == Syntax.Kind.CALL
                        && Functions.isAdditive(tree.name)
                        && !lowering.geometry.domain.isRadial())) {
            // On a radial axis, only the whole of an operator's argument need have the symmetry.
            for (Pair term : of(tree.last(), lowering)) {
                terms.add(lowering.apply(tree, term));
            }
        } else {
            terms.add(whole);
        }
        return terms;
    }

    private static List<Pair> multiplyOut(Syntax product, Pair whole, Lowering lowering) {
        Pair one = Pair.real(lowering.graph.one);
        List<Pair> common = new ArrayList<>();
        List<Pair> terms = List.of(one);
        for (Syntax factor : product.operands) {
            List<Pair> parts = of(factor, lowering);
            if (parts.size() < 2 || (terms.size() > 1 && terms.size() * parts.size() > MOST_PER_PRODUCT)) {
                common.add(lowering.lower(factor));
            } else {
                terms = products(terms, parts);
            }
        }
        return terms.size() == 1 ? List.of(whole) : products(terms, List.of(Algebra.fold(common, one, Pair::times)));
    }

    private static List<Pair> products(List<Pair> left, List<Pair> right) {
        List<Pair> products = new ArrayList<>();
        for (Pair a : left) {
            for (Pair b : right) {
                products.add(a.times(b));
            }
        }
        return products;
    }
}
