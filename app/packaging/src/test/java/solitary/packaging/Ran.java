package solitary.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import solitary.formats.result.Json;

/** What a process printed, and how it ended. */
record Ran(int exit, String out, String err) {
    /** Runs a command in a folder, with no variables but the given ones. Each word is turned into text. */
    static Ran in(Path folder, Map<String, ?> environment, Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
        builder.environment().clear();
        environment.forEach((name, value) -> builder.environment().put(name, value.toString()));
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertTrue(ended, "still running: " + builder.command());
        return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    Ran succeeds() {
        assertEquals(0, exit, toString());
        return this;
    }

    /** Asserts a status, and an error of one line that holds some phrases. */
    void fails(int status, String... phrases) {
        assertEquals(status, exit, toString());
        assertEquals(1, err.lines().count(), err);
        Stream.of(phrases).forEach(phrase -> assertTrue(err.contains(phrase), err));
    }

    double number(String key) {
        return (Double) Json.parse(succeeds().out).get(key);
    }
}
