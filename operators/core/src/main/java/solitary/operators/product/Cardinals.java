package solitary.operators.product;

import java.util.Arrays;

/** The weights of points in an interpolant. */
public final class Cardinals {
    private Cardinals() {}

    /** Returns the weight of each of some evenly spaced points in the trigonometric interpolant, at an angle from the first. */
    public static double[] trigonometric(double angle, int points) {
        double[] weights = new double[points];
        for (int j = 0; j < points; j++) {
            double half = angle / 2 - Math.PI * j / points;
            if (half == 0) {
                Arrays.fill(weights, 0);
                weights[j] = 1;
                return weights;
            }
            weights[j] = (j % 2 == 0 ? 1 : -1) / (points % 2 == 0 ? Math.tan(half) : Math.sin(half));
        }
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
