package solitary.analysis.branch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import solitary.analysis.linear.Abandoned;
import solitary.methods.equation.PreparedEquation;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Space;

/**
 * The derivative of the equation by the field and the moving parameters, bordered by as many linear conditions. The
 * steps that meet the conditions are the images of plain fields under Householder reflections (H. F. ArclengthStepper, SIAM J. Sci.
 * Comput. 21, 1999), so GMRES needs no border, and a fold costs it nothing.
 */
final class Jacobian {
    /** Five restarts of GMRES; a solve that needs more is nearly singular, and a shorter step is tried. */
    private static final int MOST_STEPS = 1500;

    /** The signs of the tangent locate folds, so it is about as accurate as the points. */
    private static final double SLOPE_ACCURACY = 1e-9;

    private final Corrector corrector;
    private final Metric metric;
    private final Linearization linearization;
    private final List<Field> columns;
    private final List<BranchState> rows = new ArrayList<>();
    private final double[][] gram;
    private final Deque<BranchState> reflections = new ArrayDeque<>();

    /** Linearises an equation that has the state's parameters. The first condition is on the step along a direction. */
    Jacobian(Corrector corrector, PreparedEquation problem, BranchState at, BranchState direction) {
        this.corrector = corrector;
        this.metric = corrector.metric();
        this.columns = corrector.family().sensitivities(problem, at.field());
        this.linearization = problem.equation().linearize(at.field());
        rows.add(direction);
        rows.addAll(corrector.family().conditions().gradients(at, metric));
        rows.replaceAll(row -> row.with(corrector.gauge(row.field().copy())));
        gram = new double[rows.size()][rows.size()];
        for (int i = 0; i < gram.length; i++) {
            BranchState row = rows.get(i);
            Arrays.setAll(gram[i], j -> metric.dot(row, rows.get(j)));
            BranchState rest = row;
            for (BranchState reflection : reflections) {
                rest = reflect(reflection, rest);
            }
            for (int j = 0; j < i; j++) {
                rest = rest.plus(-rest.value(j) / metric.scale(j), metric.axis(problem.space(), j));
            }
            BranchState axis = metric.axis(problem.space(), i);
            reflections.add(metric.unit(metric.unit(rest).plus(Math.copySign(1, rest.value(i)), axis)));
        }
    }

    private BranchState reflect(BranchState normal, BranchState v) {
        return v.plus(-2 * metric.dot(normal, v), normal);
    }

    /** Returns the step, among those that meet the conditions, for which a field stands. */
    private BranchState embed(Field v) {
        BranchState step = new BranchState(v, new double[rows.size()]);
        for (var normals = reflections.descendingIterator(); normals.hasNext(); ) {
            step = reflect(normals.next(), step);
        }
        return step;
    }

    /** Sets {@code out} to the change that a step makes in the residual. */
    void apply(BranchState step, Field out) {
        linearization.apply(step.field(), out);
        for (int j = 0; j < columns.size(); j++) {
            out.add(step.value(j), columns.get(j));
        }
        corrector.gauge(out);
    }

    /** Returns the nearest step to a given one whose products with the rows have these values. */
    BranchState meet(BranchState step, double[] values) {
        double[] missing = new double[rows.size()];
        Arrays.setAll(missing, i -> values[i] - metric.dot(rows.get(i), step));
        double[] weights = SmallMatrices.solve(gram, missing);
        BranchState met = step;
        for (int i = 0; i < weights.length; i++) {
            met = met.plus(weights[i], rows.get(i));
        }
        return met;
    }

    /**
     * Returns the step that changes the residual by a field, and whose products with the rows have these values.
     *
     * @throws Abandoned if the work must stop
     */
    BranchState solve(Field change, double[] values, double reduction) {
        Space space = change.space();
        BranchState particular = meet(BranchState.along(space, rows.size(), 0, 0), values);
        Field right = space.newField();
        Field solution = space.newField();
        apply(particular, right);
        corrector
                .krylov()
                .solve(
                        (v, out) -> apply(embed(v), out),
                        corrector::precondition,
                        corrector.gauge(right.set(-1, right, 1, change)),
                        solution,
                        corrector.deadline().target(reduction, MOST_STEPS));
        corrector.deadline().check();
        return particular.plus(1, embed(solution));
    }

    /** Returns the derivative of the branch by the distance along the first row. */
    BranchState slope() {
        double[] values = new double[rows.size()];
        values[0] = 1;
        return solve(columns.get(0).space().newField(), values, SLOPE_ACCURACY);
    }
}
