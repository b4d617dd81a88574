package solitary.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitary.operators.SmallMatrices;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.Iteration;
import solitary.spi.Offer;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Run;
import solitary.spi.Traits;

/**
 * Joint elimination: the method's step and the last few steps are all treated as modes, and removed together by one small
 * Galerkin system, so there is no step size and no {@code s}. The modes that the method eliminates itself, such as {@code
 * u}, take Newton's step; the others are made orthogonal to those under the linearisation, and use the absolute values of
 * their eigenvalues. While Newton's step is long, as from a guess of the wrong height, it is
 * taken alone. So it minimises, and at depth 1 it is a conjugate gradient method.
 */
public final class JointElimination implements Accelerator {
    /** Creates the provider. */
    public JointElimination() {}

    @Override
    public String name() {
        return "joint-elimination";
    }

    @Override
    public String description() {
        return "eliminates the step and the last few together, for ground states; needs no step size";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.of("depth", Option.Type.INTEGER, "the number of earlier steps to use")
                .within(0, 20)
                .withDefault(1));
    }

    @Override
    public boolean replacesStep() {
        return true;
    }

    @Override
    public List<Offer> offersToAccelerate(Traits traits) {
        return List.of(Offer.of(Offer.Role.MINIMISE), Offer.of(Offer.Role.LEAST_SQUARES));
    }

    @Override
    public Acceleration start(Run run, Iteration method, Options options) {
        Flow flow = Requirements.selfAdjointFlow(this, run, method);
        int depth = options.integer("depth");
        List<Field> history = new ArrayList<>();
        return step -> {
            List<Field> directions = new ArrayList<>(step.eliminated());
            directions.add(step.change());
            for (Field earlier : history) {
                run.normalization().ifPresent(fixed -> fixed.makeTangent(earlier));
                directions.add(earlier);
            }
            Galerkin system = new Galerkin(run, flow, directions);
            int newton = step.eliminated().size();
            double[] weights = Arrays.copyOf(system.cancel(newton, system.force), directions.size());
            if (system.isShort(weights)) {
                addDescent(system, newton, weights);
            }
            if (!Double.isFinite(SmallMatrices.dot(weights, weights))) {
                history.clear();
                return;
            }
            system.limit(step.change().combine(weights, system.basis));
            history.add(
                    0,
                    history.size() < depth
                            ? step.change().copy()
                            : history.remove(depth - 1).set(step.change()));
        };
    }

    /** Adds to the weights a descent along all but the first {@code newton} directions. */
    private static void addDescent(Galerkin system, int newton, double[] weights) {
        int n = system.basis.length;
        int free = n - newton;
        // Each free direction, as a combination of all, that is orthogonal to the first ones under the matrix.
        double[][] conjugate = new double[free][];
        for (int j = 0; j < free; j++) {
            conjugate[j] = Arrays.copyOf(system.cancel(newton, system.matrix[newton + j]), n);
            conjugate[j][newton + j] = 1;
        }
        double[][] reduced = new double[free][free];
        for (int i = 0; i < free; i++) {
            for (int j = 0; j < free; j++) {
                reduced[i][j] = SmallMatrices.dot(system.matrix[newton + i], conjugate[j]);
            }
        }
        double[][] scale = new double[free][free];
        double[] force = new double[free];
        for (int j = 0; j < free; j++) {
            double diagonal = Math.abs(reduced[j][j]);
            scale[j][j] = diagonal > 1e-13 * Math.abs(system.matrix[newton + j][newton + j]) ? diagonal : 0;
            force[j] = SmallMatrices.dot(conjugate[j], system.force);
        }

        for (SmallMatrices.Eigenpair pair : SmallMatrices.eigenpairs(reduced, scale)) {
            double[] vector = pair.vector();
            double amount =
                    Math.abs(pair.value()) > 1e-10 ? SmallMatrices.dot(vector, force) / Math.abs(pair.value()) : 0;
            for (int j = 0; j < free; j++) {
                for (int i = 0; i < n; i++) {
                    weights[i] += amount * vector[j] * conjugate[j][i];
                }
            }
        }
    }
}
