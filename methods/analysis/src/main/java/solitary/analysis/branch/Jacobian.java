package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.wave.Deadline;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.krylov.BorderedSystem;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Linearization;

/**
 * The derivative of the equation by the field and the moving parameters, bordered by as many linear conditions: the step
 * along a direction, and then the problem's constraint. It acts across the continuous symmetries.
 */
final class Jacobian {
    /** Five restarts of GMRES; a solve that needs more is nearly singular, and a shorter step is tried. */
    private static final int MOST_STEPS = 1500;

    /** The signs of the tangent locate folds, so it is about as accurate as the points. */
    private static final double SLOPE_ACCURACY = 1e-9;

    private final Corrector corrector;
    private final Metric metric;
    private final LinearOperator linearization;
    private final List<Field> columns;
    private final List<BranchState> rows = new ArrayList<>();
    private final BorderedSystem system;

    /** Linearises an equation that has the state's parameters. */
    Jacobian(Corrector corrector, PreparedEquation problem, BranchState at, BranchState direction) {
        this.corrector = corrector;
        this.metric = corrector.metric();
        this.columns = corrector.family().sensitivities(problem, at.field());
        columns.forEach(corrector::gauge);
        Linearization whole = problem.equation().linearize(at.field());
        this.linearization = (v, out) -> {
            whole.apply(v, out);
            corrector.gauge(out);
        };
        rows.add(direction);
        rows.addAll(corrector.gradients(problem, at));
        rows.replaceAll(row -> row.with(corrector.gauge(row.field().copy())));
        // With tests of one sign, the small matrix would pass through zero somewhere on the way round a fold.
        BorderedSystem plus = bordered(1);
        BorderedSystem minus = bordered(-1);
        this.system = determinant(plus) > determinant(minus) ? plus : minus;
    }

    private BorderedSystem bordered(int sign) {
        List<BorderedSystem.Condition> conditions = new ArrayList<>();
        for (BranchState row : rows) {
            Field gradient = row.field().copy().scale(1 / (metric.size() * metric.size()));
            List<Double> slopes = IntStream.range(0, rows.size())
                    .mapToObj(j -> row.value(j) / (metric.scale(j) * metric.scale(j)))
                    .toList();
            Field test = gradient.space().newField();
            corrector.precondition(gradient, test);
            conditions.add(new BorderedSystem.Condition(gradient, slopes, test.scale(sign)));
        }
        return new BorderedSystem(linearization, columns, conditions);
    }

    private static double determinant(BorderedSystem system) {
        return Math.abs(new LUDecomposition(new Array2DRowRealMatrix(system.schurComplement()), 0).getDeterminant());
    }

    /** Sets {@code out} to the change that a step makes in the residual. */
    void apply(BranchState step, Field out) {
        linearization.apply(step.field(), out);
        for (int j = 0; j < columns.size(); j++) {
            out.add(step.value(j), columns.get(j));
        }
    }

    /** Returns the nearest step to a given one whose products with the rows have these values. */
    BranchState meet(BranchState step, double[] values) {
        double[][] gram = new double[rows.size()][];
        Arrays.setAll(
                gram,
                i -> rows.stream()
                        .mapToDouble(row -> metric.dot(rows.get(i), row))
                        .toArray());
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
        Field right = corrector.gauge(change.copy());
        Field delta = change.space().newField();
        Deadline deadline = corrector.deadline();
        system.solve(
                corrector.krylov(),
                corrector::precondition,
                right,
                values,
                delta,
                deadline.target(reduction, MOST_STEPS));
        deadline.check();
        return meet(new BranchState(delta, system.numbersOf(right, values, delta)), values);
    }

    /** Returns the derivative of the branch by the distance along the first row. */
    BranchState slope() {
        double[] values = new double[rows.size()];
        values[0] = 1;
        return solve(columns.get(0).space().newField(), values, SLOPE_ACCURACY);
    }
}
