package solitary.methods.auto;

import java.util.List;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Loop;
import solitary.methods.engine.Outcome;
import solitary.methods.engine.Scheme;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.Setup;
import solitary.spi.Accelerator;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.Option;
import solitary.spi.Providers;
import solitary.spi.Status;

/** The ways in which {@code auto} runs the providers. Each ends with Newton's method if it comes close but not all the way. */
enum Tactic {
    /** Minimises the action or the energy: fast and sure for the lowest wave of a symmetry. */
    MINIMISE(2000, 150),
    /** Goes to the nearest wave of any kind. */
    NEWTON(40, 8),
    /** Iterates with Anderson's extrapolation, which needs no action and is not trapped where the residual is least. */
    EXTRAPOLATE(400, 60),
    /** Minimises the residual, which is slower than Newton's method but strays less. */
    DESCEND(400, 60);

    /** From this residual on, Newton's method may take over. */
    private static final double CLOSE = 1e-3;

    private final int steps;
    private final int patience;

    Tactic(int steps, int patience) {
        this.steps = steps;
        this.patience = patience;
    }

    /** Tells whether it suits the problem, and its accelerator is installed. */
    boolean applies(PreparedEquation problem) {
        Providers providers = problem.setup().providers();
        boolean peak = problem.setup()
                .problem()
                .constraint()
                .filter(constraint -> constraint.quantity() == Constraint.Quantity.PEAK)
                .isPresent();
        return (this != MINIMISE || (problem.isSelfAdjoint() && !peak))
                && accelerators().stream()
                        .allMatch(choice ->
                                providers.find(Accelerator.class, choice.name()).isPresent());
    }

    private List<Choice> accelerators() {
        return switch (this) {
            case MINIMISE, DESCEND -> List.of(Choice.of("joint-elimination"));
            case NEWTON -> List.of();
            case EXTRAPOLATE -> List.of(Choice.of("anderson"));
        };
    }

    private Scheme scheme(Setup setup) {
        String plain = setup.problem().constraint().isPresent() ? "imaginary-time" : "petviashvili";
        Choice method = switch (this) {
            case MINIMISE -> Choice.of(plain).with("c", Option.AUTO).with("step", 1);
            case NEWTON -> Choice.of("newton-krylov");
            case EXTRAPOLATE -> Choice.of(plain).with("c", Option.AUTO).with("step", 0.5);
            case DESCEND -> Choice.of("squared-operator").with("c", Option.AUTO).with("step", 1);
        };
        return new Scheme(setup.providers(), method, accelerators());
    }

    /**
     * Runs from a field, which it takes over. Newton's method finishes if {@code handOver} is set, and wherever the symmetry
     * has to be imposed: a grid keeps it only nearly, and parity does not keep a vortex round for long.
     */
    Outcome run(Ledger ledger, PreparedEquation problem, Field start, Goal goal, Symmetry symmetry, boolean handOver) {
        boolean imposed = symmetry.isImposedOn(problem.space());
        boolean early = imposed || this == DESCEND || (handOver && this != NEWTON);
        Goal first = (early ? goal.loosened(CLOSE) : goal).within(steps, patience);
        Outcome outcome = Loop.run(ledger, problem, start, scheme(problem.setup()), first, symmetry::keep);
        boolean close = outcome.status() == Status.STALLED && (outcome.residual() < CLOSE || this == DESCEND);
        if ((close && this != NEWTON) || (early && outcome.converged())) {
            problem.setUnknowns(outcome.parameters());
            return NEWTON.runFreely(ledger, problem, outcome.field(), goal);
        }
        return outcome;
    }

    /** Runs from a field, which it takes over, with no symmetry but the space's own. */
    Outcome runFreely(Ledger ledger, PreparedEquation problem, Field start, Goal goal) {
        return Loop.run(ledger, problem, start, scheme(problem.setup()), goal.within(steps, patience), u -> {});
    }
}
