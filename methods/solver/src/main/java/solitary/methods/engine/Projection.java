package solitary.methods.engine;

import java.util.List;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;

/** The oblique projection along some directions onto the fields that are orthogonal to as many tests. */
public final class Projection {
    private Projection() {}

    /** Returns the multiples of the directions that must be taken from {@code v} to make it orthogonal to the tests. */
    public static double[] weights(List<Field> directions, List<Field> tests, Field v) {
        int n = tests.size();
        double[][] matrix = new double[n][n];
        double[] right = new double[n];
        for (int i = 0; i < n; i++) {
            right[i] = tests.get(i).dot(v);
            for (int j = 0; j < n; j++) {
                matrix[i][j] = tests.get(i).dot(directions.get(j));
            }
        }
        return SmallMatrices.solve(matrix, right);
    }

    /** Projects {@code v} in place. */
    public static void apply(List<Field> directions, List<Field> tests, Field v) {
        double[] weights = weights(directions, tests, v);
        for (int j = 0; j < weights.length; j++) {
            v.add(-weights[j], directions.get(j));
        }
    }
}
