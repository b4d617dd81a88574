package solitary.methods.auto;

import java.util.Collections;
import java.util.Comparator;
import solitary.methods.grid.GridPolicy;
import solitary.methods.krylov.BorderedNewton;
import solitary.operators.Spectra;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Goal;
import solitary.spi.Outcome;
import solitary.spi.Search;
import solitary.spi.SideConditions;

/**
 * A square box pulls on a wave that could turn freely, so weakly that the wave must turn far before the torque vanishes.
 * Newton's method cannot follow so flat and curved a valley. So the wave is solved under phase conditions, and moved along
 * the symmetry until the force that they hold changes sign; the secant method then finds its place.
 */
final class Alignment {
    /** The longest move, relative to the wave. The force repeats within a few times this. */
    private static final double LONGEST = 0.12;

    /** Enough moves to cross such a period, and then to gain all the digits. */
    private static final int MOST_MOVES = 20;

    /** The residual is that force if at least this part of it lies along the symmetry. */
    private static final double ALONG = 0.5;

    /** After a move Newton's method needs about four steps, and then only the force is left. */
    private static final int STEPS = 8;

    private Alignment() {}

    /** Returns a wave that has converged, or else the one that had stalled. */
    static Outcome of(Search search, Outcome stalled, Goal goal) {
        DiscreteProblem problem = search.discretize(search.space(stalled.grid()), stalled.parameters());
        SideConditions conditions = problem.sideConditions();
        Field u = Spectra.transfer(stalled.field(), problem.space());
        double lastForce = Double.NaN;
        double move = 0;
        boolean bracketed = false;
        for (int count = 0;
                count < MOST_MOVES
                        && !conditions.symmetries(u).isEmpty()
                        && search.exhausted().isEmpty();
                count++) {
            Outcome held = problem.run(u, BorderedNewton.under(conditions), goal.within(STEPS, 3));
            if (held.converged()) {
                return held;
            }
            problem.setUnknowns(held.parameters());
            Field residual = problem.residual(held.field());
            Field direction = Collections.max(
                    conditions.symmetries(held.field()),
                    Comparator.comparingDouble(along -> Math.abs(along.dot(residual))));
            double force = direction.dot(residual);
            if (!(Math.abs(force) > ALONG * residual.norm() && held.residual() < GridPolicy.LOST)) {
                break;
            }
            bracketed |= force * lastForce < 0;
            move = bracketed
                    ? Math.max(-LONGEST, Math.min(LONGEST, move * force / (lastForce - force)))
                    : Math.copySign(LONGEST, force);
            lastForce = force;
            u = held.field().add(move * held.field().norm(), direction);
        }
        return stalled;
    }
}
