package solitary.operators.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.FourierBackend;
import solitary.spi.Transform;

class JTransformsBackendTest {
    private final FourierBackend backend = new JTransformsBackend();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1", "2", "3", "4", "16", "30", "45", "97", "223", "446", "2e", "4o", "16e", "16o", "14e", "14o",
                "446e", "6 7", "8e 5", "9 10o", "3 4 5", "6o 7 8e"
            })
    void agreesWithTheDirectSums(String text) {
        Shape shape = Shape.parse(text);
        double[] input = shape.random();
        double[] means = new double[input.length];
        double[] sums = new double[input.length];
        for (int k = 0; k < input.length; k++) {
            for (int j = 0; j < input.length; j++) {
                means[k] += 3 * shape.weight(j) * input[j] * shape.basis(k, j);
                sums[j] += 0.5 * input[k] * shape.basis(k, j);
            }
        }
        Transform transform = shape.plan(backend, 1);
        double[] output = new double[input.length];
        transform.forward(input, output, 3);
        assertArrayEquals(means, output, 1e-13);
        transform.inverse(input, output, 0.5);
        assertArrayEquals(sums, output, 1e-12);
        assertArrayEquals(shape.random(), input);
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfWorkers() {
        Shape shape = Shape.parse("211 140");
        double[] alone = new double[shape.size()];
        double[] shared = new double[shape.size()];
        shape.plan(backend, 1).forward(shape.random(), alone, 1);
        shape.plan(backend, 3).forward(shape.random(), shared, 1);
        assertArrayEquals(alone, shared);
    }

    @ParameterizedTest
    @ValueSource(strings = {"131072", "70001", "98304"})
    void startsNoThreadThatKeepsTheProcessAlive(String text) {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Shape shape = Shape.parse(text);
        Transform transform = shape.plan(backend, 1);
        double[] coefficients = new double[shape.size()];
        double[] values = new double[shape.size()];
        transform.forward(shape.random(), coefficients, 1);
        transform.inverse(coefficients, values, 1);
        assertArrayEquals(shape.random(), values, 1e-9);
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            assertTrue(thread.isDaemon() || before.contains(thread), thread.getName());
        }
    }
}
