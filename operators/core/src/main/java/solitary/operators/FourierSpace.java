package solitary.operators;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Multiplier;
import solitary.spi.Parity;
import solitary.spi.PointFunction;
import solitary.spi.Space;
import solitary.spi.Symbol;
import solitary.spi.Transform;
import solitary.spi.Workers;

/** A {@link Space} over one transform plan. Sums are split at fixed places, so no result depends on the threads. */
final class FourierSpace implements Space {
    private static final int RANGE = 8192;
    private static final int FEWEST_SHARED_RANGES = 6;

    private final Spaces owner;
    private final Grid grid;
    private final int fields;
    private final boolean complex;
    private final Transform transform;
    private final Layout layout;
    private final int size;
    private final double rootVolume;
    private final double cell;
    private final double @Nullable [] multiplicity;
    private final double[] partialSums;

    FourierSpace(Spaces owner, Grid grid, int fields, boolean complex, List<Parity> parities, Transform transform) {
        this.owner = owner;
        this.grid = grid;
        this.fields = fields;
        this.complex = complex;
        this.transform = transform;
        this.layout = new Layout(grid, parities, transform.axisOrder());
        this.size = layout.extent(0) * layout.extent(1) * layout.extent(2);
        this.rootVolume = Math.sqrt(grid.volume());
        this.cell = grid.volume() / grid.size();
        this.multiplicity = size == grid.size() && !parities.contains(Parity.EVEN) ? null : countImages();
        this.partialSums = new double[(size + RANGE - 1) / RANGE];
    }

    /** Returns the implementation behind a space, for the operators that need its layout. */
    static FourierSpace of(Space space) {
        if (space instanceof FourierSpace fourier) {
            return fourier;
        }
        throw new IllegalArgumentException(
                "the space was not made by Spaces: " + space.getClass().getName());
    }

    /** Returns how many points of the whole grid each stored point stands for. */
    private double[] countImages() {
        double[] counts = new double[size];
        int index = 0;
        for (int i = 0; i < layout.extent(0); i++) {
            for (int j = 0; j < layout.extent(1); j++) {
                double row = images(0, i) * images(1, j);
                for (int k = 0; k < layout.extent(2); k++) {
                    counts[index++] = row * images(2, k);
                }
            }
        }
        return counts;
    }

    private int images(int axis, int index) {
        return switch (layout.parity(axis)) {
            case NONE -> 1;
            case EVEN -> index == 0 || index == layout.extent(axis) - 1 ? 1 : 2;
            case ODD -> 2;
        };
    }

    Layout layout() {
        return layout;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int fields() {
        return fields;
    }

    @Override
    public boolean isComplex() {
        return complex;
    }

    @Override
    public Parity parity(int axis) {
        return layout.parity(axis);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[][] coordinates() {
        double[][] axes = new double[grid.dimensions()][];
        for (int axis = 0; axis < axes.length; axis++) {
            int first = parity(axis).firstPoint();
            axes[axis] = Arrays.copyOfRange(grid.coordinates(axis), first, first + layout.extent(axis));
        }
        return axes;
    }

    @Override
    public Field newField() {
        return new FourierField(this);
    }

    @Override
    public double[] tabulate(PointFunction function) {
        double[] values = new double[size];
        function.tabulate(coordinates(), values);
        return values;
    }

    @Override
    public Multiplier multiplier(Symbol symbol) {
        return new SymbolTable(this, symbol).multiplier();
    }

    @Override
    public void forward(double[] values, double[] coefficients) {
        count();
        transform.forward(values, coefficients, rootVolume);
    }

    @Override
    public void inverse(double[] coefficients, double[] values) {
        count();
        transform.inverse(coefficients, values, 1 / rootVolume);
    }

    private void count() {
        owner.countTransform(complex ? 0.5 * size : size);
    }

    @Override
    public double integral(double[] a) {
        double[] weights = multiplicity;
        return cell * (weights == null ? sum((from, to) -> Kernels.sum(a, from, to)) : dot(weights, a));
    }

    @Override
    public double integral(double[] a, double[] b) {
        double[] weights = multiplicity;
        return cell * (weights == null ? dot(a, b) : dot(weights, a, b));
    }

    @Override
    public double integral(double[] a, double[] b, double[] c) {
        double[] weights = multiplicity;
        return cell * (weights == null ? dot(a, b, c) : sum((from, to) -> Kernels.sum(weights, a, b, c, from, to)));
    }

    double dot(double[] a, double[] b) {
        return sum((from, to) -> Kernels.sum(a, b, from, to));
    }

    double dot(double[] a, double[] b, double[] c) {
        return sum((from, to) -> Kernels.sum(a, b, c, from, to));
    }

    /** Returns the sum of {@code a} times each of the others; as integrals of values, which overwrites {@code a}. */
    double[] dots(double[] a, double[][] others, boolean asIntegrals) {
        double[] weights = asIntegrals ? multiplicity : null;
        double[][] partial = new double[partialSums.length][others.length];
        forEachRange((from, to, worker) -> {
            if (weights != null) {
                Kernels.multiply(weights, a, a, from, to);
            }
            Kernels.addSums(a, others, partial[from / RANGE], from, to);
        });
        double[] totals = new double[others.length];
        for (double[] range : partial) {
            for (int j = 0; j < totals.length; j++) {
                totals[j] += asIntegrals ? cell * range[j] : range[j];
            }
        }
        return totals;
    }

    double sum(PartialSum part) {
        if (partialSums.length == 1) {
            return part.over(0, size);
        }
        forEachRange((from, to, worker) -> partialSums[from / RANGE] = part.over(from, to));
        return Kernels.sum(partialSums, 0, partialSums.length);
    }

    @Override
    public Workers workers() {
        return owner.workers();
    }

    @Override
    public void forEachRange(Range loop) {
        if (partialSums.length < FEWEST_SHARED_RANGES) {
            for (int from = 0; from < size; from += RANGE) {
                loop.run(from, Math.min(size, from + RANGE), 0);
            }
        } else {
            workers().run(partialSums.length, (index, worker) -> {
                int from = index * RANGE;
                loop.run(from, from + Math.min(size - from, RANGE), worker);
            });
        }
    }

    @FunctionalInterface
    interface PartialSum {
        double over(int from, int to);
    }
}
