package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import solitary.spi.Field;

/**
 * Taylor tests. A central difference is off by {@code O(h²)} from the true derivative, until round-off takes over; so at
 * the best of several steps it comes very close to a right derivative, and never to a wrong one.
 */
final class Differences {
    /** The relative error allowed in an identity. */
    static final double ROUND_OFF = 1e-10;

    private static final double[] STEPS = {1e-3, 1e-4, 1e-5, 1e-6};
    private static final double TOLERANCE = 1e-7;

    private Differences() {}

    /** Asserts the derivative at 0 of a function that returns new fields. */
    static void assertDerivative(String what, Field claimed, DoubleFunction<Field> function) {
        assertVanishes(
                what,
                claimed.norm() + function.apply(0).norm(),
                h -> function.apply(h)
                                .add(-1, function.apply(-h))
                                .add(-2 * h, claimed)
                                .norm()
                        / (2 * h));
    }

    /** Asserts the derivative at 0 of a real function. */
    static void assertSlope(String what, double claimed, double scale, DoubleUnaryOperator function) {
        assertVanishes(
                what,
                scale,
                h -> Math.abs((function.applyAsDouble(h) - function.applyAsDouble(-h)) / (2 * h) - claimed));
    }

    private static void assertVanishes(String what, double scale, DoubleUnaryOperator error) {
        double[] errors =
                Arrays.stream(STEPS).map(h -> error.applyAsDouble(h) / scale).toArray();
        assertTrue(
                Arrays.stream(errors).anyMatch(relative -> relative <= TOLERANCE),
                what + " differs from central differences: the steps " + Arrays.toString(STEPS)
                        + " give the relative errors " + Arrays.toString(errors));
    }
}
