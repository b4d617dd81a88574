package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import solitary.analysis.wave.Wave;
import solitary.methods.engine.Ledger;
import solitary.methods.grid.CoefficientPeriod;
import solitary.methods.grid.Sizes;
import solitary.methods.problem.GridRequest;
import solitary.methods.verdict.Shape;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Monitor;
import solitary.spi.Space;

/** Keeps what a problem leaves open of its grid fitted to a wave that narrows or spreads. */
final class GridKeeper {
    /** How far the wave and its spectrum must stay decayed, by dimensions. The error in the power is about the square. */
    private static final double[] DECAYED = {1e-7, 1e-6, 3e-5};

    /** A new grid aims this much lower, so that it lasts for some steps. */
    private static final double HEADROOM = 30;

    private static final int[] MOST_POINTS = {1 << 16, 1 << 20, 1 << 22};

    private final Family family;
    private final GridRequest request;
    private final double edgeLimit;
    private final double tailLimit;

    /** Takes the standard from the first wave, whose tails may be too slow to decay as far as others. */
    GridKeeper(Family family, BranchState start) {
        this.family = family;
        this.request = family.setup().grid();
        Shape shape = new Shape(start.field());
        double decayed = DECAYED[request.dimensions() - 1];
        this.edgeLimit = Math.max(decayed, 3 * shape.edge());
        this.tailLimit = Math.max(decayed, 3 * shape.tail());
    }

    /** Returns a space on a better grid, if the wave has outgrown its own and one can be afforded. */
    Optional<Space> better(BranchState state) {
        Space space = state.field().space();
        Grid grid = space.grid();
        Shape shape = new Shape(state.field());
        if (request.whole().isPresent() || (shape.edge() <= edgeLimit && shape.tail() <= tailLimit)) {
            return Optional.empty();
        }
        Wave wave = family.wave(state);
        Ledger ledger = new Ledger(family.setupAt(state), wave.spaces(), Monitor.NONE);
        List<Double> lengths = new ArrayList<>();
        List<Integer> points = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double longer = factor(shape.edge(axis), edgeLimit);
            double finer = factor(shape.tail(axis), tailLimit);
            double length = grid.length().get(axis);
            // With the points given, a longer box is a coarser grid, and the two faults can only be balanced.
            double growth = request.points().isEmpty() ? longer : Math.sqrt(longer / finer);
            if (request.length().isEmpty() && Math.abs(growth - 1) > 0.05) {
                OptionalDouble period = new CoefficientPeriod(ledger, grid, axis).period();
                length = period.isPresent()
                        ? CoefficientPeriod.wholePeriods(growth * length, period.getAsDouble())
                        : Sizes.round(growth * length);
            }
            lengths.add(length);
            points.add(Sizes.fast(finer * length / grid.spacing(axis)));
        }
        Grid next = request.completed(new Grid(lengths, points));
        return next.equals(grid) || next.size() > Math.max(grid.size(), MOST_POINTS[grid.dimensions() - 1])
                ? Optional.empty()
                : Optional.of(wave.spaces().space(next, space.fields(), space.isComplex()));
    }

    /** Returns the factor on a length or a wave number that takes a decay to below its limit, or gives up spare room. */
    private static double factor(double level, double limit) {
        return Math.max(0.7, Math.min(1.6, Shape.growth(level, limit / HEADROOM)));
    }

    /** Returns a state or a direction on another grid. */
    static BranchState resample(BranchState state, Space space) {
        Field moved = space.newField();
        for (int field = 0; field < space.fields(); field++) {
            Fields.assign(moved, field, Fields.samples(state.field(), field));
        }
        return state.with(moved);
    }
}
