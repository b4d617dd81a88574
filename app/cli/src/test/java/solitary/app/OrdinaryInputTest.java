package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.app.Outcome.solitary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.sweep.SweepFolder;

/** Names and texts as people type them, through the whole command. */
class OrdinaryInputTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("p.toml"), text);
    }

    @Test
    void aGreekParameterCanBeVaried() throws IOException {
        Path file = file("equation = 'u_xx + u^3 = μ*u'\nparameters.μ = 1");
        assertEquals(
                "target",
                solitary("branch", file, "--vary", "μ", "--to", 1.01, "--json")
                        .expect(0)
                        .json()
                        .get("ending"));
        Path out = folder.resolve("out");
        solitary("sweep", file, "--vary", "μ=1,4", "--out", out).expect(0);
        assertEquals(8, SweepFolder.open(out).read().rows().get(1).figure("power"), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"npz", "mat", "csv"})
    void fieldsNamedXAndYRestartFromTheirOwnResult(String format) throws IOException {
        Path file = file("""
                fields = ["X", "Y"]
                equation = ["X_xx + X*Y = X", "Y_xx + X^2/4 = Y"]
                guess = ["3*sech(x/2)^2", "1.5*sech(x/2)^2"]
                """);
        Path out = folder.resolve("out");
        solitary("solve", file, "--out", out).expect(0);
        Outcome again = solitary("solve", file, "--set", "guess=" + out.resolve("solution." + format), "--json")
                .expect(0);
        assertEquals(30, again.number("power"), 1e-6);
    }

    @Test
    void anEscapeBeforeALetterIsPointedOut() throws IOException {
        Outcome outcome = solitary("solve", file("equation = \"u_xx + u^3 = \\tu\""), "--json")
                .expect(0);
        assertTrue(outcome.err().startsWith("warning (escape)"), outcome.err());
    }
}
