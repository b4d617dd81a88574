package solitary.methods.iteration;

import java.util.Arrays;
import java.util.List;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Linearization;
import solitary.spi.Method;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.Step;

/**
 * Petviashvili's original method for {@code M u = F(u)}, where {@code M} has constant coefficients and {@code F} is
 * homogeneous of degree {@code p}:
 *
 * <pre>u ← S^γ M⁻¹F(u),    S = ⟨u, Mu⟩/⟨u, F(u)⟩,    γ = p/(p - 1)</pre>
 */
public final class ClassicPetviashvili implements Method {

    /** A degree that holds to this part is exact but for round-off. */
    private static final double EXACT = 1e-7;

    /** Creates the provider. */
    public ClassicPetviashvili() {}

    @Override
    public String name() {
        return "petviashvili-classic";
    }

    @Override
    public String description() {
        return "Petviashvili's original method, for a power-law nonlinearity without a potential";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.of(
                        "exponent",
                        Option.Type.NUMBER,
                        "the power of the stabilising factor; p/(p - 1) for a nonlinearity of degree p when absent")
                .positive());
    }

    @Override
    public Iteration start(Run run, Options options) {
        Petviashvili.requireNoConstraint(this, run);
        Field u = run.field();
        if (!(u.norm() > 0 && Double.isFinite(run.relativeResidual()))) {
            return step -> step.change().clear();
        }
        // R(s u) = -s M u + s^p F, so differences of R(s u)/s over s = 1, 2, 4 show p, F and M u.
        Field lower = scaledResidual(run, 2).add(-1, run.residual());
        Field upper = scaledResidual(run, 4).add(-1, lower).add(-1, run.residual());
        double ratio = upper.dot(lower) / lower.dot(lower);
        if (!(ratio > 1 + EXACT) || upper.add(-ratio, lower).norm() > EXACT * ratio * lower.norm()) {
            throw refusal("its nonlinearity is not a single power of the field");
        }
        Field linear = lower.set(1 / (ratio - 1), lower, -1, run.residual());
        Preconditioner operator = constantOperator(run, linear);
        double degree = 1 + Math.log(ratio) / Math.log(2);
        double exponent = options.number("exponent").orElse(degree / (degree - 1));
        run.report("exponent", exponent);
        return new Steps(run, operator, exponent);
    }

    private static Field scaledResidual(Run run, double factor) {
        Field residual = run.space().newField();
        run.equation().residual(run.field().copy().scale(factor), residual);
        return residual.scale(1 / factor);
    }

    /** Returns {@code M} as {@code c + D}, given {@code M u}. */
    private static Preconditioner constantOperator(Run run, Field linear) {
        Field u = run.field();
        Field dispersed = run.space().newField();
        Field plain = run.space().newField();
        run.preconditioner(0).apply(u, dispersed);
        run.preconditioner(1).apply(u, plain);
        plain.add(-1, dispersed);
        dispersed.set(-1, dispersed, 1, linear);
        double[] shifts = new double[run.space().fields()];
        Arrays.setAll(shifts, field -> Fields.dot(u, dispersed, field) / Fields.dot(u, plain, field));
        if (!(dispersed.add(-1, Fields.scale(plain, shifts, plain)).norm() <= EXACT * linear.norm())) {
            throw refusal("its linear part has a potential, a coupling or a term of odd order");
        }
        if (Arrays.stream(shifts).anyMatch(shift -> shift <= 0)) {
            throw refusal("its linear part is not positive definite, as it must be for a wave that decays");
        }
        return run.preconditioner(shifts);
    }

    private static InvalidInputException refusal(String reason) {
        return InvalidInputException.atKey(
                "method.name",
                "petviashvili-classic needs M u = F(u) with a power law F and constant coefficients in M, but " + reason
                        + "; use petviashvili or auto");
    }

    private record Steps(Run run, Preconditioner preconditioner, double exponent) implements Flow {
        @Override
        public void propose(Step step) {
            Field u = run.field();
            double linear = preconditioner.form(u, u);
            double stabiliser = linear / (linear + u.dot(force()));
            double factor = Math.pow(Math.abs(stabiliser), exponent);
            preconditioner.solve(force(), step.change());
            step.change().set(factor, step.change(), factor - 1, u);
            step.markEliminated(u);
        }

        @Override
        public void respond(Field force, Field change) {
            Field u = run.field();
            preconditioner.solve(force, change);
            change.add(-exponent * u.dot(force) / preconditioner.form(u, u), u);
        }

        @Override
        public double stepSize() {
            return 1;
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
