package solitary.app.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.analysis.Stability;
import solitary.app.command.stability.StabilityOutput;
import solitary.app.command.wave.Subject;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.spi.Monitor;

/** {@code solitary stability FILE}. */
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
        return Arguments.forProblem();
    }

    @Override
    public Exit run(Invocation call) {
        Stability.requireDynamics(call.solver(), call.problem());
        return Subject.analyse(call, true, subject -> {
            Stability stability;
            try (ProgressLine progress = new ProgressLine(call.terminal())) {
                Monitor monitor = progress.monitor("eigenvalues: ", call.cancellation());
                stability = Stability.of(call.solver(), subject.problem(), subject.wave(), monitor);
            }
            new StabilityOutput(subject, stability).deliver();
            return stability.converged() ? Exit.DONE : Exit.NO_SOLUTION;
        });
    }
}
