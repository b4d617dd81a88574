package solitary.formats.ownership;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import solitary.spi.Problem;
import solitary.spi.Warning;

/**
 * The record of which files in a folder runs have written, and for which problem. A file is ours only while it has the
 * recorded size and checksum, so one that the user has edited or overwritten is the user's. Mutable.
 */
public final class Manifest {
    /** The file that holds the record: a line for each file, of its checksum, its problem's key and its name. */
    public static final String NAME = ".solitary.manifest";

    private final Path folder;
    private final Map<String, Entry> entries = new TreeMap<>();

    private record Entry(String checksum, ProblemKey problem) {}

    private Manifest(Path folder) {
        this.folder = folder;
    }

    /** Reads a folder's record. Release 1.0 kept none, so its files are known by their contents. */
    public static Manifest of(Path folder) throws IOException {
        Manifest manifest = new Manifest(folder);
        Path file = folder.resolve(NAME);
        if (!Files.isRegularFile(file)) {
            for (Map.Entry<String, ProblemKey> found :
                    UnrecordedFiles.in(folder).entrySet()) {
                manifest.record(found.getKey(), folder.resolve(found.getKey()), found.getValue());
            }
            return manifest;
        }
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split(" ", 3))
                .filter(words -> words.length == 3 && !words[2].matches(".*[/\\\\:\\x00].*"))
                .filter(words -> Files.exists(folder.resolve(words[2])))
                .forEach(words -> manifest.entries.put(words[2], new Entry(words[0], new ProblemKey(words[1]))));
        return manifest;
    }

    /** Tells whether a file is just as a run wrote it. */
    public boolean owns(String name) throws IOException {
        Entry entry = entries.get(name);
        Path file = folder.resolve(name);
        return entry != null
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && entry.checksum().equals(checksum(file));
    }

    /** Returns the key of a problem. One that restarts from the folder's own wave is that wave's problem. */
    public ProblemKey key(Problem problem) {
        ProblemKey key = ProblemKey.of(problem);
        Entry wave = entries.get(ProblemKey.SOLUTION);
        return wave != null && key.differsOnlyInGuess(wave.problem()) && ProblemKey.restarts(problem, folder)
                ? wave.problem()
                : key;
    }

    /**
     * Returns our files that must go when some new ones come, and forgets them: those of another problem, and those
     * that {@code earlier} names. What a sweep or a problem file of the user's still reads stays.
     */
    public List<String> takeObsolete(Set<String> coming, ProblemKey problem, Predicate<String> earlier)
            throws IOException {
        boolean hasSweep = entries.containsKey("sweep.json");
        List<String> obsolete = new ArrayList<>();
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            String name = entry.getKey();
            boolean other = problem.excludes(entry.getValue().problem()) && !(hasSweep && ProblemCopy.isPart(name));
            if (!coming.contains(name) && (other || earlier.test(name)) && owns(name)) {
                obsolete.add(name);
            }
        }
        if (!obsolete.isEmpty()) {
            obsolete.removeAll(ProblemCopy.dataOfUsersFiles(folder, this));
        }
        obsolete.forEach(entries::remove);
        return obsolete;
    }

    /** Gives a file of the user's a new name, if it is in the way of one of ours, and returns what to say of that. */
    public Optional<Warning> keepAside(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || owns(name)) {
            return Optional.empty();
        }
        Path kept = Files.move(file, keptName(file));
        String whose =
                entries.containsKey(name) ? " has been changed since it was written" : " is not from an earlier run";
        return Optional.of(new Warning("file-kept", file + whose + ", so it is kept as " + kept));
    }

    /** Returns a free name beside a file, such as {@code solution-kept.mat} and then {@code solution-kept-2.mat}. */
    public static Path keptName(Path file) {
        for (int count = 1; ; count++) {
            String suffix = count == 1 ? "-kept" : "-kept-" + count;
            Path kept = file.resolveSibling(file.getFileName().toString().replaceFirst("(\\.\\w+)?$", suffix + "$1"));
            if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
                return kept;
            }
        }
    }

    /** Records that the file of some name is ours. It may still lie elsewhere, on its way into the folder. */
    public void record(String name, Path written, ProblemKey problem) throws IOException {
        entries.put(name, new Entry(checksum(written), problem));
    }

    /** Writes the record. */
    public void writeTo(OutputStream out) throws IOException {
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            String line = entry.getValue().checksum() + " "
                    + entry.getValue().problem().text() + " " + entry.getKey();
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    /** It guards against accidents only, and CRC-32 costs no time at start-up. */
    private static String checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            return in.transferTo(OutputStream.nullOutputStream()) + ":" + Long.toHexString(sum.getValue());
        }
    }
}
