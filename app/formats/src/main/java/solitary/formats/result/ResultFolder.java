package solitary.formats.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitary.formats.array.ArrayFile;
import solitary.formats.array.Csv;
import solitary.formats.array.Mat;
import solitary.formats.array.Npz;
import solitary.formats.array.TextFiles;
import solitary.formats.internal.FileErrors;
import solitary.formats.ownership.ProblemCopy;
import solitary.formats.problem.ProblemWriter;
import solitary.formats.result.OutputFolder.Content;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Samples;

/** The folder that stores a solve: the result, its arrays and history, and the problem that repeats it. */
public final class ResultFolder {
    private static final String RESULT = "result.json";
    private static final String NPZ = "solution.npz";
    private static final String CSV = "solution.csv";
    private static final String HISTORY = "history.csv";

    private ResultFolder() {}

    /**
     * Stores a solve, with more files such as {@code report.html}, in place of any earlier one. A problem with parts
     * written in Java gets no {@code problem.toml}.
     *
     * @throws UncheckedIOException if writing fails; an earlier result then stays
     */
    public static void write(OutputFolder folder, Problem problem, Result result, Map<String, Content> more) {
        write(folder, problem, result, more, ResultJson.of(result));
    }

    /** Stores a solve likewise, with a {@code result.json} to which the caller has added keys. */
    public static void write(
            OutputFolder folder, Problem problem, Result result, Map<String, Content> more, Map<String, ?> json) {
        Map<String, Samples> fields = result.fields();
        Map<String, Content> files = problemFiles(folder, problem);
        files.put(NPZ, out -> Npz.write(out, fields));
        files.put("solution.mat", out -> Mat.write(out, fields));
        if (result.grid().dimensions() == 1) {
            files.put(CSV, out -> Csv.write(out, fields));
        }
        files.put(HISTORY, Content.text(HistoryCsv.text(result.history())));
        files.putAll(more);
        files.put(RESULT, Content.text(Json.text(json)));
        folder.store(problem, files, name -> List.of(CSV, "report.html").contains(name) || isProblemFile(name));
    }

    /**
     * Returns, in a map that the caller may add to, {@code problem.toml} and copies of the data that it reads. If the
     * folder has a {@code problem.toml} that the user has written or edited, that is left alone and the name is
     * {@code problem-as-solved.toml}.
     *
     * @throws UncheckedIOException if the folder cannot be read
     */
    public static Map<String, Content> problemFiles(OutputFolder folder, Problem problem) {
        Map<String, Content> files = new LinkedHashMap<>();
        if (ProblemWriter.canWrite(problem)) {
            try {
                OutputFolder.recover(folder.path());
                ProblemCopy copy = ProblemCopy.of(problem, folder.path());
                files.put(copy.name(), Content.text(copy.text()));
                copy.arrays().forEach((file, array) -> files.put(file, out -> Npz.write(out, Map.of("data", array))));
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write to " + folder.path() + ": " + FileErrors.cause(e), e);
            }
        }
        return files;
    }

    /** Tells whether a name is of the kind that {@link #problemFiles} gives. */
    public static boolean isProblemFile(String name) {
        return ProblemCopy.isPart(name);
    }

    /** Returns the path of the problem file that repeats the run stored in a folder. */
    public static Path problemFile(Path folder) {
        return ProblemCopy.stored(folder);
    }

    /**
     * Reads a stored result.
     *
     * @throws InvalidInputException if there is none, it is damaged, or its format is newer than this version's
     */
    public static Result read(Path folder) {
        try {
            OutputFolder.recover(folder);
            Map<String, Object> json = Json.parse(text(folder, RESULT));
            ResultJson.checkWaveFormat(json);
            return StoredResult.of(
                    json,
                    name -> ArrayFile.read(folder.resolve(NPZ), ArrayFile.Selection.ANY.name(name)),
                    HistoryCsv.parse(text(folder, HISTORY).lines().toList()));
        } catch (IOException | InvalidInputException e) {
            String cause = e instanceof IOException failure ? FileErrors.cause(failure) : e.getMessage();
            throw new InvalidInputException("cannot read the result in " + folder + ": " + cause, e);
        }
    }

    private static String text(Path folder, String name) throws IOException {
        if (!Files.isRegularFile(folder.resolve(name))) {
            throw new InvalidInputException("there is no " + name);
        }
        return TextFiles.decode(Files.readAllBytes(folder.resolve(name)));
    }
}
