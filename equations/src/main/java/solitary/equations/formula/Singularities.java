package solitary.equations.formula;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out whether a field takes a term through a value at which the term is infinite. */
final class Singularities {
    /**
     * A sign counts only where the value is above this part of the largest. A tail that decays to zero changes sign by
     * round-off and by the ringing of the grid, without passing through anything.
     */
    private static final double SIGNIFICANT = 1e-3;

    private Singularities() {}

    /** Describes the first pole that the field of an evaluation passes through. */
    static Optional<String> crossed(List<Node> roots, Evaluation evaluation, Workspace workspace) {
        for (Node root : roots) {
            for (Node node : root.reachable(part -> part.level == Node.FIELD)) {
                Node vanishing = node.level == Node.FIELD ? vanishingAtPole(node, workspace.scalars()) : null;
                // What vanishes with the field, as in sin(u)/u, has a limit there, or no wave could decay.
                if (vanishing != null
                        && !vanishing.nonNegative
                        && !LinearPart.atZero(vanishing).isZero()
                        && changesSign(evaluation.values(vanishing), workspace.space.size())) {
                    return Optional.of(
                            node.op == Op.LOG
                                    ? "the argument of a logarithm changes sign"
                                    : "a denominator changes sign");
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the quantity at whose zeros a node is infinite, or null if there is none. */
    private static @Nullable Node vanishingAtPole(Node node, Scalars scalars) {
        return switch (node.op) {
            case POWER -> node.second().isScalar() && scalars.of(node.second()) < 0 ? node.first() : null;
            case LOG -> node.first();
            case TAN -> node.first().apply(Op.COS);
            default -> null;
        };
    }

    private static boolean changesSign(double[] values, int size) {
        double least = 0;
        double most = 0;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
        }
        return Math.min(-least, most) > SIGNIFICANT * Math.max(-least, most);
    }
}
