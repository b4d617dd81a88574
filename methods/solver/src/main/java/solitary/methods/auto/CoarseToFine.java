package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.methods.grid.FarField;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.methods.guess.GuessShape;
import solitary.methods.guess.Rescaling;
import solitary.operators.Fields;
import solitary.operators.Spectra;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Goal;
import solitary.spi.Grid;
import solitary.spi.Outcome;
import solitary.spi.Parameters;
import solitary.spi.Parity;
import solitary.spi.Search;
import solitary.spi.Space;

/**
 * Solves from one guess on one grid by way of cheaper ones. Mirror symmetry halves each axis that has it. The search takes
 * place on the coarsest grid that shows the guess, and the wave is carried up from there by doublings.
 */
final class CoarseToFine {
    /** A coarse grid is solved at least this closely, which removes the slow, smooth part of the error. */
    private static final double PROVISIONAL = 1e-6;

    /** This is enough where the next grid's corrections are solved for on the same coarse one. */
    private static final double BEFORE_TWO_GRIDS = 1e-4;

    /** A wave that was rough on the level below outgrows a finest grid that the solver chose, and needs only this residual. */
    private static final double BEFORE_REFINING = 1e-5;

    /** Solving a grid more closely than this part of its own error is wasted. */
    private static final double BELOW_ERROR = 0.1;

    /** A wave whose spectrum has fallen this far is exact on its grid, so the grids between it and the finest add nothing. */
    private static final double EXACT = 1e-12;

    /** A residual at zero below this part of the terms there is the round-off of a background, and no forcing. */
    static final double ROUND_OFF = 1e-12;

    /** A guess with a residual below this is taken for a nearby solution. */
    private static final double NEAR = 0.01;

    /** A wave from a coarser grid has about this residual. */
    private static final double NEARLY_SOLVED = 1e-4;

    private final Search search;
    private final Parameters parameters;
    private final Symmetry symmetry;
    private final GuessShape shape;
    private final Field guess;
    private final List<Level> levels = new ArrayList<>();

    /** Prepares to solve from a shape, with any unknowns at these values. */
    CoarseToFine(Search search, GuessShape shape, Grid grid, Parameters parameters) {
        this.search = search;
        this.parameters = parameters;
        this.shape = shape;
        GuessSample whole = GuessSample.of(search, shape, grid, parameters);
        // A condition, or the term of an unknown that starts at zero, may break any symmetry, as noise does.
        this.symmetry = new Symmetry(
                whole.guess(),
                search.problem().hasSideConditions()
                        ? Fields.noise(whole.guess().space(), 0)
                        : whole.residual());
        GuessSample sample = whole.mirrored(search, symmetry.halves(grid));
        this.guess = sample.guess();
        Grid sampled = guess.space().grid();
        GridPolicy.coarser(guess, sample.residual()).forEach(coarse -> levels.add(new Level(coarse, null)));
        if (sampled.size() < grid.size()) {
            levels.add(new Level(sampled, sample.problem()));
            levels.add(new Level(grid, sample.problem() == whole.problem() ? search.discretize(grid) : null));
        } else {
            levels.add(new Level(grid, sample.problem()));
        }
    }

    /** Returns the number of grids, the finest included. */
    int levels() {
        return levels.size();
    }

    /** Returns the number of points that a level stores. */
    int size(int level) {
        return levels.get(level).problem().space().size();
    }

    /** Returns the problem on the coarsest grid. */
    DiscreteProblem coarsest() {
        return levels.get(0).problem();
    }

    /** Tells whether the guess has nodes besides those that its parity forces. */
    private boolean hasNodes() {
        return Nodes.exist(levels.get(0).guess(), symmetry);
    }

    /** Tells whether the guess has any nodes, those of its parity included. */
    boolean changesSign() {
        return symmetry.hasNodes() || hasNodes();
    }

    /** Tells whether the guess solves the problem on the finest grid about as well as a wave from a coarser one would. */
    boolean isNearlySolved() {
        Level finest = levels.get(levels.size() - 1);
        return finest.problem().at(finest.guess().copy()).relativeResidual() < NEARLY_SOLVED;
    }

    /** Tells whether the guess is not zero, and does not decay. */
    boolean fillsBox() {
        return levels.get(0).guess().norm() > 0 && levels.get(0).farField().isExtended();
    }

    /** Examines the guess on the coarsest grid. A guess of the user's that is {@code trusted} is tried as it is first. */
    ProblemTraits traits(boolean given, boolean trusted) {
        Level level = levels.get(0);
        DiscreteProblem problem = level.problem();
        Field u = level.guess();
        FarField farField = level.farField();
        ProblemTraits.GuessKind kind;
        if (u.norm() == 0 || search.standsOnBackground() || farField.hasBackground() || isForced(problem)) {
            kind = ProblemTraits.GuessKind.UNSCALABLE;
        } else if (!given) {
            kind = ProblemTraits.GuessKind.DEFAULT;
        } else if (trusted || problem.at(u.copy()).relativeResidual() < NEAR) {
            kind = ProblemTraits.GuessKind.CLOSE;
        } else {
            kind = farField.isExtended() ? ProblemTraits.GuessKind.EXTENDED : ProblemTraits.GuessKind.ROUGH;
        }
        Space space = problem.space();
        return new ProblemTraits(
                search.problem(),
                search.domain(),
                search.dimensions(),
                space.fields(),
                space.isComplex(),
                problem.isSelfAdjoint(),
                problem.isDefinite(),
                hasNodes(),
                kind,
                kind != ProblemTraits.GuessKind.UNSCALABLE && level.rescaled().focusing());
    }

    /** Tells whether zero fails to solve the equation, by more than the round-off of a background's terms. */
    private static boolean isForced(DiscreteProblem problem) {
        Field zero = problem.space().newField();
        double residual = problem.residual(zero).norm();
        return residual > 0
                && residual
                        > ROUND_OFF
                                * Arrays.stream(problem.equation().largestTerms(zero))
                                        .sum();
    }

    /** Returns what runs a tactic from this guess. Only the nodes of a user's guess are {@code meant}, and must be kept. */
    Refiner refiner(Tactic tactic, Optional<Tactic> nearest, boolean meant) {
        return new Refiner(search, symmetry, tactic, nearest, meant && hasNodes());
    }

    /**
     * Searches on one level, and carries the wave up to the finest. A wave that is rough, or is lost on the way, is sought
     * again on the next level. A failure is returned on the level where it happened.
     */
    Outcome solve(Refiner refiner, boolean rescaled, int first, Goal goal) {
        Outcome wave = null;
        double tail = 1;
        for (int index = first; ; index++) {
            boolean finest = index == levels.size() - 1;
            Level level = levels.get(index);
            // Doubling the points squares the tail.
            Goal aim = finest
                    ? goal
                    : goal.loosened(wave == null ? ofSearch(index) : Math.min(PROVISIONAL, BELOW_ERROR * tail * tail));
            if (finest && index > first && wave == null && search.points().isEmpty()) {
                aim = goal.loosened(BEFORE_REFINING);
            }
            Outcome outcome = wave == null ? null : refiner.refine(wave, level.problem(), aim);
            if (outcome == null || (!outcome.converged() && search.exhausted().isEmpty())) {
                Field start = rescaled ? level.rescaled().field() : level.guess();
                level.problem().setUnknowns(parameters);
                outcome = refiner.solve(level.problem(), start.copy(), aim);
            }
            if (finest || !outcome.converged()) {
                return outcome;
            }
            tail = GridFit.of(outcome.field()).tail();
            wave = tail <= GridPolicy.SUSPECT ? outcome : null;
            index = tail < EXACT && aim.equals(goal) ? levels.size() - 2 : index;
        }
    }

    /** Returns the residual to which a wave is sought on a level below the finest. */
    private double ofSearch(int index) {
        // A wave that could lie anywhere must first be moved to where the grid holds it.
        boolean slides = symmetry.isFree()
                && coarsest().equation().coefficients().filter(List::isEmpty).isPresent();
        boolean corrects = !search.problem().hasSideConditions()
                && TwoGrid.serves(levels.get(index).problem().space(), levels.get(index + 1).grid);
        return corrects && !slides ? BEFORE_TWO_GRIDS : PROVISIONAL;
    }

    /** One grid, with what has been computed on it so far. */
    private final class Level {
        private final Grid grid;
        private @Nullable DiscreteProblem problem;
        private @Nullable Field start;
        private @Nullable FarField farField;
        private @Nullable Rescaling rescaled;

        Level(Grid grid, @Nullable DiscreteProblem problem) {
            this.grid = grid;
            this.problem = problem;
        }

        DiscreteProblem problem() {
            if (problem == null) {
                List<Parity> halves = IntStream.range(0, grid.dimensions())
                        .mapToObj(guess.space()::parity)
                        .toList();
                problem = search.discretize(search.space(grid, halves), parameters);
            }
            return problem;
        }

        Field guess() {
            if (start == null && problem().space() == guess.space()) {
                start = guess;
            } else if (start == null) {
                boolean finer = grid.size() > guess.space().grid().size();
                start = Spectra.transfer(
                        finer ? shape.on(search.space(grid)) : guess, problem().space());
            }
            return start;
        }

        FarField farField() {
            if (farField == null) {
                farField = GridFit.of(guess()).farField();
            }
            return farField;
        }

        Rescaling rescaled() {
            if (rescaled == null) {
                problem().setUnknowns(parameters);
                rescaled = Rescaling.of(search, problem(), guess());
            }
            return rescaled;
        }
    }
}
