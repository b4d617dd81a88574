package solitary.methods.iteration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Run;

/**
 * The fit of {@code c} in {@code N = c + D} that the paper takes from its companion (arXiv:0706.1759). With {@code Σ = L u
 * - L₀u}, it asks {@code Σ = α N u} to hold when tested against {@code u} and {@code D u}, field by field, and weights each
 * field's {@code N} by its {@code α}. It is refitted, for one transform, whenever the iterate has moved by 1%, and for the last time when the change
 * first falls below 1e-3.
 */
final class PreconditionerFit {
    static final Option OPTION = Option.of(
                    "c",
                    Option.Type.NUMBER_OR_AUTO,
                    "the shift in N = c - laplacian; fitted when absent; \"auto\" takes the solver's preconditioner")
            .positive();

    /** The change at which the fit is made for the last time, so that the iteration is stationary from then on. */
    private static final double FREEZE = 1e-3;

    /** A fit costs a transform, and is good until the iterate has moved by this part. */
    private static final double STALE = 0.01;

    private final Run run;
    private final Options options;
    private final double[] shifts;
    private final List<Field> work = new ArrayList<>();
    private @Nullable Preconditioner preconditioner;
    private boolean frozen;
    private double drift;

    PreconditionerFit(Run run, Options options) {
        this.run = run;
        this.options = options;
        this.shifts = new double[run.space().fields()];
    }

    /** Tells whether the iterate has settled, so that fitted values no longer change. */
    boolean isFrozen() {
        return frozen;
    }

    /** Returns the preconditioner for this step. */
    Preconditioner update() {
        boolean freezing = !frozen && run.relativeChange() < FREEZE;
        frozen |= freezing;
        drift += run.relativeChange();
        OptionalDouble given = options.number("c");
        if (given.isEmpty() && !options.isAuto("c") && (frozen ? freezing : drift > STALE)) {
            refit();
            drift = 0;
        }
        if (preconditioner == null) {
            given.ifPresent(c -> run.report("c", c));
            preconditioner = given.isPresent() ? run.preconditioner(given.getAsDouble()) : run.preconditioner();
        }
        return preconditioner;
    }

    /** Leaves the preconditioner as it was if the fit gives no positive {@code c}. */
    private void refit() {
        while (work.size() < 3) {
            work.add(run.space().newField());
        }
        Field u = run.field();
        Field sigma = work.get(0);
        Field dispersed = work.get(1);
        Field plain = work.get(2);
        run.linearization().apply(u, sigma);
        sigma.add(-1, run.residual());
        run.preconditioner(0).apply(u, dispersed);
        run.preconditioner(1).apply(u, plain);
        plain.add(-1, dispersed);
        double[] alphas = new double[shifts.length];
        for (int field = 0; field < shifts.length; field++) {
            double[][] matrix = {
                {Fields.dot(u, plain, field), Fields.dot(u, dispersed, field)},
                {Fields.dot(dispersed, plain, field), Fields.dot(dispersed, dispersed, field)}
            };
            double[] fit = SmallMatrices.solve(
                    matrix, new double[] {Fields.dot(u, sigma, field), Fields.dot(dispersed, sigma, field)});
            alphas[field] = fit[1];
            shifts[field] = fit[0] / fit[1];
            if (!(shifts[field] > 0 && Double.isFinite(shifts[field]))) {
                return;
            }
        }
        run.report("c", shifts[0]);
        preconditioner = run.preconditioner(shifts);
        double least = Arrays.stream(alphas).min().orElseThrow();
        if (alphas.length > 1 && least > 0) {
            Arrays.setAll(alphas, field -> alphas[field] / least);
            preconditioner = new Weighted(preconditioner, alphas, sigma);
        }
    }

    /** A preconditioner with a further weight for each field. */
    private static final class Weighted implements Preconditioner {
        private final Preconditioner inner;
        private final double[] weights;
        private final Field scratch;

        Weighted(Preconditioner inner, double[] weights, Field scratch) {
            this.inner = inner;
            this.weights = weights;
            this.scratch = scratch;
        }

        @Override
        public void apply(Field v, Field out) {
            inner.apply(v, out);
            Fields.scale(out, weights, out);
        }

        @Override
        public void solve(Field v, Field out) {
            inner.solve(v, out);
            Fields.scale(out, Arrays.stream(weights).map(weight -> 1 / weight).toArray(), out);
        }

        @Override
        public double form(Field a, Field b) {
            apply(b, scratch);
            return a.dot(scratch);
        }
    }
}
