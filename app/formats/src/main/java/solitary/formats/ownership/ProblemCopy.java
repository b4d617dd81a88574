package solitary.formats.ownership;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import solitary.formats.array.TextFiles;
import solitary.formats.problem.ProblemWriter;
import solitary.spi.Problem;
import solitary.spi.Samples;

/**
 * The copy of a problem that a folder stores, under names that leave the user's own problem files working.
 *
 * @param name the name of the problem file
 * @param text its text
 * @param arrays the data that it reads, by file name
 */
public record ProblemCopy(String name, String text, Map<String, Samples> arrays) {
    static final String USUAL = "problem.toml";
    static final String BESIDE_USERS = "problem-as-solved.toml";
    static final String HEADING = "# Written by Solitary. Solving this file repeats the run.\n";

    private static final Pattern DATA = Pattern.compile("problem-data-(\\d{1,9})\\.npz");

    /** No problem file is larger. */
    private static final int MOST_BYTES = 1_000_000;

    /** Returns the copy of a problem that has no part written in Java. */
    public static ProblemCopy of(Problem problem, Path folder) throws IOException {
        Manifest manifest = Manifest.of(folder);
        int taken = dataOfUsersFiles(folder, manifest).stream()
                .mapToInt(name -> Integer.parseInt(name.replaceAll("\\D", "")))
                .max()
                .orElse(0);
        ProblemWriter written = ProblemWriter.write(problem, Map.of());
        Map<String, Samples> arrays = new LinkedHashMap<>();
        written.arrays().forEach((name, array) -> arrays.put(renumbered(name, taken), array));
        return new ProblemCopy(freeName(folder, manifest), HEADING + renumbered(written.toml(), taken), arrays);
    }

    private static String renumbered(String text, int taken) {
        return DATA.matcher(text)
                .replaceAll(name -> "problem-data-" + (taken + Integer.parseInt(name.group(1))) + ".npz");
    }

    /** Returns the name for a new copy: {@code problem.toml}, unless the user has written or edited that. */
    public static String freeName(Path folder, Manifest manifest) throws IOException {
        return Files.exists(folder.resolve(USUAL), LinkOption.NOFOLLOW_LINKS) && !manifest.owns(USUAL)
                ? BESIDE_USERS
                : USUAL;
    }

    /** Returns the copy that a folder holds. A run removes an earlier copy of the other name. */
    public static Path stored(Path folder) {
        Path usual = folder.resolve(USUAL);
        Path beside = folder.resolve(BESIDE_USERS);
        if (text(beside).startsWith(HEADING)) {
            return beside;
        }
        return Files.isRegularFile(usual) && !text(usual).startsWith(HEADING) ? beside : usual;
    }

    /** Tells whether a name is that of a copy or of its data. */
    public static boolean isPart(String name) {
        return name.equals(USUAL) || name.equals(BESIDE_USERS) || ProblemWriter.isArrayFile(name);
    }

    /** Returns the copies of data that the user's problem files in a folder read, as an edited copy does. */
    static Set<String> dataOfUsersFiles(Path folder, Manifest manifest) throws IOException {
        Set<String> names = new HashSet<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    String name = file.getFileName().toString();
                    if (name.endsWith(".toml") && !manifest.owns(name)) {
                        DATA.matcher(text(file)).results().forEach(data -> names.add(data.group()));
                    }
                }
            }
        }
        return names;
    }

    /** Returns a file's text, or none if it cannot be read. */
    static String text(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return TextFiles.decode(in.readNBytes(MOST_BYTES));
        } catch (IOException unreadable) {
            return "";
        }
    }
}
