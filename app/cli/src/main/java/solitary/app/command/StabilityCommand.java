package solitary.app.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;

/** {@code solitary stability}. */
public final class StabilityCommand implements Command {
    @Override
    public String name() {
        return "stability";
    }

    @Override
    public String description() {
        return "Find the growth rate of small perturbations of the wave.";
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
