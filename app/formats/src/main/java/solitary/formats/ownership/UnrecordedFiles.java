package solitary.formats.ownership;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import solitary.formats.problem.ProblemFile;
import solitary.formats.problem.ProblemWriter;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Value;

/**
 * Finds our files in a folder without a manifest, as release 1.0 wrote them. A file is ours if it begins as ours do,
 * and the folder has the JSON file of a command that wrote one of its name, and it has not been changed since.
 */
final class UnrecordedFiles {
    private static final String COMMON = "|report\\.html|problem(-as-solved)?\\.toml|problem-data-\\d+\\.npz";

    /** The names that go with each command's JSON file. */
    private static final Map<String, String> NAMES = new TreeMap<>(Map.of(
            "result.json",
            "(solution|history|eigenvalues|modes|evolution|final)\\.(npz|mat|csv)" + COMMON,
            "branch.json",
            "(branch|events)\\.(csv|npz)|(point|event)-\\d{4,}\\.npz" + COMMON,
            "sweep.json",
            "sweep\\.csv" + COMMON,
            "compare.json",
            "compare(\\.html|\\.csv|-history\\.csv)",
            "spectrum.json",
            "spectrum\\.(html|csv)",
            "reproduce.json",
            "reproduce(\\.html|\\.csv|-history\\.csv)"));

    /** How our files begin, by extension. Our archives are not compressed, and are dated 1 January 2000. */
    private static final Map<String, String> BEGINNINGS = Map.of(
            "json", "\\{\n  \"format\": 1,\n",
            "npz", "PK\3\4.{4}\0\0\0\0!\\(|PK\5\6",
            "mat", "MATLAB 5\\.0 MAT-file, written by Solitary",
            "html", "<!DOCTYPE html>\n.*default-src 'none'; img-src data:",
            "csv", "(x|t|point|kind|among|example|name|real|iteration,residual,change),",
            "toml", ProblemCopy.HEADING);

    private static final int BEGINNING_BYTES = 512;
    private static final Pattern PARAMETERS = Pattern.compile("\"parameters\": \\{([^}]*)}");

    /** Copying a folder gives its files new times, in any order. */
    private static final long COPYING_MILLIS = 2000;

    private UnrecordedFiles() {}

    /** Returns our files by name, each with the problem that it is about. */
    static Map<String, ProblemKey> in(Path folder) throws IOException {
        Map<String, ProblemKey> found = new TreeMap<>();
        List<String> commands = NAMES.keySet().stream()
                .filter(name -> beginsAsOurs(folder.resolve(name)))
                .toList();
        if (commands.isEmpty()) {
            return found;
        }
        Path copy = ProblemCopy.stored(folder);
        Optional<Problem> problem =
                unedited(copy, commands.stream().map(folder::resolve).toList());
        ProblemKey key = problem.map(ProblemKey::of).orElse(ProblemKey.UNKNOWN);
        boolean onlySweep = commands.equals(List.of("sweep.json"));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                boolean listed =
                        commands.stream().anyMatch(json -> name.equals(json) || cameWith(folder.resolve(json), file));
                if (listed
                        && beginsAsOurs(file)
                        && (!name.endsWith(".toml") || (file.equals(copy) && problem.isPresent()))) {
                    found.put(name, name.matches("(sweep|reproduce)\\b.*") || onlySweep ? ProblemKey.NONE : key);
                }
            }
        }
        return found;
    }

    /** A command writes its JSON file last. A sweep writes it first, with the problem, and its table at any time. */
    private static boolean cameWith(Path json, Path file) {
        String name = file.getFileName().toString();
        long later = file.toFile().lastModified() - json.toFile().lastModified();
        return name.matches(NAMES.getOrDefault(json.getFileName().toString(), ""))
                && (later <= COPYING_MILLIS || (json.endsWith("sweep.json") && !ProblemCopy.isPart(name)));
    }

    private static boolean beginsAsOurs(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        String beginning = BEGINNINGS.getOrDefault(file.getFileName().toString().replaceAll(".*\\.", ""), "(?!)");
        try (InputStream in = Files.newInputStream(file)) {
            return Pattern.compile(beginning, Pattern.DOTALL)
                    .matcher(new String(in.readNBytes(BEGINNING_BYTES), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Returns the problem of a copy that is laid out as we write it, and fits one of the results stored with it. */
    private static Optional<Problem> unedited(Path copy, List<Path> results) {
        Problem problem;
        try {
            problem = ProblemFile.read(copy).problem();
        } catch (InvalidInputException unreadable) {
            return Optional.empty();
        }
        String laidOut =
                ProblemCopy.HEADING + ProblemWriter.write(problem, Map.of()).toml();
        boolean fits = ProblemCopy.text(copy).equals(laidOut)
                && hasFormulas(ProblemCopy.text(copy.resolveSibling("report.html")), problem)
                && results.stream()
                        .anyMatch(json -> cameWith(json, copy) && hasParameters(ProblemCopy.text(json), problem));
        return fits ? Optional.of(problem) : Optional.empty();
    }

    private static boolean hasParameters(String json, Problem problem) {
        Matcher stored = PARAMETERS.matcher(json);
        if (!stored.find()) {
            return true;
        }
        List<String> words = List.of(stored.group(1).split("[\\s,]+", -1));
        List<String> unknowns = problem.unknowns();
        return problem.parameters().entrySet().stream().allMatch(parameter -> {
            int at = words.indexOf('"' + parameter.getKey() + "\":");
            return at < 0
                    || unknowns.contains(parameter.getKey())
                    || !(parameter.getValue() instanceof Value.Constant constant)
                    || words.get(at + 1).equals(Double.toString(constant.number()));
        });
    }

    /** A page shows the formulas as they were typed, apart from the characters that HTML escapes. */
    private static boolean hasFormulas(String page, Problem problem) {
        return page.isEmpty()
                || problem.formulas().stream()
                        .flatMap(formula -> Stream.of(formula.split("[<>&\"']", -1)))
                        .allMatch(page::contains);
    }
}
