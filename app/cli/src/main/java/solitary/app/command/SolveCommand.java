package solitary.app.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.app.shell.ReportFile;
import solitary.app.shell.Summary;
import solitary.formats.result.OutputFolder;
import solitary.formats.result.OutputFolder.Content;
import solitary.formats.result.ResultFolder;
import solitary.formats.result.ResultJson;
import solitary.methods.Solver;
import solitary.report.SolveReport;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Result;

/** {@code solitary solve FILE}. */
public final class SolveCommand implements Command {
    private static final String REPEAT = "--repeat";

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public String description() {
        return "Find the solitary wave of a problem.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return Arguments.forProblem(Arguments.count(REPEAT, "Solve N times from scratch, and report the best time.")
                .build());
    }

    @Override
    public Exit run(Invocation call) {
        Problem problem = call.problem();
        Optional<OutputFolder> output = call.output();
        Result result = fastest(call, problem);
        call.terminal().warn(result.warnings());
        call.conclude(
                ResultJson.of(result),
                () -> Summary.of(result),
                output,
                folder -> ResultFolder.write(folder, problem, result, report(call, problem, result)));
        return Exit.of(result);
    }

    private static Map<String, Content> report(Invocation call, Problem problem, Result result) {
        return ReportFile.draw(
                call.terminal(), () -> SolveReport.html(call.solver().complete(problem), result));
    }

    /** Returns the fastest of the repeats. One that is cut short counts only if it is the first. */
    private static Result fastest(Invocation call, Problem problem) {
        Solver solver = call.solver();
        int repeats = call.option(REPEAT, 1);
        try (ProgressLine progress = new ProgressLine(call.terminal())) {
            Monitor monitor = progress.monitor("", call.cancellation());
            Result best = solver.solve(problem, monitor);
            for (int repeat = 1; repeat < repeats && !monitor.isCancelled(); repeat++) {
                Result next = solver.solve(problem, monitor);
                if (next.status() == best.status() && next.seconds() < best.seconds()) {
                    best = next;
                }
            }
            return best;
        }
    }
}
