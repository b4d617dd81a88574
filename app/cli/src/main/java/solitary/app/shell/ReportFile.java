package solitary.app.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import solitary.formats.result.OutputFolder.Content;
import solitary.spi.Warning;

/** The page that a command stores beside its data. */
public final class ReportFile {
    private ReportFile() {}

    /** Returns {@code report.html} in a map to add to, unless it cannot be drawn: that must not cost the user the data. */
    public static Map<String, Content> draw(Terminal terminal, Supplier<String> html) {
        Map<String, Content> files = new LinkedHashMap<>();
        try {
            files.put("report.html", Content.text(html.get()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            terminal.warn(List.of(new Warning("no-report", "report.html could not be drawn: " + failure)));
        }
        return files;
    }
}
