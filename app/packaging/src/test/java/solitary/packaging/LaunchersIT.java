package solitary.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that the archive's launchers, and the manual's job script, give to Java. */
class LaunchersIT {
    private static Installation installed;

    @BeforeAll
    static void install(@TempDir Path folder) throws Exception {
        installed = Installation.in(folder);
    }

    private static Matcher find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertTrue(found.find(), pattern + " is not in " + text);
        return found;
    }

    private static Set<String> flags(Path script) throws IOException {
        Set<String> flags = new TreeSet<>();
        Pattern.compile("[ \"=](-XX:[-+]?\\w+(=\\d+)?|-Xlog:\\w+)(?=[\\s\"])")
                .matcher(Files.readString(script))
                .results()
                .forEach(flag -> flags.add(flag.group(1)));
        return flags;
    }

    @Test
    void aMistypedOptionIsReported() throws Exception {
        Ran ran = installed.solitaryWith(Map.of("JAVA_OPTS", "-XX:MaxRamPercentage=10"), "--version");
        assertTrue(ran.exit() != 0 && ran.err().contains("'MaxRamPercentage=10'"), ran.toString());
    }

    @ParameterizedTest
    @CsvSource({"JAVA_TOOL_OPTIONS, 10", "JDK_JAVA_OPTIONS, 10", "UNRELATED, 85"})
    void aShareOfTheMemoryThatTheUserChoseHolds(String variable, String percent) throws Exception {
        Ran ran = installed.solitaryWith(
                Map.of(variable, "-XX:MaxRAMPercentage=10", "JAVA_OPTS", "-XX:+PrintFlagsFinal"), "--version");
        assertEquals(
                percent,
                find(" MaxRAMPercentage += (\\d+)", ran.succeeds().err()).group(1));
    }

    @Test
    void allThreeLaunchersHaveTheSameFlags() throws IOException {
        Set<String> unix = flags(installed.home().resolve("bin/solitary"));
        assertTrue(flags(Installation.ROOT.resolve("solitary")).containsAll(unix));
        assertTrue(unix.remove("-XX:+UseTransparentHugePages"), "only Linux has this one");
        assertEquals(unix, flags(installed.home().resolve("bin/solitary.cmd")));
    }

    /** The batch file cannot run here, but its patterns mean to findstr what they mean to Java. */
    @ParameterizedTest
    @CsvSource({"9.0.4, false", "11.0.2, false", "16.0.2, false", "17, true", "21.0.1, true", "25, true"})
    void theWindowsLauncherNeedsJava17(String version, boolean accepted) throws IOException {
        String script = Files.readString(installed.home().resolve("bin/solitary.cmd"));
        String patterns = find("--list-modules 2>nul \\| findstr /b /r \"(.*)\" >nul && goto run", script)
                .group(1);
        assertEquals(
                accepted,
                Arrays.stream(patterns.split(" "))
                        .anyMatch(pattern -> Pattern.compile(pattern)
                                .matcher("java.base@" + version)
                                .lookingAt()));
    }

    @Test
    void theSlurmScriptKeepsTheHeapWithinTheMemoryThatItAsksFor() throws Exception {
        String script = find(
                        "(?s)```sh\n(#!/bin/sh\n#SBATCH.*?)```",
                        Files.readString(installed.home().resolve("docs/clusters.md")))
                .group(1);
        int megabytes =
                1024 * Integer.parseInt(find("#SBATCH --mem=(\\d+)G", script).group(1));
        String options = Ran.in(
                        installed.folder(),
                        Map.of("SLURM_MEM_PER_NODE", megabytes),
                        "/bin/sh",
                        "-c",
                        "solitary() { /bin/sh -c 'echo \"$JAVA_OPTS\"'; }\n" + script)
                .succeeds()
                .out();
        int heap = Integer.parseInt(find("-Xmx(\\d+)m", options).group(1));
        assertTrue(heap > megabytes / 2 && heap < megabytes, options);
    }
}
