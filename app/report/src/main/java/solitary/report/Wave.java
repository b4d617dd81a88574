package solitary.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import solitary.spi.Samples;

/** One named field, with the measures of it that several plots need. */
final class Wave {
    /** An imaginary part below this share of the peak is round-off, and is not drawn. */
    private static final double ROUND_OFF = 1e-9;

    private static final int LONGEST_NAME = 24;

    final String name;
    final Samples data;
    final boolean complex;

    /** The largest finite modulus. */
    final double peak;

    private final int[] summit;
    private final double[][] envelopes;

    private Wave(String name, Samples data) {
        if (!data.hasCoordinates()) {
            throw new IllegalArgumentException("the field '" + name + "' has no coordinates");
        }
        this.name = Text.clip(name, LONGEST_NAME);
        this.data = data;
        envelopes = data.shape().stream().map(double[]::new).toArray(double[][]::new);
        int[] index = new int[dimensions()];
        int[] best = data.shape().stream().mapToInt(n -> n / 2).toArray();
        double largest = 0;
        double imaginary = 0;
        for (int i = 0; i < data.size(); i++) {
            double modulus = modulus(i);
            if (Double.isFinite(modulus)) {
                imaginary = Math.max(imaginary, Math.abs(data.imaginary(i)));
                if (modulus > largest) {
                    largest = modulus;
                    System.arraycopy(index, 0, best, 0, best.length);
                }
                for (int axis = 0; axis < index.length; axis++) {
                    envelopes[axis][index[axis]] = Math.max(envelopes[axis][index[axis]], modulus);
                }
            }
            for (int axis = index.length - 1; axis >= 0 && ++index[axis] == envelopes[axis].length; axis--) {
                index[axis] = 0;
            }
        }
        peak = largest;
        summit = best;
        complex = imaginary > ROUND_OFF * largest;
    }

    /** Measures the first few fields. */
    static List<Wave> of(Map<String, Samples> fields, int most) {
        return fields.entrySet().stream()
                .limit(most)
                .map(field -> new Wave(field.getKey(), field.getValue()))
                .toList();
    }

    int dimensions() {
        return data.shape().size();
    }

    /** Returns the indices of the peak. */
    int[] summit() {
        return summit.clone();
    }

    /** Returns, at each point of an axis, the largest modulus across the other axes, as a share of the peak. */
    double[] envelope(int axis) {
        return Arrays.stream(envelopes[axis]).map(modulus -> modulus / peak).toArray();
    }

    /**
     * Returns the same for the distance from the field's value at the nearer end of the axis, unless the grid is periodic.
     * It shows where a wave lies that stands on a background.
     */
    double[] departure(int axis) {
        if (data.weights().isEmpty()) {
            return envelope(axis);
        }
        int n = envelopes[axis].length;
        int stride = data.shape().subList(axis + 1, dimensions()).stream().reduce(1, (a, b) -> a * b);
        double[] departure = new double[n];
        for (int i = 0; i < data.size(); i++) {
            int j = i / stride % n;
            boolean upper = 2 * j >= n || (axis == 0 && data.isRadial());
            int end = i + ((upper ? n - 1 : 0) - j) * stride;
            departure[j] = Math.max(
                    departure[j],
                    Math.hypot(data.real(i) - data.real(end), data.imaginary(i) - data.imaginary(end)) / peak);
        }
        return departure;
    }

    /** Returns the names of the axes, such as {@code x, y}. */
    String axes() {
        return IntStream.range(0, dimensions()).mapToObj(data::axisName).collect(Collectors.joining(", "));
    }

    int flatIndex(int[] index) {
        int flat = 0;
        for (int axis = 0; axis < index.length; axis++) {
            flat = flat * envelopes[axis].length + index[axis];
        }
        return flat;
    }

    double modulus(int i) {
        return data.isComplex() ? Math.hypot(data.real(i), data.imaginary(i)) : Math.abs(data.real(i));
    }

    /** Returns the value of a real wave, and the modulus of a complex one. */
    double height(int i) {
        return complex ? modulus(i) : data.real(i);
    }

    String heightLabel() {
        return complex ? "|" + name + "|" : name;
    }
}
