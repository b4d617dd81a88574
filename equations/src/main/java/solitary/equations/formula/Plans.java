package solitary.equations.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import solitary.spi.Grid;

/** What is worked out once about the nodes of a graph, and then serves every space. Thread-safe. */
final class Plans {
    private final Map<Node, Program> programs = new ConcurrentHashMap<>();
    private final Map<Node, SpectralSum> sums = new ConcurrentHashMap<>();
    private final Map<Node, Integer> evenAxes = new ConcurrentHashMap<>();

    /** The costly functions of the field that several components hold, and that are therefore computed apart, once. */
    private final Set<Node> shared = ConcurrentHashMap.newKeySet();

    /** Takes note of nodes that are evaluated together, as the real and the imaginary part of a residual are. */
    void share(List<Node> components) {
        Set<Node> seen = new HashSet<>();
        for (Node component : components) {
            for (Node node : component.reachable()) {
                if (!seen.add(node) && node.level == Node.FIELD && isCostly(node)) {
                    shared.add(node);
                }
            }
        }
    }

    /** Tells whether an operation costs more than storing its result does. */
    private static boolean isCostly(Node node) {
        return switch (node.op) {
            case ADD, MULTIPLY, ABS -> false;
            case POWER -> !(node.second().isInteger() && node.second().value > 0);
            default -> node.op.isPointwise();
        };
    }

    Program program(Node node) {
        return programs.computeIfAbsent(node, root -> Assembler.assemble(root, shared));
    }

    SpectralSum sum(Node node) {
        return sums.computeIfAbsent(node, SpectralSum::of);
    }

    /** Returns a bit for each axis along which part of a symbol is provably even. */
    int evenAxes(Node part) {
        return evenAxes.computeIfAbsent(part, Plans::findEvenAxes);
    }

    private static int findEvenAxes(Node part) {
        int even = 0;
        for (int axis = 0; axis < Grid.AXES.size(); axis++) {
            even |= Nonlocal.reflect(part, 1 << axis) == part ? 1 << axis : 0;
        }
        return even;
    }
}
