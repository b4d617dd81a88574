package solitary.analysis.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.operators.SmallMatrices;
import solitary.spi.Complex;

class DenseSpectrumTest {
    @Test
    void findsTheRootsOfUnityOnWhichPlainShiftsCycle() {
        double[][] cycle = new double[12][12];
        IntStream.range(0, 12).forEach(i -> cycle[(i + 1) % 12][i] = 1);
        double[] angles = new DenseSpectrum(cycle)
                .values().stream()
                        .mapToDouble(value -> Math.atan2(value.im(), value.re()) * 6 / Math.PI)
                        .sorted()
                        .toArray();
        assertArrayEquals(new double[] {0, 1, 2, 3, 4, 5, 6}, angles, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1, 1e15})
    void everyPairOfARandomMatrixHoldsAtAnyScale(double scale) {
        int n = 40;
        SplittableRandom random = new SplittableRandom(3);
        double[][] a = new double[n][];
        Arrays.setAll(a, i -> random.doubles(n, -scale, scale).toArray());
        DenseSpectrum spectrum =
                new DenseSpectrum(Arrays.stream(a).map(double[]::clone).toArray(double[][]::new));
        assertEquals(
                n,
                spectrum.values().stream()
                        .mapToInt(value -> value.im() == 0 ? 1 : 2)
                        .sum());
        for (Complex value : spectrum.values()) {
            double[][] x = spectrum.vector(value);
            assertEquals(1, SmallMatrices.dot(x[0], x[0]) + SmallMatrices.dot(x[1], x[1]), 1e-12);
            for (int i = 0; i < n; i++) {
                Complex image = new Complex(SmallMatrices.dot(a[i], x[0]), SmallMatrices.dot(a[i], x[1]));
                assertEquals(
                        0,
                        image.minus(value.times(new Complex(x[0][i], x[1][i]))).abs(),
                        1e-10 * scale);
            }
        }
    }
}
