package solitary.methods.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import solitary.spi.DiscreteEquation;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.PointFunction;

/**
 * The relative error with which a grid's points integrate an equation's coefficients under a wave, found by comparing with
 * finer points. It is about the error that they cause in the wave's power. A smooth coefficient gives round-off, a jump gives
 * about the spacing over the wave's width, and a well that falls between the points gives 1. Immutable.
 */
public final class Aliasing {
    /** The wave's outline is blurred by a Gaussian of this many spacings, which the grid integrates to 1e-12. */
    private static final double BLUR = 1.5;

    /** That Gaussian has fallen to 1e-13 at this many spacings. */
    private static final int MARGIN = 12;

    /** Where the wave is below this part of its peak, a coefficient acts on less than 1e-10 of its power. */
    private static final double NEGLIGIBLE = 1e-5;

    private final double[] errors;

    private Aliasing(double[] errors) {
        this.errors = errors;
    }

    /** Returns the aliasing of an equation that has no variable coefficients. */
    public static Aliasing none(int dimensions) {
        return new Aliasing(new double[dimensions]);
    }

    /** Compares with at most this many points. It finds nothing if those are not twice as fine as the grid's. */
    public static Aliasing of(DiscreteEquation equation, GridFit fit, int mostPoints) {
        Grid grid = fit.grid();
        int dimensions = grid.dimensions();
        List<PointFunction> coefficients = equation.coefficients().orElse(List.of());
        if (coefficients.isEmpty()
                || fit.farField().isFlat()
                || !fit.farField().domain().isPeriodicBox()) {
            return none(dimensions);
        }
        List<Window> windows = IntStream.range(0, dimensions)
                .mapToObj(axis -> new Window(fit.farField().outline(axis)))
                .toList();
        double cells = windows.stream().mapToDouble(Window::cells).reduce(1, (a, b) -> a * b);
        int refinement = (int) Math.pow(mostPoints / cells, 1.0 / dimensions);
        if (refinement < 2) {
            return none(dimensions);
        }
        double[][] points = new double[dimensions][];
        double[][] weights = {{1}, {1}, {1}};
        int size = 1;
        for (int axis = 0; axis < dimensions; axis++) {
            points[axis] = windows.get(axis).points(grid, axis, refinement);
            weights[weights.length - dimensions + axis] = windows.get(axis).weights(refinement);
            size *= points[axis].length;
        }
        double[] errors = new double[dimensions];
        double[] values = new double[size];
        for (PointFunction coefficient : coefficients) {
            try {
                coefficient.tabulate(points, values);
            } catch (InvalidInputException undefinedBetweenOrBeyondThePoints) {
                continue;
            }
            double[] own = errors(values, weights, refinement);
            Arrays.setAll(errors, axis -> Math.max(errors[axis], own[own.length - dimensions + axis]));
        }
        return new Aliasing(errors);
    }

    /** Returns, for each of three axes, what keeping only the grid's own points along it does to the weighted sum. */
    private static double[] errors(double[] values, double[][] weights, int refinement) {
        double[] thinned = new double[weights.length];
        double all = 0;
        double size = 0;
        double[] last = weights[2];
        for (int i = 0, start = 0; i < weights[0].length; i++) {
            for (int j = 0; j < weights[1].length; j++, start += last.length) {
                double row = 0;
                double magnitude = 0;
                double onGrid = 0;
                for (int k = 0; k < last.length; k++) {
                    row += values[start + k] * last[k];
                    magnitude += Math.abs(values[start + k]) * last[k];
                }
                for (int k = 0; k < last.length; k += refinement) {
                    onGrid += values[start + k] * last[k];
                }
                double weight = weights[0][i] * weights[1][j];
                all += weight * row;
                size += weight * magnitude;
                thinned[0] += i % refinement == 0 ? weight * row : 0;
                thinned[1] += j % refinement == 0 ? weight * row : 0;
                thinned[2] += weight * onGrid;
            }
        }
        for (int axis = 0; axis < thinned.length; axis++) {
            thinned[axis] = size > 0 ? Math.min(1, Math.abs(refinement * thinned[axis] - all) / size) : 0;
        }
        return thinned;
    }

    /** Returns the error that the spacing of one axis causes. */
    public double error(int axis) {
        return errors[axis];
    }

    /** Returns the largest error over the axes. */
    public double error() {
        return Profiles.largest(errors);
    }

    /** The square of a wave's outline along one axis, as a smooth function over the cells where it counts. */
    private static final class Window {
        private final double[] outline;
        private final int first;
        private final int last;

        Window(double[] outline) {
            this.outline = outline;
            int[] counted = IntStream.range(0, outline.length)
                    .filter(j -> outline[j] > NEGLIGIBLE)
                    .toArray();
            this.first = counted.length == 0 ? 0 : counted[0];
            this.last = counted.length == 0 ? 0 : counted[counted.length - 1];
        }

        int cells() {
            return last - first + 2 * MARGIN;
        }

        double[] points(Grid grid, int axis, int refinement) {
            double[] points = new double[cells() * refinement];
            double start = first - MARGIN - 0.5 * outline.length;
            Arrays.setAll(points, j -> (start + (double) j / refinement) * grid.spacing(axis));
            return points;
        }

        double[] weights(int refinement) {
            double[] kernel = new double[2 * MARGIN * refinement];
            Arrays.setAll(kernel, j -> Math.exp(-Math.pow(((double) j / refinement - MARGIN) / BLUR, 2) / 2));
            double[] weights = new double[cells() * refinement];
            for (int point = first; point <= last; point++) {
                double square = outline[point] * outline[point];
                for (int j = 0, start = (point - first) * refinement; j < kernel.length; j++) {
                    weights[start + j] += square * kernel[j];
                }
            }
            return weights;
        }
    }
}
