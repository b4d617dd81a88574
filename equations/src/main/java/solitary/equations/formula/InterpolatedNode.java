package solitary.equations.formula;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import solitary.operators.product.Cardinals;
import solitary.spi.Axis;
import solitary.spi.Grid;

/**
 * A node as a function of position between the points of a whole grid.
 *
 * <p>Only the fields and their derivatives are interpolated, since they are smooth. The formula is then
 * applied to those values, so neither a corner, as in {@code abs(u_x)}, nor a factor {@code x} costs accuracy.
 */
final class InterpolatedNode implements MultivariateFunction {
    private final Node root;
    private final Evaluation evaluation;
    private final Workspace workspace;
    private final Grid grid;
    private final double[][] coordinates;

    /** The parts of the node that have no closed form. */
    private final List<Node> sources;

    InterpolatedNode(Node root, Evaluation evaluation, Workspace workspace) {
        this.root = root;
        this.evaluation = evaluation;
        this.workspace = workspace;
        this.grid = workspace.space.grid();
        this.coordinates = workspace.space.coordinates();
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

    /** Returns each point's weight in the interpolant at {@code x}. */
    private double[] weights(int axis, double x) {
        List<Axis> axes = workspace.space.axes();
        return axes.isEmpty()
                ? Cardinals.trigonometric(
                        2 * Math.PI * (x - coordinates[axis][0]) / grid.length().get(axis), coordinates[axis].length)
                : axes.get(axis).interpolation(x);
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
