package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import solitary.sweep.Row;
import solitary.sweep.SweepFolder;
import solitary.sweep.SweepResult;

/** A sweep as a process that is stopped, killed, started twice and given little memory. */
@DisabledOnOs(OS.WINDOWS)
class SweepProcessIT {

    private static final int POINTS = 120;

    @TempDir
    Path folder;

    private Object[] arguments() {
        Stream<String> options =
                Stream.of(("--vary mu=1:2:" + POINTS + " --keep-fields --json --threads 2").split(" "));
        return Stream.concat(Stream.of("sweep", folder.resolve("p.toml"), "--out", folder.resolve("out")), options)
                .toArray();
    }

    private Outcome run(Consumer<Process> meanwhile) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-Xmx40m",
                "-XX:TieredStopAtLevel=1",
                "-p",
                ModulesIT.FOLDER.toString(),
                "-m",
                "solitary.app/solitary.app.Main"));
        Stream.of(arguments()).map(String::valueOf).forEach(command::add);
        return Outcome.of(new ProcessBuilder(command), folder, meanwhile);
    }

    private int stored() {
        Path out = folder.resolve("out");
        return Files.exists(out.resolve("sweep.json"))
                ? SweepFolder.open(out).read().rows().size()
                : 0;
    }

    private void awaitMorePoints(Process process) {
        int before = stored();
        while (process.isAlive() && stored() == before) {
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** The waves and their coordinates come to 63 MB, in a heap of 40. */
    @Test
    void everyPointIsStoredOnceWhateverEndsTheRuns() throws Exception {
        Files.writeString(
                folder.resolve("p.toml"), "equation = \"u_xx + u^3 = mu*u\"\ngrid = { length = 50, points = 32768 }");
        run(process -> {
                    awaitMorePoints(process);
                    Outcome.solitary(arguments()).expectRefusal("already running");
                    process.destroyForcibly();
                })
                .expect(128 + 9);
        int afterKill = stored();

        Outcome stopped = run(process -> {
            awaitMorePoints(process);
            process.toHandle().destroy();
        });
        assertEquals("interrupted", stopped.expect(1).json().get("status"));
        assertTrue(stopped.err().contains("resuming: " + afterKill + " of"), stopped.err());
        assertEquals(
                stored() + 1,
                Files.readAllLines(folder.resolve("out/sweep.csv")).size());

        run(process -> {}).expect(0);
        SweepResult result = SweepFolder.open(folder.resolve("out")).read();
        assertEquals(POINTS, result.rows().size());
        for (Row row : result.rows()) {
            assertEquals(4 * Math.sqrt(result.values(row.point()).get("mu")), row.figure("power"), 1e-7);
        }
        long records = 0;
        try (Stream<Path> files = Files.list(folder.resolve("out/rows"))) {
            for (Path file : files.toList()) {
                records += Files.readAllLines(file).size();
            }
        }
        assertEquals(POINTS, records);
    }
}
