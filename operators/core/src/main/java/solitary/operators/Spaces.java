package solitary.operators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitary.operators.product.AxisOperators;
import solitary.spi.Basis;
import solitary.spi.Domain;
import solitary.spi.FourierBackend;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;
import solitary.spi.Parity;
import solitary.spi.Providers;
import solitary.spi.Space;
import solitary.spi.Span;
import solitary.spi.Workers;

/**
 * Makes the spaces of one solve, which share its threads and its count of transforms. Not thread-safe. Closing it ends
 * the threads; its spaces then go on working on the caller's thread.
 */
public final class Spaces implements AutoCloseable {

    /** The axes that are kept with their matrices. A solve moves to and fro between a few grids at a time. */
    private static final int KEPT_AXES = 8;

    /** The most sites along an axis of a grid whose points and length disagree. */
    private static final int SAMPLED_SITES = 128;

    private final Providers providers;
    private final @Nullable Domain domain;
    private final Map<List<Object>, AxisOperators> axes = new LinkedHashMap<>();
    private final List<FourierBackend> backends;
    private final WorkerPool workers;
    private double transformedPoints;

    /** Makes spaces on the periodic box, with the Fourier back ends among these providers, on this many threads. */
    public Spaces(Providers providers, int threads) {
        this(providers, null, threads);
    }

    /** Makes spaces on a domain, with the bases and back ends among these providers, on this many threads. */
    public Spaces(Providers providers, int threads, Domain domain) {
        this(providers, domain, threads);
    }

    private Spaces(Providers providers, @Nullable Domain domain, int threads) {
        this.providers = providers;
        this.domain = domain;
        if (threads < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
        }
        this.backends = providers.all(FourierBackend.class);
        this.workers = new WorkerPool(threads);
    }

    /** Returns a space of real fields on one thread, with the installed back ends. */
    public static Space real(Grid grid, int fields) {
        return new Spaces(Providers.installed(), 1).space(grid, fields, false);
    }

    /** Returns a space of complex fields on one thread, with the installed back ends. */
    public static Space complex(Grid grid, int fields) {
        return new Spaces(Providers.installed(), 1).space(grid, fields, true);
    }

    /** Returns a space that assumes no symmetry. */
    public Space space(Grid grid, int fields, boolean complex) {
        return space(grid, fields, complex, Collections.nCopies(grid.dimensions(), Parity.NONE));
    }

    /**
     * Returns a space that stores half of each even or odd axis, which needs a uniform domain and an even number of points,
     * at least 4. Where the grid is longer than the domain, the space's own grid is not.
     */
    public Space space(Grid grid, int fields, boolean complex, List<Parity> parities) {
        Domain region = domain == null || domain.isPeriodicBox() ? Domain.periodic(grid.dimensions()) : domain;
        if (!region.isUniform()) {
            if (parities.stream().anyMatch(parity -> parity != Parity.NONE)) {
                throw new IllegalArgumentException("only a uniform domain can be halved");
            }
            return product(region, grid, fields, complex);
        }
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            int points = grid.points().get(axis);
            if (parities.get(axis) != Parity.NONE && (points % 2 == 1 || points < 4)) {
                throw new IllegalArgumentException("an axis of " + points + " points cannot be halved");
            }
        }
        FourierBackend best = null;
        for (FourierBackend backend : backends) {
            if ((best == null || backend.priority() > best.priority()) && backend.supports(grid.points(), parities)) {
                best = backend;
            }
        }
        if (best == null) {
            throw new InvalidInputException("no Fourier back end serves a grid of " + grid.points() + " points");
        }
        return new FourierSpace(
                this, region, grid, fields, complex, parities, best.plan(grid.points(), parities, workers));
    }

    private Space product(Domain region, Grid grid, int fields, boolean complex) {
        List<AxisOperators> chosen = new ArrayList<>();
        List<Double> length = new ArrayList<>();
        List<Integer> points = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double side =
                    Math.min(grid.length().get(axis), region.axes().get(axis).gridLength());
            int count = grid.points().get(axis);
            if (region.isLattice(axis)) {
                // Sites cannot be spread out, so a grid that only samples a long stretch gets the sites nearest the
                // anchor.
                count = (int) Math.max(2, Math.rint(Math.min(side, side == count ? count : SAMPLED_SITES)));
                side = count;
            }
            chosen.add(axis(region.axes().get(axis).cut(side), region.dimensions(axis), count));
            length.add(side);
            points.add(count);
        }
        return new ProductSpace(this, region, new Grid(length, points), fields, complex, chosen);
    }

    private AxisOperators axis(Span span, int dimensions, int points) {
        if (points > AxisOperators.MOST_POINTS) {
            throw InvalidInputException.atKey(
                    "grid.points",
                    "an axis has at most " + AxisOperators.MOST_POINTS + " points, not " + points
                            + ", unless the whole grid is periodic; a smooth wave needs far fewer, so leave grid.points out");
        }
        List<Object> key = List.of(span, dimensions, points);
        AxisOperators axis = axes.remove(key);
        if (axis == null) {
            Basis basis = providers
                    .find(Basis.class, span.basis())
                    .orElseThrow(() -> InvalidInputException.atKey(
                            "grid.basis", Names.unknown("basis", span.basis(), providers.names(Basis.class))));
            axis = new AxisOperators(basis.axis(span, dimensions, points), span);
        }
        axes.put(key, axis);
        if (axes.size() > KEPT_AXES) {
            axes.remove(axes.keySet().iterator().next());
        }
        return axis;
    }

    /**
     * Returns the transforms of one field that its spaces have done, each weighted by its size over a grid's. The real
     * and imaginary parts of a complex field make one transform.
     */
    public double transforms(Grid grid) {
        return transformedPoints / grid.size();
    }

    void countTransform(double points) {
        transformedPoints += points;
    }

    Workers workers() {
        return workers;
    }

    @Override
    public void close() {
        workers.close();
    }
}
