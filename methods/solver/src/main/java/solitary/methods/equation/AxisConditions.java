package solitary.methods.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import solitary.operators.SmallMatrices;
import solitary.operators.product.AxisMatrix;
import solitary.operators.product.AxisOperators;
import solitary.operators.product.Subspace;
import solitary.spi.Field;
import solitary.spi.Space;
import solitary.spi.Span;

/**
 * The conditions at the ends of one axis, as rows that act on a <em>line</em>: the coefficients of every component along
 * that axis, one after another, at one point of the other axes. Every line has the same rows and its own right sides.
 */
final class AxisConditions {
    /** A field that misses a condition is mended within about this part of the axis from that end. */
    private static final double LAYER = 1.0 / 9;

    /** The functions at each end from which that change is made: enough for the conditions of an equation of order 6. */
    private static final int LAYER_FUNCTIONS = 5;

    private final Space space;
    private final int axis;
    private final int points;
    private final int stride;
    private final List<double[]> rows = new ArrayList<>();
    private final List<double[]> rightSides = new ArrayList<>();
    private @Nullable Subspace subspace;
    private double[][] lifts = {};

    AxisConditions(Space space, int axis) {
        this.space = space;
        this.axis = axis;
        List<Integer> shape = space.grid().points();
        this.points = shape.get(axis);
        this.stride = shape.subList(axis + 1, shape.size()).stream().reduce(1, (a, b) -> a * b);
    }

    /** Returns the number of rows. */
    int count() {
        return rows.size();
    }

    int lines() {
        return space.size() / points;
    }

    /** Returns the place, in a component, of a line's first or last point. */
    int end(int line, boolean upper) {
        return line / stride * stride * points + line % stride + (upper ? (points - 1) * stride : 0);
    }

    /** Returns a copy of one line of a field. */
    double[] line(Field u, int line) {
        double[] entries = new double[space.components() * points];
        int start = end(line, false);
        for (int c = 0; c < space.components(); c++) {
            double[] coefficients = u.coefficients(c);
            for (int j = 0; j < points; j++) {
                entries[c * points + j] = coefficients[start + j * stride];
            }
        }
        return entries;
    }

    private void store(double[] entries, Field u, int line) {
        int start = end(line, false);
        for (int c = 0; c < space.components(); c++) {
            double[] coefficients = u.editCoefficients(c);
            for (int j = 0; j < points; j++) {
                coefficients[start + j * stride] = entries[c * points + j];
            }
        }
    }

    /** Adds a row, with its right side on each line. All are added before any is used. */
    void add(double[] row, double[] right) {
        double norm = Math.sqrt(SmallMatrices.dot(row, row));
        rows.add(Arrays.stream(row).map(entry -> entry / norm).toArray());
        rightSides.add(Arrays.stream(right).map(entry -> entry / norm).toArray());
    }

    /** Adds the condition that a derivative of one component has, at one end, the values that a function has there. */
    void addValue(int component, boolean upper, int order, double[] values) {
        double[] row = new double[space.components() * points];
        System.arraycopy(AxisOperators.of(space, axis).rowAtEnd(upper, order), 0, row, component * points, points);
        double[] coefficients = new double[space.size()];
        space.forward(values, coefficients);
        double root = Math.sqrt(space.axes().get(axis).weights()[upper ? points - 1 : 0]);
        add(
                row,
                IntStream.range(0, lines())
                        .mapToDouble(line -> coefficients[end(line, upper)] / root)
                        .toArray());
    }

    /** Tells whether a row acts on a component. */
    boolean actsOn(double[] row, int component) {
        return Arrays.stream(row, component * points, (component + 1) * points).anyMatch(entry -> entry != 0);
    }

    /** Returns the rows that act on one component alone, cut down to it. */
    List<double[]> rowsOf(int component) {
        return rows.stream()
                .filter(row -> IntStream.range(0, space.components()).allMatch(c -> actsOn(row, c) == (c == component)))
                .map(row -> Arrays.copyOfRange(row, component * points, (component + 1) * points))
                .toList();
    }

    boolean isHomogeneous() {
        return rightSides.stream().flatMapToDouble(Arrays::stream).allMatch(entry -> entry == 0);
    }

    /** Tells whether some row follows from the others, or contradicts them. */
    boolean isRedundant() {
        return subspace().codimension() < rows.size();
    }

    private Subspace subspace() {
        if (subspace == null) {
            subspace = new Subspace(rows);
        }
        return subspace;
    }

    /** Replaces a field by the nearest one that meets the homogeneous conditions. */
    void project(Field v) {
        for (int line = 0; line < lines() && !rows.isEmpty(); line++) {
            double[] entries = line(v, line);
            subspace().project(entries);
            store(entries, v, line);
        }
    }

    /** Makes a field meet the conditions. The nearest such field would have a corner at the end; this one is smooth. */
    void impose(Field u) {
        if (lifts.length < rows.size()) {
            lifts = lifts();
        }
        for (int line = 0; line < lines() && !rows.isEmpty(); line++) {
            double[] entries = line(u, line);
            for (int r = 0; r < rows.size(); r++) {
                double missing = rightSides.get(r)[line] - SmallMatrices.dot(rows.get(r), entries);
                double[] lift = lifts[r];
                Arrays.setAll(entries, i -> entries[i] + missing * lift[i]);
            }
            store(entries, u, line);
        }
    }

    /** Returns, for each row, the least sum of boundary layers on which it is 1 and the other rows are 0. */
    private double[][] lifts() {
        List<double[]> layers = layers();
        double[][] effects = new double[rows.size()][];
        double[] sizes = new double[effects.length];
        for (int r = 0; r < effects.length; r++) {
            double[] row = rows.get(r);
            double[] effect = layers.stream()
                    .mapToDouble(layer -> SmallMatrices.dot(row, layer))
                    .toArray();
            double size = Math.sqrt(SmallMatrices.dot(effect, effect));
            effects[r] = Arrays.stream(effect).map(entry -> entry / size).toArray();
            sizes[r] = size;
        }
        RealMatrix weights = new SingularValueDecomposition(new Array2DRowRealMatrix(effects, false))
                .getSolver()
                .getInverse();
        AxisMatrix sums = new AxisMatrix(layers.toArray(new double[0][]));
        return IntStream.range(0, effects.length)
                .mapToObj(r -> sums.leftProduct(
                        weights.getColumnVector(r).mapDivide(sizes[r]).toArray()))
                .toArray(double[][]::new);
    }

    /** Returns {@code s^j exp(-s²)} in each component, where {@code s} is the scaled distance from an end. */
    private List<double[]> layers() {
        AxisOperators operators = AxisOperators.of(space, axis);
        Span span = operators.span();
        double[] x = operators.points();
        double[] weights = operators.weights();
        List<double[]> layers = new ArrayList<>();
        for (double end : span.lower() == Span.End.CENTRE ? List.of(span.to()) : List.of(span.from(), span.to())) {
            for (int power = 0; power < LAYER_FUNCTIONS; power++) {
                for (int c = 0; c < space.components(); c++) {
                    double[] layer = new double[space.components() * points];
                    for (int j = 0; j < points; j++) {
                        double s = Math.abs(x[j] - end) / (LAYER * span.length());
                        layer[c * points + j] = Math.sqrt(weights[j]) * Math.pow(s, power) * Math.exp(-s * s);
                    }
                    layers.add(layer);
                }
            }
        }
        return layers;
    }
}
