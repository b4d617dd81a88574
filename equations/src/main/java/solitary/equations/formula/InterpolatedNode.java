package solitary.equations.formula;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import solitary.spi.Grid;

/**
 * A node as a function of position between the points of a whole periodic grid.
 *
 * <p>Only the fields and their derivatives are interpolated, since they are smooth and periodic. The formula is then
 * applied to those values, so neither a corner, as in {@code abs(u_x)}, nor a factor {@code x} costs accuracy.
 */
final class InterpolatedNode implements MultivariateFunction {
    private final Node root;
    private final Evaluation evaluation;
    private final Workspace workspace;
    private final Grid grid;

    /** The parts of the node that have no closed form. */
    private final List<Node> sources;

    InterpolatedNode(Node root, Evaluation evaluation, Workspace workspace) {
        this.root = root;
        this.evaluation = evaluation;
        this.workspace = workspace;
        this.grid = workspace.space.grid();
        if (workspace.space.size() != grid.size()) {
            throw new IllegalArgumentException("an extremum needs a space that assumes no symmetry");
        }
        this.sources = root.reachable(Scalars::isComputed).stream()
                .filter(node -> node.level >= Node.SAMPLED && !Scalars.isComputed(node))
                .toList();
    }

    @Override
    public double value(double[] position) {
        double[][] weights = new double[position.length][];
        Arrays.setAll(weights, axis -> weights(axis, position[axis]));
        Scalars here = workspace.scalars().at(Arrays.copyOf(position, Grid.AXES.size()));
        for (Node source : sources) {
            double[] value = new double[1];
            if (source.op == Op.DATA) {
                double[][] point =
                        Arrays.stream(position).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
                workspace.sample(source, point, value);
            } else {
                double[] values = evaluation.values(source);
                value[0] = source.isReduction() ? values[0] : weightedSum(values, weights, 0, 0);
            }
            here = here.with(source, value[0]);
        }
        return here.of(root);
    }

    /** Returns each point's weight in the trigonometric interpolant at {@code x}, by the barycentric formula. */
    private double[] weights(int axis, double x) {
        double[] points = grid.coordinates(axis);
        double[] weights = new double[points.length];
        double sum = 0;
        for (int j = 0; j < points.length; j++) {
            double angle = Math.PI * (x - points[j]) / grid.length().get(axis);
            if (angle == 0) {
                Arrays.fill(weights, 0);
                weights[j] = 1;
                return weights;
            }
            weights[j] = (j % 2 == 0 ? 1 : -1) / (points.length % 2 == 0 ? Math.tan(angle) : Math.sin(angle));
            sum += weights[j];
        }
        Loops.affine(1 / sum, weights, 0, weights, 0, weights.length);
        return weights;
    }

    /** Sums over the axes from one on, in the block of values that the earlier axes select. */
    private static double weightedSum(double[] values, double[][] weights, int axis, int block) {
        double[] along = weights[axis];
        boolean last = axis == weights.length - 1;
        double sum = 0;
        for (int j = 0, index = block * along.length; j < along.length; j++, index++) {
            sum += along[j] * (last ? values[index] : weightedSum(values, weights, axis + 1, index));
        }
        return sum;
    }
}
