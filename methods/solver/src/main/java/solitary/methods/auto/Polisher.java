package solitary.methods.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.verdict.Shape;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Parity;
import solitary.spi.Stop;

/** Solves on one grid by one tactic, and carries the wave that it finds over to others. Immutable. */
final class Polisher {
    /** A wave that no symmetry holds in place is solved to each of these residuals, and then moved to where the grid does. */
    private static final double[] BEFORE_PINNING = {1e-4, 1e-7};
    /** If minimising such a wave idles for this many steps, it is crawling, and Newton's method takes over. */
    private static final int CRAWLING = 10;
    /** Newton's method needs few steps from a wave that is right but for its grid. */
    private static final int NEWTON_STEPS = 12;

    private final Ledger ledger;
    private final Symmetry symmetry;
    private final Tactic tactic;
    /** Whether the guess has no nodes but those of its parity, so that minimising will not lose any. */
    private final boolean simple;

    Polisher(Ledger ledger, Symmetry symmetry, Tactic tactic, boolean simple) {
        this.ledger = ledger;
        this.symmetry = symmetry;
        this.tactic = tactic;
        this.simple = simple;
    }

    /** Solves from a field, which it takes over. */
    Outcome solve(PreparedEquation problem, Field start, Goal goal) {
        Goal first = symmetry.isFree() ? goal.loosened(BEFORE_PINNING[0]) : goal;
        Outcome outcome = tactic.run(ledger, problem, start, first, symmetry, !simple);
        return outcome.converged() && !first.equals(goal) ? polish(outcome, problem, goal) : outcome;
    }

    /** Carries a wave over to another grid, halved as its own is, and solves there. */
    Outcome polish(Outcome wave, Grid grid, Goal goal) {
        List<Parity> halves = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            halves.add(grid.points().get(axis) % 2 == 0 ? wave.field().space().parity(axis) : Parity.NONE);
        }
        return polish(wave, ledger.discretize(grid, halves, wave.parameters()), goal);
    }

    /** Carries a wave over to a space, and solves there. */
    Outcome polish(Outcome wave, PreparedEquation problem, Goal goal) {
        Goal first = symmetry.isFree() ? goal.loosened(BEFORE_PINNING[1]) : goal;
        Outcome outcome = pinAndSolve(wave, problem, first);
        return outcome.converged() && !first.equals(goal) ? pinAndSolve(outcome, problem, goal) : outcome;
    }

    private Outcome pinAndSolve(Outcome wave, PreparedEquation problem, Goal goal) {
        problem.setUnknowns(wave.parameters());
        Field carried = problem.space().grid().length().equals(wave.grid().length())
                ? Spectra.transfer(wave.field(), problem.space())
                : Sketch.of(wave.field()).on(problem.space());
        Field start = Pinning.settle(problem, carried, symmetry, goal.residual());
        if (tactic == Tactic.MINIMISE && simple && !symmetry.isImposedOn(problem.space())) {
            Goal aim = symmetry.isFree() ? goal.within(goal.steps(), CRAWLING) : goal;
            return tactic.run(ledger, problem, start, aim, symmetry, false);
        }
        return Tactic.NEWTON.runFreely(ledger, problem, start, goal.within(NEWTON_STEPS, goal.patience()));
    }

    /** Tells whether a rough wave gets smoother on a grid twice as fine, as a spike or a step of the grid does not. */
    boolean getsSmoother(Outcome wave, Shape shape) {
        return improves(wave, 1, finer -> finer.jump() < 0.75 * shape.jump() && finer.tail() < shape.tail() / 2.5);
    }

    /** Tells whether a wide wave falls lower in a box twice as long, as a state that fills any box does not. */
    boolean decaysFurther(Outcome wave, Shape shape) {
        return improves(wave, 2, wider -> wider.edge() < shape.edge() / 2.5);
    }

    /** Where twice the points will not fit in memory, the wave passes, and keeps its warning. */
    private boolean improves(Outcome wave, double stretch, Predicate<Shape> isBetter) {
        Grid grid = wave.grid();
        if (ledger.bytes(grid) * (1 << grid.dimensions())
                > (double) Runtime.getRuntime().maxMemory()) {
            return true;
        }
        Grid larger = new Grid(
                grid.length().stream().map(side -> stretch * side).toList(),
                grid.points().stream().map(n -> 2 * n).toList());
        Outcome again = polish(wave, larger, Goal.of(Stop.DEFAULT).loosened(1e-5));
        return again.converged() && isBetter.test(new Shape(again.field()));
    }
}
