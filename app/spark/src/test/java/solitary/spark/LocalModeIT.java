package solitary.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import solitary.sweep.SweepFolder;

/** The built command hands sweeps to the built runner, on Spark in local mode and on loopback. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class LocalModeIT {

    private static final Path MODULES = Path.of("../cli/target/modules").toAbsolutePath();

    @TempDir
    Path folder;

    /** The problem needs a plugin for its equation, and a data file for its coefficient. */
    @BeforeEach
    void writeProblem() throws IOException {
        Path source = Files.writeString(folder.resolve("Cubic.java"), """
                import solitary.spi.*;
                public class Cubic implements Model {
                    public String name() { return "plugged-cubic"; }
                    public String description() { return "a soliton"; }
                    public Problem example() {
                        return Problem.builder().equation("u_xx + a*g*u^3 = mu*u").length(50).points(512)
                                .measure("slope", "maximum(abs(u_x))").build();
                    }
                }
                """);
        Path classes = folder.resolve("classes");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("solitary.spi.Model"), "Cubic");
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source);
        tool("jar", "cf", Files.createDirectory(folder.resolve("my plugins")).resolve("cubic.jar"), "-C", classes, ".");
        Files.writeString(folder.resolve("g.csv"), "2\n".repeat(512));
        Files.writeString(
                folder.resolve("p.toml"),
                "model = \"plugged-cubic\"\nparameters = { a = 1, g = { file = \"g.csv\" } }");
    }

    private static void tool(String name, Object... arguments) {
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words));
    }

    private Process start(String options) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-p", MODULES.toString(), "-m", "solitary.app/solitary.app.Main"));
        command.addAll(List.of("sweep", "p.toml", "--plugins", "my plugins"));
        command.addAll(List.of(options.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_") || name.startsWith("SOLITARY_"));
        builder.environment().putAll(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
        builder.environment().put("SPARK_CONF_DIR", folder.toString());
        builder.environment().put("JAVA_OPTS", "-XX:+UseG1GC -Xlog:gc+init:file=driver-heap.log");
        return builder.start();
    }

    private String expect(int status, Process process) throws IOException, InterruptedException {
        int exit = process.waitFor();
        String output = Files.readString(folder.resolve("output"));
        assertEquals(status, exit, output);
        return output;
    }

    @Test
    void rowsAndWavesAreThoseOfALocalSweepUnderAClustersSettings() throws Exception {
        Files.writeString(folder.resolve("spark-defaults.conf"), """
                spark.serializer org.apache.spark.serializer.KryoSerializer
                spark.kryo.registrationRequired true
                spark.driver.memory 768m
                """);
        String sweep = "--vary mu=1:4:4 --vary a=0,1 --keep-fields --out ";
        expect(0, start(sweep + "local"));
        expect(0, start(sweep + "spark --shard 1/4"));
        assertTrue(expect(0, start(sweep + "spark --master local[2]")).contains("resuming: 2 of 8"));
        assertTrue(Files.readString(folder.resolve("driver-heap.log")).contains("Max Capacity: 768M"));
        for (String file : List.of("sweep.csv", "fields/2.npz", "fields/8.npz")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("local").resolve(file),
                            folder.resolve("spark").resolve(file)),
                    file);
        }
        assertEquals(
                4,
                SweepFolder.open(folder.resolve("spark")).read().rows().get(7).figure("power"),
                1e-7);
        assertEquals(
                2,
                SweepFolder.open(folder.resolve("spark")).read().rows().get(7).figure("measures.slope"),
                1e-6);
    }

    @Test
    void theDriverEndsWhenTheCommandIsKilled() throws Exception {
        Process command = start("--vary mu=1:4:20000 --out out --master local[1]");
        Path out = folder.resolve("out");
        while (command.isAlive()
                && (!Files.exists(out.resolve("sweep.json"))
                        || SweepFolder.open(out).read().rows().isEmpty())) {
            LockSupport.parkNanos(100_000_000);
        }
        List<ProcessHandle> drivers = command.children().toList();
        command.destroyForcibly();
        assertEquals(1, drivers.size());
        drivers.get(0).onExit().get();
        assertFalse(SweepFolder.open(out).read().missing().isEmpty());
    }

    @Test
    void aMasterThatSparkRefusesIsBadInput() throws Exception {
        String output = expect(2, start("--vary mu=1,2 --out out --master local[many]"));
        assertTrue(output.contains("Could not parse Master URL") && output.contains("spark.log"), output);
    }
}
