package solitary.app.command.link;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import solitary.app.shell.Cancellation;
import solitary.spi.InvalidInputException;

/**
 * Runs the JDK's programs, and shows what they print only if they fail.
 *
 * @param log a scratch file
 */
record Tools(Path log, Cancellation cancellation) {
    /** Settings of this process that must not shape an image. */
    private static final Set<String> HIDDEN =
            Set.of("SOLITARY_PLUGINS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    void run(String task, Path program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeAll(HIDDEN);
        Process process = builder.start();
        try {
            boolean ended = false;
            while (!ended) {
                ended = process.waitFor(50, TimeUnit.MILLISECONDS);
                if (cancellation.isRequested()) {
                    throw new CancellationException("interrupted; no image was made");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(task + " was interrupted", e);
        } finally {
            process.destroyForcibly().onExit().join();
        }
        if (process.exitValue() != 0) {
            throw new InvalidInputException(
                    task + " failed: " + new String(Files.readAllBytes(log), Charset.defaultCharset()).strip());
        }
    }
}
