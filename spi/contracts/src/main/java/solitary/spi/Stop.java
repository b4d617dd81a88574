package solitary.spi;

import java.util.Locale;

/**
 * When a solve ends. Immutable.
 *
 * @param test what must become small
 * @param tolerance how small
 * @param iterations the most steps
 * @param seconds the longest time
 */
public record Stop(Test test, double tolerance, int iterations, double seconds) {
    /** A relative residual of 1e-10, within 10,000 steps and 600 seconds. */
    public static final Stop DEFAULT = new Stop(Test.RESIDUAL, 1e-10, 10_000, 600);

    /** What must become small. */
    public enum Test {
        /** The residual, relative to the equation's largest term. */
        RESIDUAL,
        /** The relative change in one step, the paper's {@code E_n}. The residual must then be small too. */
        CHANGE
    }

    /** Checks that the tolerance lies between 0 and 1 and that the limits are not negative. */
    public Stop {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw InvalidInputException.atKey(
                    "stop." + test.name().toLowerCase(Locale.ROOT),
                    "a tolerance must lie between 0 and 1, not " + tolerance);
        }
        if (iterations < 0) {
            throw InvalidInputException.atKey("stop.iterations", "the most iterations cannot be " + iterations);
        }
        if (!(seconds > 0)) {
            throw InvalidInputException.atKey("stop.seconds", "the longest time must be positive, not " + seconds);
        }
    }

    /** Returns these limits with a test of the residual. */
    public Stop atResidual(double residual) {
        return new Stop(Test.RESIDUAL, residual, iterations, seconds);
    }

    /** Returns these limits with a test of the change. */
    public Stop atChange(double change) {
        return new Stop(Test.CHANGE, change, iterations, seconds);
    }

    /** Returns this test with another limit on the steps. */
    public Stop withIterations(int most) {
        return new Stop(test, tolerance, most, seconds);
    }

    /** Returns this test with another limit on the time. */
    public Stop withSeconds(double longest) {
        return new Stop(test, tolerance, iterations, longest);
    }
}
