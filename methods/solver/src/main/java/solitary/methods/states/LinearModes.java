package solitary.methods.states;

import java.util.List;
import java.util.SplittableRandom;
import solitary.methods.energy.Envelope;
import solitary.methods.grid.GridFit;
import solitary.operators.LeadingModes;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Outcome;
import solitary.spi.Preconditioner;
import solitary.spi.Search;
import solitary.spi.Space;

/** The lowest linear modes of a potential, from which the starts of a search are mixed. */
final class LinearModes {
    /** The modes that are sought at first in each real component, by dimensions. */
    private static final int[] FIRST = {8, 10, 10};

    /** More are sought, up to so many, while the last is still of use. */
    private static final int MOST = 40;

    /** A start needs the shape of a mode and few digits: its eigenvalue may still move by this part of their range. */
    private static final double SETTLED = 1e-5;

    private static final int MOST_ITERATIONS = 60;

    /** A mode that is above this at the box's edge belongs to the box, and not to a well. */
    private static final double BOUND = 0.1;

    private LinearModes() {}

    /**
     * Returns about so many modes of the equation linearised at zero, from the lowest up, of those that are bound and that
     * balance the equation at some height. It needs an energy.
     */
    static List<Field> of(Search search, Outcome first, int wanted) {
        DiscreteProblem problem = first.problem();
        Space space = problem.space();
        Preconditioner preconditioner = problem.at(first.field().copy()).preconditioner();
        Linearization atZero = problem.equation().linearize(space.newField());
        LeadingModes modes = new LeadingModes();
        Envelope envelope = new Envelope(first.field());
        SplittableRandom random = new SplittableRandom(0);
        int count = 0;
        do {
            for (int j = 0; j < FIRST[search.dimensions() - 1] * space.components() && count < MOST; j++, count++) {
                Field start = envelope.rippled(random, 2, 1);
                problem.equation().restrict(start);
                modes.add(start);
            }
            for (int step = 0; step < MOST_ITERATIONS && search.exhausted().isEmpty(); step++) {
                double moved = modes.improve(atZero, (v, out) -> out.set(v), preconditioner::solve);
                if (moved
                        < SETTLED * (modes.value(0) - modes.value(modes.modes().size() - 1))) {
                    break;
                }
            }
        } while (count < Math.min(MOST, wanted)
                && search.exhausted().isEmpty()
                && isOfUse(first, modes.modes().get(modes.modes().size() - 1)));
        return modes.modes().stream()
                .filter(mode -> isOfUse(first, mode))
                .map(mode -> mode.scale(first.field().norm() / mode.norm()))
                .toList();
    }

    private static boolean isOfUse(Outcome first, Field mode) {
        return Double.isFinite(mode.norm())
                && (mode.space().domain().hasWalls() || GridFit.of(mode).edge() < BOUND)
                && Tries.balance(
                        first.problem(), mode.copy().scale(first.field().norm() / mode.norm()));
    }
}
