package solitary.methods.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.methods.problem.Boundary;
import solitary.methods.problem.GridRequest;
import solitary.methods.problem.Setup;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.operators.product.Modes;
import solitary.spi.Basis;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.Parameters;
import solitary.spi.Space;
import solitary.spi.Span;

/**
 * A problem's boundary conditions on one space. They are imposed by Galerkin's method: fields meet them, and a residual is
 * projected onto the changes that keep them. That treats any linear condition of any order alike, and keeps a self-adjoint
 * problem so. Not thread-safe.
 *
 * <p>An open end gets conditions of the solver's own for each field that the problem leaves free there: the field
 * vanishes if the wave decays, and is level if it has a background, whose value is then found and not given.
 */
final class BoundaryConditions {
    /** A condition that differs from its rows by less than this part of their terms is the same but for round-off. */
    private static final double LINEAR = 1e-9;

    /** A condition is tried on fields of these sizes, so that a nonlinear term shows in any units. */
    private static final double[] TRIAL_SIZES = {1, 1e12};

    private final Space space;
    private final int parts;
    private final List<AxisConditions> axes = new ArrayList<>();
    private final boolean homogeneous;
    private final boolean coupled;
    private boolean highOrderWall;

    /**
     * Reads the conditions.
     *
     * @param order gives the order of a field's equation along an axis
     * @param held a field whose values are held at the open ends in place of the solver's own conditions, or null
     */
    BoundaryConditions(Setup setup, Space space, Parameters parameters, IntBinaryOperator order, @Nullable Field held) {
        this.space = space;
        this.parts = Fields.parts(space);
        for (int axis = 0; axis < space.axes().size(); axis++) {
            axes.add(new AxisConditions(space, axis));
        }
        boolean product = setup.boundary().sides().stream()
                        .map(Boundary.Side::axis)
                        .distinct()
                        .count()
                > 1;
        for (Boundary.Side side : setup.boundary().sides()) {
            int[] given = new int[space.fields()];
            for (Boundary.Condition condition : side.conditions()) {
                List<Integer> fields = add(condition, side, parameters);
                fields.forEach(field -> given[field]++);
                if (product && fields.size() > 1) {
                    throw refusal(condition, "couples fields, which is possible only if one axis alone has ends");
                }
            }
            int[] orders = IntStream.range(0, given.length)
                    .map(field -> order.applyAsInt(field, side.axis()))
                    .toArray();
            Span span = space.domain().axes().get(side.axis());
            if (span.kind() == Basis.Kind.LATTICE) {
                continue;
            }
            if (span.end(side.upper()) == Span.End.WALL) {
                requireEnough(side, orders, given, setup.equation().fields());
                highOrderWall |= Arrays.stream(orders).anyMatch(each -> each > 2);
            } else {
                addOwn(side, orders, given, setup.hasLevelEnds(), setup.hasLevelEnds() ? held : null);
            }
        }
        if (axes.stream().anyMatch(AxisConditions::isRedundant)
                && space.grid().points().stream().allMatch(n -> n >= GridRequest.FEWEST_POINTS)) {
            throw InvalidInputException.atKey("boundary", "the conditions at one end repeat or contradict each other");
        }
        this.coupled = axes.stream()
                .anyMatch(axis -> parts
                                * IntStream.range(0, space.fields())
                                        .map(field -> ownRows(axis, field).size())
                                        .sum()
                        < axis.count());
        this.homogeneous = axes.stream().allMatch(AxisConditions::isHomogeneous);
    }

    /** Reads a condition's rows off its adjoint, checks that they are all of it, and returns the fields that it acts on. */
    private List<Integer> add(Boundary.Condition condition, Boundary.Side side, Parameters parameters) {
        AxisConditions axis = axes.get(side.axis());
        DiscreteEquation equation = condition.equation().discretize(space, parameters);
        Field atZero = space.newField();
        equation.residual(space.newField(), atZero);
        Set<Integer> fields = new TreeSet<>();
        for (int part = 0; part < parts; part++) {
            Field point = space.newField();
            Field image = space.newField();
            point.editCoefficients(part)[axis.end(0, side.upper())] = 1;
            equation.linearize(space.newField()).applyAdjoint(point, image);
            double[] row = axis.line(image, 0);
            double[] constant = atZero.coefficients(part);
            double[] right = IntStream.range(0, axis.lines())
                    .mapToDouble(line -> -constant[axis.end(line, side.upper())])
                    .toArray();
            List<Integer> components = IntStream.range(0, space.components())
                    .filter(c -> axis.actsOn(row, c))
                    .boxed()
                    .toList();
            if (!isAllOf(equation, part, side, row, right) || (components.isEmpty() && part == 0)) {
                throw refusal(
                        condition,
                        "must be linear in the fields and in their derivatives across that end, with coefficients"
                                + " that are the same all along it");
            }
            if (!components.isEmpty()) {
                axis.add(row, right);
            }

            components.forEach(c -> fields.add(c / parts));
        }
        return List.copyOf(fields);
    }

    private boolean isAllOf(DiscreteEquation equation, int part, Boundary.Side side, double[] row, double[] right) {
        AxisConditions axis = axes.get(side.axis());
        Field residual = space.newField();
        for (double size : TRIAL_SIZES) {
            Field trial = Fields.noise(space, 0).scale(size * Math.sqrt(space.volume()));
            equation.residual(trial, residual);
            for (int line = 0; line < axis.lines(); line++) {
                double[] entries = axis.line(trial, line);
                double terms = Math.abs(right[line])
                        + Math.sqrt(SmallMatrices.dot(row, row) * SmallMatrices.dot(entries, entries));
                double expected = SmallMatrices.dot(row, entries) - right[line];
                if (!(Math.abs(residual.coefficients(part)[axis.end(line, side.upper())] - expected)
                        <= LINEAR * terms)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static InvalidInputException refusal(Boundary.Condition condition, String fault) {
        return InvalidInputException.atKey(condition.key(), "the condition '" + condition.text() + "' " + fault);
    }

    /** A field whose own equation has no constant dispersion may have a condition or none. */
    private static void requireEnough(Boundary.Side side, int[] orders, int[] given, List<String> names) {
        int least = Arrays.stream(orders).map(order -> order / 2).sum();
        int most = Arrays.stream(orders).map(BoundaryConditions::needed).sum();
        int count = side.conditions().size();
        String key = side.conditions().get(0).key();
        if (count < least || count > most) {
            throw InvalidInputException.atKey(
                    key,
                    "the wall '" + side.name() + "' has " + count + (count == 1 ? " condition" : " conditions")
                            + ", but needs " + (count < least ? least : most)
                            + ": one for every two orders of each field's equation");
        }
        for (int field = 0; field < given.length; field++) {
            if (given[field] == 0 && orders[field] > 1) {
                throw InvalidInputException.atKey(
                        key, "the wall '" + side.name() + "' has no condition on " + names.get(field));
            }
        }
    }

    private static int needed(int order) {
        return Math.max(1, (order + 1) / 2);
    }

    /** Even derivatives vanish for a field that decays, and odd ones for one that is level: both commute with the Laplacian. */
    private void addOwn(Boundary.Side side, int[] orders, int[] given, boolean level, @Nullable Field held) {
        for (int c = 0; c < space.components(); c++) {
            int field = c / parts;
            double[] values = held == null ? new double[space.size()] : held.values(c);
            Complex limit = side.held().get(field);
            if (held == null && limit != null) {
                Arrays.fill(values, c % parts == 0 ? limit.re() : limit.im());
            }
            boolean odd = level && given[field] == 0 && held == null && limit == null;
            for (int j = given[field]; j < needed(orders[field]); j++) {
                axes.get(side.axis())
                        .addValue(c, side.upper(), 2 * j + (odd ? 1 : 0), j == 0 ? values : new double[space.size()]);
            }
        }
    }

    /** Tells whether zero meets the conditions. */
    boolean isHomogeneous() {
        return homogeneous;
    }

    /** Replaces a residual, or a change of a field, by the nearest one that keeps the conditions. */
    void project(Field v) {
        axes.forEach(axis -> axis.project(v));
    }

    /** Makes a field meet the conditions. */
    void impose(Field u) {
        axes.forEach(axis -> axis.impose(u));
    }

    /** Returns the modes of one field, under the conditions that concern all its parts alike and no other field. */
    Modes modes(int field) {
        return new Modes(
                space,
                axes.stream().map(axis -> ownRows(axis, field)).toList(),
                space.domain().winding(field));
    }

    private List<double[]> ownRows(AxisConditions axis, int field) {
        List<double[]> others = axis.rowsOf(parts * field + parts - 1);
        return axis.rowsOf(parts * field).stream()
                .filter(row -> others.stream().anyMatch(other -> Arrays.equals(row, other)))
                .toList();
    }

    /** Tells whether the modes meet every condition, and diagonalise the highest derivatives under them. */
    boolean hasExactModes() {
        return !coupled && !highOrderWall;
    }

    /** Imposes on a sum of {@link #modes} any conditions that they do not meet. */
    void complete(Field v) {
        if (coupled) {
            project(v);
        }
    }
}
