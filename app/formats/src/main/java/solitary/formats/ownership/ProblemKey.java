package solitary.formats.ownership;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import solitary.formats.array.ArrayFile;
import solitary.formats.array.Npz;
import solitary.formats.problem.ProblemWriter;
import solitary.spi.Choice;
import solitary.spi.InvalidInputException;
import solitary.spi.Option;
import solitary.spi.Problem;
import solitary.spi.Stop;
import solitary.spi.Value;

/**
 * Tells whether two stored files are about the same wave. The method and the stopping test do not count.
 *
 * @param text a checksum of the problem without its guess, a dot, and a checksum with the guess
 */
public record ProblemKey(String text) {
    /** For files that are about no single problem. They make none obsolete, and no problem makes them so. */
    public static final ProblemKey NONE = new ProblemKey("-");

    /** For a problem that is not known, and so may differ from any other. */
    public static final ProblemKey UNKNOWN = new ProblemKey("?");

    static final String SOLUTION = "solution.npz";

    static ProblemKey of(Problem problem) {
        if (!ProblemWriter.canWrite(problem)) {
            return UNKNOWN;
        }
        Problem.Builder wave = problem.toBuilder()
                .method(Choice.of(Option.AUTO))
                .accelerators()
                .stop(Stop.DEFAULT);
        String withGuess = checksum(wave.build());
        return new ProblemKey(checksum(wave.guess(List.of()).build()) + "." + withGuess);
    }

    private static String checksum(Problem problem) {
        ProblemWriter written = ProblemWriter.write(problem, Map.of());
        CRC32 sum = new CRC32();
        sum.update(written.toml().getBytes(StandardCharsets.UTF_8));
        written.arrays().forEach((name, array) -> {
            try {
                Npz.write(new CheckedOutputStream(OutputStream.nullOutputStream(), sum), Map.of(name, array));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        });
        return Long.toHexString(sum.getValue());
    }

    /** Tells whether files of this problem make those of another obsolete. */
    boolean excludes(ProblemKey other) {
        return !equals(other) && !equals(NONE) && !other.equals(NONE);
    }

    boolean differsOnlyInGuess(ProblemKey other) {
        return text.contains(".") && !equals(other) && other.text.startsWith(text.substring(0, text.indexOf('.') + 1));
    }

    /** Tells whether a problem's guess is the wave stored in a folder. */
    static boolean restarts(Problem problem, Path folder) {
        if (problem.guess().isEmpty() || !(problem.guess().get(0) instanceof Value.Data guess)) {
            return false;
        }
        Path file = folder.resolve(SOLUTION);
        try (ZipFile archive = new ZipFile(file.toFile())) {
            String field = archive.stream().map(ZipEntry::getName).findFirst().orElse("");
            return Arrays.equals(
                    guess.samples().real(),
                    ArrayFile.read(file, ArrayFile.Selection.ANY.name(field.replace(".npy", "")))
                            .real());
        } catch (IOException | InvalidInputException unreadable) {
            return false;
        }
    }
}
