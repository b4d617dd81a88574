package solitary.formats.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.formats.problem.ProblemFile;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Span;

/** Folders that release 1.1 stored beyond the periodic box. They must never be made again. */
class StoredBasesTest {
    private static Path stored(String kind) {
        return Path.of("src/test/resources/result-" + kind);
    }

    private static Problem problem(Path folder) {
        return ProblemFile.read(ResultFolder.problemFile(folder)).problem();
    }

    @ParameterizedTest
    @CsvSource({"radial, 2, 11.70089652456", "axisymmetric, 3, 1"})
    void theWeightsOfARadialWaveGiveItsPower(String kind, int dimensions, double power) {
        Result result = ResultFolder.read(stored(kind));
        Samples u = result.field("u");
        double[] weights = u.weights().orElseThrow();
        assertTrue(u.isRadial() && result.domain().isRadial());
        assertEquals(dimensions, result.domain().dimensions());
        assertEquals(
                power,
                IntStream.range(0, u.size())
                        .mapToDouble(i -> weights[i] * u.real(i) * u.real(i))
                        .sum(),
                1e-9);
    }

    @Test
    void aKinkKeepsItsPointsItsOpenEndsAndItsInfinitePower() {
        Result result = ResultFolder.read(stored("interval"));
        Span span = result.domain().axes().get(0);
        assertEquals(List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), List.of(span.from(), span.to()));
        assertEquals(Double.POSITIVE_INFINITY, result.power());
        Samples u = result.field("u");
        double[] x = u.coordinates(0);
        for (int j = 0; j < x.length; j++) {
            assertEquals(Math.tanh(x[j] / Math.sqrt(2)), u.real(j), 1e-7);
        }
    }

    @Test
    void aWaveOnALatticeSolvesItsEquationAtEachSite() {
        Result result = ResultFolder.read(stored("lattice"));
        assertTrue(result.domain().hasLattice());
        Samples u = result.field("u");
        for (int j = 1; j + 1 < u.size(); j++) {
            assertEquals(3 * u.real(j), u.real(j - 1) + u.real(j + 1) + Math.pow(u.real(j), 3), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"radial, 2", "axisymmetric, 2", "interval, 2", "lattice, 1"})
    void onlyUnevenPointsRaiseTheFormat(String kind, int format) {
        assertEquals(format, ResultJson.of(ResultFolder.read(stored(kind))).get("format"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"radial", "axisymmetric", "interval", "lattice"})
    void storingAgainLosesNothing(String kind, @TempDir Path folder) {
        Result result = ResultFolder.read(stored(kind));
        ResultFolder.write(OutputFolder.at(folder), problem(stored(kind)), result, Map.of());
        Result again = ResultFolder.read(folder);
        assertEquals(ResultJson.of(result), ResultJson.of(again));
        assertEquals(result.domain(), again.domain());
        assertArrayEquals(result.field("u").coordinates(0), again.field("u").coordinates(0));
        assertEquals(problem(stored(kind)).basis(), problem(folder).basis());
    }
}
