package solitary.app.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;

/** {@code solitary reproduce}. */
public final class ReproduceCommand implements Command {
    @Override
    public String name() {
        return "reproduce";
    }

    @Override
    public String description() {
        return "Run the paper's examples, beside the paper's figures.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of();
    }

    @Override
    public Exit run(Invocation call) {
        throw new InvalidInputException("this command is not written yet");
    }
}
