package solitary.methods.guess;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import solitary.methods.linear.FlatState;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Search;
import solitary.spi.Space;

/** Finds where an equation's potential would hold a wave, if that is not at the origin. */
final class DeepestWell {
    /** The samples along each axis, by dimensions: some tens of thousands in all. */
    private static final int[] POINTS = {4096, 192, 40};

    /** The boxes that are searched, as multiples of the wave's own. A well further out is too narrow for the samples. */
    private static final int[] BOXES = {1, 4, 16, 64};

    /** Values that differ by less than this part of the potential's range are equal: a lattice's wells, as sampled. */
    private static final double EQUAL = 0.02;

    private DeepestWell() {}

    /**
     * Returns the bottom of the deepest well, or of equal ones the nearest. Along an axis about which the potential is even it
     * returns 0, so that the wave keeps the symmetry of its equation.
     */
    static double[] of(Search search, Grid wave) {
        int dimensions = wave.dimensions();
        double[] centre = new double[dimensions];
        double deepest = Double.NEGATIVE_INFINITY;
        for (int factor : BOXES) {
            Grid grid = new Grid(
                    wave.length().stream().map(side -> factor * side).toList(),
                    Collections.nCopies(dimensions, POINTS[dimensions - 1]));
            double[] depth = depth(search, grid);
            DoubleSummaryStatistics range = Arrays.stream(depth).summaryStatistics();
            double margin = EQUAL * (range.getMax() - range.getMin());
            // A potential that is constant, but for round-off, has no well.
            if (!(margin > 1e-9 * Math.abs(range.getMax()))) {
                continue;
            }
            int best = nearestSummit(grid, depth, range.getMax() - margin);
            if (best >= 0 && depth[best] > deepest + margin) {
                deepest = depth[best];
                for (int axis = 0; axis < dimensions; axis++) {
                    centre[axis] =
                            isEven(grid, depth, axis, margin) ? 0 : grid.coordinates(axis)[index(grid, best, axis)];
                }
            }
        }
        return centre;
    }

    /** Returns what the linearisation does to a constant in the first field, which is largest in a well. */
    private static double[] depth(Search search, Grid grid) {
        Space space = search.space(grid);
        double[] unit = new double[space.components()];
        unit[0] = 1;
        Field image = space.newField();
        try {
            search.discretize(space, search.parameters())
                    .equation()
                    .linearize(space.newField())
                    .apply(FlatState.constant(space, unit), image);
        } catch (InvalidInputException undefinedSoFarOut) {
            image.clear();
        }
        return image.values(0);
    }

    /** Returns the point nearest to the origin that is above a level and above its neighbours, or -1. */
    private static int nearestSummit(Grid grid, double[] depth, double level) {
        int n = grid.points().get(0);
        double noise = 1e-12 * Math.abs(level);
        int best = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int point = 0; point < depth.length; point++) {
            boolean summit = depth[point] >= level;
            boolean strict = false;
            double distance = 0;
            for (int axis = 0; axis < grid.dimensions() && summit; axis++) {
                int j = index(grid, point, axis);
                int stride = stride(grid, axis);
                summit = j > 0
                        && j < n - 1
                        && Math.max(depth[point - stride], depth[point + stride]) <= depth[point] + noise;
                strict |= summit && depth[point - stride] + depth[point + stride] < 2 * depth[point] - 1e3 * noise;
                distance += Math.pow(j - 0.5 * n, 2);
            }
            if (summit && strict && distance < nearest) {
                best = point;
                nearest = distance;
            }
        }
        return best;
    }

    private static boolean isEven(Grid grid, double[] depth, int axis, double margin) {
        int n = grid.points().get(axis);
        return IntStream.range(0, depth.length).allMatch(point -> {
            int j = index(grid, point, axis);
            return j == 0 || Math.abs(depth[point] - depth[point + (n - 2 * j) * stride(grid, axis)]) <= 1e-6 * margin;
        });
    }

    private static int index(Grid grid, int point, int axis) {
        return point / stride(grid, axis) % grid.points().get(axis);
    }

    private static int stride(Grid grid, int axis) {
        int stride = 1;
        for (int later = axis + 1; later < grid.dimensions(); later++) {
            stride *= grid.points().get(later);
        }
        return stride;
    }
}
