package solitary.analysis.spectrum;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import solitary.analysis.linear.Arnoldi;
import solitary.analysis.linear.Phasor;
import solitary.analysis.linear.Ritz;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

/**
 * Finds the ends of a real operator's spectrum by restarting Arnoldi's process, in the inner product of a preconditioner,
 * where the iterations are symmetric or nearly so. Not thread-safe.
 */
final class RestartedArnoldi {
    /** With the pairs that a restart keeps, this holds the memory to about eighty fields. */
    private static final int STEPS_PER_RESTART = 30;

    /** Ends that have not settled after 3,000 steps lie in a continuum, and are reported with a warning. */
    private static final int MOST_RESTARTS = 100;

    private final Space space;
    private final LinearOperator operator;
    private final Preconditioner metric;
    private final Arnoldi arnoldi;
    private List<Ritz> pairs = List.of();
    private long seed;

    /** Prepares to search the invariant subspace on which {@code confine} projects a field. */
    RestartedArnoldi(Space space, LinearOperator operator, Preconditioner metric, Consumer<Field> confine) {
        this.space = space;
        this.operator = operator;
        this.metric = metric;
        this.arnoldi = new Arnoldi(space, operator, metric, confine);
    }

    /** Works until the ends have settled, and tells whether they did. */
    boolean converge(WantedEigenvalues ends, BooleanSupplier cancelled) {
        int known = 0;
        for (int restart = 1; ; restart++) {
            boolean exhausted = !extend();
            pairs = arnoldi.ritz().stream()
                    .sorted(Comparator.comparingDouble(pair -> -pair.value().re()))
                    .toList();
            List<Ritz> upper = WantedEigenvalues.notNegative(pairs);
            int count = upper.stream().mapToInt(pair -> pair.weights().size()).sum();
            boolean settled = ends.areSettled(pairs);
            if (exhausted || (settled && (!ends.counted() || count <= known || WantedEigenvalues.isFull(pairs)))) {
                return true;
            }
            if (restart == MOST_RESTARTS || cancelled.getAsBoolean()) {
                return false;
            }
            arnoldi.shrinkTo(settled ? upper : ends.widened().among(pairs));
            if (settled) {
                // One start vector sees a multiple eigenvalue once, so keep these modes and start from another.
                known = count;
                arnoldi.startFrom(smoothNoise());
            }
        }
    }

    /** Returns the pairs of the last projection, from the greatest real part down. */
    List<Ritz> ritzPairs() {
        return pairs;
    }

    /** Returns the real part of a pair's mode, and its imaginary part if it has one. */
    static List<Field> mode(Ritz pair) {
        Phasor vector = pair.vector().get();
        return List.of(vector.re(), vector.im()).subList(0, pair.weights().size());
    }

    /** Returns the residual of a pair with its mode, from the operator itself. */
    double residual(Ritz pair, List<Field> mode) {
        Field rest = space.newField();
        double sum = 0;
        for (int part = 0; part < mode.size(); part++) {
            operator.apply(mode.get(part), rest);
            rest.add(-pair.value().re(), mode.get(part));
            rest.add((part == 0 ? 1 : -1) * pair.value().im(), mode.get(mode.size() - 1 - part));
            sum += metric.form(rest, rest);
        }
        return Math.sqrt(sum);
    }

    /** Adds vectors to the basis, and tells whether the subspace had room for them all. */
    private boolean extend() {
        for (int step = 0; step < STEPS_PER_RESTART; step++) {
            if (!arnoldi.canExtend()) {
                arnoldi.startFrom(smoothNoise());
            }
            if (!arnoldi.canExtend()) {
                return false;
            }
            arnoldi.extend();
        }
        return true;
    }

    private Field smoothNoise() {
        Field vector = space.newField();
        metric.solve(Fields.noise(space, seed++), vector);
        return vector;
    }
}
