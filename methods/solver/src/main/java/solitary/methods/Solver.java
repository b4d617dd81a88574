package solitary.methods;

import java.util.function.Consumer;
import solitary.methods.auto.AutoStrategy;
import solitary.methods.engine.SolverSearch;
import solitary.methods.problem.ModelDefaults;
import solitary.methods.problem.Setup;
import solitary.operators.Spaces;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Provider;
import solitary.spi.Providers;
import solitary.spi.Result;

/**
 * Finds solitary waves. Immutable; any number of threads may solve with one solver at once.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *         .equation("laplacian(u) + u^3 = mu*u")
 *         .parameter("mu", 1)
 *         .dimensions(2)
 *         .build();
 * Result result = Solver.create().solve(problem);
 * if (result.converged()) {
 *     double[] u = result.field("u").real();
 * }
 * }</pre>
 */
public final class Solver {
    private final Providers providers;
    private final int threads;

    private Solver(Providers providers, int threads) {
        this.providers = providers;
        this.threads = threads;
    }

    /** Returns a solver with the installed providers, which uses all the cores on large grids. */
    public static Solver create() {
        return new Solver(Providers.installed(), Runtime.getRuntime().availableProcessors());
    }

    /** Describes the default method, which is the solver's own strategy over the others. */
    public static Provider auto() {
        return new AutoStrategy();
    }

    /** Returns a solver that uses at most this many threads for one solve. The result does not depend on it. */
    public Solver withThreads(int count) {
        if (count < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, not " + count);
        }
        return new Solver(providers, count);
    }

    /** Returns a solver that uses these providers. */
    public Solver withProviders(Providers chosen) {
        return new Solver(chosen, threads);
    }

    /** Returns the providers in use. */
    public Providers providers() {
        return providers;
    }

    /** Returns the most threads for one solve. */
    public int threads() {
        return threads;
    }

    /**
     * Returns a problem with its model's equation and defaults filled in.
     *
     * @throws InvalidInputException if there is no such model
     */
    public Problem complete(Problem problem) {
        return ModelDefaults.apply(problem, providers);
    }

    /**
     * Solves a problem. Finding no wave is a result, with a status that says why.
     *
     * @throws InvalidInputException for a mistake in the problem, or a grid that does not fit in memory
     */
    public Result solve(Problem problem) {
        return solve(problem, Monitor.NONE);
    }

    /**
     * Solves a problem while a monitor watches.
     *
     * @throws InvalidInputException for a mistake in the problem, or a grid that does not fit in memory
     */
    public Result solve(Problem problem, Monitor monitor) {
        Setup setup = new Setup(problem, providers);
        try (Spaces spaces = setup.spaces(threads)) {
            SolverSearch search = new SolverSearch(setup, spaces, monitor);
            try {
                return new Solve(search).run();
            } catch (OutOfMemoryError full) {
                throw search.spaces().outOfMemory();
            }
        }
    }

    /**
     * Finds the distinct waves of a problem, up to its symmetries, and at most {@link States#DEFAULT_MOST} of them.
     *
     * @throws InvalidInputException for a mistake in the problem, or a grid that does not fit in memory
     */
    public States states(Problem problem) {
        return states(problem, States.DEFAULT_MOST, Monitor.NONE, wave -> {});
    }

    /**
     * Finds at most so many distinct waves of a problem, on all this solver's threads. The search is seeded, so its result
     * does not depend on them.
     *
     * @param monitor may cancel the search; it is asked from several threads, and is shown no iterates
     * @param found is given each wave as it is found, on the calling thread
     * @throws InvalidInputException for a mistake in the problem, or a grid that does not fit in memory
     */
    public States states(Problem problem, int most, Monitor monitor, Consumer<Result> found) {
        if (most < 1) {
            throw new InvalidInputException("the most states to find must be at least 1, not " + most);
        }
        return new SolveAll(new Setup(problem, providers), threads, monitor).run(most, found);
    }
}
