package solitary.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.app.Outcome.solitary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitary.app.shell.Cancellation;
import solitary.formats.result.ResultFolder;
import solitary.spi.Status;

class SolveCommandTest {
    /** Its wave is {@code √(2μ) sech(√μ x)}, of power {@code 4√μ}. */
    static final String SOLITON = """
            equation = "u_xx + u^3 = mu*u"
            guess = "exp(-x^2)"

            [parameters]
            mu = 1

            [grid]
            length = "16*pi"
            points = 384
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeProblem() throws IOException {
        file = Files.writeString(folder.resolve("soliton.toml"), SOLITON);
    }

    @Test
    void printsAShortSummary() {
        Outcome outcome = solitary("solve", file, "--set", "mu=2.25").expect(0);
        assertTrue(outcome.out().startsWith("converged after "), outcome.out());
        assertTrue(outcome.out().matches("(?s).*power +(6|6\\.0000000\\d*|5\\.9999999\\d*)\n.*"), outcome.out());
        assertEquals("", outcome.err());
    }

    @Test
    void printsAndStoresTheLimitOfAnAlgebraicTail() throws IOException {
        Path out = folder.resolve("out");
        Files.writeString(file, "equation = \"fourier(k, u) + u = u^2\"");
        assertTrue(solitary("solve", file, "--out", out).expect(0).out().contains("extrapolated to a large box"));
        assertEquals(2, ResultFolder.read(out).extrapolated().get("peak"), 1e-9);
    }

    @Test
    void storesWhatItPrints() throws IOException {
        Path out = folder.resolve("new/out");
        Outcome outcome = solitary("solve", file, "--json", "--out", out, "--repeat", 2, "--threads", 1)
                .expect(0);
        assertEquals(4, outcome.number("power"), 1e-8);
        assertEquals(Math.sqrt(2), outcome.number("peak"), 1e-8);
        assertEquals(
                Map.of("length", List.of(16 * Math.PI), "points", List.of(384.0), "basis", List.of("fourier")),
                outcome.json().get("grid"));
        assertEquals(outcome.out(), Files.readString(out.resolve("result.json")));
        try (Stream<Path> files = Files.list(out)) {
            assertEquals(
                    ".solitary.manifest history.csv problem.toml report.html result.json solution.csv solution.mat solution.npz",
                    files.map(path -> path.getFileName().toString()).sorted().collect(Collectors.joining(" ")));
        }
    }

    @Test
    void theStoredProblemRepeatsTheRunAfterItsGuessIsReplacedAndItsFolderMoved() throws IOException {
        Path out = folder.resolve("out");
        solitary("solve", file, "--out", out).expect(0);
        Outcome first = solitary(
                        "solve",
                        file,
                        "--json",
                        "--out",
                        out,
                        "--set",
                        "mu=1.5",
                        "--set",
                        "guess=" + out.resolve("solution.npz"))
                .expect(0);
        Path moved = Files.move(out, folder.resolve("moved"));
        byte[] solution = Files.readAllBytes(moved.resolve("solution.npz"));

        Outcome again = solitary("solve", moved.resolve("problem.toml"), "--json", "--out", moved)
                .expect(0);
        assertEquals(first.number("transforms"), again.number("transforms"));
        assertArrayEquals(solution, Files.readAllBytes(moved.resolve("solution.npz")));
    }

    @Test
    void aLimitGivesStatusOneAndACause() {
        Outcome outcome =
                solitary("solve", file, "--json", "--set", "stop.iterations=1").expect(1);
        assertEquals("iteration-limit", outcome.json().get("status"));
        assertFalse(outcome.json().get("message").toString().isBlank());
    }

    @Test
    void aCancelledSolveIsStoredAsInterrupted() {
        Cancellation cancellation = new Cancellation();
        cancellation.request();
        Outcome.of(Main.commands(), cancellation, "solve", file, "--out", folder.resolve("out"))
                .expect(1);
        assertEquals(
                Status.INTERRUPTED, ResultFolder.read(folder.resolve("out")).status());
    }

    @Test
    void aMistakeInAFormulaGetsItsLineACaretAndTheNearestName() throws IOException {
        Files.writeString(file, SOLITON.replace("exp(-x^2)", "2*sehc(x)"));
        Outcome outcome = solitary("solve", file, "--json", "--out", folder.resolve("out"))
                .expectRefusal("soliton.toml:2:12: ")
                .expectRefusal("'sech'")
                .expectRefusal("    guess = \"2*sehc(x)\"\n               ^");
        assertEquals("invalid", outcome.json().get("status"));
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set method=petviashvilli                     | did you mean 'petviashvili'?
            --set method=petviashvili --set method.stepp=1 | did you mean 'step'?
            --set grid.points=100000 --set dimensions=3    | memory
            --set mu=2*nu --set nu=mu                      | mu
            --thread 2                                     | did you mean '--threads'?
            --repeat 0                                     | at least 1
            mu=2                                           | write --set mu=2
            --out pom.xml/out                              | is not a folder
            """)
    void badInputIsInvalidUnderJson(String words, String cause) {
        Object[] args = Stream.concat(Stream.of("solve", file, "--json"), Stream.of(words.split(" ")))
                .toArray();
        Map<String, Object> json = solitary(args).expectRefusal(cause).json();
        assertEquals("invalid", json.get("status"));
        assertTrue(json.get("message").toString().contains(cause));
    }

    @Test
    void aNumberMayBeAFormula() {
        Outcome outcome = solitary(
                        "solve", file, "--json", "--set", "constraint.power=2*pi", "--set", "constraint.unknown=mu")
                .expect(0);
        assertEquals(Math.PI * Math.PI / 4, (Double) ((Map<?, ?>) outcome.json().get("parameters")).get("mu"), 1e-7);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Outcome.ROOT.resolve("docs/examples"))) {
            return files.filter(path -> path.toString().endsWith(".toml")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleSolves(Path example) {
        assertEquals(
                "converged",
                solitary("solve", example, "--json").expect(0).json().get("status"));
    }
}
