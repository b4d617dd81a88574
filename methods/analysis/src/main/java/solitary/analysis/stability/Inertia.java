package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.operators.Fields;
import solitary.operators.LeadingModes;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Linearization;

/**
 * Finds a largest subspace on which a symmetric operator is negative, among the fields that are orthogonal to some
 * tests. Conjugate gradients from white noise either meet a negative direction or, by converging, show that there is
 * none: their residual polynomial then has only positive roots, and cannot have shrunk a negative mode's share.
 */
final class Inertia {
    /** Noise has less than this share of a given mode about once in 100,000 draws, on a million points. */
    private static final double REDUCTION = 1e-8;

    /** Enough for a condition number of 100,000; beyond that, the count gives way to the general search. */
    private static final int MOST_STEPS = 3000;

    /** Any negative direction keeps the count right, so improving one is worth only a few steps. */
    private static final int MOST_IMPROVEMENTS = 12;

    /** They end sooner at a residual of this part of the eigenvalue. */
    private static final double IMPROVED = 0.01;

    private final LinearizedDynamics dynamics;
    private final LinearOperator operator;
    private final Deadline deadline;

    /** The tests, orthonormal under the preconditioner's inverse, and their images under it. */
    private final List<Field> tests = new ArrayList<>();

    private final List<Field> images = new ArrayList<>();
    private double softest = Double.NaN;

    Inertia(LinearizedDynamics dynamics, LinearOperator operator, List<Field> tests, Deadline deadline) {
        this.dynamics = dynamics;
        this.operator = operator;
        this.deadline = deadline;
        tests.forEach(test -> exclude(test.copy()));
    }

    /** Returns a basis of the subspace, or nothing if it has more than so many dimensions or cannot be bounded. */
    Optional<List<Field>> negativeSpace(int most) {
        List<Field> found = new ArrayList<>();
        while (found.size() <= most) {
            Field direction = dynamics.space().newField();
            if (!descend(Fields.noise(dynamics.space(), found.size()), direction)) {
                return Double.isNaN(softest) ? Optional.empty() : Optional.of(found);
            }
            Field steep = steepen(direction);
            found.add(steep);
            // The rest of the subspace is conjugate to this direction, whether or not that is an eigenvector.
            Field image = dynamics.space().newField();
            operator.apply(steep, image);
            exclude(image);
        }
        return Optional.empty();
    }

    /** Returns an upper bound on the least positive eigenvalue, relative to the preconditioner; tight if it is tiny. */
    double softest() {
        return softest;
    }

    private void exclude(Field test) {
        Field image = dynamics.space().newField();
        precondition(test, image);
        double norm = Math.sqrt(test.dot(image));
        tests.add(test.scale(1 / norm));
        images.add(image.scale(1 / norm));
    }

    /** Rids a residual, in place, of its parts along the tests, and preconditions it into the allowed fields. */
    private void precondition(Field residual, Field out) {
        dynamics.restrict(residual);
        for (int i = 0; i < tests.size(); i++) {
            residual.add(-images.get(i).dot(residual), tests.get(i));
        }
        dynamics.preconditioner().solve(residual, out);
        dynamics.restrict(out);
    }

    /** Runs conjugate gradients, and tells whether they stopped at a negative direction. */
    private boolean descend(Field residual, Field direction) {
        Field source = residual.copy();
        Field solution = dynamics.space().newField();
        Field work = dynamics.space().newField();
        precondition(residual, direction);
        double size = residual.dot(direction);
        double goal = REDUCTION * REDUCTION * size;
        for (int step = 0; step < MOST_STEPS; step++) {
            deadline.check();
            operator.apply(direction, work);
            double curvature = direction.dot(work);
            if (curvature < 0) {
                return true;
            }
            solution.add(size / curvature, direction);
            precondition(residual.add(-size / curvature, work), work);
            double next = residual.dot(work);
            if (next < goal) {
                softest = solution.dot(source) / dynamics.preconditioner().form(solution, solution);
                break;
            }
            direction.set(next / size, direction, 1, work);
            size = next;
        }
        return false;
    }

    /** Moves a barely negative direction towards the most negative one, which keeps the rest well conditioned. */
    private Field steepen(Field direction) {
        Linearization negated = new Linearization() {
            @Override
            public void apply(Field v, Field out) {
                operator.apply(v, out);
                out.scale(-1);
            }

            @Override
            public void applyAdjoint(Field v, Field out) {
                apply(v, out);
            }
        };
        LeadingModes modes = new LeadingModes();
        modes.add(direction.scale(1 / direction.norm()));
        for (int step = 0; step < MOST_IMPROVEMENTS; step++) {
            deadline.check();
            if (modes.improve(negated, dynamics.preconditioner(), this::precondition) < IMPROVED * modes.value(0)) {
                break;
            }
        }
        return modes.modes().get(0);
    }
}
