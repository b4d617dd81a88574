package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Watch;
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

    private static final int MOST_STEPS = 3000;
    private static final int MOST_IMPROVEMENTS = 12;

    private final Motion motion;
    private final LinearOperator operator;
    private final Watch watch;

    /** The tests, orthonormal under the preconditioner's inverse, and their images under it. */
    private final List<Field> tests = new ArrayList<>();

    private final List<Field> images = new ArrayList<>();
    private double softest = Double.NaN;

    Inertia(Motion motion, LinearOperator operator, List<Field> tests, Watch watch) {
        this.motion = motion;
        this.operator = operator;
        this.watch = watch;
        tests.forEach(test -> exclude(test.copy()));
    }

    /** Returns a basis of the subspace, or nothing if it has more than so many dimensions or cannot be bounded. */
    Optional<List<Field>> negativeSpace(int most) {
        List<Field> found = new ArrayList<>();
        while (found.size() <= most) {
            Field direction = motion.space().newField();
            if (!descend(Fields.noise(motion.space(), found.size()), direction)) {
                return Double.isNaN(softest) ? Optional.empty() : Optional.of(found);
            }
            Field steep = steepen(direction);
            found.add(steep);
            // The rest of the subspace is conjugate to this direction, whether or not that is an eigenvector.
            Field image = motion.space().newField();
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
        Field image = motion.space().newField();
        precondition(test, image);
        double norm = Math.sqrt(test.dot(image));
        tests.add(test.scale(1 / norm));
        images.add(image.scale(1 / norm));
    }

    /** Rids a residual, in place, of its parts along the tests, and preconditions it into the allowed fields. */
    private void precondition(Field residual, Field out) {
        motion.restrict(residual);
        for (int i = 0; i < tests.size(); i++) {
            residual.add(-images.get(i).dot(residual), tests.get(i));
        }
        motion.preconditioner().solve(residual, out);
        motion.restrict(out);
    }

    /** Runs conjugate gradients, and tells whether they stopped at a negative direction. */
    private boolean descend(Field residual, Field direction) {
        Field source = residual.copy();
        Field solution = motion.space().newField();
        Field work = motion.space().newField();
        precondition(residual, direction);
        double size = residual.dot(direction);
        double goal = REDUCTION * REDUCTION * size;
        for (int step = 0; step < MOST_STEPS; step++) {
            watch.check();
            operator.apply(direction, work);
            double curvature = direction.dot(work);
            if (curvature < 0) {
                return true;
            }
            solution.add(size / curvature, direction);
            precondition(residual.add(-size / curvature, work), work);
            double next = residual.dot(work);
            if (next < goal) {
                softest = solution.dot(source) / motion.preconditioner().form(solution, solution);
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
            watch.check();
            if (modes.improve(negated, motion.preconditioner(), this::precondition) < 0.01 * modes.value(0)) {
                break;
            }
        }
        return modes.modes().get(0);
    }
}
