package solitary.app.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;

/** {@code solitary sweep}. */
public final class SweepCommand implements Command {
    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public String description() {
        return "Solve over a grid of parameter values.";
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
