package solitary.app.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;

/** {@code solitary spectrum}. */
public final class SpectrumCommand implements Command {
    @Override
    public String name() {
        return "spectrum";
    }

    @Override
    public String description() {
        return "Show the eigenvalues of a method's iteration, its best step and its predicted count.";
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
