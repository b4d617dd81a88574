package solitary.formats.array;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/** What the writers share. */
final class NamedArrays {
    /** The name of the weights of the points in an integral. */
    static final String WEIGHTS = "weights";

    private NamedArrays() {}

    /** Returns the arrays followed by their common coordinates and any weights, under the names that are not taken. */
    static Map<String, Samples> withCoordinates(Map<String, Samples> arrays) {
        Map<String, Samples> all = new LinkedHashMap<>(arrays);
        for (Map.Entry<String, Samples> entry : arrays.entrySet()) {
            Samples array = entry.getValue();
            for (int axis = 0; array.hasCoordinates() && axis < array.shape().size(); axis++) {
                double[] x = array.coordinates(axis);
                Samples earlier = all.putIfAbsent(array.axisName(axis), Samples.of(List.of(x.length), x));
                if (earlier != null && !Arrays.equals(earlier.real(), x)) {
                    throw new InvalidInputException("the arrays of one file must share their coordinates, but '"
                            + entry.getKey() + "' has its own " + array.axisName(axis));
                }
            }
        }
        for (Samples array : arrays.values()) {
            array.weights().ifPresent(weights -> all.putIfAbsent(WEIGHTS, Samples.of(array.shape(), weights)));
        }
        return all;
    }

    /** Returns the real part, and the imaginary part if there is one. */
    static double[][] parts(Samples array) {
        return array.isComplex() ? new double[][] {array.real(), array.imaginary()} : new double[][] {array.real()};
    }
}
