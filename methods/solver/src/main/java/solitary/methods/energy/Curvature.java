package solitary.methods.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import solitary.methods.krylov.Complement;
import solitary.methods.krylov.Inertia;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.LinearOperator;
import solitary.spi.Linearization;
import solitary.spi.Outcome;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.Search;
import solitary.spi.SideConditions;
import solitary.spi.Space;
import solitary.spi.Status;

/**
 * The directions in which the {@link Energy} falls at a state, on its conditions and apart from its symmetries. They are found
 * without a matrix.
 *
 * @param falling a basis of those that were found
 * @param isComplete whether there are no others
 */
public record Curvature(List<Field> falling, boolean isComplete) {
    /** A curvature within this part of the preconditioner's is zero: a symmetry that has no name, or the state's error. */
    private static final double FLAT = 1e-7;

    /** A grid that holds a wave to this level is enough to count the curvatures that are far from zero. */
    private static final double ROUGH = 1e-3;

    /** They are if they exceed this, which is well above the error of such a grid. */
    private static final double FIRM = 0.02;

    /** Otherwise the wave is held to this level, by dimensions. */
    private static final double[] FINE = {1e-9, 1e-6, 1e-4};

    /** Returns the index, if it is known. */
    public OptionalInt index() {
        return isComplete ? OptionalInt.of(falling.size()) : OptionalInt.empty();
    }

    /** Tells whether the state is a minimum. */
    public boolean isMinimum() {
        return isComplete && falling.isEmpty();
    }

    /** Examines a wave on its final grid, as cheaply as is safe. It stops once it has found more than {@code most}. */
    public static Curvature ofWave(Search search, WorkingGrid grids, Outcome wave, int most) {
        Grid grid = grids.within(wave.field(), ROUGH);
        if (2 * grid.size() < wave.grid().size()) {
            Outcome rough = WorkingGrid.carry(search, wave, grid);
            Curvature atMost = of(search, rough, FIRM, most);
            Curvature atLeast = atMost.falling().isEmpty() ? atMost : of(search, rough, -FIRM, most);
            boolean bounded = atMost.isComplete() || atMost.falling().size() > most;
            if (bounded && atLeast.falling().size() == atMost.falling().size()) {
                return atLeast;
            }
        }
        return ofState(
                search,
                WorkingGrid.carry(search, wave, grids.around(wave.field(), FINE[search.dimensions() - 1])),
                most);
    }

    /** Examines a state on its own grid, which must be whole. */
    public static Curvature ofState(Search search, Outcome state, int most) {
        return of(search, state, -Math.max(FLAT, 3 * state.residual()), most);
    }

    /** Finds the directions whose curvature is below a level. */
    private static Curvature of(Search search, Outcome state, double level, int most) {
        DiscreteProblem problem = state.problem();
        Space space = problem.space();
        Field u = state.field();
        problem.setUnknowns(state.parameters());
        boolean onPass = Energy.isOnPass(state);
        SideConditions conditions = problem.sideConditions();
        List<Field> tests = new ArrayList<>(conditions.symmetries(u));
        conditions.at(u).forEach(condition -> tests.add(condition.gradient()));
        Run run = problem.at(u.copy());
        Preconditioner preconditioner = run.softModePreconditioner();
        Linearization linearization = run.linearization();
        LinearOperator hessian = (v, out) -> {
            linearization.apply(v, out);
            out.scale(-1);
        };
        Field stretched = space.newField();
        if (onPass) {
            preconditioner.apply(u, stretched);
            Field image = space.newField();
            hessian.apply(u, image);
            stretched.set(1, image, -level, stretched);
        }
        // Across a pass the height falls, unless the wave has a flat top; it is then the width, which is found first.
        boolean byHeight = onPass && stretched.dot(u) < 0;
        int uncounted = onPass && !byHeight ? 1 : 0;
        if (byHeight) {
            tests.add(stretched);
        }
        Inertia inertia = new Inertia(
                space,
                hessian,
                level,
                preconditioner,
                new Complement(preconditioner, problem.equation()::restrict, tests),
                () -> isCutShort(search));
        List<Field> falling =
                inertia.negativeSpace(most + uncounted).stream().skip(uncounted).toList();
        problem.setUnknowns(state.parameters());
        return new Curvature(falling, inertia.isComplete());
    }

    /** Counting takes no steps, so their limit does not end it. */
    private static boolean isCutShort(Search search) {
        return search.exhausted()
                .filter(status -> status != Status.ITERATION_LIMIT)
                .isPresent();
    }
}
