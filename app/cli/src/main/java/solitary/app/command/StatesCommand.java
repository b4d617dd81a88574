package solitary.app.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.command.states.StatesFolder;
import solitary.app.command.states.StatesView;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.app.shell.ReportFile;
import solitary.formats.result.OutputFolder;
import solitary.methods.States;
import solitary.spi.Problem;

/** {@code solitary states FILE}. */
public final class StatesCommand implements Command {
    private static final String MOST = "--most";

    @Override
    public String name() {
        return "states";
    }

    @Override
    public String description() {
        return "Find the distinct waves of a problem, up to its symmetries.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return Arguments.forProblem(
                Arguments.count(MOST, "End after this many waves (default: " + States.DEFAULT_MOST + ").")
                        .build());
    }

    @Override
    public Exit run(Invocation call) {
        Problem problem = call.problem();
        Optional<OutputFolder> output = call.output();
        Optional<StatesFolder> store = output.map(folder -> new StatesFolder(folder, problem));
        StatesView view = new StatesView(call.solver().complete(problem), store.isPresent());
        States states;
        try (ProgressLine progress = new ProgressLine(call.terminal())) {
            states = call.solver()
                    .states(
                            problem,
                            call.option(MOST, States.DEFAULT_MOST),
                            progress.monitor("", call.cancellation()),
                            wave -> {
                                String row = view.add(wave);
                                if (!call.wantsJson()) {
                                    call.terminal().out().print(row);
                                    call.terminal().out().flush();
                                }
                                if (view.waves().size() == 1) {
                                    output.ifPresent(call::moveOtherSweep);
                                }
                                store.ifPresent(folder -> folder.write(view, view.unfinishedJson(), Map.of()));
                            });
        }
        call.terminal().warn(view.warnings());
        Map<String, Object> json = view.json(states);
        // With no wave there is nothing to put in the place of an earlier search.
        call.conclude(
                json,
                () -> StatesView.ending(states) + "\n",
                output.filter(folder -> !states.waves().isEmpty()),
                folder -> store.orElseThrow()
                        .write(
                                view,
                                json,
                                ReportFile.draw(
                                        call.terminal(), () -> view.page(states).html())));
        return states.waves().isEmpty() || states.ending() == States.Ending.INTERRUPTED ? Exit.NO_SOLUTION : Exit.DONE;
    }
}
