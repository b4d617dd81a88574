package solitary.methods.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.operators.Fields;
import solitary.spi.Domain;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Samples;
import solitary.spi.Search;
import solitary.spi.Space;

/**
 * A starting field on a small grid of its own, which shows its scale and can be resampled onto any other. Immutable.
 *
 * @param grid a box in which it has decayed, with enough points to resolve it
 * @param fields each field's samples
 */
public record SampledGuess(Grid grid, List<Samples> fields) {
    /** Enough doublings or halvings to reach a scale of 1e±24. */
    private static final int MOST_RESCALINGS = 80;

    /** A guess is rough, so its box need hold it only down to this part of its height. */
    private static final double DECAYED = 1e-3;

    /** A function that lies within this part of its box fits well in half of the box. */
    private static final double COMPACT = 0.4;

    /** The points along each axis, by dimensions: a few thousand or tens of thousands in all. */
    private static final int[] POINTS = {256, 64, 32};

    /** An axis with dense matrices crowds its points, and costs more for each. */
    private static final int DENSE_POINTS = 48;

    /** The side of the first box. Any would do, and guesses are mostly of about unit width. */
    private static final double FIRST_LENGTH = 16;

    /** Takes the values of a field. */
    public static SampledGuess of(Field u) {
        List<Samples> fields = new ArrayList<>();
        for (int field = 0; field < u.space().fields(); field++) {
            fields.add(Fields.samples(u, field));
        }
        return new SampledGuess(u.space().grid(), List.copyOf(fields));
    }

    /** Returns it on a space. */
    public Field on(Space space) {
        Field u = space.newField();
        for (int field = 0; field < fields.size(); field++) {
            Fields.assign(u, field, fields.get(field));
        }
        return u;
    }

    /** Returns it stretched by a factor, about the place in a domain where a wave is expected. */
    public SampledGuess stretched(Domain domain, double factor) {
        return stretched(domain, axis -> factor);
    }

    SampledGuess stretched(Domain domain, IntToDoubleFunction factor) {
        double[][] axes = new double[grid.dimensions()][];
        List<Double> length = new ArrayList<>();
        for (int axis = 0; axis < axes.length; axis++) {
            double anchor = domain.axes().get(axis).anchor();
            double stretch = factor.applyAsDouble(axis);
            axes[axis] = Arrays.stream(fields.get(0).coordinates(axis))
                    .map(x -> anchor + stretch * (x - anchor))
                    .toArray();
            length.add(stretch * grid.length().get(axis));
        }
        return new SampledGuess(
                new Grid(length, grid.points()),
                fields.stream().map(field -> field.at(axes)).toList());
    }

    /** Samples a function of position in the box that just holds it, found by doubling and halving each side. */
    public static SampledGuess fitting(Search search, Function<Space, Field> function) {
        int dimensions = search.dimensions();
        int points =
                search.domain().isUniform() ? POINTS[dimensions - 1] : Math.min(POINTS[dimensions - 1], DENSE_POINTS);
        Grid first = search.space(Grid.cube(dimensions, FIRST_LENGTH, points)).grid();
        Grid grid = first;
        boolean[] grown = new boolean[dimensions];
        for (int round = 0; round < MOST_RESCALINGS; round++) {
            Field u = function.apply(search.space(grid));
            GridFit fit = GridFit.of(u);
            List<Double> length = new ArrayList<>(grid.length());
            for (int axis = 0; axis < dimensions; axis++) {
                boolean smooth = fit.resolution().tail(axis) < GridPolicy.SUSPECT;
                if (u.norm() == 0) {
                    // Nothing shows: look ever further out and ever closer in, in turn.
                    length.set(axis, FIRST_LENGTH * Math.pow(4, round % 2 == 0 ? 1 + (round >> 1) : -1 - (round >> 1)));
                } else if (smooth ? reachesTheEnds(fit, axis) : isCutOff(fit, axis)) {
                    length.set(axis, 2 * length.get(axis));
                    grown[axis] = true;
                } else if (!grown[axis] && fit.farField().extent(axis, DECAYED) < COMPACT) {
                    length.set(axis, length.get(axis) / 2);
                }
            }
            // A domain with ends may be shorter than the box that is asked for.
            IntStream.range(0, dimensions)
                    .forEach(axis -> length.set(
                            axis,
                            Math.min(
                                    length.get(axis),
                                    search.domain().axes().get(axis).gridLength())));
            if (length.equals(grid.length()) && u.norm() > 0) {
                return of(u);
            }
            grid = new Grid(length, grid.points());
        }
        return of(function.apply(search.space(first)));
    }

    /** No box that resolves the core would hold a tail in the phase. */
    private static boolean reachesTheEnds(GridFit fit, int axis) {
        return fit.farField().atEnds(axis) > DECAYED && !fit.farField().hasSlowPhase();
    }

    /** A hump beyond the box shows as a rough spike at one end, with nothing opposite. */
    private static boolean isCutOff(GridFit fit, int axis) {
        return fit.farField().atEnds(axis) > GridPolicy.SUSPECT
                && fit.farField().edge(axis) < DECAYED;
    }
}
