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
 * steps that meet the conditions are the images of plain fields under Householder reflections (H. F. Walker, SIAM J. Sci.
 * Comput. 21, 1999), so GMRES needs no border, and a fold costs it nothing.
 */
final class Jacobian {
    private static final int MOST_STEPS = 1500;

    private final Station station;
    private final Metric metric;
    private final Linearization linearization;
    private final List<Field> columns;
    private final List<Place> rows = new ArrayList<>();
    private final double[][] gram;
    private final Deque<Place> reflections = new ArrayDeque<>();

    /** Linearises an equation that has the place's parameters. The first condition is on the step along a direction. */
    Jacobian(Station station, PreparedEquation problem, Place at, Place direction) {
        this.station = station;
        this.metric = station.metric();
        this.columns = station.family().sensitivities(problem, at.field());
        this.linearization = problem.equation().linearize(at.field());
        rows.add(direction);
        rows.addAll(station.family().gradients(at, metric));
        rows.replaceAll(row -> row.with(station.gauge(row.field().copy())));
        gram = new double[rows.size()][rows.size()];
        for (int i = 0; i < gram.length; i++) {
            Place row = rows.get(i);
            Arrays.setAll(gram[i], j -> metric.dot(row, rows.get(j)));
            Place rest = row;
            for (Place reflection : reflections) {
                rest = reflect(reflection, rest);
            }
            for (int j = 0; j < i; j++) {
                rest = rest.plus(-rest.value(j) / metric.scale(j), metric.axis(problem.space(), j));
            }
            Place axis = metric.axis(problem.space(), i);
            reflections.add(metric.unit(metric.unit(rest).plus(Math.copySign(1, rest.value(i)), axis)));
        }
    }

    private Place reflect(Place normal, Place v) {
        return v.plus(-2 * metric.dot(normal, v), normal);
    }

    /** Returns the step, among those that meet the conditions, for which a field stands. */
    private Place embed(Field v) {
        Place step = new Place(v, new double[rows.size()]);
        for (var normals = reflections.descendingIterator(); normals.hasNext(); ) {
            step = reflect(normals.next(), step);
        }
        return step;
    }

    /** Sets {@code out} to the change that a step makes in the residual. */
    void apply(Place step, Field out) {
        linearization.apply(step.field(), out);
        for (int j = 0; j < columns.size(); j++) {
            out.add(step.value(j), columns.get(j));
        }
        station.gauge(out);
    }

    /** Returns the nearest step to a given one whose products with the rows have these values. */
    Place meet(Place step, double[] values) {
        double[] missing = new double[rows.size()];
        Arrays.setAll(missing, i -> values[i] - metric.dot(rows.get(i), step));
        double[] weights = SmallMatrices.solve(gram, missing);
        Place met = step;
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
    Place solve(Field change, double[] values, double reduction) {
        Space space = change.space();
        Place particular = meet(Place.along(space, rows.size(), 0, 0), values);
        Field right = space.newField();
        Field solution = space.newField();
        apply(particular, right);
        station.krylov()
                .solve(
                        (v, out) -> apply(embed(v), out),
                        station::precondition,
                        station.gauge(right.set(-1, right, 1, change)),
                        solution,
                        station.watch().target(reduction, MOST_STEPS));
        station.watch().check();
        return particular.plus(1, embed(solution));
    }

    /** Returns the derivative of the branch by the distance along the first row. */
    Place slope() {
        double[] values = new double[rows.size()];
        values[0] = 1;
        return solve(columns.get(0).space().newField(), values, 1e-9);
    }
}
