package solitary.methods.auto;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Outcome;
import solitary.spi.Search;
import solitary.spi.Space;

/**
 * Finds where the coefficient of a quasilinear equation's highest derivative changes sign, as {@code c - u} does in {@code (c
 * - u) u_xx}. The equation is singular there, and a state that passes through with a cusp is no classical solution.
 */
final class Degeneracy {
    /** The coefficient is read off the response to the shortest wave, on grids this many times finer along {@code x}. */
    private static final int[] FINER = {2, 4};

    /** The response is that of a derivative if it grows by more than this from one to the next. A second one gives 4. */
    private static final double GROWTH = 3;

    /** A sign counts above this part of the largest value. A peaked wave only touches zero, and overshoots a little. */
    private static final double SIGNIFICANT = 0.005;

    private Degeneracy() {}

    /** Describes the fault. A state that is smooth passes through nothing, and is not examined. */
    static Optional<String> find(Search search, Outcome state, GridFit fit) {
        if (fit.tail() <= GridPolicy.NOTICEABLE
                || search.dimensions() > 1
                || !search.domain().isPeriodicBox()) {
            return Optional.empty();
        }
        for (int component = 0; component < state.field().space().components(); component++) {
            DoubleSummaryStatistics coarse = response(search, state, component, FINER[0]);
            DoubleSummaryStatistics fine = response(search, state, component, FINER[1]);
            boolean bothSigns =
                    Math.min(fine.getMax(), -fine.getMin()) > SIGNIFICANT * Math.max(fine.getMax(), -fine.getMin());
            if (bothSigns && fine.getMax() > GROWTH * coarse.getMax() && fine.getMin() < GROWTH * coarse.getMin()) {
                return Optional.of("the coefficient of the highest derivative changes sign");
            }
        }
        return Optional.empty();
    }

    /** Returns the range of the factors by which the linearisation multiplies a field that alternates from point to point. */
    private static DoubleSummaryStatistics response(Search search, Outcome state, int component, int finer) {
        int points = finer * state.grid().points().get(0);
        Space space = search.space(new Grid(state.grid().length(), List.of(points)));
        Field zigzag = space.newField();
        zigzag.setValues(
                component,
                IntStream.range(0, points).mapToDouble(j -> 1 - 2 * (j % 2)).toArray());
        Field image = space.newField();
        search.discretize(space, state.parameters())
                .equation()
                .linearize(Spectra.transfer(state.field(), space))
                .apply(zigzag, image);
        double[] values = image.values(component);
        return IntStream.range(0, points)
                .mapToDouble(j -> values[j] * (1 - 2 * (j % 2)))
                .summaryStatistics();
    }
}
