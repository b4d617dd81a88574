package solitary.app.command;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.command.compare.Comparison;
import solitary.app.command.compare.ComparisonView;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.formats.result.OutputFolder;
import solitary.spi.Problem;

/** {@code solitary compare FILE}. */
public final class CompareCommand implements Command {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String description() {
        return "Run every method and accelerator that applies to a problem.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return Arguments.forProblem();
    }

    @Override
    public Exit run(Invocation call) {
        Problem problem = call.problem();
        Optional<OutputFolder> output = call.output();
        Comparison comparison;
        try (ProgressLine progress = new ProgressLine(call.terminal())) {
            comparison = new Comparison(
                    call.solver(), problem, label -> progress.monitor(label + ": ", call.cancellation()));
        }
        call.terminal().warn(comparison.reference().warnings());
        new ComparisonView(comparison).show(call, output, name());
        return comparison.anyConverged() && !call.cancellation().isRequested() ? Exit.DONE : Exit.NO_SOLUTION;
    }
}
