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
    private final double work;
    /** Two sets for each worker, so that one pass can feed the next. */
    private final Rows[][] scratch;

    private final Direction forward;
    private final Direction inverse;

    /** Plans for a shape that {@link #supports} accepts. */
    public RowTransform(List<Integer> points, List<Parity> parities, RowKernels kernels, Workers workers) {
        int dimensions = points.size();
        this.order = dimensions == 2 ? List.of(1, 0) : List.of(0, 2, 1);
        Program[] analyses = new Program[dimensions];
        Program[] syntheses = new Program[dimensions];
        int size = 1;
        double stored = 1;
        double repeated = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            Program program = Program.of(points.get(axis), parities.get(axis), true);
            analyses[axis] = program;
            syntheses[order.indexOf(axis)] = Program.of(points.get(axis), parities.get(axis), false);
            size *= program.results.length;
            stored *= (double) program.results.length / points.get(axis);
            // Where an axis cannot be halved all the way down, some of its points are transformed twice.
            repeated += (double) program.sources.length / program.results.length / dimensions;
        }
        this.kernels = kernels;
        this.workers = workers;
        this.shared = size >= FEWEST_SHARED_VALUES && workers.count() > 1;
        this.work = stored * repeated;
        this.scratch = new Rows[workers.count()][];
        for (int worker = 0; worker < scratch.length; worker++) {
            scratch[worker] = new Rows[] {new Rows(), new Rows()};
        }
        this.forward = new Direction(analyses);
        this.inverse = new Direction(syntheses);
    }

    /** Tells whether a shape has two or three axes, each with no prime factor above 5. */
    public static boolean supports(List<Integer> points, List<Parity> parities) {
        for (int axis = 0; axis < points.size(); axis++) {
            int n = points.get(axis);
            if (n > MOST_POINTS || parities.get(axis).stored(n) < 1 || !Planner.canPlan(n)) {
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

    @Override
    public double work() {
        return work;
    }

    private void run(int blocks, Workers.Task task) {
        if (shared) {
            workers.run(blocks, task);
        } else {
            for (int block = 0; block < blocks; block++) {
                task.run(block, 0);
            }
        }
    }

    private final class Direction {
        private final Pass first;
        private final Pass second;
        private final @Nullable Pass third;

        private final double gain;

        /** Takes the programs of the input's axes, from the slowest to the fastest. */
        Direction(Program[] programs) {
            Program middle = programs[programs.length - 2];
            Program last = programs[programs.length - 1];
            int height = middle.results.length;
            int width = last.results.length;
            int slabs = programs.length == 3 ? programs[0].results.length : 1;
            int sharers = shared ? workers.count() : 1;
            int slabsPerBlock = WIDEST_BLOCK / Math.max(height, width);
            boolean together = slabs > 1 && slabsPerBlock > 0;
            first = new Pass(middle, slabs, width, together ? slabsPerBlock * width : WIDEST_BLOCK, sharers);
            second = new Pass(last, slabs, height, together ? slabsPerBlock * height : WIDEST_BLOCK, sharers);
            third = programs.length == 3 ? new Pass(programs[0], 1, height * width, WIDEST_BLOCK, sharers) : null;
            gain = middle.gain * last.gain * (programs.length == 3 ? programs[0].gain : 1);
        }

        void apply(double[] input, double[] output, double scale) {
            double factor = scale * gain;
            if (first.feeds(second)) {
                run(
                        first.blocks(),
                        (block, worker) ->
                                first.runWith(second, block, input, output, factor, kernels, scratch[worker]));
            } else {
                run(
                        first.blocks(),
                        (block, worker) -> first.run(block, input, output, factor, kernels, scratch[worker][0]));
                inPlace(second, output);
            }
            if (third != null) {
                inPlace(third, output);
            }
        }

        private void inPlace(Pass pass, double[] data) {
            run(pass.blocks(), (block, worker) -> pass.run(block, data, data, 1, kernels, scratch[worker][0]));
        }
    }
}
