package solitary.app.command;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import solitary.analysis.spectrum.SpectrumSearch;
import solitary.app.command.spectrum.SpectrumView;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.app.shell.Summary;
import solitary.formats.result.OutputFolder;
import solitary.formats.result.ResultJson;
import solitary.spi.Problem;

/** {@code solitary spectrum FILE}. */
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
        return Arguments.forProblem();
    }

    @Override
    public Exit run(Invocation call) {
        Problem problem = call.solver().complete(call.problem());
        Optional<OutputFolder> output = call.output();
        SpectrumSearch search;
        try (ProgressLine progress = new ProgressLine(call.terminal())) {
            search = SpectrumSearch.of(call.solver(), problem, progress.monitor("", call.cancellation()));
        }
        call.terminal().warn(search.wave().warnings());
        if (search.spectrum().isEmpty()) {
            call.print(ResultJson.of(search.wave()), "There is no wave to linearise at: " + Summary.of(search.wave()));
            return Exit.NO_SOLUTION;
        }
        call.terminal().warn(search.spectrum().get().warnings());
        new SpectrumView(problem, search).show(call, output, name());
        return call.cancellation().isRequested() ? Exit.NO_SOLUTION : Exit.DONE;
    }
}
