package solitary.acceleration;

import java.util.Arrays;
import java.util.List;
import solitary.operators.Fields;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Expression;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Run;
import solitary.spi.Space;

/**
 * Elimination of unstable modes, Eqs. (3.3) and (3.4) of the paper, which lets a {@link Flow} reach a wave that is not
 * fundamental. For each mode {@code φ} that the user gives as a formula, the step loses
 *
 * <pre>Δτ γ φ ⟨φ, g⟩/⟨φ, Nφ⟩,    γ = 1 + 1/(α Δτ),    α = ⟨φ, Gφ⟩/⟨φ, Nφ⟩</pre>
 *
 * <p>With {@code modes = "auto"}, {@link ComputedModes} finds them.
 */
public final class UnstableModes implements Accelerator {
    /** Creates the provider. */
    public UnstableModes() {}

    @Override
    public String name() {
        return "unstable-modes";
    }

    @Override
    public String description() {
        return "eliminates the modes that make a method diverge from an excited state";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.of(
                        "modes",
                        Option.Type.FORMULAS_OR_AUTO,
                        "formulas that may use the current fields, one for each field of each mode")
                .withDefault(Option.AUTO));
    }

    @Override
    public Acceleration start(Run run, Iteration method, Options options) {
        Flow flow = Requirements.flow(this, method);
        if (flow.isAlwaysSelfAdjoint()) {
            throw Requirements.refusal(this, "has nothing to do here: a squared method has no unstable modes");
        }
        if (options.isAuto("modes")) {
            return new ComputedModes(run, Requirements.selfAdjointFlow(this, run, method));
        }
        Space space = run.space();
        List<Expression.Evaluator> formulas =
                options.formulas("modes").stream().map(run::compile).toList();
        if (formulas.size() % space.fields() != 0) {
            throw InvalidInputException.atKey(
                    "accelerator.modes", "each mode needs " + space.fields() + " formulas, one for each field");
        }
        Field[] modes = new Field[formulas.size() / space.fields()];
        Arrays.setAll(modes, j -> space.newField());
        int parts = Fields.parts(space);
        double[][] values = new double[parts][space.size()];
        return step -> {
            for (int j = 0; j < formulas.size(); j++) {
                formulas.get(j).evaluate(run.field(), values[0], parts == 2 ? values[1] : null);
                for (int part = 0; part < parts; part++) {
                    modes[j / space.fields()].setValues(j % space.fields() * parts + part, values[part]);
                }
            }
            for (Field mode : modes) {
                run.equation().restrict(mode);
                run.normalization().ifPresent(fixed -> fixed.makeTangent(mode));
                Mode measured = new Mode(flow, mode);
                if (measured.exists()) {
                    step.change().add(measured.weight(1), mode);
                    step.markEliminated(mode);
                }
            }
        };
    }
}
