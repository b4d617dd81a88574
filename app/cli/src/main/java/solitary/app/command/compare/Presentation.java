package solitary.app.command.compare;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import solitary.app.shell.Invocation;
import solitary.formats.result.Json;
import solitary.formats.result.OutputFolder;
import solitary.formats.result.OutputFolder.Content;
import solitary.report.Page;

/** What a study of methods shows: text for the terminal, an object for scripts, a page, and tables of data. */
public interface Presentation {
    /** Returns the text for the terminal. */
    String text();

    /** Returns the object that {@code --json} prints. */
    Map<String, Object> json();

    /** Returns the page. */
    Page page();

    /** Returns the tables of data, by file name. */
    Map<String, Sheet> data();

    /** Prints the study and, given a folder, stores it there as {@code NAME.html}, its data and {@code NAME.json}. */
    default void show(Invocation call, Optional<OutputFolder> output, String name) {
        Map<String, Object> json = json();
        call.conclude(json, this::text, output, folder -> {
            Map<String, Content> files = new LinkedHashMap<>();
            files.put(name + ".html", Content.text(page().html()));
            new TreeMap<>(data()).forEach((file, sheet) -> files.put(file, Content.text(sheet.csv())));
            files.put(name + ".json", Content.text(Json.text(json)));
            folder.store(call.loadedProblem().orElse(null), files, earlier -> false);
        });
    }
}
