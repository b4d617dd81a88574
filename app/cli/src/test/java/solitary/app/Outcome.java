package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import solitary.app.shell.Cancellation;
import solitary.app.shell.Command;
import solitary.app.shell.Shell;
import solitary.app.shell.Terminal;
import solitary.formats.result.Json;

/** What one run of the command printed, and how it ended. */
public record Outcome(int exit, String out, String err) {
    /** The root of the checkout. */
    public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    /** Runs the command in this process; each argument is turned into text. */
    public static Outcome solitary(Object... args) {
        return of(Main.commands(), new Cancellation(), args);
    }

    static Outcome of(List<Command> commands, Cancellation cancellation, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int exit = new Shell(commands, terminal, cancellation)
                .run(Stream.of(args).map(String::valueOf).toArray(String[]::new))
                .code();
        return new Outcome(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a process to its end, keeping its output in a scratch folder, and meanwhile hands it to an action. */
    static Outcome of(ProcessBuilder builder, Path scratch, Consumer<Process> meanwhile)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", "");
        Path err = Files.createTempFile(scratch, "err", "");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            meanwhile.accept(process);
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the process hangs");
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Returns standard output, which must be one JSON object. */
    public Map<String, Object> json() {
        return Json.parse(out);
    }

    /** Returns a number of that object. */
    public double number(String key) {
        return (Double) json().get(key);
    }

    /** Asserts an exit status, and that no stack trace was shown. */
    public Outcome expect(int status) {
        assertEquals(status, exit, out + err);
        assertFalse(err.contains("\tat "), err);
        return this;
    }

    /** Asserts a refusal of bad input that names a cause. */
    public Outcome expectRefusal(String cause) {
        assertTrue(err.contains(cause), err);
        return expect(2);
    }
}
