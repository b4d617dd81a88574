package solitary.operators.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.spi.FourierBackend;
import solitary.spi.Parity;
import solitary.spi.Providers;
import solitary.spi.Transform;
import solitary.spi.Workers;

/** The build runs this twice: with the Vector API, and without it. */
class VectorApiBackendTest {
    private static final Workers ALONE = new Workers() {
        @Override
        public int count() {
            return 1;
        }

        @Override
        public void run(int tasks, Task task) {
            IntStream.range(0, tasks).forEach(index -> task.run(index, 0));
        }
    };

    static boolean hasVectorApi() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    @ParameterizedTest
    @EnabledIf("hasVectorApi")
    @CsvSource({"64 300, NONE NONE", "90 128, EVEN ODD", "18 20 75, ODD EVEN NONE"})
    void givesTheSameBitsAsThePlainLoops(String sizes, String symmetries) {
        List<Integer> points = Stream.of(sizes.split(" ")).map(Integer::valueOf).toList();
        List<Parity> parities =
                Stream.of(symmetries.split(" ")).map(Parity::valueOf).toList();
        assumeTrue(VectorKernels.accelerated());
        assertTrue(backend("vector-api").supports(points, parities));
        int size = IntStream.range(0, points.size())
                .map(axis -> parities.get(axis).stored(points.get(axis)))
                .reduce(1, (a, b) -> a * b);
        double[] input = new SplittableRandom(1).doubles(size, -1, 1).toArray();
        double[] expected = new double[size];
        double[] actual = new double[size];
        Transform plain = backend("vectorized").plan(points, parities, ALONE);
        Transform vector = backend("vector-api").plan(points, parities, ALONE);
        plain.forward(input, expected, 3);
        vector.forward(input, actual, 3);
        assertArrayEquals(expected, actual);
        plain.inverse(input, expected, 3);
        vector.inverse(input, actual, 3);
        assertArrayEquals(expected, actual);
    }

    @Test
    @DisabledIf("hasVectorApi")
    void standsAsideWithoutTheVectorApi() {
        assertFalse(backend("vector-api").supports(List.of(64, 64), List.of(Parity.NONE, Parity.NONE)));
    }

    private static FourierBackend backend(String name) {
        return Providers.installed().find(FourierBackend.class, name).orElseThrow();
    }
}
