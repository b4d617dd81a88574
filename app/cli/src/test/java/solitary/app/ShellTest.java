package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.app.Outcome.solitary;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Cancellation;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.app.shell.Terminal;
import solitary.spi.internal.Numbers;

class ShellTest {
    @Test
    void everyCommandHasHelp() {
        String overview = solitary("--help").expect(0).out();
        for (Command command : Main.commands()) {
            assertTrue(overview.contains("  " + command.name() + " "), overview);
            assertTrue(
                    solitary("help", command.name()).expect(0).out().startsWith("Usage: solitary " + command.name()));
        }
    }

    @Test
    void usageErrorsNameTheCause() {
        solitary().expectRefusal("Commands:");
        solitary("slove").expectRefusal("did you mean 'solve'?");
        solitary("wave.toml").expectRefusal("solitary solve wave.toml");
        solitary("solve", "absent.toml").expectRefusal("absent.toml: no such file");
        assertEquals(
                "invalid",
                solitary("--json", "solve").expectRefusal("FILE").json().get("status"));
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        List<Command> broken = List.of(new Throwing(new StackOverflowError()));
        assertEquals(
                "error",
                Outcome.of(broken, new Cancellation(), "throw", "--json")
                        .expect(1)
                        .json()
                        .get("status"));
        assertTrue(
                Outcome.of(broken, new Cancellation(), "throw", "--debug").err().contains("\tat "));
        Outcome.of(List.of(new Throwing(new OutOfMemoryError())), new Cancellation(), "throw")
                .expectRefusal("-Xmx");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void progressIsDrawnAndErasedOnlyOnALiveTerminal(boolean live) throws InterruptedException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        try (ProgressLine line = new ProgressLine(new Terminal(stream, stream, live))) {
            Thread.sleep(120);
            line.show("busy");
        }
        assertEquals(live ? "\rbusy\r    \r" : "", bytes.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1234.56,1230", "-0.0012349,-0.00123", "9.996e-11,1e-10", "2.5e7,2.5e7", "NaN,NaN"})
    void numbersAreRoundedForReading(double number, String text) {
        assertEquals(text, Numbers.format(number, 3));
    }

    private record Throwing(Error error) implements Command {
        @Override
        public String name() {
            return "throw";
        }

        @Override
        public String description() {
            return "Fails.";
        }

        @Override
        public List<ArgSpec> arguments() {
            return List.of();
        }

        @Override
        public Exit run(Invocation call) {
            throw error;
        }
    }
}
