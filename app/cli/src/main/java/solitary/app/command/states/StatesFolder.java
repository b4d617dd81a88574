package solitary.app.command.states;

import java.util.LinkedHashMap;
import java.util.Map;
import solitary.formats.array.Csv;
import solitary.formats.array.Npz;
import solitary.formats.result.Json;
import solitary.formats.result.OutputFolder;
import solitary.formats.result.OutputFolder.Content;
import solitary.formats.result.ResultFolder;
import solitary.spi.Problem;
import solitary.spi.Result;

/**
 * The folder that stores states as they are found. Each write adds the new waves and replaces the tables as one set, so
 * whenever the process ends, {@code states.json} describes whole files.
 */
public final class StatesFolder {
    private final OutputFolder folder;
    private final Problem problem;
    private int stored;

    /** Prepares to store a problem's states, in place of any earlier ones. */
    public StatesFolder(OutputFolder folder, Problem problem) {
        this.folder = folder;
        this.problem = problem;
    }

    /**
     * Stores the waves that are new, with more files such as {@code report.html}.
     *
     * @throws java.io.UncheckedIOException if writing fails; what was stored before then stays
     */
    public void write(StatesView view, Map<String, Object> json, Map<String, Content> more) {
        boolean first = stored == 0;
        Map<String, Content> files = first ? ResultFolder.problemFiles(folder, problem) : new LinkedHashMap<>();
        for (Result wave : view.waves().subList(stored, view.waves().size())) {
            files.put(StatesView.file(stored++), out -> Npz.write(out, wave.fields()));
        }
        files.putAll(more);
        files.put("states.csv", out -> Csv.write(out, view.header(), view.rows()));
        files.put("states.json", Content.text(Json.text(json)));
        folder.store(
                problem,
                files,
                name -> first
                        && (name.matches("state-\\d{4,}\\.npz|report\\.html") || ResultFolder.isProblemFile(name)));
    }
}
