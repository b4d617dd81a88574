package solitary.operators;

import java.util.Collections;
import java.util.List;
import solitary.spi.FourierBackend;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Parity;
import solitary.spi.Providers;
import solitary.spi.Space;
import solitary.spi.Workers;

/**
 * Makes the spaces of one solve, which share its threads and its count of transforms. Not thread-safe. Closing it ends
 * the threads; its spaces then go on working on the caller's thread.
 */
public final class Spaces implements AutoCloseable {
    private final List<FourierBackend> backends;
    private final WorkerPool workers;
    private double transformedPoints;

    /** Uses the Fourier back ends among these providers, on this many threads. */
    public Spaces(Providers providers, int threads) {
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

    /** Returns a space that stores half of each even or odd axis, which needs an even number of points, at least 4. */
    public Space space(Grid grid, int fields, boolean complex, List<Parity> parities) {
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
        return new FourierSpace(this, grid, fields, complex, parities, best.plan(grid.points(), parities, workers));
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
