package solitary.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Warning;
import solitary.spi.internal.Numbers;

class SolveReportTest {
    static final Problem PROBLEM =
            Problem.builder().equation("u_xx + u^3 = mu*u").build();

    private static List<String> titles(String html) {
        return Pattern.compile("\\{\"title\":\"([^\"]*)\"")
                .matcher(html)
                .results()
                .map(title -> title.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1; false; Profile
            1; true; Modulus/Phase/Real and imaginary parts
            2; false; u/Cuts of u
            2; true; |u|/arg u/Cuts of |u|
            3; false; u at z = 0/u at y = 0/u at x = 0/Cuts of u
            """)
    void eachKindOfWaveGetsItsPlots(int dimensions, boolean complex, String profile) {
        String html = SolveReport.html(PROBLEM, Outcome.of(Grid.cube(dimensions, 20, 32), complex, 10, "u"));
        assertEquals(profile + "/Convergence history/Spectral decay/Spatial decay", String.join("/", titles(html)));
    }

    @Test
    void theEquationVerdictAndWarningsComeFirst() {
        Result result = Outcome.of(Grid.cube(1, 20, 32), false, 10, "u")
                .failed("it overflowed", List.of(new Warning("box-too-small", "widen it")));
        String html = SolveReport.html(PROBLEM, result);
        List<Integer> places = Stream.of(
                        "<body>", "u_xx + u^3", "Not finite", "it overflowed", "widen it", "not a solution", "<figure>")
                .map(html::indexOf)
                .toList();
        assertEquals(places.stream().sorted().toList(), places);
    }

    @Test
    void theSpectrumOfASechFallsAtItsKnownRate() {
        Outcome result = Outcome.of(Grid.cube(1, 20 * Math.PI, 256), false, 1, "u");
        String json = Decay.of(result, Wave.of(result.fields(), 1))
                .get(0)
                .json(100_000)
                .toString();
        double[] k = PlotTest.numbers(json, "x");
        double[] decades = PlotTest.numbers(json, "y");
        assertEquals(5, k[50], 1e-12);
        assertEquals(Math.log10(Math.cosh(2.5 * Math.PI) / Math.cosh(1.5 * Math.PI)), decades[30] - decades[50], 1e-6);
    }

    @Test
    void usersTextStaysText() {
        String text = "</script><b>&";
        Result result = Outcome.of(Grid.cube(2, 20, 16), true, 3, text).failed(text, List.of(new Warning(text, text)));
        String html = SolveReport.html(
                Problem.builder()
                        .equation(text)
                        .parameter(text, text)
                        .guess(text)
                        .build(),
                result);
        assertFalse(html.contains("</script><b>"));
        assertTrue(html.contains("<pre>&lt;/script&gt;&lt;b&gt;&amp;</pre>"));
    }

    @ParameterizedTest
    @CsvSource({"1, 131072, 30", "2, 768, 1", "2, 256, 30", "3, 48, 30"})
    void thePageStaysUnderThreeMegabytes(int dimensions, int points, int fields) {
        String text = "&".repeat(100_000);
        String[] names =
                IntStream.range(0, fields).mapToObj(i -> i + "<".repeat(500)).toArray(String[]::new);
        Result result = Outcome.of(Grid.cube(dimensions, 7.1, points), true, 100_000, names)
                .failed(text, Collections.nCopies(100, new Warning(text, text)));
        Problem.Builder problem = Problem.builder().equation(text, text);
        IntStream.range(0, 100).forEach(i -> problem.parameter(i + text, text));
        int bytes = SolveReport.html(problem.build(), result).getBytes(StandardCharsets.UTF_8).length;
        assertTrue(bytes < 3_000_000, bytes + " bytes");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1234.5678, 1230", "0.00123456, 0.00123", "-9.999e-11, -1e-10", "2.5e12, 2.5e12", "NaN, NaN"})
    void numbersAreRounded(double value, String text) {
        assertEquals(text, Numbers.format(value, 3));
    }
}
