package solitary.methods.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import solitary.methods.grid.FarLimit;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Linearization;
import solitary.spi.Search;
import solitary.spi.Space;

/** The constant solutions of an equation far from the origin, on which a wave may stand. */
public final class FlatState {
    /** From a start that is of the wrong size by many decades, Newton's method gains only a fixed factor a step. */
    private static final int MOST_STEPS = 100;

    /** Newton's method has converged when a step is below this part of the state. */
    private static final double CONVERGED = 1e-13;

    /** States that agree to this are one; it leaves room for the error of a far limit. */
    private static final double SAME = 1e-8;

    private FlatState() {}

    /**
     * Returns the constant solution that Newton's method reaches from a constant for each field. There is none if it fails,
     * or if the coefficients have no limit.
     */
    public static Optional<List<Complex>> near(Search search, List<Complex> start) {
        boolean complex = search.space(Grid.cube(search.dimensions(), 1, 2)).isComplex();
        double[] state = start.stream()
                .flatMapToDouble(z -> complex ? DoubleStream.of(z.re(), z.im()) : DoubleStream.of(z.re()))
                .toArray();
        double startingSize = norm(state);
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<double[]> residual = residual(search, state);
            if (residual.isEmpty()) {
                break;
            }
            if (norm(residual.get()) == 0) {
                return Optional.of(constants(state, complex));
            }
            Optional<double[][]> jacobian = jacobian(search, state);
            if (jacobian.isEmpty()) {
                break;
            }
            // The pseudo-inverse, because a phase or a constant of integration may be free.
            double[] change = new SingularValueDecomposition(new Array2DRowRealMatrix(jacobian.get(), false))
                    .getSolver()
                    .solve(new ArrayRealVector(residual.get(), false))
                    .toArray();
            Arrays.setAll(state, c -> state[c] - change[c]);
            if (norm(state) < CONVERGED * startingSize) {
                Arrays.fill(state, 0);
            } else if (norm(change) <= CONVERGED * norm(state)) {
                return norm(change) > 0 ? Optional.of(constants(state, complex)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Tells whether a constant solution stays one when the phases of all its fields are turned together. */
    public static boolean hasFreePhase(Search search, List<Complex> state) {
        Complex turn = new Complex(Math.cos(1), Math.sin(1));
        List<Complex> turned = state.stream().map(turn::times).toList();
        return search.space(Grid.cube(search.dimensions(), 1, 2)).isComplex()
                && near(search, turned)
                        .filter(found -> IntStream.range(0, state.size())
                                .allMatch(f -> found.get(f).minus(turned.get(f)).abs()
                                        <= SAME * turned.get(f).abs()))
                        .isPresent();
    }

    private static double norm(double[] vector) {
        return Math.sqrt(SmallMatrices.dot(vector, vector));
    }

    private static List<Complex> constants(double[] state, boolean complex) {
        return IntStream.range(0, complex ? state.length / 2 : state.length)
                .mapToObj(f -> complex ? new Complex(state[2 * f], state[2 * f + 1]) : new Complex(state[f], 0))
                .toList();
    }

    private static Optional<double[]> residual(Search search, double[] state) {
        return FarLimit.of(search.dimensions(), grid -> {
            Space space = search.space(grid);
            Field residual = space.newField();
            search.equation().discretize(space, search.parameters()).residual(constant(space, state), residual);
            return IntStream.range(0, state.length).mapToObj(residual::values).toList();
        });
    }

    /** Returns the derivative of the far residual with respect to a constant in each real component. */
    static Optional<double[][]> jacobian(Search search, double[] state) {
        int n = state.length;
        return FarLimit.of(search.dimensions(), grid -> {
                    Space space = search.space(grid);
                    Linearization linear = search.equation()
                            .discretize(space, search.parameters())
                            .linearize(constant(space, state));
                    List<double[]> entries = new ArrayList<>();
                    for (int column = 0; column < n; column++) {
                        double[] unit = new double[n];
                        unit[column] = 1;
                        Field image = space.newField();
                        linear.apply(constant(space, unit), image);
                        IntStream.range(0, n).forEach(row -> entries.add(image.values(row)));
                    }
                    return entries;
                })
                .map(entries -> {
                    double[][] matrix = new double[n][n];
                    for (int j = 0; j < entries.length; j++) {
                        matrix[j % n][j / n] = entries[j];
                    }
                    return matrix;
                });
    }

    /** Returns the field that has one constant in each real component. */
    public static Field constant(Space space, double[] state) {
        Field u = space.newField();
        double[] values = new double[space.size()];
        for (int c = 0; c < state.length; c++) {
            Arrays.fill(values, state[c]);
            u.setValues(c, values);
        }
        return u;
    }

    /** Returns the field that has one constant in each named field. */
    public static Field constant(Space space, List<Complex> constants) {
        double[] state = new double[space.components()];
        int parts = Fields.parts(space);
        Arrays.setAll(
                state,
                c -> c % parts == 0
                        ? constants.get(c / parts).re()
                        : constants.get(c / parts).im());
        return constant(space, state);
    }
}
