package solitary.methods.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.methods.grid.GridPolicy;
import solitary.methods.krylov.OwnMethod;
import solitary.operators.Fields;
import solitary.operators.Spectra;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Goal;
import solitary.spi.Grid;
import solitary.spi.Outcome;
import solitary.spi.Parity;
import solitary.spi.Run;
import solitary.spi.Search;
import solitary.spi.Space;
import solitary.spi.Step;

/**
 * Finishes a wave that comes from another grid, for one residual on the new grid in each step. The harmonics that a coarse grid
 * holds take Newton's step, which is solved for on that grid. In the higher ones the dispersion {@code D} outweighs every other
 * term, so they are divided by {@code c + D}. The slow modes are smooth, and so cost only coarse transforms. It serves one run.
 */
final class TwoGrid {
    /** The fine grid must store this many times the points of the coarse one, which rules out a doubling in one dimension. */
    private static final int LEAST_RATIO = 3;

    /** The coarse grid's harmonics beyond this part of its range stand in for those that it lacks. */
    private static final double OUTER_BAND = 0.75;

    /**
     * A step leaves about the part of the error by which {@code c + D} misses the linearisation in that band. Above this, an
     * iteration on the fine grid alone is as fast. Below it, the coarse equation is solved to this part, and no more closely.
     */
    private static final double MOST_MISFIT = 0.15;

    /** Where the high harmonics have no error, it is solved to this part. Beyond that the linearisation is to blame. */
    private static final double TIGHTEST = 1e-4;

    /** The last step leaves this part of the tolerance in the slow modes, where a residual means a far larger error. */
    private static final double LAST_STEP = 0.02;

    /** The run gives up once a residual is above this part of the one two steps before. */
    private static final double SLOW = 0.1;

    /** Newton's step is trusted only from a residual below this. */
    private static final double NEAR = 0.1;

    /** The coarse equation is linearised again once the wave has moved by this part, which slow modes magnify. */
    private static final double STALE = 1e-4;

    private final DiscreteProblem problem;
    private final DiscreteProblem coarse;
    private final double[] shifts;
    private @Nullable CoarseCorrection correction;
    private @Nullable Field lastLow;
    private double relaxation = 1;
    private double drift;
    private double lastResidual = Double.POSITIVE_INFINITY;
    private double residualBeforeLast = Double.POSITIVE_INFINITY;

    private TwoGrid(DiscreteProblem problem, DiscreteProblem coarse, double[] shifts) {
        this.problem = problem;
        this.coarse = coarse;
        this.shifts = shifts;
    }

    /** Tells whether a space can take the corrections for a finer grid, and is enough cheaper. */
    static boolean serves(Space coarse, Grid fine) {
        Grid grid = coarse.grid();
        return coarse.domain().isPeriodicBox()
                && LEAST_RATIO * (long) grid.size() <= fine.size()
                && grid.length().equals(fine.length())
                && IntStream.range(0, grid.dimensions())
                        .allMatch(
                                axis -> grid.points().get(axis) <= fine.points().get(axis));
    }

    /**
     * Solves from a field, which it takes over if it returns anything. It returns nothing if two grids promise no gain, and
     * soon gives up if they bring none.
     *
     * @param wave the wave that the field was carried over from, whose grid is the coarse one if it serves
     */
    static Optional<Outcome> solve(Search search, Outcome wave, DiscreteProblem problem, Field start, Goal goal) {
        if (search.problem().hasSideConditions() || !search.domain().isPeriodicBox()) {
            return Optional.empty();
        }
        problem.setUnknowns(wave.parameters());
        return coarse(search, wave, start)
                .flatMap(coarse -> {
                    coarse.setUnknowns(wave.parameters());
                    return shifts(search, coarse.at(Spectra.transfer(start, coarse.space())))
                            .map(shifts -> new TwoGrid(problem, coarse, shifts));
                })
                .map(grids -> problem.run(
                        start,
                        new OwnMethod("two-grid", run -> step -> grids.propose(run, step)),
                        goal.within(goal.steps(), 1)));
    }

    /** Returns the problem on the wave's own grid, or else on half of the new one, if either serves. */
    private static Optional<DiscreteProblem> coarse(Search search, Outcome wave, Field start) {
        Space own = wave.problem().space();
        Space fine = start.space();
        if (serves(own, fine.grid()) && parities(own).equals(parities(fine))) {
            return Optional.of(wave.problem());
        }
        return fine.grid().dimensions() == 1
                ? Optional.empty()
                : GridPolicy.coarser(start).stream()
                        .reduce((coarser, finer) -> finer)
                        .map(grid -> search.space(grid, parities(fine)))
                        .filter(space -> serves(space, fine.grid()))
                        .map(space -> search.discretize(space, wave.parameters()));
    }

    private static List<Parity> parities(Space space) {
        return IntStream.range(0, space.grid().dimensions())
                .mapToObj(space::parity)
                .toList();
    }

    /**
     * Returns each field's {@code c} for which {@code c + D} best stands for minus the linearisation, unless that fits poorly.
     * It is fitted to the outer band of the coarse wave, which lies where the missing harmonics do.
     */
    private static Optional<double[]> shifts(Search search, Run coarse) {
        Space space = coarse.space();
        List<Integer> inner = space.grid().points().stream()
                .map(n -> 2 * (int) Math.ceil(OUTER_BAND * (n - 1) / 2))
                .toList();
        Field band = coarse.field().copy();
        Spectra.setLowHarmonics(
                band,
                search.space(new Grid(space.grid().length(), inner), parities(space))
                        .newField());
        Field image = space.newField();
        Field dispersed = space.newField();
        Field shifted = space.newField();
        coarse.linearization().apply(band, image);
        coarse.preconditioner(0).apply(band, dispersed);
        coarse.preconditioner(1).apply(band, shifted);
        double[] shifts = new double[space.fields()];
        Arrays.setAll(shifts, field -> {
            double dispersion = Fields.dot(band, dispersed, field);
            double shift =
                    (-Fields.dot(band, image, field) - dispersion) / (Fields.dot(band, shifted, field) - dispersion);
            return Double.isFinite(shift) ? shift : 1;
        });
        coarse.preconditioner(shifts).apply(band, shifted);
        image.add(1, shifted);
        boolean fits = IntStream.range(0, space.fields())
                .allMatch(field -> Fields.dot(image, image, field)
                        <= MOST_MISFIT * MOST_MISFIT * Fields.dot(shifted, shifted, field));
        return fits ? Optional.of(shifts) : Optional.empty();
    }

    private void propose(Run run, Step step) {
        double relative = run.relativeResidual();
        Field change = step.change();
        if (relative > Math.min(NEAR, SLOW * residualBeforeLast)) {
            change.clear();
            return;
        }
        residualBeforeLast = lastResidual;
        lastResidual = relative;
        drift += run.relativeChange();
        if (correction == null || drift > STALE) {
            coarse.setUnknowns(problem.parameters());
            correction = new CoarseCorrection(coarse.at(Spectra.transfer(run.field(), coarse.space())), correction);
            drift = 0;
        }
        Field residual = run.residual();
        Field low = Spectra.transfer(residual, coarse.space());
        coarse.equation().restrict(low);
        double high = Math.sqrt(Math.max(0, 1 - low.dot(low) / residual.dot(residual)));
        double enough = LAST_STEP * run.tolerance() / relative;
        boolean last = MOST_MISFIT / 2 * relative < run.tolerance();
        double reduction = last ? enough : Math.max(Math.max(MOST_MISFIT * high, TIGHTEST), enough);
        run.preconditioner(shifts).solve(residual, change);
        Spectra.setLowHarmonics(change, correction.step(low, reduction));
        run.equation().restrict(change);
        relax(change, low);
    }

    /**
     * Scales a step by Aitken's factor, which removes an error of a single mode, as a sharp peak leaves. The coarse parts of the
     * last two residuals are enough to find it.
     */
    private void relax(Field change, Field low) {
        if (lastLow != null) {
            double before = lastLow.dot(lastLow);
            double mixed = lastLow.dot(low);
            double factor = relaxation * (before - mixed) / (before - 2 * mixed + low.dot(low));
            relaxation = Math.abs(factor - 1) > MOST_MISFIT && Math.abs(factor - 1) < 1 ? factor : 1;
        }
        lastLow = low;
        if (relaxation != 1) {
            change.scale(relaxation);
        }
    }
}
