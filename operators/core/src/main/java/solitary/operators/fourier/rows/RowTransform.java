package solitary.operators.fourier.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.spi.Parity;
import solitary.spi.Transform;
import solitary.spi.Workers;

/**
 * A transform in two or three dimensions whose arithmetic runs across rows, so that every inner loop is a vector loop.
 *
 * <p>The first pass transforms the last axis but one, and swaps the last two as it writes the output. The others work
 * in place there. So there is one transposition, and no scratch memory beyond a block for each worker.
 */
public final class RowTransform implements Transform {
    /** Longer axes would take more memory for their programs and blocks than they are worth. */
    private static final int MOST_POINTS = 16_384;

    /** Wide enough to hide the scalar start and end of a vector loop; the order of the steps looks after the cache. */
    private static final int WIDEST_BLOCK = 256;

    private static final int FEWEST_SHARED_VALUES = 48_000;

    private final List<Integer> order;
    private final RowKernels kernels;
    private final Workers workers;
    private final boolean shared;
    private final int width;
    private final int height;
    private final double[] @Nullable [][] rowsByWorker;
    private final Direction forward;
    private final Direction inverse;

    /** Plans for a shape that {@link #supports} accepts. */
    public RowTransform(List<Integer> points, List<Parity> parities, RowKernels kernels, Workers workers) {
        int dimensions = points.size();
        this.order = dimensions == 2 ? List.of(1, 0) : List.of(0, 2, 1);
        Program[] analyses = new Program[dimensions];
        Program[] syntheses = new Program[dimensions];
        int size = 1;
        int tallest = 0;
        int shortest = MOST_POINTS;
        for (int axis = 0; axis < dimensions; axis++) {
            Program program = Program.of(points.get(axis), parities.get(axis), true);
            analyses[axis] = program;
            syntheses[order.indexOf(axis)] = Program.of(points.get(axis), parities.get(axis), false);
            size *= program.results.length;
            tallest = Math.max(tallest, program.sources.length);
            shortest = Math.min(shortest, program.results.length);
        }
        this.kernels = kernels;
        this.workers = workers;
        this.shared = size >= FEWEST_SHARED_VALUES && workers.count() > 1;
        this.height = tallest;
        this.width = Math.min(size / shortest, WIDEST_BLOCK);
        this.rowsByWorker = new double[workers.count()][][];
        this.forward = new Direction(analyses);
        this.inverse = new Direction(syntheses);
    }

    /** Tells whether a shape has two or three axes, each with no prime factor above 5. */
    public static boolean supports(List<Integer> points, List<Parity> parities) {
        for (int axis = 0; axis < points.size(); axis++) {
            int n = points.get(axis);
            if (n > MOST_POINTS || parities.get(axis).stored(n) < 1) {
                return false;
            }
            for (int factor = 2; factor <= 5; factor++) {
                while (n % factor == 0) {
                    n /= factor;
                }
            }
            if (n > 1) {
                return false;
            }
        }
        return points.size() == 2 || points.size() == 3;
    }

    @Override
    public List<Integer> axisOrder() {
        return order;
    }

    @Override
    public void forward(double[] values, double[] coefficients, double scale) {
        forward.apply(values, coefficients, scale);
    }

    @Override
    public void inverse(double[] coefficients, double[] values, double scale) {
        inverse.apply(coefficients, values, scale);
    }

    private double[][] rows(int worker) {
        double[][] rows = rowsByWorker[worker];
        if (rows == null) {
            // With its header of two words a row fills an odd number of cache lines: rows align alike, in all sets.
            int lines = ((width + RowKernels.LANES - 1) / RowKernels.LANES + 1) | 1;
            rows = new double[height][lines * RowKernels.LANES - 2];
            rowsByWorker[worker] = rows;
        }
        return rows;
    }

    private final class Direction {
        private final Pass[] passes;
        private final double gain;

        /** Takes the programs of the input's axes, from the slowest to the fastest. */
        Direction(Program[] programs) {
            Program middle = programs[programs.length - 2];
            Program last = programs[programs.length - 1];
            int slabs = programs.length == 3 ? programs[0].results.length : 1;
            int sharers = shared ? workers.count() : 1;
            passes = new Pass[programs.length];
            passes[0] = new Pass(middle, slabs, last.results.length, width, sharers);
            passes[1] = new Pass(last, slabs, middle.results.length, width, sharers);
            if (programs.length == 3) {
                passes[2] = new Pass(programs[0], 1, middle.results.length * last.results.length, width, sharers);
            }
            gain = middle.gain * last.gain * (programs.length == 3 ? programs[0].gain : 1);
        }

        void apply(double[] input, double[] output, double scale) {
            for (int i = 0; i < passes.length; i++) {
                Pass pass = passes[i];
                double[] source = i == 0 ? input : output;
                if (shared) {
                    workers.run(
                            pass.blocks(),
                            (block, worker) -> pass.run(block, source, output, scale * gain, kernels, rows(worker)));
                } else {
                    for (int block = 0; block < pass.blocks(); block++) {
                        pass.run(block, source, output, scale * gain, kernels, rows(0));
                    }
                }
            }
        }
    }
}
