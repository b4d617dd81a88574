package example.plugin;

import java.util.List;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Linearization;
import solitary.spi.Method;
import solitary.spi.Offer;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.Step;
import solitary.spi.Traits;

/**
 * Preconditioned relaxation, {@code u += step N⁻¹g}, with the one unstable direction, {@code u} itself, corrected by
 * Newton's method. It is a {@link Flow}, and so mode elimination works on it.
 */
public final class Relaxation implements Method {
    @Override
    public String name() {
        return "relaxation";
    }

    @Override
    public String description() {
        return "preconditioned relaxation with a fixed step, for ground states";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.of("step", Option.Type.NUMBER, "the step").positive().withDefault(0.5),
                Option.of("shift", Option.Type.NUMBER, "c in N = c - laplacian").positive().withDefault(1));
    }

    /** It offers itself to {@code auto} as a last resort, for the problems that it suits. */
    @Override
    public List<Offer> offers(Traits traits) {
        boolean suits = traits.isDefinite() && traits.problem().constraint().isEmpty();
        return suits ? List.of(Offer.of(Offer.Role.MINIMISE).withPriority(-1)) : List.of();
    }

    @Override
    public Iteration start(Run run, Options options) {
        if (run.normalization().isPresent()) {
            throw InvalidInputException.atKey("method.name", "relaxation cannot keep a constraint");
        }
        return new Steps(run, options.number("step").orElseThrow(), run.preconditioner(options.number("shift").orElseThrow()));
    }

    private record Steps(Run run, double stepSize, Preconditioner preconditioner) implements Flow {
        @Override
        public void propose(Step step) {
            respond(force(), step.change());
            step.markEliminated(run.field());
        }

        @Override
        public void respond(Field force, Field change) {
            Field u = run.field();
            double curvature = run.linearization().project(u)[0][0] - u.dot(run.residual());
            preconditioner.solve(force, change);
            change.set(stepSize, change, -u.dot(force) * (stepSize / preconditioner.form(u, u) + 1 / curvature), u);
        }

        @Override
        public Field force() {
            return run.residual();
        }

        @Override
        public Linearization forceLinearization() {
            return run.linearization();
        }
    }
}
