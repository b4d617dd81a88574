package solitary.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** The entries of a jar, which a test may change before it writes them. */
record Jar(Map<String, byte[]> entries) {
    /** Compiles a folder laid out as Maven's {@code src/main}, as a module if it has a descriptor. */
    static Jar compile(Path sources, Installation against, List<Path> libraries) throws IOException {
        Path classes = Files.createTempDirectory(against.folder(), "classes");
        List<Path> path = new ArrayList<>(files(against.modules()));
        path.addAll(libraries);
        List<String> arguments =
                new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-d", classes.toString()));
        arguments.add(Files.exists(sources.resolve("java/module-info.java")) ? "-p" : "-cp");
        arguments.add(path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        files(sources.resolve("java")).forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertEquals(0, exit, log.toString(StandardCharsets.UTF_8));

        Map<String, byte[]> entries = new TreeMap<>();
        for (Path root : List.of(classes, sources.resolve("resources"))) {
            for (Path file : files(root)) {
                entries.put(root.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return new Jar(entries);
    }

    /** Compiles sources that are given as text, by file name. */
    static Jar of(Map<String, String> sources, Installation against, Path... libraries) throws IOException {
        Path project = Files.createTempDirectory(against.folder(), "project");
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Files.writeString(
                    Files.createDirectories(project.resolve("java")).resolve(source.getKey()), source.getValue());
        }
        return compile(project, against, List.of(libraries));
    }

    static List<Path> files(Path tree) throws IOException {
        try (Stream<Path> files = Files.exists(tree) ? Files.walk(tree) : Stream.empty()) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    Jar without(String entry) {
        Map<String, byte[]> rest = new TreeMap<>(entries);
        assertTrue(rest.remove(entry) != null, entry);
        return new Jar(rest);
    }

    Jar with(String entry, byte[] content) {
        Map<String, byte[]> more = new TreeMap<>(entries);
        more.put(entry, content);
        return new Jar(more);
    }

    /** Writes it uncompressed, and returns the file. */
    Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.setLevel(0);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }
}
