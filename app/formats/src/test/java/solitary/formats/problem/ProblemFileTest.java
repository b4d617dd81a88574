package solitary.formats.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.formats.problem.Fixtures.assertContains;
import static solitary.formats.problem.Fixtures.file;
import static solitary.formats.problem.Fixtures.fromCaret;
import static solitary.formats.problem.Fixtures.mistake;
import static solitary.formats.problem.Fixtures.problem;
import static solitary.formats.problem.Fixtures.toml;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.formats.array.Npz;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Samples;
import solitary.spi.Stop;
import solitary.spi.Value;

class ProblemFileTest {
    static final String FULL = """
            # Schrödinger
            fields = ["u", "v"]
            equation = [
              "u_xx + V*u = mu*u",   # first
              '''
            v_xx + v^3
              = nu*v''',
            ]
            dimensions = 2
            guess = ["exp(-r^2)", 0.5]
            dynamics = ["i*R", "-R_x"]

            [parameters]
            mu = 4.95
            V = "4*cos(x)^2"

            [constraint]
            power = [1.94, 2]
            unknown = ["mu", "nu"]

            [grid]
            length = ["10*pi", 30]
            points = 128

            [method]
            name = "petviashvili"
            step = 1.5
            alpha = 2

            [[accelerator]]
            name = "unstable-modes"
            modes = ["x*u"]

            [[accelerator]]
            name = "mode-elimination"
            s = 0.7

            [stop]
            change = 1e-9
            iterations = 1_000
            seconds = 60
            """;
    private static final String EQUATION = "equation = \"u_xx + u^3 = mu*u\"\n";

    @TempDir
    Path folder;

    @Test
    void readsEveryKey() {
        Problem problem = problem(FULL);
        assertEquals(List.of("u", "v"), problem.fields());
        assertEquals(List.of("u_xx + V*u = mu*u", "v_xx + v^3\n  = nu*v"), problem.formulas());
        assertEquals(2, problem.dimensions().orElseThrow());
        assertEquals(List.of(new Value.Formula("exp(-r^2)"), new Value.Constant(0.5)), problem.guess());
        assertEquals(List.of("i*R", "-R_x"), problem.dynamics());
        assertEquals(
                Map.of("mu", new Value.Constant(4.95), "V", new Value.Formula("4*cos(x)^2")), problem.parameters());
        assertEquals(
                new Constraint(Constraint.Quantity.POWER, List.of(1.94, 2.0), List.of("mu", "nu")),
                problem.constraint().orElseThrow());
        assertEquals(List.of(new Value.Formula("10*pi"), new Value.Constant(30)), problem.length());
        assertEquals(List.of(128), problem.points());
        assertEquals(Choice.of("petviashvili").with("step", 1.5).with("alpha", 2L), problem.method());
        assertEquals(
                List.of(
                        Choice.of("unstable-modes").with("modes", List.of("x*u")),
                        Choice.of("mode-elimination").with("s", 0.7)),
                problem.accelerators());
        assertEquals(new Stop(Stop.Test.CHANGE, 1e-9, 1000, 60), problem.stop());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void encodingAndLineEndsDoNotMatter(String charset, boolean mark) throws IOException {
        Path file = folder.resolve("p.toml");
        Files.write(file, ((mark ? "\ufeff" : "") + FULL.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        assertEquals(toml(problem(FULL)), toml(ProblemFile.read(file).problem()));
    }

    @Test
    void acceptsWhatIsNotAmbiguous() {
        Problem problem = problem(EQUATION + """
                method = "petviashvili"
                [parameters]
                μ\u00a0= .5
                "Ω₁" = −2.
                b = 1d-3
                [constraint]
                peak = "2"
                unknown = "µ"
                [stop]
                iterations = 1e3
                """);
        assertEquals(
                Map.of("mu", new Value.Constant(0.5), "Omega1", new Value.Constant(-2), "b", new Value.Constant(1e-3)),
                problem.parameters());
        assertEquals(Constraint.peak(2, "mu"), problem.constraint().orElseThrow());
        assertEquals("petviashvili", problem.method().name());
        assertEquals(1000, problem.stop().iterations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `gues = "1"`                           | did you mean 'guess'?           | gues
            `guess = “sech(x)”`                    | write "sech(x)"                 | “sech
            `guess = 2*sech(x)`                    | write "2*sech(x)"               | 2*
            `guess = "sech(x)`                     | no closing "                    | "sech
            `guess = "C:\\data\\u.npy"`            | single quotes                   | \\data
            `guess = { fil = "u.npy" }`            | did you mean 'file'?            | fil
            `guess = { file = "absent.npy" }`      | no such file                    | "absent
            `guess = []`                           | empty list                      | []
            `mu = 1`                               | belongs under [parameters]      | mu
            `points = 64`                          | belongs under [grid]            | points
            `model = "pair"`                       | either 'equation' or 'model'    | model
            `dimensions = 13`                      | 1, 2 or 3                       | 13
            `% note`                               | starts with #                   | %
            `[parameters]~mu = 4,95`               | write 4.95                      | ,95
            `[parameters]~mu = 4;`                 | without ';'                     | ;
            `[parameters]~mu = nan`                | finite                          | nan
            `[parameters]~mu = [1, 2]`             | not a list                      | [1
            `[parameters]~mu = 1~μ = 2`            | given twice                     | μ
            `[parameters]~guess = "1"`             | top of the file                 | guess
            `[grid]~points = [64 64]`              | write [64, 64]                  | 64 64
            `[grid]~points = 64.5`                 | whole number                    | 64.5
            `[grid]~points = 99999999999`          | too large                       | 999
            `[grid]~lenght = 1`                    | did you mean 'length'?          | lenght
            `[stop]~residual = 1e-9~change = 1e-9` | not both                        | change
            `[stop]~residual = 2`                  | between 0 and 1                 | 2
            `[constraint]~power = 1`               | the parameter to find           | [constraint]
            `[accelerator]~s = 1`                  | needs a name                    | [accelerator]
            `[accelerator]~[accelerator]`          | [[accelerator]]                 | accelerator]
            """)
    void aMistakeGetsItsCauseAndACaret(String lines, String cause, String place) {
        String message = mistake(EQUATION + lines.replace('~', '\n'));
        assertContains(message, cause);
        assertTrue(fromCaret(message).startsWith(place), message);
    }

    @Test
    void placesTheSolversMistakes() {
        ProblemFile file = file(FULL, "V=4*coz(x)");
        String multiline = located(file, InvalidInputException.inFormula("v_xx + v^3\n  = nu*v", 15, "unknown"));
        assertContains(multiline, "problem:7:5: unknown");
        assertTrue(fromCaret(multiline).startsWith("nu*v"));
        String override = located(file, InvalidInputException.inFormula("4*coz(x)", 2, "unknown"));
        assertContains(override, "--set: unknown");
        assertEquals("coz(x)", fromCaret(override));
        assertEquals("0.7", fromCaret(located(file, InvalidInputException.atKey("accelerator[1].s", "too large"))));
        assertEquals("alpha = 2", fromCaret(located(file, InvalidInputException.atKey("method.alpha", "no 'alpha'"))));
        assertEquals("b", fromCaret(located(file, InvalidInputException.inFormula("a+b", 2, "a model's own"))));

        ProblemFile escaped = file("equation = \"\\u03bc*u\\t+ w\"");
        assertEquals("w\"", fromCaret(located(escaped, InvalidInputException.inFormula("μ*u\t+ w", 6, "unknown"))));
    }

    private static String located(ProblemFile file, InvalidInputException mistake) {
        return file.locate(mistake).getMessage();
    }

    @Test
    void limitsAreRefusedBriefly() throws IOException {
        for (String deep :
                List.of("a = " + "[".repeat(500_000), "a = " + "{b=".repeat(200_000), "a.".repeat(400_000))) {
            String message = mistake(deep);
            assertContains(message, "nested deeper");
            assertTrue(message.length() < 600, message);
        }
        Path large = Files.writeString(folder.resolve("large.toml"), EQUATION + "#".repeat(1_100_000));
        assertContains(
                assertThrows(InvalidInputException.class, () -> ProblemFile.read(large))
                        .getMessage(),
                "1 MB");
        assertContains(mistake(""), "needs an equation");
    }

    @Test
    void oneFileBesideTheProblemGivesEachFieldItsOwnArray() throws IOException {
        Map<String, Samples> arrays = new LinkedHashMap<>();
        arrays.put("b", Samples.of(List.of(2, 3), new double[] {1, 2, 3, 4, 5, 6}));
        arrays.put("a", Samples.of(List.of(2, 3), new double[] {7, 8, 9, 10, 11, 12}));
        try (OutputStream out = Files.newOutputStream(folder.resolve("start.npz"))) {
            Npz.write(out, arrays);
        }
        Path file = Files.writeString(folder.resolve("p.toml"), """
                model = "pair"
                guess = { file = "start.npz" }
                parameters.V = { file = "start.npz", name = "b", axes = "yx" }
                """);
        Problem problem = ProblemFile.read(file, List.of(), Fixtures.PROVIDERS).problem();
        assertEquals(7, ((Value.Data) problem.guess().get(0)).samples().real(0));
        assertEquals(1, ((Value.Data) problem.guess().get(1)).samples().real(0));
        assertArrayEquals(
                new double[] {1, 4, 2, 5, 3, 6},
                ((Value.Data) problem.parameters().get("V")).samples().real());
    }
}
