package solitary.formats.array;

import java.util.stream.IntStream;

/** Tests that tell coordinates and row numbers from data. */
final class Sequences {
    /** Printed coordinates are uneven by their rounding. */
    private static final double EVENNESS = 0.05;

    private Sequences() {}

    static boolean isMonotonic(double[] x) {
        return x.length > 1
                && IntStream.range(1, x.length).allMatch(j -> x[1] > x[0] ? x[j] > x[j - 1] : x[j] < x[j - 1]);
    }

    static boolean isEven(double[] x) {
        double step = (x[x.length - 1] - x[0]) / (x.length - 1);
        return IntStream.range(1, x.length)
                .allMatch(j -> Math.abs(x[j] - x[j - 1] - step) <= EVENNESS * Math.abs(step));
    }

    /** Tells whether values count from 0 or 1. The box is centred on the origin, so they are not coordinates. */
    static boolean counts(double[] x) {
        return (x[0] == 0 || x[0] == 1) && IntStream.range(0, x.length).allMatch(j -> x[j] == x[0] + j);
    }
}
