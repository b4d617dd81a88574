package solitary.methods.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.Iteration;
import solitary.spi.LinearOperator;
import solitary.spi.Method;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.SideConditions;
import solitary.spi.Step;

/**
 * Newton's method for the field and the unknowns together, with a row for each side condition and a phase condition for each
 * symmetry. A symmetry that has no unknown gets a term along its own direction, whose factor is zero at a wave.
 *
 * <p>A step is shortened until the next correction, by the same Jacobian, is smaller than its own. That is P. Deuflhard's
 * natural monotonicity test, which sees an error in a soft mode, such as the width of a pulse, where the residual does not.
 */
public final class BorderedNewton implements Iteration {
    private static final int MOST_LINEAR_STEPS = 900;
    private static final int MOST_HALVINGS = 7;

    /** The test compares corrections, so it needs their soft modes, which a loose solve leaves out. */
    private static final double REDUCTION = 1e-4;

    /** The longest step, relative to the iterate. */
    private static final double LONGEST = 0.5;

    /** A step this short, relative to the iterate, is taken untested. */
    private static final double SHORT = 1e-3;

    /** The unknowns give up their starting values if others leave less than this part of the first residual. */
    private static final double FAR_BETTER = 0.5;

    private final Run run;
    private final Supplier<Preconditioner> chosen;
    private final SideConditions conditions;
    private final Krylov krylov;

    /** Returns it as a method that holds a wave in its place, whether or not the problem has side conditions. */
    public static Method under(SideConditions conditions) {
        return new OwnMethod(
                "newton-krylov with phase conditions", run -> new BorderedNewton(run, run::preconditioner, conditions));
    }

    /** Begins a run, with a preconditioner that is asked for at each step. */
    public BorderedNewton(Run run, Supplier<Preconditioner> chosen, SideConditions conditions) {
        this.run = run;
        this.chosen = chosen;
        this.conditions = conditions;
        this.krylov = new Gmres(run.space());
    }

    @Override
    public boolean isStationary() {
        return false;
    }

    @Override
    public void propose(Step step) {
        Field u = run.field();
        Field change = step.change().clear();
        if (run.steps() == 0) {
            fitUnknowns(u);
        }
        Jacobian jacobian = new Jacobian(u, chosen.get());
        if (!jacobian.isSquare()) {
            return;
        }
        double[] unknowns = jacobian.correction(change);
        double size = change.norm();
        double length = Math.min(1, LONGEST * u.norm() / size);
        Field trial = run.space().newField();
        Field next = run.space().newField();
        for (int halvings = 0;
                halvings <= MOST_HALVINGS && Double.isFinite(size) && !run.mustStop();
                halvings++, length /= 2) {
            move(unknowns, length);
            if (size < SHORT * u.norm()) {
                return;
            }
            Field residual = residual(trial.set(1, u, length, change));
            List<SideConditions.Condition> gaps = conditions.at(trial);
            move(unknowns, -length);
            jacobian.solve(residual, gaps, next, 100 * REDUCTION);
            if (next.norm() < (1 - length / 4) * size && Double.isFinite(residual.norm())) {
                move(unknowns, length);
                change.scale(length);
                return;
            }
        }
        change.clear();
    }

    private void fitUnknowns(Field u) {
        List<Field> sensitivities = conditions.sensitivities(u);
        double[] shifts = new Projection(sensitivities, sensitivities).weights(run.residual());
        if (Double.isFinite(SmallMatrices.dot(shifts, shifts))) {
            move(shifts, -1);
            if (!(residual(u).norm() < FAR_BETTER * run.residual().norm())) {
                move(shifts, 1);
            }
        }
    }

    private void move(double[] changes, double factor) {
        conditions.moveUnknowns(
                Arrays.stream(changes).map(change -> factor * change).toArray());
    }

    private Field residual(Field u) {
        Field residual = run.space().newField();
        run.equation().residual(u, residual);
        return residual;
    }

    /** The bordered Jacobian at one iterate, with its columns scaled to the norm 1. */
    private final class Jacobian {
        private final Field u;
        private final Preconditioner preconditioner;
        private final LinearOperator inverse;
        private final List<Field> columns;
        private final double[] scales;
        private final List<BorderedSystem.Condition> rows = new ArrayList<>();
        private final List<SideConditions.Condition> fixed;
        private final boolean square;

        Jacobian(Field u, Preconditioner preconditioner) {
            this.u = u;
            this.preconditioner = preconditioner;
            this.inverse = LinearPartInverse.of(run).orElse(preconditioner::solve);
            this.fixed = conditions.at(u);
            List<Field> symmetries = conditions.symmetries(u);
            this.columns = new ArrayList<>(conditions.sensitivities(u));
            this.scales =
                    columns.stream().mapToDouble(column -> 1 / column.norm()).toArray();
            IntStream.range(0, scales.length).forEach(j -> columns.get(j).scale(scales[j]));
            int selected = scales.length - fixed.size();
            this.square = selected >= 0 && selected <= symmetries.size();
            if (square) {
                columns.addAll(symmetries.subList(selected, symmetries.size()));
                fixed.forEach(condition -> addRow(
                        condition.gradient(),
                        j -> j < scales.length ? scales[j] * condition.slopes().get(j) : 0));
                symmetries.forEach(direction -> addRow(direction, j -> 0));
            }
        }

        /** Tests that come from the columns keep the small matrix regular, whatever the unknowns do. */
        private void addRow(Field gradient, IntToDoubleFunction slope) {
            Field test = run.space().newField();
            preconditioner.solve(columns.get(rows.size()), test);
            rows.add(new BorderedSystem.Condition(
                    gradient,
                    IntStream.range(0, columns.size())
                            .mapToDouble(slope)
                            .boxed()
                            .toList(),
                    test));
        }

        boolean isSquare() {
            return square;
        }

        /** Sets {@code change} to Newton's correction of the field, and returns that of the unknowns. */
        double[] correction(Field change) {
            Field residual = residual(u);
            double[] numbers = solve(residual, fixed, change, REDUCTION);
            return IntStream.range(0, scales.length)
                    .mapToDouble(j -> scales[j] * numbers[j])
                    .toArray();
        }

        /** Solves for the step that removes a residual and the gaps of some conditions. */
        double[] solve(Field residual, List<SideConditions.Condition> gaps, Field change, double reduction) {
            BorderedSystem system = new BorderedSystem(run.equation().linearize(u), columns, rows);
            Field right = residual.copy().scale(-1);
            double[] values = new double[rows.size()];
            Arrays.setAll(values, j -> j < gaps.size() ? -gaps.get(j).gap() : 0);
            system.solve(
                    krylov,
                    inverse,
                    right,
                    values,
                    change,
                    new Krylov.Target(reduction, MOST_LINEAR_STEPS, run::mustStop));
            return system.numbersOf(right, values, change);
        }
    }
}
