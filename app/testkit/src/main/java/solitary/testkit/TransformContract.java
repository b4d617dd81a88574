package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import solitary.spi.FourierBackend;
import solitary.spi.Transform;
import solitary.spi.Workers;

/**
 * Checks a Fourier back end against the definition of {@link Transform}, on those that it supports of some hundred
 * shapes: one to three axes of even, odd and prime lengths, with every mixture of parities.
 */
public abstract class TransformContract extends Contract {
    private static final List<List<Integer>> POINTS = List.of(
            List.of(2),
            List.of(7),
            List.of(30),
            List.of(64),
            List.of(97),
            List.of(384),
            List.of(4096),
            List.of(4, 6),
            List.of(9, 14),
            List.of(32, 16),
            List.of(48, 80),
            List.of(128, 256),
            List.of(4, 6, 5),
            List.of(16, 8, 12),
            List.of(32, 16, 32));
    private static final double TOLERANCE = 1e-11;
    private static final int DIRECT_SUMS = 8;

    private final FourierBackend backend;

    /** Checks this back end. */
    protected TransformContract(FourierBackend backend) {
        this.backend = backend;
    }

    @Override
    List<DynamicTest> list() {
        return List.of(
                ProviderChecks.description(backend),
                check("coefficients equal their direct sums", this::directSums),
                check("the inverse undoes the forward transform", this::roundTrip),
                check("Parseval's identity holds", this::parseval),
                check("inputs are left as they were", this::keepsInputs),
                check("results do not depend on the workers or on earlier calls", this::repeats));
    }

    private DynamicTest check(String name, Consumer<Harmonics> check) {
        return DynamicTest.dynamicTest(name, () -> {
            List<Harmonics> supported = POINTS.stream()
                    .flatMap(points -> Harmonics.all(points).stream())
                    .filter(basis -> backend.supports(basis.points(), basis.parities()))
                    .toList();
            assertFalse(supported.isEmpty(), "it supports none of " + POINTS);
            supported.forEach(check);
        });
    }

    private Transform plan(Harmonics basis, int workers) {
        return backend.plan(basis.points(), basis.parities(), new Threads(workers));
    }

    private static double[] noise(Harmonics basis, long seed) {
        return new SplittableRandom(seed).doubles(basis.size(), -1, 1).toArray();
    }

    /** The output arrives full of noise, which a transform must overwrite. */
    private static double[] forward(Transform transform, Harmonics basis, double scale) {
        double[] coefficients = noise(basis, 2);
        transform.forward(noise(basis, 1), coefficients, scale);
        return coefficients;
    }

    private static double[] inverse(Transform transform, Harmonics basis, double[] coefficients, double scale) {
        double[] values = noise(basis, 3);
        transform.inverse(coefficients, values, scale);
        return values;
    }

    private void directSums(Harmonics basis) {
        Transform transform = plan(basis, 1);
        double[] coefficients = forward(transform, basis, 3);
        double[] values = noise(basis, 1);
        IntStream sample = new SplittableRandom(4).ints(DIRECT_SUMS, 0, basis.size());
        for (int index :
                IntStream.concat(IntStream.of(0, basis.size() - 1), sample).toArray()) {
            double sum = basis.mean(values, basis.function(index, transform.axisOrder()));
            assertEquals(3 * sum, coefficients[index], TOLERANCE, "coefficient " + index + " of " + basis);
        }
    }

    private void roundTrip(Harmonics basis) {
        Transform transform = plan(basis, 1);
        double[] back = inverse(transform, basis, forward(transform, basis, 4), 0.25);
        assertArrayEquals(noise(basis, 1), back, TOLERANCE, basis.toString());
    }

    private void parseval(Harmonics basis) {
        double[] values = noise(basis, 1);
        double squares =
                Arrays.stream(forward(plan(basis, 1), basis, 1)).map(c -> c * c).sum();
        assertEquals(basis.mean(values, values), squares, TOLERANCE, basis.toString());
    }

    private void keepsInputs(Harmonics basis) {
        Transform transform = plan(basis, 1);
        double[] input = noise(basis, 1);
        transform.forward(input, new double[input.length], 1);
        assertArrayEquals(noise(basis, 1), input, "the forward transform of " + basis);
        transform.inverse(input, new double[input.length], 1);
        assertArrayEquals(noise(basis, 1), input, "the inverse transform of " + basis);
    }

    private void repeats(Harmonics basis) {
        Transform alone = plan(basis, 1);
        double[] coefficients = forward(alone, basis, 1);
        double[] values = inverse(alone, basis, coefficients, 1);
        for (Transform other : List.of(alone, plan(basis, 3))) {
            assertArrayEquals(coefficients, forward(other, basis, 1), basis.toString());
            assertArrayEquals(values, inverse(other, basis, coefficients, 1), basis.toString());
        }
    }

    /** Workers that run side by side, and deal out the tasks in turn. */
    private record Threads(int count) implements Workers {
        @Override
        public void run(int tasks, Task task) {
            IntStream.range(0, count)
                    .parallel()
                    .forEach(worker -> IntStream.range(0, tasks)
                            .filter(index -> index % count == worker)
                            .forEach(index -> task.run(index, worker)));
        }
    }
}
