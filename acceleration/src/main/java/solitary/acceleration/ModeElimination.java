package solitary.acceleration;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.operators.SmallMatrices;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.Iteration;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Run;
import solitary.spi.Step;

/**
 * Slow-mode elimination, Eqs. (3.7) and (3.8) of the paper, for any {@link Flow}. The last change {@code φ} stands for the
 * slowest mode, and the step loses
 *
 * <pre>Δτ γ φ ⟨φ, g⟩/⟨φ, Nφ⟩,    γ = 1 + s/(α Δτ),    α = ⟨φ, Gφ⟩/⟨φ, Nφ⟩</pre>
 *
 * <p>where {@code G} is the linearisation of {@code g}. With two modes, the paper's closing remark, they lie in the plane of the
 * last two changes. The paper takes their sum and difference, which are eigenmodes only at the best step and otherwise
 * overlap; here they are that plane's two Ritz vectors, which are the same at the best step and never overlap.
 */
public final class ModeElimination implements Accelerator {
    /** Creates the provider. */
    public ModeElimination() {}

    @Override
    public String name() {
        return "mode-elimination";
    }

    @Override
    public String description() {
        return "eliminates the slowest mode of the error, estimated by the last change";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.of("s", Option.Type.NUMBER, "the part of the mode to remove")
                        .within(0, 2)
                        .withDefault(0.7),
                Requirements.start(),
                Option.of("modes", Option.Type.INTEGER, "1, or 2 to remove the fastest mode as well")
                        .within(0, 2)
                        .withDefault(1),
                Option.of("safeguard", Option.Type.BOOLEAN, "false gives the scheme as the paper prints it")
                        .withDefault(true));
    }

    @Override
    public boolean usesHistory() {
        return true;
    }

    @Override
    public Acceleration start(Run run, Iteration method, Options options) {
        return new Elimination(run, Requirements.flow(this, method), options);
    }

    private static final class Elimination implements Acceleration {
        private final Run run;
        private final Flow flow;
        private final double fraction;
        private final double start;
        private final @Nullable Safeguard safeguard;
        /** With two modes: the change before last, and room for a mode. */
        private final List<Field> pair = new ArrayList<>();

        private boolean started;

        Elimination(Run run, Flow flow, Options options) {
            this.run = run;
            this.flow = flow;
            this.fraction = options.number("s").orElseThrow();
            this.start = options.number("start").orElse(Double.MAX_VALUE);
            this.safeguard = options.flag("safeguard") ? new Safeguard(run) : null;
            while (options.integer("modes") == 2 && pair.size() < 2) {
                pair.add(run.space().newField());
            }
        }

        @Override
        public void improve(Step step) {
            started |= run.relativeChange() <= start;
            if (pair.isEmpty()) {
                if (started) {
                    eliminate(run.lastChange(), step.change());
                }
                return;
            }
            Field earlier = pair.get(0);
            if (started && run.steps() > 1) {
                Field[] changes = {run.lastChange(), earlier};
                double[][] metric = new double[2][2];
                for (int j = 0; j < 4; j++) {
                    metric[j / 2][j % 2] = flow.preconditioner().form(changes[j / 2], changes[j % 2]);
                }
                for (SmallMatrices.Eigenpair mode :
                        SmallMatrices.eigenpairs(flow.forceLinearization().project(changes), metric)) {
                    eliminate(pair.get(1).combine(mode.vector(), changes), step.change());
                }
            }
            earlier.set(run.lastChange());
        }

        private void eliminate(Field mode, Field change) {
            Mode slow = new Mode(flow, mode);
            if (slow.exists()) {
                double weight = slow.weight(safeguard == null ? fraction : safeguard.fraction(fraction));
                change.add(safeguard == null ? weight : safeguard.limit(mode, slow.eigenvalue(), weight), mode);
            }
        }
    }
}
