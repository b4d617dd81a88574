package solitary.equations.formula;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import solitary.spi.Grid;

/** What is worked out once about the nodes of a graph, and then serves every space. Thread-safe. */
final class Plans {
    private final Map<Node, Program> programs = new ConcurrentHashMap<>();
    private final Map<Node, SpectralSum> sums = new ConcurrentHashMap<>();
    private final Map<Node, Integer> evenAxes = new ConcurrentHashMap<>();

    Program program(Node node) {
        return programs.computeIfAbsent(node, Assembler::assemble);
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
