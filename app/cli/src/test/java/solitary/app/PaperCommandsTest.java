package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.app.Outcome.solitary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitary.spi.Accelerator;
import solitary.spi.Providers;

/** {@code spectrum}, {@code compare} and {@code reproduce}. */
class PaperCommandsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeProblem() throws IOException {
        file = Files.writeString(folder.resolve("soliton.toml"), SolveCommandTest.SOLITON);
    }

    /** Follows keys and indices into parsed JSON. */
    private static Object at(Object json, Object... path) {
        Object found = json;
        for (Object key : path) {
            found = Objects.requireNonNull(
                    found instanceof List<?> list ? list.get((Integer) key) : ((Map<?, ?>) found).get(key),
                    key::toString);
        }
        return found;
    }

    private static Map<Object, Object> byName(Object list) {
        return ((List<?>) list).stream().collect(Collectors.toMap(item -> at(item, "name"), item -> item));
    }

    private static void assertHolds(String text, String part) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void spectrumGivesTheSolitonsBestStepAndStoresWhatItPrints() throws IOException {
        Path out = folder.resolve("out");
        Outcome outcome = solitary("spectrum", file, "--json", "--out", out).expect(0);
        assertEquals(4.0 / 3, (Double) at(outcome.json(), "spectrum", "all_modes", "best_step"), 2e-3);
        assertEquals(21.0, at(outcome.json(), "spectrum", "same_parity", "best_iterations"));
        assertEquals("translation", at(outcome.json(), "spectrum", "all_modes", "iteration", 0, "kind"));
        assertEquals(outcome.out(), Files.readString(out.resolve("spectrum.json")));
        assertHolds(Files.readString(out.resolve("spectrum.csv")), ",odd in x,translation\n");
        assertHolds(Files.readString(out.resolve("spectrum.html")), "Every mode decays");
    }

    @Test
    void spectrumNamesTheCauseOfADivergence() {
        String tooLong = solitary("spectrum", file, "--set", "method.name=petviashvili", "--set", "method.step=2.5")
                .expect(0)
                .out();
        assertHolds(tooLong, "the step is too long");
        assertHolds(tooLong, "Take a step of 1.33");
        String excited = solitary(
                        "spectrum", file,
                        "--set", "equation=u_xx + 6*sech(x)^2*u + u^3 = mu*u",
                        "--set", "mu=1.5",
                        "--set", "guess=x*exp(-x^2/2)")
                .expect(0)
                .out();
        assertHolds(excited, "at any step: an unstable mode");
        assertHolds(excited, "; even in x) grows");
    }

    @Test
    void spectrumFailsWithoutAWaveAndRefusesNewtonsMethod() {
        assertHolds(
                solitary("spectrum", file, "--set", "equation=u_xx - u^3 = mu*u")
                        .expect(1)
                        .out(),
                "no wave");
        solitary("spectrum", file, "--set", "method.name=newton-krylov").expectRefusal("newton-krylov does not");
    }

    @Test
    void compareRunsOrRefusesEveryPair() throws IOException {
        Path out = folder.resolve("out");
        Map<String, Object> json =
                solitary("compare", file, "--json", "--out", out).expect(0).json();
        Map<Object, Object> runs = byName(at(json, "runs"));
        for (String name : List.of("auto", "newton-krylov", "petviashvili-classic", "petviashvili + anderson")) {
            assertEquals("converged", at(runs, name, "status"));
            assertEquals(4, (Double) at(runs, name, "power"), 1e-8);
        }
        assertEquals(
                solitary("solve", file, "--json", "--set", "method.name=petviashvili")
                        .number("iterations"),
                at(runs, "petviashvili", "iterations"));
        Set<Object> seen = new HashSet<>(runs.keySet());
        for (Object refusal : (List<?>) at(json, "refused")) {
            assertTrue(seen.add(at(refusal, "method") + " + " + at(refusal, "accelerator")));
        }
        assertTrue(seen.contains("imaginary-time + none"));
        for (String accelerator : Providers.installed().names(Accelerator.class)) {
            for (String method : List.of("newton-krylov", "petviashvili", "squared-operator")) {
                assertTrue(seen.contains(accelerator.equals("none") ? method : method + " + " + accelerator));
            }
        }
        assertEquals(
                runs.size() + 1, Files.readAllLines(out.resolve("compare.csv")).size());
        assertHolds(Files.readString(out.resolve("compare-history.csv")), "\npetviashvili + anderson,1,");
        assertHolds(Files.readString(out.resolve("compare.html")), "All runs");
    }

    @Test
    void compareKeepsTheFilesOwnSchemeAndLimits() {
        String text = solitary(
                        "compare", file,
                        "--set", "method.name=petviashvili",
                        "--set", "method.step=0.1",
                        "--set", "stop.iterations=40")
                .expect(0)
                .out();
        assertTrue(text.lines().anyMatch(line -> line.matches("as in the file +iteration-limit +40 .*")), text);
        assertHolds(text, "imaginary-time: it needs a [constraint]");
        solitary("compare", file, "--set", "method.name=imaginary-time").expectRefusal("needs a [constraint]");
    }

    @Test
    void reproduceSetsOurFiguresBesideThePapersAndSaysWhereTheyDiffer() {
        Map<String, Object> json =
                solitary("reproduce", "--only", "section 2", "--json").expect(0).json();
        Map<Object, Object> soliton = byName(at(json, "examples", 0, "findings"));
        assertEquals("19", at(soliton, "Petviashvili, step 1.5", "paper"));
        assertEquals("23", at(soliton, "Petviashvili, step 1.5", "ours"));
        assertEquals("differs: 21% more", at(soliton, "Petviashvili, step 1.5", "verdict"));
        for (Object finding : (List<?>) at(json, "examples", 1, "findings")) {
            assertEquals(at(finding, "paper").equals("") ? "" : "agrees", at(finding, "verdict"), finding::toString);
        }
        solitary("reproduce", "--only", "4.9").expectRefusal("Example 4.4");
    }

    @Test
    void reproduceDrawsTheTownesSolitonWhichNeedsTheSafeguard() throws IOException {
        Path out = folder.resolve("out");
        String text = solitary("reproduce", "--only", "4.2(c)", "--out", out)
                .expect(0)
                .out();
        assertTrue(text.lines().anyMatch(line -> line.matches(" +s = 1 +more than plain +diverged .* differs")), text);
        assertTrue(text.lines().anyMatch(line -> line.matches(" +s = 1, safeguarded +\\d\\d")), text);
        assertHolds(Files.readString(out.resolve("reproduce.html")), "Dependence on s");
        assertHolds(Files.readString(out.resolve("reproduce.csv")), "\"Example 4.2(c), the Townes soliton\",plain,");
    }
}
