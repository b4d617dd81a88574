package solitary.app.command;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.command.reproduce.Reproduction;
import solitary.app.shell.Arguments;
import solitary.app.shell.Cancellation;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.formats.result.OutputFolder;

/** {@code solitary reproduce}. */
public final class ReproduceCommand implements Command {
    private static final String ONLY = "--only";

    @Override
    public String name() {
        return "reproduce";
    }

    @Override
    public String description() {
        return "Run the paper's examples, and show its figures beside ours.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(
                Arguments.text(ONLY, "TEXT", "Run only the examples with this in their title, such as 4.2.")
                        .build(),
                Arguments.out().build(),
                Arguments.threads().build());
    }

    @Override
    public Exit run(Invocation call) {
        Optional<OutputFolder> output = call.output();
        Reproduction reproduction;
        try (ProgressLine progress = new ProgressLine(call.terminal())) {
            // Part of a table would misreport the paper, so nothing watches for Ctrl-C, which then ends the process at
            // once.
            Cancellation never = new Cancellation();
            reproduction = Reproduction.of(
                    call.solver(), call.option(ONLY, ""), title -> progress.monitor(title + ": ", never));
        }
        reproduction.show(call, output, name());
        return Exit.DONE;
    }
}
