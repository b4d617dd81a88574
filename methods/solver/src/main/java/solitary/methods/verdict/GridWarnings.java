package solitary.methods.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import solitary.methods.engine.Ledger;
import solitary.methods.grid.CoefficientPeriod;
import solitary.methods.grid.Sizes;
import solitary.methods.text.Text;
import solitary.spi.Grid;
import solitary.spi.Warning;

/** The warnings about how a wave fits its grid, each with a value to try. */
final class GridWarnings {
    /** The level that a suggested grid aims at. */
    private static final double WANTED = 1e-7;

    private GridWarnings() {}

    static List<Warning> of(Ledger ledger, Grid grid, Shape shape) {
        List<Warning> warnings = new ArrayList<>();
        List<String> lengths = new ArrayList<>();
        List<Integer> pointsForLengths = new ArrayList<>();
        List<Integer> points = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double length = grid.length().get(axis);
            int n = grid.points().get(axis);
            CoefficientPeriod lattice = new CoefficientPeriod(ledger, grid, axis);
            OptionalDouble cut = lattice.fitsBox() || lattice.isUniform() ? OptionalDouble.empty() : lattice.period();
            if (cut.isPresent()) {
                warnings.add(cutLattice(axis, length, cut.getAsDouble()));
            }
            double longer = length;
            if (shape.edge(axis) > Shape.NOTICEABLE) {
                longer = length * (shape.isExtended() ? 2 : Math.min(4, Shape.growth(shape.edge(axis), WANTED)));
                OptionalDouble period = lattice.fitsBox() ? OptionalDouble.of(length) : cut;
                longer = period.isPresent()
                        ? CoefficientPeriod.wholePeriods(longer, period.getAsDouble())
                        : Sizes.round(longer);
            }
            lengths.add(Text.length(longer));
            pointsForLengths.add(longer == length ? n : Sizes.fast(n * longer / length));
            boolean coarse = shape.tail(axis) > Shape.NOTICEABLE;
            points.add(coarse ? Sizes.fast(n * Math.min(4, Shape.growth(shape.tail(axis), WANTED))) : n);
        }
        String largerBox = "grid.length = " + lengths + " with grid.points = " + pointsForLengths;
        if (shape.isExtended()) {
            warnings.add(new Warning(
                    "not-localized",
                    "the field is " + (shape.isFlat() ? "flat" : "extended across the box")
                            + ", not a solitary wave; if one is wider than the box, try " + largerBox));
        } else if (shape.edge() > Math.max(Shape.NOTICEABLE, shape.tail())) {
            // An edge below the tail is the ringing of too few points.
            warnings.add(new Warning(
                    "box-too-small",
                    "at the edge of the box the wave is still " + Text.number(shape.edge(), 2) + " of its height"
                            + (shape.hasBackground() ? " above the background" : "") + "; try " + largerBox));
        }
        if (shape.tail() > Shape.NOTICEABLE) {
            warnings.add(new Warning(
                    "under-resolved",
                    "at the grid's highest wave numbers the spectrum is still " + Text.number(shape.tail(), 2)
                            + " of its peak; try grid.points = " + points));
        }
        return warnings;
    }

    private static Warning cutLattice(int axis, double length, double period) {
        return new Warning(
                "not-periodic",
                "along " + Grid.AXES.get(axis) + " the box holds " + Text.number(length / period, 7)
                        + " periods of the coefficients, which cuts the lattice in mid-period; try grid.length = "
                        + Text.length(CoefficientPeriod.wholePeriods(length - period / 2, period)));
    }
}
