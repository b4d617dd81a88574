package solitary.methods.verdict;

import java.util.Map;
import java.util.Optional;
import solitary.methods.engine.Discretization;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.engine.Preconditioners;
import solitary.methods.engine.Text;
import solitary.methods.problem.Setup;
import solitary.operators.Fields;
import solitary.operators.LeadingModes;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Option;
import solitary.spi.Preconditioner;
import solitary.spi.Problem;
import solitary.spi.Space;
import solitary.spi.Stop;
import solitary.spi.Value;

/** The likely cause of a failure, and what to try. */
final class Diagnosis {
    private static final int MOST_SWEEPS = 40;

    private Diagnosis() {}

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
        return symptom + " " + physicalCause(outcome, shape).orElseGet(() -> advice(ledger.setup(), outcome, shape));
    }

    private static String stall(Outcome outcome, Shape shape) {
        if (outcome.residual() < Verdict.NEARLY_SOLVED && shape.tail() > Shape.SUSPECT) {
            return "The only state found is a spike as narrow as the grid allows, an artefact of the grid.";
        }
        if (outcome.residual() < Verdict.NEARLY_SOLVED && (shape.edge() > Shape.SUSPECT || shape.hasBackground())) {
            return "The only state found does not decay, so it is no solitary wave.";
        }
        return "The residual stopped falling at " + Text.number(outcome.residual(), 2) + ".";
    }

    private static String advice(Setup setup, Outcome outcome, Shape shape) {
        Problem problem = setup.problem();
        if (outcome.field().norm() == 0) {
            return "Give a guess that is not zero, or leave it out.";
        }
        if (!problem.method().name().equals(Option.AUTO)) {
            return "The step may be too long, or the wave may have an unstable mode, as excited states do; try a smaller"
                    + " step, the unstable-modes accelerator, or the default method, auto.";
        }
        String fixed = problem.constraint().isPresent() ? "this constraint" : "these parameters";
        if (shape.tail() > Shape.SUSPECT) {
            return "Either the nonlinearity makes every wave collapse at " + fixed
                    + ", or the wave needs many more grid.points.";
        }
        if (shape.edge() > Shape.SUSPECT) {
            return "Either the nonlinearity is too weak to hold a wave together at " + fixed
                    + ", or the wave needs a much larger grid.length.";
        }
        return "There may be no wave at " + fixed + "; try a guess nearer its shape and height, or follow it here with"
                + " 'solitary branch' from values where it is found.";
    }

    /** Compares the top of the linear spectrum with the sign of the nonlinearity; a fundamental wave needs them opposed. */
    private static Optional<String> physicalCause(Outcome outcome, Shape shape) {
        Discretization problem = outcome.problem();
        Space space = problem.space();
        Field zero = space.newField();
        if (!problem.isSelfAdjoint()
                || !(outcome.field().norm() > 0)
                || problem.residual(zero).norm() != 0) {
            return Optional.empty();
        }
        Field u = outcome.field().copy();
        Linearization linear = problem.equation().linearize(zero);
        double top = topEigenvalue(problem, linear, u);
        double quadratic = linear.project(u)[0][0];
        boolean focusing = false;
        boolean defocusing = false;
        for (double scale : new double[] {1, -1, 1e-2, -1e-2, 1e2, -1e2, 1e4, 1e6, 1e8}) {
            double nonlinear = u.dot(problem.residual(u.copy().scale(scale))) / scale - quadratic;
            focusing |= nonlinear > 1e-9 * Math.abs(quadratic);
            defocusing |= nonlinear < -1e-9 * Math.abs(quadratic);
        }
        boolean constrained = problem.setup().problem().constraint().isPresent();
        if (!focusing && !defocusing) {
            return constrained
                    ? Optional.empty()
                    : Optional.of("The equation is linear, so it has waves only at an eigenvalue; fix the power in a"
                            + " [constraint], with that eigenvalue as the unknown.");
        }
        if (!focusing && (top < 0 || shape.edge() > Shape.SUSPECT)) {
            return Optional.of(
                    "The nonlinearity is defocusing: it has the sign of the dispersion, so a bright wave needs a"
                            + " trap or a band gap to hold it. Check the sign of the nonlinear term"
                            + (constrained || top >= 0
                                    ? "."
                                    : threshold(problem, u, top)
                                                    .map(text -> "; " + text.below)
                                                    .orElse("") + "."));
        }
        if (focusing && top >= -1e-9 * Math.abs(quadratic) / u.dot(u) && !constrained) {
            return Optional.of(threshold(problem, u, top)
                            .map(text -> text.above)
                            .orElse("The linear terms put the wave inside the linear spectrum, where small waves spread"
                                    + " instead of decaying: check the sign of the term that is linear in the field")
                    + ". An excited or gap state needs a guess of its shape.");
        }
        return Optional.empty();
    }

    private static double topEigenvalue(Discretization problem, Linearization linear, Field u) {
        Preconditioner preconditioner = Preconditioners.choose(problem, u, linear);
        Field start = problem.space().newField();
        preconditioner.solve(Fields.noise(problem.space(), 0), start);
        start.set(0.1 / start.norm(), start, 1 / u.norm(), u);
        problem.equation().restrict(start);
        LeadingModes modes = new LeadingModes();
        modes.add(start);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (modes.improve(linear, (v, out) -> out.set(v), preconditioner::solve)
                    < 1e-6 * Math.abs(modes.value(0))) {
                break;
            }
        }
        return modes.value(0);
    }

    /** Names the parameter that shifts the whole spectrum, as a propagation constant does, and where the top lies. */
    private static Optional<Threshold> threshold(Discretization problem, Field u, double top) {
        Field derivative = problem.space().newField();
        for (Map.Entry<String, Value> entry : problem.parameters().definitions().entrySet()) {
            String name = entry.getKey();
            if (entry.getValue() instanceof Value.Constant constant
                    && problem.setup().equation().uses(name)) {
                problem.equation().parameterDerivative(name, u, derivative);
                double slope = derivative.dot(u) / u.dot(u);
                if (derivative.add(-slope, u).norm() < 1e-6 * Math.abs(slope) * u.norm()) {
                    double edge = constant.number() - top / slope;
                    String at = Text.number(Math.abs(edge) < 1e-3 * Math.abs(constant.number()) ? 0 : edge, 4);
                    return Optional.of(new Threshold(
                            name + " = " + Text.number(constant.number(), 6)
                                    + " lies inside the linear spectrum, which ends near " + at
                                    + ": a fundamental wave needs " + name + (slope < 0 ? " above" : " below")
                                    + " that",
                            "with a trap, try " + name + (slope < 0 ? " below " : " above ") + at));
                }
            }
        }
        return Optional.empty();
    }

    private record Threshold(String above, String below) {}
}
