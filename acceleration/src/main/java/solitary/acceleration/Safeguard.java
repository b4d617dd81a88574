package solitary.acceleration;

import solitary.spi.Field;
import solitary.spi.Run;

/** Keeps slow-mode elimination from overflowing or cycling. */
final class Safeguard {
    /** A mode whose eigenvalue is above minus this is neutral or unstable, and dividing by it is not safe. */
    private static final double NEUTRAL = 1e-4;
    /** The largest correction, relative to the iterate. */
    private static final double LARGEST = 0.05;

    /** A cycle shows as this many steps in which the residual does not halve. */
    private static final int CYCLE = 20;

    private final Run run;
    private double mark = Double.POSITIVE_INFINITY;
    private int markStep;
    private boolean cycled;

    Safeguard(Run run) {
        this.run = run;
    }

    /**
     * Returns the {@code s} to use. Removing only part of the mode can lock into a cycle in which the last change is a fast
     * mode, so that the slow one is never seen; removing all of it cannot, so after a cycle {@code s} is 1.
     */
    double fraction(double s) {
        if (run.relativeResidual() < mark / 2) {
            mark = run.relativeResidual();
            markStep = run.steps();
        }
        cycled |= run.steps() - markStep >= CYCLE;
        return cycled ? 1 : s;
    }

    /** Returns the multiple of a mode that it is safe to add, in place of the one that the formula gives. */
    double limit(Field mode, double alpha, double weight) {
        if (!(alpha < -NEUTRAL)) {
            return 0;
        }
        double largest = LARGEST * run.field().norm() / mode.norm();
        return Math.max(-largest, Math.min(largest, weight));
    }
}
