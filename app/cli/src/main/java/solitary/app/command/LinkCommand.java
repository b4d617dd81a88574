package solitary.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.command.link.Contents;
import solitary.app.command.link.Image;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.Table;
import solitary.formats.result.ResultJson;

/** {@code solitary link}. */
public final class LinkCommand implements Command {
    @Override
    public String name() {
        return "link";
    }

    @Override
    public String description() {
        return "Assemble a runtime image that needs no Java.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(Arguments.text("--out", "DIR", "The image's folder, which must be new or empty.")
                .required(true)
                .build());
    }

    @Override
    public Exit run(Invocation call) {
        Path folder = call.output().orElseThrow().path();
        // An image is not made of plugins that clash.
        call.providers();
        Contents contents = Contents.of(call.plugins());
        long bytes = Image.link(contents, folder, call.cancellation());

        String launcher = Image.launcher(folder).toString();
        List<String> copied = contents.copiedJars().stream()
                .flatMap(List::stream)
                .map(jar -> String.valueOf(jar.getFileName()))
                .toList();
        Map<String, Object> json = ResultJson.start();
        json.put("launcher", launcher);
        json.put("java", Runtime.version().toString());
        json.put("bytes", bytes);
        json.put("linked", contents.linkedPlugins());
        json.put("copied", copied);

        Table table = new Table();
        table.row("launcher", launcher);
        table.row("java", Runtime.version().toString());
        table.row("size", String.format(Locale.ROOT, "%.0f MB", bytes / 1e6));
        if (!contents.linkedPlugins().isEmpty()) {
            table.row("linked in", String.join(", ", contents.linkedPlugins()));
        }
        if (!copied.isEmpty()) {
            table.row("copied in", String.join(", ", copied));
        }
        call.print(json, table.text());
        return Exit.DONE;
    }
}
