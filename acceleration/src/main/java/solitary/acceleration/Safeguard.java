package solitary.acceleration;

import solitary.spi.Field;
import solitary.spi.Run;

/** Keeps slow-mode elimination from overflowing or cycling. */
final class Safeguard {
    /** A mode whose eigenvalue is above minus this is neutral or unstable, and dividing by it is not safe. */
    private static final double NEUTRAL = 1e-4;
    /** The largest correction, relative to the iterate. */
    private static final double LARGEST = 0.05;

    private final Run run;

    Safeguard(Run run) {
        this.run = run;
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
