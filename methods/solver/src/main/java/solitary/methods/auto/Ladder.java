package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.grid.Sizes;
import solitary.methods.verdict.Shape;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Parity;

/**
 * Solves on a given grid by way of cheaper ones: mirror symmetry halves each axis that has it, and the search takes place on
 * the coarsest grid that resolves the guess, from which the wave is carried up by doublings.
 */
final class Ladder {
    /** A grid that stores fewer points than this is too cheap to coarsen. */
    private static final int CHEAP = 2048;
    /** A search that has failed on a coarser grid is not repeated on one that stores more points than this. */
    private static final int COSTLY = 70_000;
    /** A coarse grid must hold the harmonics of the guess and its residual down to this part of the largest. */
    private static final double RESOLVED = 1e-2;
    /** Every coarse grid is solved at least this closely, which removes the slow, smooth part of the error. */
    private static final double PROVISIONAL = 1e-6;

    private final Ledger ledger;
    private final Goal goal;
    private final PreparedEquation top;
    private final Field guess;
    private final Search search;
    private final List<Grid> coarser = new ArrayList<>();

    /** Prepares to solve from a guess on the ledger's whole grid. */
    Ladder(Ledger ledger, Field wholeGuess, Goal goal) {
        this.ledger = ledger;
        this.goal = goal;
        Grid grid = wholeGuess.space().grid();
        PreparedEquation whole = ledger.whole(grid);
        whole.equation().restrict(wholeGuess);
        Field residual = whole.residual(wholeGuess);
        Symmetry symmetry = new Symmetry(wholeGuess, residual);
        this.search = new Search(ledger, symmetry);
        List<Parity> halves = symmetry.halves(grid);
        PreparedEquation chosen = whole;
        Field start = wholeGuess;
        if (halves.contains(Parity.EVEN) || halves.contains(Parity.ODD)) {
            // Half a grid serves only if the equation's inner terms have the symmetry too, as comparing shows.
            PreparedEquation half =
                    ledger.discretize(grid, halves, ledger.setup().parameters());
            Field halfGuess = Spectra.transfer(wholeGuess, half.space());
            Field expected = Spectra.transfer(residual, half.space());
            if (half.residual(halfGuess).add(-1, expected).norm() <= 1e-6 * expected.norm()) {
                chosen = half;
                start = halfGuess;
                residual = expected;
            }
        }
        this.top = chosen;
        this.guess = start;
        plan(residual);
    }

    private void plan(Field residual) {
        Grid grid = top.space().grid();
        int[] fewest = new int[grid.dimensions()];
        Arrays.setAll(fewest, axis -> Math.max(24, 2 * Math.max(reach(guess, axis), reach(residual, axis))));
        double share = (double) top.space().size() / grid.size();
        for (Grid finer = grid; share * finer.size() >= CHEAP; ) {
            List<Integer> points = new ArrayList<>();
            for (int axis = 0; axis < fewest.length; axis++) {
                int n = finer.points().get(axis);
                points.add(Math.min(n, Sizes.fast(Math.max(fewest[axis], 0.5 * n))));
            }
            Grid next = new Grid(grid.length(), points);
            if (next.size() > 0.51 * finer.size()) {
                break;
            }
            coarser.add(0, next);
            finer = next;
        }
    }

    /** Returns the highest harmonic along an axis that a coarse grid must hold. */
    private static int reach(Field u, int axis) {
        int reach = 0;
        for (int field = 0; field < u.space().fields(); field++) {
            double[] spectrum = Spectra.amplitudes(u, field, axis);
            double least = RESOLVED * Arrays.stream(spectrum).skip(1).max().orElse(0);
            for (int m = reach; m < spectrum.length; m++) {
                reach = spectrum[m] > least ? m : reach;
            }
        }
        return reach;
    }

    Search search() {
        return search;
    }

    Outcome climb() {
        Outcome wave = null;
        Outcome failure = null;
        double tail = 1;
        for (int rung = 0; rung <= coarser.size(); rung++) {
            boolean last = rung == coarser.size();
            PreparedEquation problem = last ? top : below(coarser.get(rung));
            // Doubling the points squares the tail, and solving much more closely than that is wasted.
            Goal aim = last ? goal : goal.loosened(Math.min(PROVISIONAL, wave == null ? 1 : 0.1 * tail * tail));
            if (failure != null && wave == null && (problem.space().size() > COSTLY || search.hasGivenUp())) {
                return lifted(failure);
            }
            Outcome outcome = wave == null ? null : search.polisher().polish(wave, problem, aim);
            // Only a search tests whether a rough wave is real.
            boolean sound = outcome != null && outcome.converged() && !(last && new Shape(outcome.field()).isRough());
            if (outcome == null || (!sound && ledger.exhausted().isEmpty())) {
                outcome = search.find(problem, last ? guess : Spectra.transfer(guess, problem.space()), aim, !last);
            }
            if (last) {
                return outcome;
            }
            tail = new Shape(outcome.field()).tail();
            wave = outcome.converged() && tail <= Shape.SUSPECT ? outcome : null;
            failure = outcome.converged() ? null : outcome;
            if (wave != null && tail < 1e-12 && aim.equals(goal)) {
                rung = coarser.size() - 1;
            }
        }
        throw new AssertionError("the top of the ladder ends the climb");
    }

    private PreparedEquation below(Grid grid) {
        List<Parity> halves = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            halves.add(top.space().parity(axis));
        }
        return ledger.discretize(grid, halves, ledger.setup().parameters());
    }

    private Outcome lifted(Outcome failure) {
        Field u = Spectra.transfer(failure.field(), top.space());
        return new Outcome(
                top, u, failure.parameters(), ledger.exhausted().orElse(failure.status()), failure.residual());
    }
}
