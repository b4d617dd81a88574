package solitary.methods.auto;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Iterate;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.equation.Preconditioners;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.ParameterSet;
import solitary.methods.verdict.Obstacle;
import solitary.methods.verdict.Shape;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.Status;

/**
 * Looks on one grid for the wave that a guess resembles. It tries tactics in the order that suits the guess, from the guess
 * rescaled, as given, and stretched, until one gives a wave that is like the guess and does not owe its existence to the
 * grid.
 */
final class Search {
    /** A guess with a residual below this is taken for a nearby solution, and left as it is. */
    private static final double NEAR = 0.01;
    /** A wave that agrees with the guess this well ends the search. */
    private static final double ALIKE = 0.6;
    /** A wave that agrees less than this with a guess that has nodes gets a warning. */
    private static final double UNLIKE = 0.3;
    /** Once some wave is in hand, another tactic gets this many steps to find one more like the guess. */
    private static final int RIVAL_STEPS = 150;
    /** After transforming this many points in all, a few seconds' work, the search tries no further tactic. */
    private static final double EFFORT = 4e8;

    private final Ledger ledger;
    private final Symmetry symmetry;
    private Polisher winner;
    private boolean unlike;
    private boolean givenUp;

    Search(Ledger ledger, Symmetry symmetry) {
        this.ledger = ledger;
        this.symmetry = symmetry;
        this.winner = new Polisher(ledger, symmetry, Tactic.NEWTON, false);
    }

    /** Tells whether the last wave found lacks the nodes or the fields of its guess. */
    boolean isUnlikeGuess() {
        return unlike;
    }

    /** Tells whether there is no point in searching again on another grid. */
    boolean hasGivenUp() {
        return givenUp || ledger.exhausted().isPresent();
    }

    /** Searches from a guess, which it leaves as it is. On a {@code provisional} grid, a spike ends the search untested. */
    Outcome find(PreparedEquation problem, Field guess, Goal goal, boolean provisional) {
        return new Attempts(problem, guess, goal, provisional).run();
    }

    /** Returns what carries the last wave found over to other grids, by the tactic that found it. */
    Polisher polisher() {
        return winner;
    }

    private final class Attempts {
        private final PreparedEquation problem;
        private final Field guess;
        private final Goal goal;
        private final boolean provisional;
        private final Shape guessShape;
        private final boolean simple;

        private final boolean constrained;
        private final boolean decays;
        private final ParameterSet starting;
        private @Nullable Outcome best;
        private double bestRank = Double.NEGATIVE_INFINITY;
        private boolean done;
        private int failures;

        Attempts(PreparedEquation problem, Field guess, Goal goal, boolean provisional) {
            this.problem = problem;
            this.guess = guess;
            this.goal = goal;
            this.provisional = provisional;
            this.guessShape = new Shape(guess);
            this.simple = Likeness.isSimple(guess, symmetry);
            this.constrained = ledger.setup().problem().constraint().isPresent();
            this.decays = !guessShape.hasBackground()
                    && !(problem.residual(problem.space().newField()).norm() > 0);
            this.starting = ledger.setup().parameters();
        }

        Outcome run() {
            boolean near = new Iterate(ledger, problem, guess.copy(), 0).relativeResidual() < NEAR;
            if (near || !decays || guess.norm() == 0) {
                attempt(Tactic.NEWTON, guess);
            }
            if (!done && decays && guess.norm() > 0) {
                fromShape(filled(guess), near);
                if (!done && !guessShape.isExtended()) {
                    Sketch given = Sketch.of(guess);
                    Ansatz.stretch(ledger, Sketch.fitting(ledger, given::on))
                            .map(stretched -> stretched.on(problem.space()))
                            .filter(other -> Math.abs(other.dot(guess)) < 0.995 * other.norm() * guess.norm())
                            .ifPresent(other -> {
                                ledger.note("stretched the guess to the width that suits the equation");
                                fromShape(other, true);
                            });
                }
            }
            if (!decays) {
                attempt(Tactic.DESCEND, guess);
                attempt(Tactic.EXTRAPOLATE, guess);
            }
            return Objects.requireNonNull(best);
        }

        /** Gives a field that the guess leaves at zero, but that the others drive, the shape that they drive. */
        private Field filled(Field given) {
            double[] empty = new double[problem.space().fields()];
            Arrays.setAll(empty, field -> Fields.dot(given, given, field) == 0 ? 1 : 0);
            if (SmallMatrices.dot(empty, empty) == 0) {
                return given;
            }
            Field response = problem.space().newField();
            Preconditioners.choose(problem, given, problem.equation().linearize(given))
                    .solve(problem.residual(given), response);
            return Fields.scale(response, empty, response).add(1, given);
        }

        private void fromShape(Field shape, boolean triedAsGiven) {
            Amplitude amplitude = constrained ? new Amplitude(1, true) : Amplitude.find(problem, null, shape, 1);
            if (!amplitude.exists()) {
                amplitude = Amplitude.find(problem, null, shape, -1);
            }
            Field start =
                    amplitude.exists() && amplitude.factor() != 1 ? shape.copy().scale(amplitude.factor()) : shape;
            Optional<Field> balanced = constrained ? Optional.empty() : Amplitude.balanceFields(problem, shape);
            if (balanced.isPresent()
                    && problem.relativeResidual(balanced.get()) < 0.7 * problem.relativeResidual(start)) {
                start = balanced.get();
            }
            // A defocusing wave at given parameters may lie in a band gap, where minimising would run past it.
            boolean minimiseFirst = simple && amplitude.focusing();
            attempt(minimiseFirst ? Tactic.MINIMISE : Tactic.NEWTON, start);
            attempt(minimiseFirst ? Tactic.NEWTON : Tactic.MINIMISE, start);
            // A plain guess says nothing of the tails, and minimising has had its chance to find a lower wave.
            done |= simple && bestRank > 0;
            if (start != shape && !triedAsGiven) {
                attempt(Tactic.NEWTON, shape);
            }
            if (!done && simple && !constrained && Tactic.MINIMISE.applies(problem)) {
                PowerHomotopy.approach(ledger, problem, start, symmetry)
                        .ifPresent(near -> attempt(Tactic.NEWTON, near));
            }
            attempt(Tactic.EXTRAPOLATE, start);
            attempt(Tactic.DESCEND, start);
        }

        private void attempt(Tactic tactic, Field start) {
            if (done || !tactic.applies(problem)) {
                return;
            }
            problem.setUnknowns(starting);
            Goal aim = bestRank > 0 ? goal.within(RIVAL_STEPS, goal.patience()) : goal;
            Polisher polisher = new Polisher(ledger, symmetry, tactic, simple);
            Outcome outcome = polisher.solve(problem, start.copy(), aim);
            double rank = Double.isFinite(outcome.residual()) ? -1 - Math.min(1, outcome.residual()) : -3;
            if (outcome.converged() && isGenuine(outcome, polisher)) {
                rank = Likeness.of(outcome.field(), guess);
                // The least action from a plain hump is the fundamental wave, even if its tails oscillate.
                boolean fundamental = tactic == Tactic.MINIMISE && simple && !symmetry.hasNodes() && rank > 0;
                done = rank >= ALIKE || fundamental;
                rank += done ? 1 : 0;
            } else if (outcome.converged()) {
                // The first state rejected is the one that explains the failure best.
                outcome = outcome.as(Status.STALLED);
                rank = -0.5;
            }
            if (rank > bestRank) {
                best = outcome;
                bestRank = rank;
                winner = polisher;
                unlike = outcome.converged() && (rank == 0 || (rank < UNLIKE && (!simple || symmetry.hasNodes())));
            }
            if (!done && ++failures >= 2) {
                problem.setUnknowns(starting);
                givenUp = (failures == 2
                                && decays
                                && Obstacle.of(problem)
                                        .filter(Obstacle::certain)
                                        .isPresent())
                        || (failures > 3 && ledger.transformedPoints() > EFFORT);
                done = givenUp;
            }
            Optional<Status> exhausted = ledger.exhausted();
            if (exhausted.isPresent() && best != null) {
                best = best.converged() ? best : best.as(exhausted.get());
                done = true;
            }
        }

        /** Tells a wave from a state of this grid alone: a suspect one must improve on a finer grid or in a larger box. */
        private boolean isGenuine(Outcome outcome, Polisher polisher) {
            Shape shape = new Shape(outcome.field());
            if (guessShape.isExtended() && guess.norm() > 0) {
                return true;
            }
            if (shape.isExtended() || (shape.hasBackground() && decays)) {
                return false;
            }
            if (shape.isRough()) {
                return provisional || polisher.getsSmoother(outcome, shape);
            }
            return shape.edge() <= Shape.SUSPECT || polisher.decaysFurther(outcome, shape);
        }
    }
}
