package solitary.acceleration;

import java.util.List;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Iteration;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Run;
import solitary.spi.Step;

/**
 * Steffensen's method, Eq. (3.11) of the paper: every few steps, Aitken's formula replaces the iterate at each point,
 *
 * <pre>u ← u_n - (u_(n+1) - u_n)² / (u_(n+2) - 2u_(n+1) + u_n)</pre>
 *
 * <p>It is here for comparison: it fails unless one mode dominates the error everywhere, far from the core too.
 */
public final class Steffensen implements Accelerator {
    /** Creates the provider. */
    public Steffensen() {}

    @Override
    public String name() {
        return "steffensen";
    }

    @Override
    public String description() {
        return "Aitken's extrapolation at each point, every few steps";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.of("every", Option.Type.INTEGER, "the steps from one extrapolation to the next")
                        .within(2, Double.POSITIVE_INFINITY)
                        .withDefault(3),
                Requirements.start());
    }

    @Override
    public boolean replacesStep() {
        return true;
    }

    @Override
    public Acceleration start(Run run, Iteration method, Options options) {
        Requirements.stationary(this, method);
        int every = options.integer("every");
        double start = options.number("start").orElse(Double.MAX_VALUE);

        double[] jump = new double[run.space().size()];
        return new Acceleration() {
            private int count;

            @Override
            public void improve(Step step) {
                if (count == 0 && !(run.relativeChange() <= start)) {
                    return;
                }
                count++;
                if (count % every == 0) {
                    for (int c = 0; c < run.space().components(); c++) {
                        extrapolate(run.lastChange().values(c), step.change().values(c), jump);
                        step.change().setValues(c, jump);
                    }
                    run.equation().restrict(step.change());
                }
            }
        };
    }

    /** Aitken's formula as a change from the middle one of three iterates, given the changes between them. */
    private static void extrapolate(double[] last, double[] next, double[] jump) {
        for (int i = 0; i < jump.length; i++) {
            double bend = next[i] - last[i];
            jump[i] = bend == 0 ? next[i] : -last[i] * next[i] / bend;
        }
    }
}
