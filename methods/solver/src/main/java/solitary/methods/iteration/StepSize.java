package solitary.methods.iteration;

import java.util.Arrays;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.Space;

/**
 * A flow's step {@code Δτ}: the user's, or else near the best one, {@code -2/(Λmin + Λmax)} (Eq. 2.6 of the paper). The
 * two eigenvalues come from a few Lanczos steps, repeated each time that the change has fallen tenfold until the iterate
 * has settled, and whenever the error's own Rayleigh quotient shows that the step is no longer stable.
 */
final class StepSize {
    static final Option OPTION = Option.of("step", Option.Type.NUMBER_OR_AUTO, "the step size")
            .positive()
            .withDefault(Option.AUTO);

    /** So many steps find the ends of a preconditioned spectrum to a few percent. */
    private static final int LANCZOS_STEPS = 10;
    /** The largest {@code |Λmin| Δτ} to take: 2 is the limit of stability, and the estimate errs on the small side. */
    private static final double BOLDEST = 1.8;

    /** Below this change the spectrum is that of the wave, and the step is estimated no more. */
    private static final double SETTLED = 1e-3;

    /** Above this change the linearisation is too rough for a bold step. */
    private static final double FAR = 100 * SETTLED;

    /** A mode with {@code |Λ| Δτ} above this hardly decays, so the step is estimated again. */
    private static final double UNSTABLE = 1.9;

    /** A step longer by this factor makes {@code γ} 1 to twelve digits. */
    private static final double ENDLESS = 1e12;

    /** The Krylov space is exhausted when a new vector is below this part of the last eigenvalue. */
    private static final double EXHAUSTED = 1e-8;

    /** A Ritz vector with less than this part in the force is no part of the error. */
    private static final double PRESENT = 1e-3;

    private final Run run;
    private final boolean automatic;
    private double step;
    private double changeAtEstimate = Double.POSITIVE_INFINITY;
    private int stepsAtEstimate;

    StepSize(Run run, Options options) {
        this.run = run;
        this.automatic = options.isAuto("step");
        this.step = options.number("step").orElse(1);
        run.report("step", step);
    }

    double value() {
        return step;
    }

    /** Brings an automatic step up to date. The flow must be ready to respond, with the present step. */
    void update(Flow flow) {
        if (!automatic) {
            return;
        }
        double change = run.relativeChange();
        boolean far = change > FAR;
        double fastest = run.steps() == 0 ? 0 : quotient(flow, run.lastChange());
        boolean unstable = fastest * step < -UNSTABLE;
        boolean due = (far && run.steps() >= 2 * stepsAtEstimate)
                || (changeAtEstimate > SETTLED && change < changeAtEstimate / 10);
        if (due || unstable) {
            // With an endless step, γ is 1: the modes that the method eliminates are projected out, and the rest is
            // symmetric.
            double present = step;
            step = ENDLESS * present;
            double[] range = range(flow);
            step = present;
            double lowest = Math.min(range[0], fastest);
            if (lowest < 0) {
                step = Math.min((far ? 1 : BOLDEST) / -lowest, -2 / (lowest + range[1]));
            }
            changeAtEstimate = change;
            stepsAtEstimate = run.steps();
            run.report("step", step);
        }
    }

    private static double quotient(Flow flow, Field mode) {
        double quotient = flow.forceLinearization().project(mode)[0][0]
                / flow.preconditioner().form(mode, mode);
        return Double.isFinite(quotient) ? quotient : 0;
    }

    /** Returns the least and the greatest negative Ritz value of the linearised step, starting from the force. */
    private double[] range(Flow flow) {
        Space space = run.space();
        Preconditioner metric = flow.preconditioner();
        Field image = space.newField();
        Field previous = space.newField();
        Field current = space.newField();
        Field next = space.newField();
        flow.respond(flow.force(), current);
        double[][] tridiagonal = new double[LANCZOS_STEPS + 1][LANCZOS_STEPS + 1];
        double beta = Math.sqrt(metric.form(current, current));
        int size = 0;
        for (double least = 0; size < LANCZOS_STEPS && beta > least; size++) {
            current.scale(1 / beta);
            flow.forceLinearization().apply(current, image);
            flow.respond(image, next);
            double alpha = metric.form(current, next) / step;
            previous.combine(new double[] {size == 0 ? 0 : -beta, 1 / step, -alpha}, previous, next, current);
            Field swap = previous;
            previous = current;
            current = swap;
            beta = Math.sqrt(metric.form(current, current));
            least = EXHAUSTED * Math.abs(alpha);
            tridiagonal[size][size] = alpha;
            tridiagonal[size][size + 1] = beta;
            tridiagonal[size + 1][size] = beta;
        }
        double[] range = {0, Double.NEGATIVE_INFINITY};
        for (SmallMatrices.Eigenpair pair : SmallMatrices.eigenpairs(Arrays.copyOf(tridiagonal, size))) {
            range[0] = Math.min(range[0], pair.value());
            // A neutral mode that round-off alone has brought in is no part of the error.
            range[1] = Math.abs(pair.vector()[0]) > PRESENT ? Math.max(range[1], Math.min(0, pair.value())) : range[1];
        }
        return new double[] {range[0], size == 0 ? 0 : range[1]};
    }
}
