package solitary.methods.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import solitary.methods.text.Text;
import solitary.operators.Peak;
import solitary.spi.DiscreteEquation;
import solitary.spi.Grid;
import solitary.spi.Search;
import solitary.spi.Warning;
import solitary.spi.internal.Numbers;

/** The warnings about how a wave fits its grid, each with a value to try. */
public final class GridWarnings {
    /** The level that a suggested grid aims at: well below the one that is reported, since it is only an estimate. */
    private static final double WANTED = 1e-7;

    /** No suggestion is larger by more than this: so rough an estimate is better made again from there. */
    private static final double MOST_GROWTH = 4;

    /** Coefficients are sampled at no more points than this, which costs about as much as a few steps on a small grid. */
    private static final int PROBE_POINTS = 1 << 16;

    private GridWarnings() {}

    /** Returns the warnings for a field of this fit, in an equation on its grid. */
    public static List<Warning> of(Search search, DiscreteEquation equation, GridFit fit) {
        Grid grid = fit.grid();
        FarField farField = fit.farField();
        Aliasing aliasing = Aliasing.of(equation, fit, PROBE_POINTS);
        List<Warning> warnings = new ArrayList<>();
        List<String> lengths = new ArrayList<>();
        List<Integer> pointsForLengths = new ArrayList<>();
        List<Integer> points = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double length = grid.length().get(axis);
            int n = grid.points().get(axis);
            CoefficientPeriod lattice = new CoefficientPeriod(search, grid, axis);
            OptionalDouble cut = lattice.fitsBox() || lattice.isUniform() ? OptionalDouble.empty() : lattice.period();
            if (cut.isPresent()) {
                warnings.add(cutLattice(axis, length, cut.getAsDouble()));
            }
            double longer = length;
            if (farField.edge(axis) > GridPolicy.NOTICEABLE) {
                longer = length * (farField.isExtended() ? 2 : growth(farField.edge(axis)));
                OptionalDouble period = lattice.fitsBox() ? OptionalDouble.of(length) : cut;
                longer = period.isPresent()
                        ? CoefficientPeriod.wholePeriods(longer, period.getAsDouble())
                        : Sizes.round(longer);
            }
            longer = longer > length && search.domain().isLattice(axis) ? Sizes.fast(longer) : longer;
            lengths.add(Text.length(longer));
            pointsForLengths.add(longer == length ? n : Sizes.fast(n * longer / length));
            double coarseness = Math.max(fit.resolution().tail(axis), aliasing.error(axis));
            points.add(coarseness > GridPolicy.NOTICEABLE ? Sizes.fast(n * growth(coarseness)) : n);
        }
        boolean fixedEnds = IntStream.range(0, grid.dimensions())
                .anyMatch(axis -> farField.edge(axis) > GridPolicy.NOTICEABLE
                        && Double.isFinite(search.domain().axes().get(axis).length()));
        String largerBox = fixedEnds
                ? "wider ends in grid.from and grid.to, or a condition under [boundary] if an end is a wall"
                : "grid.length = " + lengths + " with grid.points = " + pointsForLengths;
        if ((farField.isExtended() || fit.edge() > GridPolicy.NOTICEABLE) && guessesKink(search, grid)) {
            largerBox = "grid.basis = \"interval\", since the guess is a kink, whose two ends a periodic box joins";
        }
        if (farField.isExtended()) {
            warnings.add(new Warning(
                    "not-localized",
                    "the field is " + (farField.isFlat() ? "flat" : "extended across the box")
                            + ", not a solitary wave; if one is wider than the box, try " + largerBox));
        } else if (fit.edge() > Math.max(GridPolicy.NOTICEABLE, fit.tail())) {
            // An edge below the tail is the ringing of too few points.
            warnings.add(new Warning(
                    "box-too-small",
                    "at the edge of the box the wave is still " + Numbers.format(fit.edge(), 2) + " of its height"
                            + (farField.hasBackground() ? " above the background" : "") + "; try " + largerBox));
        }
        if (Math.max(fit.tail(), aliasing.error()) > GridPolicy.NOTICEABLE) {
            String symptom = fit.tail() > aliasing.error()
                    ? "at the grid's highest wave numbers the spectrum is still " + Numbers.format(fit.tail(), 2)
                            + " of its peak"
                    : "a coefficient jumps or varies between the grid's points, which changes its effect by "
                            + Numbers.format(aliasing.error(), 2) + " of the whole";
            warnings.add(new Warning("under-resolved", symptom + "; try grid.points = " + points));
        }
        return warnings;
    }

    /** Tells whether the guess jumps across the seam of a periodic line by most of its height. */
    private static boolean guessesKink(Search search, Grid grid) {
        if (grid.dimensions() > 1 || !search.domain().isPeriodicBox()) {
            return false;
        }
        return search.guess(search.space(grid))
                .filter(guess -> IntStream.range(0, guess.space().components())
                        .mapToObj(guess::values)
                        .anyMatch(values -> Math.abs(values[0] - values[values.length - 1])
                                > Peak.of(guess).height() / 2))
                .isPresent();
    }

    private static double growth(double level) {
        return Math.min(MOST_GROWTH, GridPolicy.growth(level, WANTED));
    }

    private static Warning cutLattice(int axis, double length, double period) {
        return new Warning(
                "not-periodic",
                "along " + Grid.AXES.get(axis) + " the box holds " + Numbers.format(length / period, 7)
                        + " periods of the coefficients, which cuts the lattice in mid-period; try grid.length = "
                        + Text.length(CoefficientPeriod.wholePeriods(length - period / 2, period)));
    }
}
