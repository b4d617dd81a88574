package solitary.methods.energy;

import java.util.List;
import solitary.methods.krylov.Complement;
import solitary.spi.Field;
import solitary.spi.Preconditioner;
import solitary.spi.Run;

/**
 * Newton's step for the {@link Energy} within a trust region, by Steihaug's truncated conjugate gradients. It leads downhill
 * whatever the curvature. Sizes are in the norm of the preconditioner, and relative to the iterate.
 *
 * @param change the step
 * @param length its size
 * @param gradient the size of the gradient that it lowers
 * @param isCut whether it ends on the edge of the region
 */
record NewtonStep(Field change, double length, double gradient, boolean isCut) {
    /** Enough for a condition number of a million. */
    private static final int MOST_STEPS = 1500;

    /** The gradient is lowered to this part at least. */
    private static final double LOOSEST = 0.1;

    /** A step leaves a gradient of about this multiple of its squared length, which the linear equation knows nothing of. */
    private static final double NONLINEAR = 0.2;

    /** The last step aims at this part of the tolerance. */
    private static final double LAST_STEP = 0.3;

    /** A gradient below this multiple of the force on a held direction hardly changes that force. A step aims at half of it. */
    private static final double BESIDE_FORCE = 2;

    /**
     * Returns the step from a run's iterate that is orthogonal to some tests. It is zero if what gradient is left there is
     * nothing beside the tolerance, or beside the force on the last test if that {@code isHeld}.
     */
    static NewtonStep of(Run run, List<Field> tests, boolean isHeld, double radius) {
        Preconditioner preconditioner = run.softModePreconditioner();
        Complement allowed = new Complement(preconditioner, run.equation()::restrict, tests);
        double scale = Math.sqrt(preconditioner.form(run.field(), run.field()));
        Field change = run.space().newField();
        Field direction = run.space().newField();
        Field work = run.space().newField();
        Field residual = run.residual().copy();
        double force = allowed.precondition(residual, direction);
        double size = residual.dot(direction);
        double first = Math.sqrt(size);
        double attained = LAST_STEP
                * run.tolerance()
                / run.relativeResidual()
                * first
                * run.residual().norm()
                / residual.norm();
        if (!(first > Math.max(attained, isHeld ? BESIDE_FORCE * Math.abs(force) : 0))) {
            return new NewtonStep(change, 0, first / scale, false);
        }
        // The squared lengths of the step and the direction, and their product, follow recurrences of their own.
        double squared = 0;
        double mixed = 0;
        double ahead = size;
        double most = radius * radius * scale * scale;
        for (int step = 0; step < MOST_STEPS && !run.mustStop(); step++) {
            run.linearization().apply(direction, work);
            double amount = -size / direction.dot(work);
            if (!(amount > 0 && squared + amount * (2 * mixed + amount * ahead) < most)) {
                double toEdge = (Math.sqrt(mixed * mixed + ahead * (most - squared)) - mixed) / ahead;
                return new NewtonStep(change.add(toEdge, direction), radius, first / scale, true);
            }
            change.add(amount, direction);
            squared += amount * (2 * mixed + amount * ahead);
            force += allowed.precondition(residual.add(amount, work), work);
            double next = residual.dot(work);
            double negligible = Math.max(attained, isHeld ? BESIDE_FORCE / 2 * Math.abs(force) : 0);
            if (Math.sqrt(next) < Math.max(negligible, Math.min(LOOSEST * first, NONLINEAR * squared / scale))) {
                break;
            }
            double kept = next / size;
            mixed = kept * (mixed + amount * ahead);
            ahead = next + kept * kept * ahead;
            direction.set(kept, direction, 1, work);
            size = next;
        }
        return new NewtonStep(change, Math.sqrt(squared) / scale, first / scale, false);
    }
}
