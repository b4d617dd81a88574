package solitary.methods.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import solitary.methods.linear.FlatState;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Search;
import solitary.spi.Space;

/** Finds where an equation's potential would hold a wave, if that is not at the origin. */
public final class DeepestWell {
    /** The samples along each axis, by dimensions: some tens of thousands in all. */
    private static final int[] POINTS = {4096, 192, 40};

    /** Each box that is searched is this many times as long as the last. */
    private static final int GROWTH = 4;

    /** So many boxes are searched, from that of a hump at the origin, which the flank of a trap may have squeezed. */
    private static final int BOXES = 6;

    /** If no hump balances at the origin, its box gives no scale, and the search starts this many boxes further in and out. */
    private static final int ANY_SCALE = 30;

    /** Values that differ by less than this part of the potential's range are equal: a lattice's wells, as sampled. */
    private static final double EQUAL = 0.02;

    /** At this part of a wave's height the nonlinear terms do not drown the potential. */
    private static final double FAINT = 1e-3;

    /** The wells about a wave are sought in so many boxes, from its own. */
    private static final int BOXES_ABOUT_WAVE = 3;

    /** Wells whose depths agree to this part of the potential's range are mirror images. */
    private static final double MIRRORED = 1e-9;

    /** A potential whose range is below this part of its size is constant but for round-off, and has no well. */
    private static final double CONSTANT = 5e-8;

    /** Neighbouring samples that differ by less than this part of their size differ by round-off. */
    private static final double ROUND_OFF = 1e-12;

    /** A summit must curve by this many times the round-off, which a plateau does not. */
    private static final double CURVED = 1e3;

    /** A potential is even if it differs from its mirror image by less than this part of its range. */
    private static final double EVEN = 2e-8;

    private DeepestWell() {}

    /**
     * Returns the bottoms of the deepest wells in and around the box of a wave, from the deepest on, and of mirror images only
     * one. A {@code periodic} potential is not searched beyond the box.
     */
    public static List<double[]> about(Search search, Field wave, boolean periodic, int most) {
        Grid own = wave.space().grid();
        double height = FAINT * Peak.of(wave).height();
        TreeMap<Double, double[]> wells = new TreeMap<>(Comparator.reverseOrder());
        for (int box = 0; box < (periodic || !search.length().isEmpty() ? 1 : BOXES_ABOUT_WAVE); box++) {
            Grid grid = box(own, box);
            double[] depth = depth(search, grid, height);
            DoubleSummaryStatistics range = Arrays.stream(depth).summaryStatistics();
            double mirrored = MIRRORED * Math.max(range.getMax() - range.getMin(), Math.abs(range.getMax()));
            for (int summit : summits(grid, depth, Double.NEGATIVE_INFINITY, mirrored / CURVED, new BitSet())) {
                double[] centre = IntStream.range(0, grid.dimensions())
                        .mapToDouble(axis -> vertex(grid, depth, summit, axis))
                        .toArray();
                boolean seen = box > 0
                        && IntStream.range(0, centre.length)
                                .allMatch(axis ->
                                        Math.abs(centre[axis]) < grid.length().get(axis) / GROWTH / 2);
                if (!seen
                        && wells.subMap(depth[summit] + mirrored, depth[summit] - mirrored)
                                .isEmpty()) {
                    wells.put(depth[summit], centre);
                }
            }
        }
        return wells.values().stream().limit(most).toList();
    }

    private static Grid box(Grid wave, int box) {
        return new Grid(
                wave.length().stream().map(side -> Math.pow(GROWTH, box) * side).toList(),
                Collections.nCopies(wave.dimensions(), POINTS[wave.dimensions() - 1]));
    }

    /**
     * Returns the bottom of the deepest well in the first box that shows one, or of equal wells the nearest. It keeps to
     * 0 along any axis about which the potential is even, so that the wave has the symmetry of its equation.
     */
    static double[] of(Search search, WidthTrial atOrigin) {
        Field hump = atOrigin.field();
        int beyond = atOrigin.isBalanced() ? 0 : ANY_SCALE;
        Grid wave = hump.space().grid();
        double height = FAINT * Peak.of(hump).height();
        int dimensions = wave.dimensions();
        double[] centre = new double[dimensions];
        for (int box = -beyond; box < BOXES + beyond; box++) {
            Grid grid = box(wave, box);
            double[] depth = depth(search, grid, height);
            DoubleSummaryStatistics range = Arrays.stream(depth).summaryStatistics();
            double span = range.getMax() - range.getMin();
            if (!(span > CONSTANT * Math.abs(range.getMax()))) {
                continue;
            }
            if (nearestSummit(grid, depth, EQUAL * span, new BitSet()) >= 0) {
                BitSet even = new BitSet();
                IntStream.range(0, dimensions)
                        .filter(axis -> isEven(grid, depth, axis, EVEN * span))
                        .forEach(even::set);
                int best = nearestSummit(grid, depth, EQUAL * span, even);
                Arrays.setAll(centre, axis -> even.get(axis) || best < 0 ? 0 : vertex(grid, depth, best, axis));
                break;
            }
        }
        return centre;
    }

    /** Returns the place of the parabola's vertex through a summit and its two neighbours along an axis. */
    private static double vertex(Grid grid, double[] depth, int summit, int axis) {
        double before = depth[summit - stride(grid, axis)];
        double after = depth[summit + stride(grid, axis)];
        double bend = before - 2 * depth[summit] + after;
        // Round-off must not move a well off a point, least of all off the origin.
        boolean leans = bend < 0 && Math.abs(before - after) > -EVEN * bend;
        double offset = leans ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * bend))) : 0;
        return grid.coordinates(axis)[index(grid, summit, axis)] + offset * grid.spacing(axis);
    }

    /** Returns the residual of a constant in the first field, which is largest in a well. */
    private static double[] depth(Search search, Grid grid, double height) {
        Space space = search.space(grid);
        double[] state = new double[space.components()];
        state[0] = height;
        try {
            return search.discretize(space, search.parameters())
                    .residual(FlatState.constant(space, state))
                    .values(0);
        } catch (InvalidInputException undefinedSoFarOut) {
            return new double[space.size()];
        }
    }

    /** Returns the summit nearest to the origin among those within a margin of the highest point, or -1. Some axes are held at 0. */
    private static int nearestSummit(Grid grid, double[] depth, double margin, BitSet held) {
        double centre = 0.5 * grid.points().get(0);
        double highest = IntStream.range(0, depth.length)
                .filter(point -> liesAtZero(grid, point, held))
                .mapToDouble(point -> depth[point])
                .max()
                .orElseThrow();
        double level = highest - margin;
        return summits(grid, depth, level, ROUND_OFF * Math.abs(level), held).stream()
                .min(Comparator.comparingDouble(point -> IntStream.range(0, grid.dimensions())
                        .mapToDouble(axis -> Math.pow(index(grid, point, axis) - centre, 2))
                        .sum()))
                .orElse(-1);
    }

    private static boolean liesAtZero(Grid grid, int point, BitSet axes) {
        for (int axis = axes.nextSetBit(0); axis >= 0; axis = axes.nextSetBit(axis + 1)) {
            if (2 * index(grid, point, axis) != grid.points().get(axis)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the points that are above a level and above their neighbours, with some axes held at 0. */
    private static List<Integer> summits(Grid grid, double[] depth, double level, double noise, BitSet held) {
        int n = grid.points().get(0);
        List<Integer> summits = new ArrayList<>();
        for (int point = 0; point < depth.length; point++) {
            boolean summit = depth[point] >= level && liesAtZero(grid, point, held);
            boolean strict = false;
            for (int axis = held.nextClearBit(0);
                    axis < grid.dimensions() && summit;
                    axis = held.nextClearBit(axis + 1)) {
                int j = index(grid, point, axis);
                int stride = stride(grid, axis);
                summit = j > 0
                        && j < n - 1
                        && Math.max(depth[point - stride], depth[point + stride]) <= depth[point] + noise;
                strict |= summit && depth[point - stride] + depth[point + stride] < 2 * depth[point] - CURVED * noise;
            }
            if (summit && strict) {
                summits.add(point);
            }
        }
        return summits;
    }

    private static boolean isEven(Grid grid, double[] depth, int axis, double margin) {
        int n = grid.points().get(axis);
        return IntStream.range(0, depth.length).allMatch(point -> {
            int j = index(grid, point, axis);
            return j == 0 || Math.abs(depth[point] - depth[point + (n - 2 * j) * stride(grid, axis)]) <= margin;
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
