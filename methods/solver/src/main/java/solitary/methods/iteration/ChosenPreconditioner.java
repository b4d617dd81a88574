package solitary.methods.iteration;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Run;

/** The preconditioner of a given {@code c}, or else the solver's, chosen again when the iterate has changed much. */
final class ChosenPreconditioner {
    /** The sum of relative changes after which the solver chooses again. */
    private static final double STALE = 1;

    private final Run run;
    private final OptionalDouble shift;
    private @Nullable Preconditioner current;
    private double drift;

    ChosenPreconditioner(Run run, Options options) {
        this.run = run;
        this.shift = options.number("c");
        shift.ifPresent(c -> run.report("c", c));
    }

    /** Returns the preconditioner for a new step. */
    Preconditioner update() {
        drift += run.steps() == 0 ? 0 : run.relativeChange();
        if (drift > STALE && shift.isEmpty()) {
            current = null;
            drift = 0;
        }
        return current();
    }

    Preconditioner current() {
        if (current == null) {
            current = shift.isPresent() ? run.preconditioner(shift.getAsDouble()) : run.preconditioner();
        }
        return current;
    }
}
