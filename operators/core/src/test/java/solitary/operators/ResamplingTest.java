package solitary.operators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

class ResamplingTest {
    private static double[] axis(double length, int points) {
        return Grid.cube(1, length, points).coordinates(0);
    }

    private static Samples sample(double[] x, DoubleUnaryOperator f) {
        return Samples.of(List.of(x.length), Arrays.stream(x).map(f).toArray()).at(x);
    }

    private static void assertResamples(double[] from, double[] to, DoubleUnaryOperator f, double tolerance) {
        Samples found = Resampling.onto(sample(from, f), new double[][] {to});
        assertArrayEquals(sample(to, f).real(), found.real(), tolerance);
        assertArrayEquals(to, found.coordinates(0));
    }

    @ParameterizedTest
    @CsvSource({"512, 700", "511, 64", "600, 1024", "65536, 50000"})
    void aDecayedWaveKeepsSpectralAccuracyInAnotherBox(int from, int to) {
        assertResamples(axis(80, from), axis(61.3, to), x -> 1 / Math.cosh(x - 1), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 16})
    void periodicDataIsInterpolatedAcrossTheSeam(int points) {
        assertResamples(axis(2 * Math.PI, points), axis(2 * Math.PI, 100), x -> Math.sin(3 * x + 1) + 2, 1e-13);
    }

    @Test
    void aLargerBoxGetsNoPeriodicCopy() {
        assertResamples(axis(20, 128), axis(100, 333), x -> Math.exp(-x * x), 1e-13);
    }

    @Test
    void aTrapIsExactUpToItsEdgeAndHeldBeyond() {
        assertResamples(axis(10, 32), axis(9.3, 77), x -> x * x + 0.1 * x * x * x, 1e-12);
        Samples outside = Resampling.onto(sample(axis(10, 10), x -> x * x), new double[][] {{-7.5, 4.5, 30}});
        assertArrayEquals(new double[] {25, 16, 16}, outside.real(), 1e-12);
    }

    @Test
    void aTableWithBothEndsIsNotTakenForOnePeriod() {
        double[] x = IntStream.rangeClosed(-32, 32)
                .mapToDouble(j -> j * Math.PI / 32)
                .toArray();
        assertResamples(x, axis(2 * Math.PI, 101), Math::cos, 1e-5);
    }

    @Test
    void unevenAndShortTablesAreInterpolated() {
        double[] uneven = Arrays.stream(axis(6, 200)).map(Math::sinh).toArray();
        assertResamples(uneven, axis(15, 64), x -> 1 / Math.cosh(x), 1e-7);
        assertResamples(new double[] {-2, 0.5, 2}, axis(4, 9), x -> x * x, 1e-14);
        assertResamples(new double[] {-2, 2}, axis(4, 9), x -> 3 * x, 1e-14);
        assertResamples(new double[] {0}, axis(4, 9), x -> 3, 0);
    }

    @Test
    void sharedPointsAreCopiedExactly() {
        double[] x = axis(7, 48);
        assertResamples(x, x, Math::exp, 0);
        assertResamples(x, Arrays.copyOfRange(x, 24, 48), Math::exp, 0);
        Samples finer = Resampling.onto(sample(x, Math::exp), new double[][] {axis(7, 96)});
        assertEquals(Math.exp(x[5]), finer.real(10));
    }

    @Test
    void eachAxisOfComplexDataHasItsOwnInterpolant() {
        double[][] to = {axis(9, 10), axis(3, 7), axis(2 * Math.PI, 18)};
        Samples expected = oblong(to);
        Samples found = Resampling.onto(oblong(axis(16, 64), axis(5, 9), axis(2 * Math.PI, 12)), to);
        assertEquals(List.of(10, 7, 18), found.shape());
        assertArrayEquals(expected.real(), found.real(), 1e-11);
        assertArrayEquals(expected.imaginary(), found.imaginary(), 1e-11);
    }

    private static Samples oblong(double[]... axes) {
        DoubleStream.Builder real = DoubleStream.builder();
        DoubleStream.Builder imaginary = DoubleStream.builder();
        for (double x : axes[0]) {
            for (double y : axes[1]) {
                for (double z : axes[2]) {
                    real.add(Math.exp(-(x - 1) * (x - 1)) * (y * y + y) * Math.cos(2 * z));
                    imaginary.add(Math.exp(-x * x) * y * Math.sin(z));
                }
            }
        }
        List<Integer> shape = Arrays.stream(axes).map(axis -> axis.length).toList();
        return Samples.of(shape, real.build().toArray(), imaginary.build().toArray())
                .at(axes);
    }

    @Test
    void otherDimensionsAreRefused() {
        double[] x = axis(4, 8);
        InvalidInputException error = assertThrows(
                InvalidInputException.class, () -> Resampling.onto(sample(x, Math::exp), new double[][] {x, x}));
        assertEquals("the data is 1-dimensional, of shape [8], but the grid is 2-dimensional", error.getMessage());
    }
}
