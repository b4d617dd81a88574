package solitary.methods;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.methods.auto.Auto;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Loop;
import solitary.methods.engine.Outcome;
import solitary.methods.engine.Scheme;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.Setup;
import solitary.methods.verdict.Verdict;
import solitary.spi.Choice;
import solitary.spi.Grid;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Status;
import solitary.spi.Stop;

/** One solve: the named scheme or the default strategy, and then the verdict. */
final class Solve {
    private final Ledger ledger;
    private final Setup setup;
    private final Goal goal;
    private final Auto auto;
    private final @Nullable Scheme named;

    Solve(Ledger ledger) {
        this.ledger = ledger;
        this.setup = ledger.setup();
        this.goal = Goal.of(setup.problem().stop());
        this.auto = new Auto(ledger);
        Problem problem = setup.problem();
        if (problem.method().name().equals(Option.AUTO)) {
            Options.check(Auto.DESCRIPTION, problem.method().options(), "method");
            // Accelerators with no method named go with the plain method for the problem.
            boolean alone = problem.accelerators().stream().allMatch(choice -> choice.equals(Choice.of("none")));
            Choice plain = Choice.of(problem.constraint().isPresent() ? "imaginary-time" : "petviashvili");
            this.named = alone ? null : new Scheme(setup.providers(), plain, problem.accelerators());
        } else {
            this.named = new Scheme(setup.providers(), problem.method(), problem.accelerators());
        }
    }

    Result run() {
        setup.grid().whole().ifPresent(ledger::aimAt);
        Outcome outcome = named == null ? auto.solve(goal) : runNamed(named);
        Verdict verdict = new Verdict(ledger, outcome);
        if (outcome.converged() && verdict.outcome().status() == Status.STALLED) {
            // The run was content but the whole grid is not: a symmetry was only approximate, or round-off built up.
            Outcome fresh = verdict.outcome();
            Scheme scheme =
                    named == null ? new Scheme(setup.providers(), Choice.of("newton-krylov"), List.of()) : named;
            verdict = new Verdict(ledger, Loop.run(ledger, fresh.problem(), fresh.field(), scheme, goal, u -> {}));
        }
        return verdict.result(auto.warnings());
    }

    private Outcome runNamed(Scheme scheme) {
        Grid grid = setup.grid().whole().orElseGet(() -> {
            Grid chosen = auto.solve(Goal.of(Stop.DEFAULT)).grid();
            ledger.restartCount();
            ledger.aimAt(chosen);
            return chosen;
        });
        PreparedEquation problem = ledger.whole(grid);
        problem.setUnknowns(setup.parameters());
        return Loop.run(ledger, problem, auto.guessOn(problem.space()), scheme, goal, u -> {});
    }
}
