package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.grid.CoefficientPeriod;
import solitary.methods.grid.Sizes;
import solitary.methods.problem.GridRequest;
import solitary.methods.text.Text;
import solitary.methods.verdict.Shape;
import solitary.operators.Peak;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;
import solitary.spi.Status;
import solitary.spi.Warning;

/**
 * Chooses what the problem leaves open of its grid: it enlarges the box until the wave has decayed, and refines until its
 * spectrum has, and stops when a further step no longer changes the answer.
 */
final class GridSearch {
    /** How far the wave and its spectrum must decay, by dimensions. The error in the power is about the square. */
    private static final double[] DECAYED = {1e-9, 1e-7, 1e-5};
    /** The most points to store, by dimensions; a mirrored axis counts half. */
    private static final int[] MOST_POINTS = {1 << 16, 1_100_000, 2_200_000};

    /** A step that changes the answer by less than this leaves it good to 1e-7. */
    private static final double SETTLED = 5e-8;

    private static final int MOST_RESTARTS = 3;

    private final Ledger ledger;
    private final Goal goal;
    private final GridRequest request;
    private final int dimensions;
    private final double[] periods;
    private final List<Warning> warnings = new ArrayList<>();

    GridSearch(Ledger ledger, Goal goal) {
        this.ledger = ledger;
        this.goal = goal;
        this.request = ledger.setup().grid();
        this.dimensions = request.dimensions();
        this.periods = new double[dimensions];
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Returns the first grid to try for a sketch of the wave, whose tails are taken to be too short. */
    Grid first(Sketch sketch) {
        Grid seen = sketch.grid();
        double[] length = new double[dimensions];
        double[] spacing = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            length[axis] = (dimensions < 3 ? 2 : 1.25) * seen.length().get(axis);
            spacing[axis] = Math.min(seen.spacing(axis), seen.length().get(axis) / (dimensions == 1 ? 64 : 40));
            periods[axis] = new CoefficientPeriod(ledger, seen, axis).period().orElse(0);
            if (periods[axis] > 0) {
                length[axis] = Math.max(length[axis], 8 * periods[axis]);
                spacing[axis] = Math.min(spacing[axis], periods[axis] / 8);
            }
        }
        Grid grid = grid(length, spacing);
        while (grid.size() > MOST_POINTS[dimensions - 1] && request.points().isEmpty()) {
            Arrays.setAll(spacing, axis -> 1.25 * spacing[axis]);
            grid = grid(length, spacing);
        }
        return grid;
    }

    private Grid grid(double[] length, double[] spacing) {
        List<Double> sides = new ArrayList<>(request.length());
        List<Integer> points = new ArrayList<>(request.points());
        for (int axis = 0; axis < dimensions; axis++) {
            if (request.length().isEmpty()) {
                sides.add(
                        periods[axis] > 0
                                ? CoefficientPeriod.wholePeriods(length[axis], periods[axis])
                                : Sizes.round(length[axis]));
            }
            if (request.points().isEmpty()) {
                points.add(Sizes.fast(Math.min(sides.get(axis) / spacing[axis], Math.pow(2, 30.0 / dimensions))));
            }
        }
        return new Grid(sides, points);
    }

    private Grid scaled(Grid grid, IntToDoubleFunction longer, IntToDoubleFunction finer) {
        double[] length = new double[dimensions];
        double[] spacing = new double[dimensions];
        Arrays.setAll(length, axis -> grid.length().get(axis) * longer.applyAsDouble(axis));
        Arrays.setAll(spacing, axis -> grid.spacing(axis) / finer.applyAsDouble(axis));
        return grid(length, spacing);
    }

    /** Solves from a guess, starting on a grid. */
    Outcome solve(Grid first, Function<Space, Field> guess) {
        Grid grid = first;
        for (int restart = 0; ; restart++) {
            ledger.aimAt(grid);
            Ladder ladder = new Ladder(ledger, guess.apply(ledger.whole(grid).space()), goal);
            Outcome outcome = ladder.climb();
            // The guess began well inside, so a wave on the edge was drawn there by a trap that lies beyond.
            if (outcome.converged() && (restart == MOST_RESTARTS || !isDrawnToEdge(outcome))) {
                warnings.addAll(Auto.likenessWarning(ladder.search()));
                Outcome settled = settle(ladder.search().polisher(), outcome);
                ledger.aimAt(settled.grid());
                return settled;
            }
            Shape shape = new Shape(outcome.field());
            boolean wide = (shape.edge() > Shape.NOTICEABLE && !shape.isRough()) || shape.liesOnEdge();
            boolean narrow = shape.tail() > Shape.NOTICEABLE || outcome.residual() < Shape.NOTICEABLE;
            double stride = dimensions == 1 ? 4 : 2;
            Grid next = scaled(grid, axis -> wide ? stride : 1, axis -> narrow && !wide ? stride : 1);
            boolean affordable = fits(outcome, next, dimensions == 1 ? 4 : 32);
            if (restart == MOST_RESTARTS
                    || next.equals(grid)
                    || !affordable
                    || ladder.search().hasGivenUp()) {
                return outcome;
            }
            grid = next;
        }
    }

    private boolean isDrawnToEdge(Outcome wave) {
        Shape shape = new Shape(wave.field());
        return request.length().isEmpty() && shape.liesOnEdge() && shape.edge() < Shape.SUSPECT;
    }

    private boolean fits(Outcome wave, Grid grid, int fraction) {
        double stored =
                (double) grid.size() * wave.field().space().size() / wave.grid().size();
        return stored * fraction <= MOST_POINTS[dimensions - 1]
                && ledger.bytes(grid) < 0.7 * (double) Runtime.getRuntime().maxMemory();
    }

    /** Grows the grid of a wave until the answer no longer changes, or the grid can grow no more. */
    private Outcome settle(Polisher polisher, Outcome found) {
        boolean mayRefine = request.points().isEmpty();
        Outcome wave = found;
        Shape shape = new Shape(wave.field());
        double change = Double.POSITIVE_INFINITY;
        Need last = Need.NOTHING;
        int slowSteps = 0;
        for (Need need = need(shape, change, false); need != Need.NOTHING; need = need(shape, change, slowSteps >= 2)) {
            Grid next = next(wave.grid(), shape, need);
            Outcome better =
                    fits(wave, next, 1) && !next.equals(wave.grid()) ? polisher.polish(wave, next, goal) : null;
            Shape after = better == null || !better.converged() ? null : new Shape(better.field());
            if (better == null || after == null || (!mayRefine && !isBetter(after, shape))) {
                boolean vanished = better != null && shape.tail() + shape.edge() > 10 * Shape.NOTICEABLE;
                if (ledger.exhausted().isPresent()) {
                    return wave.as(ledger.exhausted().get());
                } else if (mayRefine
                        && (vanished || shape.isRough() || (last != Need.NOTHING && change > Shape.SUSPECT))) {
                    // The answer follows the grid, so there is no wave behind it.
                    return wave.as(Status.STALLED);
                } else if (mayRefine
                        && (need == Need.CONFIRMATION ? last == need : change > SETTLED)
                        && slowSteps < 2) {
                    warnings.add(unfinished(wave, need != Need.POINTS, false, change));
                }
                break;
            }
            if (after.isExtended()) {
                return better.as(Status.STALLED);
            }
            if (need == Need.ROOM) {
                // An exponential tail falls far faster than the sixth power of the distance.
                double growth = Collections.max(next.length())
                        / Collections.max(wave.grid().length());
                slowSteps = growth > 1.2 && after.edge() * Math.pow(growth, 6) > shape.edge() ? slowSteps + 1 : 0;
            }
            change = difference(wave, better, after.hasBackground());
            last = need;
            wave = better;
            shape = after;
        }
        if (slowSteps >= 2) {
            warnings.add(unfinished(wave, true, true, change));
        }
        return wave;
    }

    /** What the next grid should give the wave. */
    private enum Need {
        NOTHING,
        /** A longer box, and more points too if the spectrum asks for them. */
        ROOM,
        POINTS,
        /** A shorter box, since the points are given. */
        LESS_ROOM,
        /** A slightly larger and finer grid, to show that the answer stays. */
        CONFIRMATION
    }

    private Need need(Shape shape, double change, boolean decaysSlowly) {
        boolean mayEnlarge = request.length().isEmpty();
        boolean mayRefine = request.points().isEmpty();
        boolean harmless = !shape.isRough() && Math.max(shape.edge(), shape.tail()) < Shape.NOTICEABLE / 10;
        if (shape.isExtended() || (change <= SETTLED && harmless && !decaysSlowly)) {
            return Need.NOTHING;
        } else if (mayEnlarge && shape.edge() > edgeGoal(shape)) {
            return Need.ROOM;
        } else if (mayRefine) {
            return shape.tail() > decayed() ? Need.POINTS : change <= SETTLED ? Need.NOTHING : Need.CONFIRMATION;
        }
        return shape.tail() > Math.max(decayed(), 100 * shape.edge()) ? Need.LESS_ROOM : Need.NOTHING;
    }

    private double decayed() {
        return DECAYED[dimensions - 1];
    }

    /** With the points given, a longer box is a coarser grid, which pays only while the edge is the worse fault. */
    private double edgeGoal(Shape shape) {
        return request.points().isEmpty() ? decayed() : Math.max(decayed(), 10 * shape.tail());
    }

    private Grid next(Grid grid, Shape shape, Need need) {
        double stride = request.points().isEmpty() ? 2 : 1.25;
        return switch (need) {
            case CONFIRMATION -> scaled(grid, axis -> 1.25, axis -> 1.1);
            case LESS_ROOM -> scaled(grid, axis -> 0.85, axis -> 1);
            default ->
                scaled(
                        grid,
                        axis -> factor(shape.edge(axis), edgeGoal(shape), stride),
                        axis -> factor(shape.tail(axis), decayed(), 2));
        };
    }

    private static boolean isBetter(Shape candidate, Shape present) {
        return candidate.edge() + candidate.tail() < present.edge() + present.tail();
    }

    private static double factor(double level, double wanted, double most) {
        return level > wanted ? Math.max(1.2, Math.min(most, 1.05 * Shape.growth(level, wanted))) : 1;
    }

    /** Returns the relative change of a constraint's unknowns, and of the power or, on a background, the peak. */
    private double difference(Outcome before, Outcome after, boolean onBackground) {
        ToDoubleFunction<Field> size = u -> onBackground ? Peak.of(u).height() : u.dot(u);
        double difference = Math.abs(size.applyAsDouble(before.field()) / size.applyAsDouble(after.field()) - 1);
        for (String name :
                ledger.setup().problem().constraint().map(Constraint::unknowns).orElse(List.of())) {
            difference = Math.max(
                    difference,
                    Math.abs(before.parameters().number(name)
                                    / after.parameters().number(name)
                            - 1));
        }
        return difference;
    }

    private static Warning unfinished(Outcome wave, boolean box, boolean algebraic, double change) {
        Grid grid = wave.grid();
        return new Warning(
                box ? "box-too-small" : "under-resolved",
                (algebraic ? "the wave decays slowly, as a power of the distance; " : "")
                        + "the choice of grid stopped at length "
                        + grid.length().stream().map(Text::length).toList()
                        + " with " + Text.points(grid) + " points"
                        + (Double.isFinite(change)
                                ? ", where the last step changed the answer by " + Text.number(change, 2)
                                : "")
                        + "; give a larger grid to go further");
    }
}
