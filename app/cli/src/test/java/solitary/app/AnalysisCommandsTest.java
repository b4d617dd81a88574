package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.app.Outcome.solitary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitary.analysis.Branch;
import solitary.app.command.branch.BranchFolder;
import solitary.app.shell.Cancellation;
import solitary.formats.array.ArrayFile;
import solitary.formats.result.Json;
import solitary.spi.Samples;

class AnalysisCommandsTest {
    @TempDir
    Path folder;

    private Path file;
    private Path out;

    @BeforeEach
    void writeProblem() throws IOException {
        out = folder.resolve("out");
        file = Files.writeString(folder.resolve("wave.toml"), """
                equation = "u_xx + abs(u)^p*u = mu*u"
                dynamics = "i*R"
                [parameters]
                p = 2
                mu = 1
                """);
    }

    private static List<Map<?, ?>> objects(Outcome outcome, String key) {
        return ((List<?>) outcome.json().get(key))
                .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }

    private Samples array(String name, String array) {
        return ArrayFile.read(out.resolve(name), ArrayFile.Selection.ANY.name(array));
    }

    @Test
    void stabilityPrintsAndStoresItsVerdict() throws IOException {
        Outcome outcome = solitary("stability", file, "--set", "p=6", "--json", "--out", out)
                .expect(0);
        assertEquals(false, outcome.json().get("stable"));
        assertEquals(2.905088, outcome.number("growth_rate"), 1e-6);
        assertEquals(
                outcome.number("growth_rate"),
                objects(outcome, "eigenvalues").get(0).get("real"));
        assertEquals(
                outcome.number("growth_rate"),
                array("eigenvalues.npz", "eigenvalues").real(0));
        assertTrue(array("modes.npz", "mode1_u").isComplex());
        assertTrue(Files.readString(out.resolve("report.html")).contains("Growing mode"));
        assertTrue(solitary("stability", file).expect(0).out().contains("\nstable: "));
    }

    @Test
    void propagateStoresTheEvolution() throws IOException {
        Outcome outcome = solitary("propagate", file, "--until", 2, "--noise", 1e-3, "--json", "--out", out)
                .expect(0);
        assertEquals("completed", outcome.json().get("ending"));
        assertTrue(outcome.number("power_drift") < 1e-8);
        assertEquals(
                Math.sqrt(2),
                array("final.npz", "u").real(array("final.npz", "u").size() / 2),
                0.01);
        List<String> rows = Files.readAllLines(out.resolve("evolution.csv"));
        assertEquals("t,power,energy,peak,distance,shape_change", rows.get(0));
        assertTrue(rows.get(rows.size() - 1).startsWith("2.0,"));
        assertTrue(Files.exists(out.resolve("report.html")));
    }

    @Test
    void aBranchIsStoredAndAnyPointServesAsAGuess() throws IOException {
        Outcome outcome = solitary("branch", file, "--vary", "p", "--to", 5, "--json", "--out", out)
                .expect(0);
        Branch stored = BranchFolder.read(out);
        assertEquals(outcome.json(), Json.parse(Files.readString(out.resolve("branch.json"))));
        assertEquals(objects(outcome, "points").size(), stored.points().size());
        assertEquals(Branch.Kind.STABILITY_CHANGE, stored.events().get(0).kind());
        assertEquals(4, stored.events().get(0).point().parameters().get("p"), 1e-5);
        assertTrue(Files.readString(out.resolve("report.html")).contains("DASHED"));

        Branch.Point fifth = stored.points().get(4);
        Outcome again = solitary(
                "solve",
                file,
                "--json",
                "--set",
                "p=" + fifth.parameters().get("p"),
                "--set",
                "guess={file='" + out.resolve("point-0005.npz") + "'}");
        assertEquals(fifth.power(), again.expect(0).number("power"), 1e-7);

        solitary("branch", file, "--vary", "mu", "--to", 2, "--max-points", 2, "--out", out)
                .expect(0);
        assertFalse(Files.exists(out.resolve("point-0003.npz")));
    }

    @Test
    void anInterruptedBranchKeepsItsPoints() throws InterruptedException {
        Cancellation cancellation = new Cancellation();
        Thread user = new Thread(() -> {
            while (!Files.exists(out.resolve("point-0002.npz")) && !cancellation.isRequested()) {
                LockSupport.parkNanos(100_000);
            }
            cancellation.request();
        });
        user.start();
        Outcome outcome =
                Outcome.of(Main.commands(), cancellation, "branch", file, "--vary", "mu", "--to", 1e-6, "--out", out);
        cancellation.request();
        user.join();
        outcome.expect(1);
        Branch stored = BranchFolder.read(out);
        assertEquals(Branch.Ending.INTERRUPTED, stored.ending());
        assertTrue(stored.points().size() >= 2);
    }

    @Test
    void aBranchOfFormatOneStillOpens() {
        Branch branch = BranchFolder.read(Outcome.ROOT.resolve("app/cli/src/test/resources/branch-format-1"));
        assertEquals(
                List.of(true, false),
                branch.points().stream()
                        .map(point -> point.stable().orElseThrow())
                        .toList());
        assertEquals(5.0 / 3, branch.events().get(0).point().parameters().get("mu"), 1e-3);
        assertEquals(
                branch.points().get(1).peak(),
                branch.points().get(1).fields().get("v").real(32),
                1e-9);
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path still = Files.writeString(folder.resolve("still.toml"), "equation = \"u_xx + u^3 = u\"");
        solitary("stability", still, "--out", out).expectRefusal("dynamics");
        solitary("propagate", still, "--until", 1, "--out", out).expectRefusal("dynamics");
        solitary("propagate", file, "--until", -1, "--out", out).expectRefusal("positive");
        solitary("branch", file, "--vary", "nu", "--to", 2, "--out", out).expectRefusal("'nu'");
        solitary("branch", file, "--vary", "mu", "--out", out).expectRefusal("--to");
        assertFalse(Files.exists(out));
    }
}
