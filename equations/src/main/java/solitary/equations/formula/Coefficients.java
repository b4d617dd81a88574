package solitary.equations.formula;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import solitary.spi.PointFunction;

/** Picks out the parts of an equation that depend on position and not on the field. */
final class Coefficients {
    private Coefficients() {}

    /** Returns the largest closed forms and the arrays among some nodes, as functions that any points can sample. */
    static List<PointFunction> of(List<Node> roots, Workspace workspace) {
        Set<Node> found = new LinkedHashSet<>();
        for (Node root : roots) {
            for (Node node : root.reachable(part -> part.level > Node.ANALYTIC)) {
                if (node.op == Op.DATA || (node.level == Node.ANALYTIC && node.hasPosition)) {
                    found.add(node);
                }
            }
        }
        return found.stream()
                .<PointFunction>map(node -> new Coefficient(node, workspace))
                .toList();
    }

    private record Coefficient(Node node, Workspace workspace) implements PointFunction {
        @Override
        public double at(double x, double y, double z) {
            double[][] point = {{x}, {y}, {z}};
            double[] value = new double[1];
            // The workspace's scratch memory serves one caller at a time.
            synchronized (workspace) {
                tabulate(Arrays.copyOf(point, workspace.space.grid().dimensions()), value);
            }
            return value[0];
        }

        @Override
        public void tabulate(double[][] axes, double[] values) {
            if (node.op == Op.DATA) {
                workspace.sample(node, axes, values);
            } else {
                workspace.tabulate(node, axes, values);
            }
        }
    }
}
