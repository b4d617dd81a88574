package solitary.methods.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.methods.grid.GridPolicy;
import solitary.methods.grid.Sizes;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Domain;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Search;
import solitary.spi.Span;

/** Fits a Gaussian hump, with a given sign or phase in each field, to an equation. */
final class Hump {
    /** The side of the box, in half-widths, at whose ends a Gaussian has fallen to 1e-9. */
    static final double BOX = 9;

    /** The points across that box, by dimensions. */
    private static final int[] POINTS = {48, 24, 20};

    /** The most points along an axis for a hump far from the origin, by dimensions: a trial must stay cheap. */
    private static final int[] MOST_POINTS = {4096, 256, 64};

    /** A hump that is this many octaves wider than its distance from the origin might as well be there. */
    private static final int ENGULFING = 6;

    private final Search search;
    private final List<Complex> factors;
    private final GuessFit.Fit fit;
    private final Optional<double[]> rates;

    /** Fits the hump at the origin, and then in the deepest well if the coefficients are not {@code uniform}. */
    Hump(Search search, GridPolicy policy, List<Complex> factors, Optional<double[]> rates, boolean uniform) {
        this.search = search;
        this.factors = factors;
        this.rates = rates.filter(known -> uniform);
        double[] origin = new double[search.dimensions()];
        double[] offsets = origin.clone();
        rates.ifPresent(rate -> Arrays.setAll(offsets, axis -> WidthRange.log2(rate[0] / rate[axis])));
        Grid unit = unitGrid(search.domain());
        double[] anchor =
                search.domain().axes().stream().mapToDouble(Span::anchor).toArray();
        double[] width = unit.length().stream().mapToDouble(side -> side / BOX).toArray();
        Arrays.setAll(offsets, axis -> offsets[axis] - WidthRange.log2(width[axis]));
        GuessFit.Fit central = GuessFit.of(search, shaped(unit, anchor, width), uniform)
                .fit(WidthRange.of(search, policy, rates, uniform), offsets);
        double[] centre = uniform || !search.domain().isUniform() ? origin : DeepestWell.of(search, central.trial());
        for (int axis = 0; axis < centre.length && !policy.choosesLength(); axis++) {
            centre[axis] = Math.abs(centre[axis]) < search.length().get(axis) / 2 ? centre[axis] : 0;
        }
        double distance = Arrays.stream(centre).map(Math::abs).max().orElseThrow();
        double[] atOrigin = central.trial().octaves();
        GuessFit.Fit moved = distance == 0 ? central : inWell(centre, distance, atOrigin);
        // In the well, widths are tried only up to those that engulf the origin. A wider wave is the central one.
        boolean engulfs = central.stationary() && atOrigin[0] > WidthRange.log2(distance) + ENGULFING;
        this.fit = engulfs && !moved.stationary() ? central : moved;
    }

    /**
     * Returns the grid on which a hump of unit half-width is fitted. Of a short axis it takes half, for a narrower hump, so
     * that both ends are cut off and it stretches like a long one.
     */
    static Grid unitGrid(Domain domain) {
        List<Double> length = domain.axes().stream()
                .map(span -> Math.min(BOX, span.gridLength() / 2))
                .toList();
        return new Grid(length, Collections.nCopies(length.size(), POINTS[length.size() - 1]));
    }

    private GuessFit.Fit inWell(double[] centre, double distance, double[] atOrigin) {
        double narrowest = narrowest(distance, centre.length);
        double likeliest = Math.max(narrowest, Math.min(atOrigin[0], WidthRange.log2(distance) + ENGULFING));
        double widest = Math.max(likeliest + 2, WidthRange.log2(distance) + ENGULFING);
        return new GuessFit(search, octaves -> at(centre, octaves), centre, false)
                .fit(
                        new WidthRange(narrowest, widest, likeliest),
                        new double[centre.length],
                        axis -> narrowest(Math.abs(centre[axis]), centre.length));
    }

    /** Returns the octave of the narrowest hump that the most points resolve at a distance from the origin. */
    private static double narrowest(double distance, int dimensions) {
        int points = POINTS[dimensions - 1];
        return WidthRange.log2(2 * distance / BOX * points / (MOST_POINTS[dimensions - 1] - points));
    }

    /** Returns the hump of unit height at a centre, in a box about the origin that just holds it. */
    private Field at(double[] centre, double[] octaves) {
        int dimensions = centre.length;
        double[] width = new double[dimensions];
        List<Double> length = new ArrayList<>();
        List<Integer> points = new ArrayList<>();
        for (int axis = 0; axis < dimensions; axis++) {
            width[axis] = Math.pow(2, octaves[axis]);
            length.add(BOX * width[axis] + 2 * Math.abs(centre[axis]));
            double needed = POINTS[dimensions - 1] * length.get(axis) / (BOX * width[axis]);
            points.add(
                    centre[axis] == 0
                            ? POINTS[dimensions - 1]
                            : Sizes.fast(Math.min(needed, MOST_POINTS[dimensions - 1])));
        }
        return shaped(new Grid(length, points), centre, width);
    }

    private Field shaped(Grid grid, double[] centre, double[] width) {
        Field hump = Templates.hump(search.problem(), search.space(grid), centre, width);
        return Fields.scale(hump, factors, hump);
    }

    GuessFit.Fit fit() {
        return fit;
    }

    /** Returns the sign of the first field. */
    double sign() {
        return Math.signum(factors.get(0).re());
    }

    /** Returns the hump at its best widths and height. However wide it is, the wave's flanks are as steep as its decay. */
    GuessShape shape() {
        SampledGuess sampled = SampledGuess.of(fit.trial().field());
        Grid own = sampled.grid();
        List<Integer> points = IntStream.range(0, own.dimensions())
                .mapToObj(axis -> (int) Math.max(
                        own.points().get(axis),
                        rates.map(rate -> own.length().get(axis) * rate[axis]).orElse(0.0)))
                .toList();
        return new GuessShape(sampled::on, new Grid(own.length(), points));
    }
}
