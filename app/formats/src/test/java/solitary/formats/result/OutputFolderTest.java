package solitary.formats.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitary.formats.result.OutputFolder.Content;
import solitary.spi.InvalidInputException;

class OutputFolderTest {
    @TempDir
    Path folder;

    private static Map<String, Content> files(String text, String... names) {
        Map<String, Content> files = new LinkedHashMap<>();
        Stream.of(names).forEach(name -> files.put(name, Content.text(text)));
        return files;
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                contents.put(entry.getFileName().toString(), Files.isDirectory(entry) ? "/" : Files.readString(entry));
            }
        }
        return contents;
    }

    private void put(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    @Test
    void replacesTheEarlierSetAndNothingElse() throws IOException {
        put("notes", "mine");
        OutputFolder.at(folder).write(files("old", "a", "stale", "last"), name -> false);
        OutputFolder.at(folder).write(files("new", "a", "last"), "stale"::equals);
        assertEquals(Map.of("a", "new", "last", "new", "notes", "mine"), contents());
    }

    @Test
    void withoutAnEarlierSetNothingIsStale() throws IOException {
        put("stale", "mine");
        OutputFolder.at(folder).write(files("new", "last"), "stale"::equals);
        assertEquals(Map.of("last", "new", "stale", "mine"), contents());
    }

    @Test
    void aFullDiskLeavesTheEarlierSet() throws IOException {
        OutputFolder output = OutputFolder.at(folder);
        output.write(files("old", "a", "stale", "last"), name -> false);
        Map<String, Content> failing = files("new", "a");
        failing.put("last", out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });
        UncheckedIOException failure =
                assertThrows(UncheckedIOException.class, () -> output.write(failing, "stale"::equals));
        assertTrue(failure.getMessage().contains("No space left"));
        assertEquals(Map.of("a", "old", "last", "old", "stale", "old"), contents());
    }

    @Test
    void aKillBeforeTheCommitIsSweptUpAndOneAfterItIsCompleted() throws IOException {
        put(".solitary-writing/files/a", "ha");
        put(".solitary-lock", "");
        OutputFolder.at(folder).write(files("old", "a", "b", "stale", "last"), name -> false);

        Files.delete(folder.resolve("last"));
        put("a", "new");
        put(".solitary-committed/files/b", "new");
        put(".solitary-committed/stale/stale", "");
        put(".solitary-committed/last/last", "new");
        OutputFolder.recover(folder);
        assertEquals(Map.of("a", "new", "b", "new", "last", "new"), contents());
    }

    @Test
    void theCheckRefusesAnImpossibleFolderAndLeavesNoTrace() throws IOException {
        put("file", "mine");
        assertThrows(InvalidInputException.class, () -> OutputFolder.at(folder.resolve("file/out")));
        assertThrows(InvalidInputException.class, () -> OutputFolder.at(folder.resolve("x".repeat(300))));
        OutputFolder.at(folder.resolve("deep/er"));
        assertEquals(Map.of("file", "mine"), contents());
    }
}
