package solitary.formats.result;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
    private static final String PROBLEM = "problem.toml";
    private static final String PROBLEM_BESIDE_USERS = "problem-as-solved.toml";
    private static final String HEADING = "# Written by Solitary. Solving this file repeats the run.";

    private ResultFolder() {}

    /**
     * Stores a solve, with more files such as {@code report.html}, in place of any earlier one. A problem with parts
     * written in Java gets no {@code problem.toml}.
     *
     * @throws java.io.UncheckedIOException if writing fails; an earlier result then stays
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
        folder.write(
                files,
                name -> List.of(CSV, "report.html").contains(name)
                        || ProblemWriter.isArrayFile(name)
                        || (List.of(PROBLEM, PROBLEM_BESIDE_USERS).contains(name)
                                && isGenerated(folder.path().resolve(name))));
    }

    /**
     * Returns, in a map that the caller may add to, {@code problem.toml} and copies of the data that it reads. If the
     * folder has a {@code problem.toml} of the user's own, that is left alone and the name is
     * {@code problem-as-solved.toml}.
     */
    public static Map<String, Content> problemFiles(OutputFolder folder, Problem problem) {
        Map<String, Content> files = new LinkedHashMap<>();
        if (ProblemWriter.canWrite(problem)) {
            ProblemWriter written = ProblemWriter.write(problem, Map.of());
            String name = problemFile(folder.path()).getFileName().toString();
            files.put(name, Content.text(HEADING + "\n" + written.toml()));
            written.arrays().forEach((file, array) -> files.put(file, out -> Npz.write(out, Map.of("data", array))));
        }
        return files;
    }

    /** Returns the path of the problem file that repeats the run stored in a folder. */
    public static Path problemFile(Path folder) {
        Path usual = folder.resolve(PROBLEM);
        return Files.isRegularFile(usual) && !isGenerated(usual) ? folder.resolve(PROBLEM_BESIDE_USERS) : usual;
    }

    private static boolean isGenerated(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADING.length()), StandardCharsets.UTF_8).equals(HEADING);
        } catch (IOException unreadable) {
            return false;
        }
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
            ResultJson.checkFormat(json);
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
