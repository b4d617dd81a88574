package solitary.methods.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Space;

/**
 * Saad and Schultz's restarted generalised minimal residual method, preconditioned on the right, for any operator. Its
 * basis is as long as a fixed gigabyte allows, whatever the heap. Keeps its work space between solves.
 */
public final class Gmres implements Krylov {

    /** Beyond this many vectors, orthogonalising costs more than a restart loses. */
    private static final int LONGEST_BASIS = 300;

    /** With fewer vectors than this, restarts stagnate. */
    private static final int SHORTEST_BASIS = 10;

    /** The basis takes at most this much memory whatever the heap, so that no answer depends on that. */
    private static final double MOST_BYTES = 1e9;

    private final Space space;
    private final int restart;
    private final List<Field> basis = new ArrayList<>();
    private final Field search;

    /** Prepares for solves in a space. */
    public Gmres(Space space) {
        this.space = space;
        double fitting = MOST_BYTES / ((double) Double.BYTES * space.size() * space.components());
        this.restart = (int) Math.max(SHORTEST_BASIS, Math.min(LONGEST_BASIS, fitting));
        this.search = space.newField();
    }

    private Field vector(int index) {
        if (index == basis.size()) {
            basis.add(space.newField());
        }
        return basis.get(index);
    }

    @Override
    public double solve(LinearOperator a, LinearOperator precondition, Field b, Field x, Target target) {
        x.clear();
        double initial = b.norm();
        double reached = initial > 0 ? 1 : 0;
        vector(0).set(b);
        for (int taken = 0; !target.ends(taken, reached); ) {
            if (taken > 0) {
                a.apply(x, vector(0));
                vector(0).set(-1, vector(0), 1, b);
            }
            Cycle cycle = new Cycle();
            while (cycle.columns.size() < restart && !target.ends(taken, reached)) {
                reached = cycle.extend(a, precondition) / initial;
                taken++;
            }
            cycle.addSolution(precondition, x);
        }
        return reached;
    }

    /** The least-squares problem of one cycle, kept triangular by Givens rotations. */
    private final class Cycle {
        final List<double[]> columns = new ArrayList<>();
        private final double[] cosines = new double[restart];
        private final double[] sines = new double[restart];
        private final double[] right = new double[restart + 1];

        Cycle() {
            right[0] = vector(0).norm();
            vector(0).scale(1 / right[0]);
        }

        /** Adds a vector to the basis, and returns the norm of the residual. */
        double extend(LinearOperator a, LinearOperator precondition) {
            int j = columns.size();
            Field next = vector(j + 1);
            precondition.apply(vector(j), search);
            a.apply(search, next);
            double[] column = new double[j + 1];
            for (int i = 0; i <= j; i++) {
                column[i] = vector(i).dot(next);
                next.add(-column[i], vector(i));
            }
            double below = next.norm();
            next.scale(below > 0 ? 1 / below : 0);
            for (int i = 0; i < j; i++) {
                double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
                column[i] = upper;
            }
            double diagonal = Math.hypot(column[j], below);
            if (!(diagonal > 0)) {
                return Double.NaN;
            }
            cosines[j] = column[j] / diagonal;
            sines[j] = below / diagonal;
            column[j] = diagonal;
            columns.add(column);
            right[j + 1] = -sines[j] * right[j];
            right[j] *= cosines[j];
            return Math.abs(right[j + 1]);
        }

        void addSolution(LinearOperator precondition, Field x) {
            int n = columns.size();
            double[] weights = Arrays.copyOf(right, n);
            for (int j = n - 1; j >= 0; j--) {
                weights[j] /= columns.get(j)[j];
                for (int i = 0; i < j; i++) {
                    weights[i] -= columns.get(j)[i] * weights[j];
                }
            }
            precondition.apply(vector(n).combine(weights, basis.subList(0, n).toArray(new Field[0])), search);
            x.add(1, search);
        }
    }
}
