package solitary.methods.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;

/** Finds the limits of functions of position far from the origin, by sampling them at the corners of huge boxes. */
public final class FarLimit {
    /** The first is far in any units. The others serve formulas that overflow out there, such as sinh(x)/cosh(x). */
    private static final double[] LENGTHS = {1e24, 1e8, 1e3, 1e2};

    /** A second box is longer by an irrational factor, so that no periodic function looks constant. */
    private static final double STRETCH = Math.sqrt(3);

    /** Four points along an axis lie at -1/2, -1/4, 0 and 1/4 of its length. */
    private static final int POINTS = 4;

    /** Values that agree this closely, relative to the largest in the box, are one limit. */
    private static final double AGREEMENT = 1e-9;

    private FarLimit() {}

    /**
     * Returns the limit of each of some functions, if all have one that is the same in opposite directions.
     *
     * @param sample gives the values of the functions on a whole grid
     */
    public static Optional<double[]> of(int dimensions, Function<Grid, List<double[]>> sample) {
        for (double length : LENGTHS) {
            try {
                List<double[]> near = sample.apply(Grid.cube(dimensions, length, POINTS));
                List<double[]> far = sample.apply(Grid.cube(dimensions, STRETCH * length, POINTS));
                if (Stream.concat(near.stream(), far.stream())
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(Double::isFinite)) {
                    return common(near, far);
                }
            } catch (InvalidInputException undefinedSoFarOut) {
                // A smaller box may serve.
            }
        }
        return Optional.empty();
    }

    private static Optional<double[]> common(List<double[]> near, List<double[]> far) {
        double[] limits = new double[near.size()];
        for (int j = 0; j < limits.length; j++) {
            double[] values = near.get(j);
            double noise =
                    AGREEMENT * Arrays.stream(values).map(Math::abs).max().orElseThrow();
            double corner = far.get(j)[0];
            if (Math.abs(values[0] - corner) > noise || Math.abs(values[values.length - 1] - corner) > noise) {
                return Optional.empty();
            }
            limits[j] = Math.abs(corner) > noise ? corner : 0;
        }
        return Optional.of(limits);
    }
}
