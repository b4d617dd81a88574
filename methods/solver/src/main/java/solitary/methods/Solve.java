package solitary.methods;

import java.util.Map;
import java.util.Optional;
import solitary.methods.auto.AutoStrategy;
import solitary.methods.engine.ResolvedScheme;
import solitary.methods.engine.SolverProblem;
import solitary.methods.engine.SolverSearch;
import solitary.methods.grid.WaveChange;
import solitary.methods.verdict.Verdict;
import solitary.spi.Choice;
import solitary.spi.Field;
import solitary.spi.Finding;
import solitary.spi.Goal;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Method;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Outcome;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Result;
import solitary.spi.Scheme;
import solitary.spi.Strategy;

/** One solve: the strategy or the scheme that the problem names, and then the verdict. */
final class Solve {
    /** A named scheme that ends this near to the wave of the default strategy has found the same wave. */
    private static final double SAME_WAVE = 1e-3;

    private final SolverSearch search;
    private final Problem problem;
    private final Goal goal;

    Solve(SolverSearch search) {
        this.search = search;
        this.problem = search.problem();
        this.goal = Goal.of(problem.stop());
    }

    /** Returns the default strategy, which is the built-in one even if a set of providers leaves that out. */
    static Strategy auto(Providers providers) {
        return providers.find(Strategy.class, Option.AUTO).orElseGet(AutoStrategy::new);
    }

    Result run() {
        Optional<Scheme> named = namedScheme();
        Finding finding = named.isPresent() ? runNamed(named.get()) : runStrategy();
        Verdict verdict = new Verdict(search, finding);
        Scheme finisher = named.orElse(Scheme.of(Choice.of("newton-krylov")));
        if (verdict.isShortOfTolerance()
                && search.providers()
                        .find(Method.class, finisher.method().name())
                        .isPresent()) {
            // The run converged on half the grid, or round-off built up, and the residual on the whole grid is too
            // large.
            Outcome whole = verdict.outcome();
            verdict = new Verdict(search, finding.withOutcome(whole.problem().run(whole.field(), finisher, goal)));
        }
        return verdict.result();
    }

    private Optional<Strategy> strategy() {
        String name = problem.method().name();
        Optional<Strategy> strategy = search.providers().find(Strategy.class, name);
        if (strategy.isPresent() && search.providers().find(Method.class, name).isPresent()) {
            throw InvalidInputException.atKey(
                    "method.name", "duplicate name: both a method and a strategy are named '" + name + "'");
        }
        return name.equals(Option.AUTO) ? Optional.of(auto(search.providers())) : strategy;
    }

    /** Accelerators with no method named go with the plain method for the problem. */
    private Optional<Scheme> namedScheme() {
        Optional<Strategy> strategy = strategy();
        if (strategy.isEmpty()) {
            return Optional.of(new Scheme(problem.method(), problem.accelerators()));
        }
        Options.check(strategy.get(), problem.method().options(), "method");
        boolean accelerated = !problem.accelerators().stream().allMatch(Choice.of("none")::equals);
        return accelerated && strategy.get().name().equals(Option.AUTO)
                ? Optional.of(new Scheme(search.setup().plainMethod(), problem.accelerators()))
                : Optional.empty();
    }

    private Finding runStrategy() {
        Strategy strategy = strategy().orElseThrow();
        search.setup().grid().whole().ifPresent(search::discretize);
        return strategy.solve(search, Options.check(strategy, problem.method().options(), "method"));
    }

    /** The default strategy chooses whatever is missing of the guess and the grid. */
    private Finding runNamed(Scheme scheme) {
        ResolvedScheme resolved = new ResolvedScheme(search.providers(), scheme);
        Optional<Grid> given = search.setup().grid().whole();
        if (given.isPresent()) {
            return Finding.of(run(resolved, given.get()));
        }
        Strategy auto = auto(search.providers());
        Finding chosen = auto.solve(search, Options.check(auto, Map.of(), "method"));
        search.history().forgetSteps();
        Outcome outcome = run(resolved, chosen.outcome().grid());
        double apart = outcome.converged() && chosen.error().isPresent()
                ? WaveChange.between(chosen.outcome(), outcome, search.setup().unknowns())
                        .largest()
                : Double.NaN;
        if (!(apart < SAME_WAVE)) {
            return Finding.of(outcome);
        }
        // What was found of the grid holds for the same wave, whichever scheme reached it.
        return chosen.withOutcome(outcome).withError(chosen.error().orElseThrow() + apart);
    }

    private Outcome run(ResolvedScheme scheme, Grid grid) {
        SolverProblem whole = search.discretize(grid);
        Field start = AutoStrategy.guess(search, whole.space());
        whole.setUnknowns(search.parameters());
        return whole.run(start, scheme, goal, u -> {});
    }
}
