package solitary.methods.verdict;

import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.problem.Setup;
import solitary.methods.text.Text;
import solitary.spi.Option;
import solitary.spi.Problem;
import solitary.spi.Stop;

/** The likely cause of a failure, and what to try. */
final class Diagnosis {

    private static final String NAMED =
            "The step may be too long, or the wave may have an unstable mode, as excited states do;"
                    + " try a smaller step, the unstable-modes accelerator, or the default method, auto.";

    private Diagnosis() {}

    private static boolean named(Setup setup) {
        return !setup.problem().method().name().equals(Option.AUTO);
    }

    static String of(Ledger ledger, Outcome outcome, Shape shape) {
        Stop stop = ledger.setup().problem().stop();
        String restart = " The best iterate is kept, with residual " + Text.number(outcome.residual(), 2)
                + "; give it as the guess to go on from there.";
        String symptom = switch (outcome.status()) {
            case CONVERGED -> "";
            case INTERRUPTED -> "The solve was interrupted." + restart;
            case TIME_LIMIT ->
                "The limit of " + Text.number(stop.seconds(), 6) + " seconds (stop.seconds) was reached." + restart;
            case ITERATION_LIMIT ->
                "The limit of " + stop.iterations() + " iterations (stop.iterations) was reached." + restart;
            case COLLAPSED -> "The field collapsed to zero.";
            case DIVERGED -> "The field grew without bound.";
            case NOT_FINITE -> "The field or its residual is not finite: a term overflowed or left its domain.";
            case STALLED -> stall(outcome, shape);
        };
        if (outcome.converged() || symptom.endsWith(restart)) {
            return symptom;
        }
        return symptom + " "
                + Obstacle.of(outcome.problem())
                        .filter(obstacle -> outcome.field().norm() > 0)
                        .map(obstacle -> obstacle.explanation()
                                + (obstacle.certain() || !named(ledger.setup()) ? "" : " " + NAMED))
                        .orElseGet(() -> advice(ledger.setup(), outcome, shape));
    }

    private static String stall(Outcome outcome, Shape shape) {
        if (outcome.residual() < Verdict.NEARLY_SOLVED && shape.isRough()) {
            return "The only state found changes from one grid point to the next: it is an artefact of the grid.";
        }
        if (outcome.residual() < Verdict.NEARLY_SOLVED && (shape.edge() > Shape.SUSPECT || shape.hasBackground())) {
            return "The only state found does not decay, so it is no solitary wave.";
        }
        if (outcome.residual() < Stop.DEFAULT.tolerance()) {
            return "The only state found changes with the grid, so it is no solitary wave.";
        }
        return "The residual stopped falling at " + Text.number(outcome.residual(), 2) + ".";
    }

    private static String advice(Setup setup, Outcome outcome, Shape shape) {
        Problem problem = setup.problem();
        if (outcome.field().norm() == 0) {
            return "Give a guess that is not zero, or leave it out.";
        }
        if (named(setup)) {
            return NAMED;
        }
        String fixed = problem.constraint().isPresent() ? "this constraint" : "these parameters";
        if (shape.tail() > Shape.SUSPECT) {
            return "Either the nonlinearity makes every wave collapse at " + fixed
                    + ", or the wave needs many more grid.points.";
        }
        if (shape.edge() > Shape.SUSPECT) {
            return "Either the nonlinearity is too weak to hold a wave together at " + fixed
                    + ", or the wave needs a much larger grid.length. A wave in a band gap needs a guess of its shape.";
        }
        return "There may be no wave at " + fixed + "; try a guess nearer its shape and height, or follow it here with"
                + " 'solitary branch' from values where it is found.";
    }
}
