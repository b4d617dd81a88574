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
import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitary.formats.result.ResultFolder;

/** The commands on problems with unknowns, conditions and many states. */
class SelectionCommandsTest {
    private static final Path EXAMPLES = Outcome.ROOT.resolve("docs/examples/selection");
    private static final Path STORED_STATES = Path.of("src/test/resources/states-format-1");

    @TempDir
    Path out;

    private static List<Map<?, ?>> list(Outcome outcome, String key) {
        return ((List<?>) outcome.json().get(key))
                .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }

    private static double parameter(Map<?, ?> wave, String name) {
        return (Double) ((Map<?, ?>) wave.get("parameters")).get(name);
    }

    @Test
    void statesAreTabulatedStoredAndReplaced() throws IOException {
        Path trap = EXAMPLES.resolve("trap-states.toml");
        String table =
                solitary("states", trap, "--most", 3, "--out", out).expect(0).out();
        assertTrue(table.contains("20.80041063") && table.contains("index") && table.contains("raise --most"), table);
        assertTrue(Files.readString(out.resolve("report.html")).contains("state 3"));
        assertEquals(4, Files.readAllLines(out.resolve("states.csv")).size());

        List<Map<?, ?>> states = list(
                solitary("states", trap, "--most", 2, "--out", out, "--json").expect(0), "states");
        assertEquals(
                List.of("state-0001.npz", "state-0002.npz"),
                states.stream().map(state -> state.get("file")).toList());
        assertFalse(Files.exists(out.resolve("state-0003.npz")));
    }

    @Test
    void aStoredStateIsAGuessForTheOtherCommands() {
        Outcome branch = solitary(
                "branch",
                STORED_STATES.resolve("problem.toml"),
                "--set",
                "guess=" + STORED_STATES.resolve("state-0002.npz"),
                "--set",
                "equation=\"-u_xx/2 + x^2/2*u + u^3 = mu*u\"",
                "--set",
                "mu=5",
                "--vary",
                "mu",
                "--to",
                4.9,
                "--no-stability",
                "--json");
        assertEquals(
                16.282412712, (Double) list(branch.expect(0), "points").get(0).get("power"), 1e-6);
    }

    @Tag("slow")
    @Test
    void aRoundTrapHasVorticesStripesAndRings() {
        List<Map<?, ?>> states = list(
                solitary("states", EXAMPLES.resolve("trap-states-2d.toml"), "--json")
                        .expect(0),
                "states");
        double[] known = {
            8.99023158,
            9.82197950,
            10.66670301,
            13.01063625,
            14.17097243,
            14.18595475,
            23.72432169,
            24.80185797,
            30.72882418,
            40.34139302
        };
        assertArrayEquals(
                known,
                states.stream()
                        .mapToDouble(state -> (Double) state.get("power"))
                        .sorted()
                        .toArray(),
                1e-4);
    }

    @Test
    void aBranchCarriesTheSpeedOfAFrontThatIsStableInItsFrame() {
        Object[] front = {
            "branch",
            EXAMPLES.resolve("nagumo.toml"),
            "--set",
            "equation=\"u_xx + c*u_x + u*(1 - u)*(u - a) = 0\"",
            "--set",
            "a=0.25",
            "--set",
            "dynamics=R",
            "--to",
            0.6,
            "--max-points",
            5,
            "--json",
            "--vary",
            "a"
        };
        List<Map<?, ?>> points = list(solitary(front).expect(0), "points");
        assertEquals(5, points.size());
        for (Map<?, ?> point : points) {
            assertEquals((1 - 2 * parameter(point, "a")) / Math.sqrt(2), parameter(point, "c"), 1e-7);
            assertEquals(true, point.get("stable"));
        }
        front[front.length - 1] = "c";
        solitary(front).expectRefusal("the wave selects 'c'");
    }

    @Test
    void aBranchKeepsTheConditionsWhileAFieldIsEmpty() {
        Outcome branch = solitary(
                "branch",
                EXAMPLES.resolve("spin-1-magnetised.toml"),
                "--set",
                "constraint.conditions=\"integral(p^2 - m^2) = M\"",
                "--set",
                "M=0.2",
                "--set",
                "measure.spin=\"integral(p^2 - m^2)\"",
                "--vary",
                "M",
                "--to",
                0.5,
                "--max-points",
                4,
                "--no-stability",
                "--json");
        Map<?, ?> last = list(branch.expect(0), "points").get(3);
        assertEquals(1, (Double) last.get("power"), 1e-8);
        assertEquals(parameter(last, "M"), (Double) ((Map<?, ?>) last.get("measures")).get("spin"), 1e-8);
    }

    @Test
    void theStoredProblemAndResultKeepWhatWasSought() throws IOException {
        solitary("solve", EXAMPLES.resolve("far-well.toml"), "--set", "seek=ground", "--out", out)
                .expect(0);
        assertTrue(Files.readString(out.resolve("problem.toml")).contains("seek = \"ground\""));
        assertEquals(OptionalInt.of(0), ResultFolder.read(out).index());
        assertEquals(OptionalInt.of(2), ResultFolder.read(out).minima());

        solitary("solve", EXAMPLES.resolve("pereira-stenflo.toml"), "--out", out)
                .expect(0);
        assertEquals(
                0.29898421628226,
                parameter(
                        solitary("solve", out.resolve("problem.toml"), "--json")
                                .expect(0)
                                .json(),
                        "w"),
                1e-9);
        solitary("solve", EXAMPLES.resolve("far-well.toml"), "--set", "seek=grund")
                .expectRefusal("ground");
    }
}
