package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a small checkout, with a stand-in for Maven that delivers the built jars and counts its runs. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;
    private Path javaHome;
    private Map<String, String> options = Map.of("JAVA_OPTS", "-Xmx200m -Xss2m");

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectory(folder.resolve("my waves"));
        for (String part :
                List.of(".mvn", "spi", "operators", "methods", "acceleration", "equations", "app/cli/src/main")) {
            Files.createDirectories(checkout.resolve(part));
        }
        Files.copy(Outcome.ROOT.resolve("solitary"), checkout.resolve("solitary"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(checkout.resolve("pom.xml"), "");
        source = Files.writeString(checkout.resolve("app/cli/src/main/A.java"), "one");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my waves/solitary"));
        Files.writeString(folder.resolve("builds"), "");
        script("bin/mvn", """
                echo "$@" >>'%s/builds'
                ! grep -q broken app/cli/src/main/A.java || { echo 'A.java is broken'; exit 1; }
                mkdir -p app/cli/target && cp -R '%s' app/cli/target/modules
                """.formatted(folder, ModulesIT.FOLDER));
        useJavaThatEchoes("17.0.1");
    }

    private void script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true));
    }

    private void useJavaThatEchoes(String version) throws IOException {
        script(
                "jdk/bin/java",
                "[ \"$1\" = -version ] && echo 'java version \"" + version + "\"' >&2 || printf '<%s>' \"$@\"\n");
        javaHome = folder.resolve("jdk");
    }

    private Outcome launch(String... args) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("./link"), Stream.of(args)).toList());
        builder.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", javaHome.toString());
        builder.environment().putAll(options);
        builder.environment().put("LC_ALL", "C");
        builder.environment().keySet().removeIf(name -> name.startsWith("SOLITARY_"));
        return Outcome.of(builder.directory(folder.toFile()), folder, process -> {});
    }

    /** Launches as if the last start had been a while ago, since file times are coarse, and counts the builds so far. */
    private int buildsAfterLaunch() throws IOException, InterruptedException {
        Path stamp = checkout.resolve(".launcher/plain/current");
        if (Files.exists(stamp)) {
            Files.setLastModifiedTime(stamp, FileTime.from(Instant.now().minusSeconds(60)));
        }
        launch("list").expect(0);
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    @Test
    void solvesFromAnImageThroughALinkAndAfterAMove() throws Exception {
        javaHome = Path.of(System.getProperty("java.home"));
        Files.writeString(folder.resolve("p 1.toml"), SolveCommandTest.SOLITON);
        Outcome first = launch("solve", "p 1.toml", "--json").expect(0);
        assertEquals(4, first.number("power"), 1e-8);
        assertEquals("solitary: building, which takes a moment\n", first.err());

        Files.move(checkout, folder.resolve("moved"));
        Files.delete(folder.resolve("link"));
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("moved/solitary"));
        assertEquals("", launch("solve", "p 1.toml").expect(0).err());
        // Only on the whole JDK does link get as far as its folder.
        launch("link", "--out", ".").expectRefusal("is not empty");

        options = Map.of("JAVA_OPTS", "-XX:MaxRamPercentage=10");
        assertTrue(launch("list").expect(1).err().contains("Unrecognized VM option 'MaxRamPercentage=10'"));
        options = Map.of("JAVA_TOOL_OPTIONS", "-XX:MaxRAMPercentage=10", "JAVA_OPTS", "-XX:+PrintFlagsFinal");
        assertTrue(launch("--version").expect(0).err().matches("(?s).* MaxRAMPercentage += 10\\.0.*"));
    }

    @Test
    void passesArgumentsAndOptionsAsGiven() throws Exception {
        String line = launch("solve", "a b", "*", "").expect(0).out();
        assertTrue(line.contains("<-Xmx200m><-Xss2m>") && line.endsWith("<solve><a b><*><>"), line);
    }

    @Test
    void buildsOnlyWhenASourceIsEditedAddedOrRemoved() throws Exception {
        assertEquals(1, buildsAfterLaunch());
        Files.createDirectories(checkout.resolve("app/cli/target/classes"));
        Files.writeString(
                Files.createDirectories(checkout.resolve("app/cli/src/test")).resolve("T.java"), "");
        Files.writeString(source, "one");
        assertEquals(1, buildsAfterLaunch());
        Files.writeString(source, "two");
        assertEquals(2, buildsAfterLaunch());
        Path added = Files.writeString(source.resolveSibling("B.java"), "");
        assertEquals(3, buildsAfterLaunch());
        Files.writeString(source.resolveSibling("C.java"), "");
        assertEquals(4, buildsAfterLaunch());
        Files.delete(added);
        assertEquals(5, buildsAfterLaunch());
    }

    @Test
    void twoAtOnceBuildOnceEvenAfterAKilledBuild() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path cache = Files.createDirectories(checkout.resolve(".launcher/plain"));
        Files.createSymbolicLink(cache.resolve("lock"), Path.of(Long.toString(dead.pid())));
        FutureTask<Outcome> other = new FutureTask<>(() -> launch("list"));
        new Thread(other).start();
        launch("list").expect(0);
        other.get().expect(0);
        assertEquals(1, Files.readAllLines(folder.resolve("builds")).size());
    }

    @Test
    void aFailedBuildOrAnUnfitJavaIsExplained() throws Exception {
        Files.writeString(source, "broken");
        assertEquals("", launch("list").expectRefusal("A.java is broken").out());
        useJavaThatEchoes("1.8.0_402");
        launch("list").expectRefusal("is Java 8; install a JDK 17");
        javaHome = folder;
        launch("list").expectRefusal("has no bin/java");
    }
}
