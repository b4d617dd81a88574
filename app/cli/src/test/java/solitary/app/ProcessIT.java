package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.formats.result.ResultFolder;
import solitary.spi.Progress;

/** The built jars as a process of their own, on the module path. */
class ProcessIT {
    @TempDir
    Path folder;

    private Outcome run(String options, Consumer<Process> meanwhile, String arguments) throws Exception {
        return Outcome.of(builder(options, arguments), folder, meanwhile);
    }

    private ProcessBuilder builder(String options, String arguments) throws IOException {
        Files.writeString(folder.resolve("p.toml"), SolveCommandTest.SOLITON);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options.split(" ")));
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1", "-p", ModulesIT.FOLDER.toString(), "-m", "solitary.app/solitary.app.Main"));
        command.addAll(List.of(arguments.split(" ")));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    private Outcome run(String options, String arguments) throws Exception {
        return run(options, process -> {}, arguments);
    }

    @Test
    void solvesAndWritesAlikeUnderAnyLocale() throws Exception {
        Outcome outcome = run("-Duser.language=tr -Duser.country=TR -Dfile.encoding=UTF-16", "solve p.toml --out out");
        assertTrue(outcome.expect(0).out().contains("1.414213"), outcome.out());
        assertEquals(4, ResultFolder.read(folder.resolve("out")).power(), 1e-8);
    }

    @Test
    void readsAProblemFromStandardInput() throws Exception {
        ProcessBuilder builder = builder("-Xmx64m", "solve - --json")
                .redirectInput(folder.resolve("p.toml").toFile());
        assertEquals(4, Outcome.of(builder, folder, process -> {}).expect(0).number("power"), 1e-8);
    }

    /** The problem comes only after the reader has left, so the command cannot have printed before. */
    @Test
    void endsQuietlyAndStillStoresWhenItsReaderLeaves() throws Exception {
        Process process = builder("-Xmx64m", "solve - --out out").start();
        process.getInputStream().close();
        try (OutputStream problem = process.getOutputStream()) {
            Files.copy(folder.resolve("p.toml"), problem);
        }
        assertEquals(List.of(), process.errorReader().lines().toList());
        assertEquals(0, process.waitFor());
        assertEquals(4, ResultFolder.read(folder.resolve("out")).power(), 1e-8);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskUnderStandardOutputIsStillAnError() throws Exception {
        assertEquals(
                2,
                builder("-Xmx64m", "--version")
                        .redirectOutput(new File("/dev/full"))
                        .start()
                        .waitFor());
    }

    @Test
    void namesItsModulesAndVersion() throws Exception {
        assertTrue(run("-Xmx64m", "list").expect(0).out().contains("[solitary.acceleration]"));
        assertTrue(run("-Xmx64m", "--version").expect(0).out().matches("solitary \\d+\\.\\d+\\.\\d+\\S*\\R"));
    }

    @Test
    void aPlainSolveLoadsNothingThatOnlyWritingNeeds() throws Exception {
        run("-Xlog:class+load:file=classes", "solve p.toml").expect(0);
        String classes = Files.readString(folder.resolve("classes"));
        assertTrue(classes.contains("solitary.methods.Solver"));
        for (String unneeded :
                List.of("solitary.report.", "solitary.formats.array.Npz", "io.jhdf.", "com.fasterxml.")) {
            assertFalse(classes.contains(unneeded), unneeded);
        }
    }

    @Test
    void limitsHoldUnderASmallHeap() throws Exception {
        run("-Xmx32m", "solve p.toml --set dimensions=3").expectRefusal("memory");
        Files.writeString(folder.resolve("list.toml"), "guess = [" + "'',".repeat(333_000) + "]");
        run("-Xmx32m", "solve list.toml").expectRefusal("more than 10000 keys and values");
        Files.writeString(folder.resolve("long.toml"), "equation = \"u" + "+u".repeat(490_000) + "\"");
        run("-Xmx32m", "solve long.toml").expectRefusal("long.toml:1:");
    }

    /** The first heap is refused before the analysis starts, and the others run out during it. */
    @ParameterizedTest
    @CsvSource({
        "32, stability, false",
        "48, stability, true",
        "48, propagate --until 0.01, true",
        "40, branch --vary mu --to 2 --no-stability, true"
    })
    void anAnalysisThatDoesNotFitKeepsTheWave(int megabytes, String command, boolean started) throws Exception {
        Files.writeString(folder.resolve("round.toml"), """
                equation = "laplacian(u) + abs(u)^2*u = mu*u"
                dynamics = "i*R"
                parameters.mu = 1
                grid = { length = [32, 32], points = [384, 384] }
                """);
        Outcome outcome = run("-XX:+UseSerialGC -Xmx" + megabytes + "m", command + " round.toml --out out")
                .expectRefusal("out of memory: the analysis of this wave may need");
        assertEquals(started, outcome.err().contains("warning (memory)"), outcome.err());
        assertEquals(11.700896, ResultFolder.read(folder.resolve("out")).power(), 1e-5);
    }

    /** SIGTERM takes the same path as Ctrl-C, and unlike SIGINT it is not ignored when the build runs in the background. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalKeepsTheBestIterate() throws Exception {
        Outcome outcome = run(
                "-Xlog:class+load:file=classes",
                process -> {
                    while (process.isAlive() && !isIterating()) {
                        LockSupport.parkNanos(20_000_000);
                    }
                    process.toHandle().destroy();
                },
                "solve p.toml --json --out out --set method=petviashvili --set method.step=1e-3 --set grid.points=262144");
        assertEquals("interrupted", outcome.expect(1).json().get("status"));
        assertTrue(ResultFolder.read(folder.resolve("out")).power() > 0);
    }

    private boolean isIterating() {
        try {
            Path log = folder.resolve("classes");
            return Files.exists(log) && Files.readString(log).contains(Progress.class.getName() + " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
