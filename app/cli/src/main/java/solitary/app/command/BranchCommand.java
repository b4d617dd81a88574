package solitary.app.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;

/** {@code solitary branch}. */
public final class BranchCommand implements Command {
    @Override
    public String name() {
        return "branch";
    }

    @Override
    public String description() {
        return "Follow the wave as a parameter changes.";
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
