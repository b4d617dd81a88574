package solitary.operators;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Multiplier;
import solitary.spi.Parity;
import solitary.spi.Space;
import solitary.spi.Span;
import solitary.spi.Symbol;
import solitary.spi.Transform;

/** A {@link Space} on a uniform domain, over one transform plan. */
final class FourierSpace extends ArraySpace {
    private final Transform transform;
    private final double rootVolume;
    private final double cell;
    private final double transformedPoints;
    private final double @Nullable [] multiplicity;

    /** Made on first use, since many spaces never need them. */
    private double[][] storedPoints = {};

    FourierSpace(
            Spaces owner,
            Domain domain,
            Grid grid,
            int fields,
            boolean complex,
            List<Parity> parities,
            Transform transform) {
        super(owner, domain, grid, fields, complex, new Layout(grid, parities, transform.axisOrder()));
        this.transform = transform;
        this.rootVolume = Math.sqrt(grid.volume());
        this.cell = grid.volume() / grid.size();
        this.transformedPoints = transform.work() * grid.size();
        this.multiplicity = size() == grid.size() && !parities.contains(Parity.EVEN) ? null : countImages(parities);
    }

    /** Returns the implementation behind a space, for the operators that need Fourier coefficients. */
    static FourierSpace of(Space space) {
        if (ArraySpace.of(space) instanceof FourierSpace fourier) {
            return fourier;
        }
        throw new InvalidInputException("this needs a periodic grid, and the basis here is "
                + space.domain().axes().stream().map(Span::basis).toList());
    }

    /** Returns how many points of the whole grid each stored point stands for. */
    private double[] countImages(List<Parity> parities) {
        double[] counts = {1};
        for (int axis = parities.size() - 1; axis >= 0; axis--) {
            double[] inner = counts;
            counts = new double[inner.length * layout().extent(axis)];
            Kernels.combine(
                    new double[] {parity(axis) == Parity.NONE ? 1 : 2},
                    new double[][] {inner},
                    counts,
                    0,
                    inner.length);
            for (int filled = inner.length; filled < counts.length; filled *= 2) {
                System.arraycopy(counts, 0, counts, filled, Math.min(filled, counts.length - filled));
            }
            if (parity(axis) == Parity.EVEN) {
                // The two ends are their own images.
                System.arraycopy(inner, 0, counts, 0, inner.length);
                System.arraycopy(inner, 0, counts, counts.length - inner.length, inner.length);
            }
        }
        return counts;
    }

    @Override
    double cell() {
        return cell;
    }

    @Override
    double @Nullable [] weights() {
        return multiplicity;
    }

    @Override
    double[][] basis(int axis, double x) {
        return layout().basis(axis, x - offset(axis));
    }

    /** An odd number of sites lies half a spacing from the points of a periodic box. */
    private double offset(int axis) {
        return domain().isLattice(axis) && grid().points().get(axis) % 2 == 1 ? grid().spacing(axis) / 2 : 0;
    }

    /** Returns all the points of an axis, whatever part of them is stored. Sites are whole numbers to the last bit. */
    double[] points(int axis) {
        double[] points = grid().coordinates(axis);
        if (domain().isLattice(axis)) {
            int middle = points.length / 2;
            Arrays.setAll(points, j -> (j - middle) * grid().spacing(axis));
        }
        return points;
    }

    @Override
    public double[][] coordinates() {
        if (storedPoints.length == 0) {
            double[][] stored = new double[grid().dimensions()][];
            for (int axis = 0; axis < stored.length; axis++) {
                int first = parity(axis).firstPoint();
                stored[axis] = Arrays.copyOfRange(points(axis), first, first + layout().extent(axis));
            }
            storedPoints = stored;
        }
        double[][] axes = storedPoints.clone();
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = axes[axis].clone();
        }
        return axes;
    }

    @Override
    public Multiplier multiplier(Symbol symbol) {
        return new SymbolTable(this, symbol).multiplier();
    }

    @Override
    public void forward(double[] values, double[] coefficients) {
        count(transformedPoints);
        transform.forward(values, coefficients, rootVolume);
    }

    @Override
    public void inverse(double[] coefficients, double[] values) {
        count(transformedPoints);
        transform.inverse(coefficients, values, 1 / rootVolume);
    }
}
