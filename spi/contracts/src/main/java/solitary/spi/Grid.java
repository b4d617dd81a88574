package solitary.spi;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A periodic box in one to three dimensions, sampled at {@code x_j = -length/2 + j*length/points}. Immutable.
 *
 * <p>On any other {@link Domain}, a grid gives just the length that is kept of each axis and the number of its points.
 * The true coordinates are then those of the {@link Space} or the {@link Samples}, and not {@link #coordinates}.
 *
 * <p>Arrays over a grid are flat and indexed {@code [x, y, z]}: the last axis varies fastest.
 *
 * @param length the side of the box along each axis
 * @param points the number of points along each axis
 */
public record Grid(List<Double> length, List<Integer> points) {
    /** The names of the axes, in order. */
    public static final List<String> AXES = List.of("x", "y", "z");

    /** Checks that there are one to three axes, each with a positive length and at least two points. */
    public Grid {
        length = List.copyOf(length);
        points = List.copyOf(points);
        if (length.isEmpty() || length.size() > AXES.size() || length.size() != points.size()) {
            throw InvalidInputException.atKey("grid", "a grid needs a length and points for each of one to three axes");
        }
        double size = 1;
        for (int axis = 0; axis < length.size(); axis++) {
            if (!(length.get(axis) > 0 && Double.isFinite(length.get(axis)))) {
                throw InvalidInputException.atKey(
                        "grid.length", "a length must be positive and finite, not " + length.get(axis));
            }
            if (points.get(axis) < 2) {
                throw InvalidInputException.atKey(
                        "grid.points", "an axis needs at least 2 points, not " + points.get(axis));
            }
            size *= points.get(axis);
        }
        if (size > Integer.MAX_VALUE - 8) {
            throw InvalidInputException.atKey(
                    "grid.points",
                    String.format(
                            Locale.ROOT,
                            "a grid of %s points needs %.0f GB of memory for each array, and an array holds 17 GB",
                            points,
                            size * Double.BYTES / 1e9));
        }
    }

    /** Returns a grid with the same length and points along each axis. */
    public static Grid cube(int dimensions, double length, int points) {
        return new Grid(Collections.nCopies(dimensions, length), Collections.nCopies(dimensions, points));
    }

    /** Returns the number of axes. */
    public int dimensions() {
        return length.size();
    }

    /** Returns the number of points in the box. */
    public int size() {
        int size = 1;
        for (int n : points) {
            size *= n;
        }
        return size;
    }

    /** Returns the volume of the box. */
    public double volume() {
        double volume = 1;
        for (double side : length) {
            volume *= side;
        }
        return volume;
    }

    /** Returns the distance between neighbouring points along an axis. */
    public double spacing(int axis) {
        return length.get(axis) / points.get(axis);
    }

    /** Returns the points along an axis; mirror images are exact negatives of each other. */
    public double[] coordinates(int axis) {
        int n = points.get(axis);
        double[] x = new double[n];
        double side = length.get(axis);
        for (int j = 0; j < n; j++) {
            x[j] = (j - 0.5 * n) / n * side;
        }
        return x;
    }

    // Written out, since the generated methods take long to link in a new process.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid && length.equals(grid.length) && points.equals(grid.points);
    }

    @Override
    public int hashCode() {
        return 31 * length.hashCode() + points.hashCode();
    }
}
