package solitary.methods.krylov;

import java.util.List;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;

/** The oblique projection along some directions onto the fields that are orthogonal to as many tests. */
public final class Projection {
    private final List<Field> directions;
    private final List<Field> tests;
    private final double[][] overlaps;

    /** Shares the fields, which must not change while the projection is in use. */
    public Projection(List<Field> directions, List<Field> tests) {
        this.directions = directions;
        this.tests = tests;
        this.overlaps = new double[tests.size()][tests.size()];
        for (int i = 0; i < overlaps.length; i++) {
            for (int j = 0; j < overlaps.length; j++) {
                overlaps[i][j] = tests.get(i).dot(directions.get(j));
            }
        }
    }

    /** Returns the multiples of the directions that must be taken from {@code v} to make it orthogonal to the tests. */
    public double[] weights(Field v) {
        double[] products = new double[tests.size()];
        for (int i = 0; i < products.length; i++) {
            products[i] = tests.get(i).dot(v);
        }
        return SmallMatrices.solve(overlaps, products);
    }

    /** Projects {@code v} in place, and returns it. */
    public Field apply(Field v) {
        double[] weights = weights(v);
        for (int j = 0; j < weights.length; j++) {
            v.add(-weights[j], directions.get(j));
        }
        return v;
    }
}
