package solitary.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A real or complex array in one to three dimensions, flat and indexed {@code [x, y, z]}, with the coordinates of its
 * points if they are known. Immutable: arrays are copied in and out.
 */
public final class Samples {
    /** The names of the axes of {@linkplain #isRadial() radial} data. */
    public static final List<String> RADIAL_AXES = List.of("r", "z");

    private final List<Integer> shape;
    private final double[] real;
    private final double @Nullable [] imaginary;
    private final double @Nullable [][] coordinates;

    private final double @Nullable [] weights;
    private final boolean radial;

    private Samples(
            List<Integer> shape, double[] real, double @Nullable [] imaginary, double @Nullable [][] coordinates) {
        this(shape, real, imaginary, coordinates, null, false);
    }

    private Samples(
            List<Integer> shape,
            double[] real,
            double @Nullable [] imaginary,
            double @Nullable [][] coordinates,
            double @Nullable [] weights,
            boolean radial) {
        long size = 1;
        for (int n : shape) {
            size = Math.min(size * n, Integer.MAX_VALUE);
        }
        if (shape.isEmpty() || shape.size() > Grid.AXES.size() || size < 1) {
            throw new InvalidInputException("an array needs one to three axes, none empty, not the shape " + shape);
        }
        if (real.length != size || (imaginary != null && imaginary.length != size)) {
            throw new InvalidInputException("the number of values does not match the shape " + shape);
        }
        this.shape = List.copyOf(shape);
        this.real = real;
        this.imaginary = imaginary;
        this.coordinates = coordinates;
        this.weights = weights;
        this.radial = radial;
    }

    /** Returns real data without coordinates. */
    public static Samples of(List<Integer> shape, double[] values) {
        return new Samples(shape, values.clone(), null, null);
    }

    /** Returns complex data without coordinates. */
    public static Samples of(List<Integer> shape, double[] real, double[] imaginary) {
        return new Samples(shape, real.clone(), imaginary.clone(), null);
    }

    /** Returns the same data at increasing coordinates, given for each axis. */
    public Samples at(double[]... axes) {
        if (axes.length != shape.size()) {
            throw new InvalidInputException("data of shape " + shape + " has coordinates for " + axes.length + " axes");
        }
        double[][] copy = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] x = axes[axis].clone();
            String name = Grid.AXES.get(axis);
            if (x.length != shape.get(axis)) {
                throw new InvalidInputException(
                        "data of shape " + shape + " has " + x.length + " coordinates along " + name);
            }
            for (int j = 0; j < x.length; j++) {
                if (!Double.isFinite(x[j]) || (j > 0 && x[j] <= x[j - 1])) {
                    throw new InvalidInputException(
                            "the " + name + " coordinates must increase, but number " + (j + 1) + " is " + x[j]);
                }
            }
            copy[axis] = x;
        }
        return new Samples(shape, real, imaginary, copy);
    }

    /** Returns the same data at the points of a grid of its shape. */
    public Samples at(Grid grid) {
        double[][] axes = new double[grid.dimensions()][];
        Arrays.setAll(axes, grid::coordinates);
        return at(axes);
    }

    /** Returns the same data, whose first coordinate is the distance from a centre or, of two, from the z axis. */
    public Samples asRadial() {
        if (coordinates == null || coordinates.length > RADIAL_AXES.size() || coordinates[0][0] < 0) {
            throw new InvalidInputException(
                    "radial data needs the coordinate r, which is not negative, and at most z besides");
        }
        return new Samples(shape, real, imaginary, coordinates, weights, true);
    }

    /** Returns the same data with the weight of each point in an integral. */
    public Samples weighted(double[] given) {
        if (given.length != real.length) {
            throw new InvalidInputException("data of shape " + shape + " has " + given.length + " weights");
        }
        return new Samples(shape, real, imaginary, coordinates, given.clone(), radial);
    }

    /** Tells whether the first coordinate is a radius. */
    public boolean isRadial() {
        return radial;
    }

    /** Returns a copy of each point's weight in an integral, if the points are not those of a periodic box. */
    public Optional<double[]> weights() {
        return Optional.ofNullable(weights).map(double[]::clone);
    }

    /** Returns the name of an axis. */
    public String axisName(int axis) {
        return (radial ? RADIAL_AXES : Grid.AXES).get(axis);
    }

    /** Returns the number of points along each axis. */
    public List<Integer> shape() {
        return shape;
    }

    /** Returns the number of points. */
    public int size() {
        return real.length;
    }

    /** Tells whether the data has an imaginary part. */
    public boolean isComplex() {
        return imaginary != null;
    }

    /** Returns a copy of the real part. */
    public double[] real() {
        return real.clone();
    }

    /** Returns the real part at a flat index. */
    public double real(int index) {
        return real[index];
    }

    /** Returns a copy of the imaginary part, which is zero for real data. */
    public double[] imaginary() {
        return imaginary == null ? new double[real.length] : imaginary.clone();
    }

    /** Returns the imaginary part at a flat index. */
    public double imaginary(int index) {
        return imaginary == null ? 0 : imaginary[index];
    }

    /** Tells whether the coordinates are known. */
    public boolean hasCoordinates() {
        return coordinates != null;
    }

    /**
     * Returns a copy of the coordinates along an axis.
     *
     * @throws IllegalStateException if they are not known
     */
    public double[] coordinates(int axis) {
        if (coordinates == null) {
            throw new IllegalStateException("the data has no coordinates");
        }
        return coordinates[axis].clone();
    }
}
