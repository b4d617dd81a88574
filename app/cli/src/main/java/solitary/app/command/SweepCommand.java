package solitary.app.command;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.command.sweep.SparkDriver;
import solitary.app.command.sweep.SweepProgress;
import solitary.app.command.sweep.SweepSummary;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.formats.result.OutputFolder;
import solitary.spi.InvalidInputException;
import solitary.sweep.Engine;
import solitary.sweep.Range;
import solitary.sweep.Shard;
import solitary.sweep.Sweep;
import solitary.sweep.SweepFolder;

/** {@code solitary sweep FILE --vary NAME=FROM:TO:COUNT --out DIR}. */
public final class SweepCommand implements Command {

    private static final String VARY = "--vary";
    private static final String STABILITY = "--stability";
    private static final String KEEP_FIELDS = "--keep-fields";
    private static final String SHARD = "--shard";
    private static final String MASTER = "--master";

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public String description() {
        return "Solve over a grid of parameter values; the same command resumes.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return Arguments.forProblem(
                Arguments.text(
                                VARY,
                                "NAME=VALUES",
                                "Vary a parameter, constraint.power or constraint.peak over FROM:TO:COUNT,"
                                        + " FROM:TO:COUNT:log or A,B,C. Repeat it for a grid.")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .required(true)
                        .build(),
                Arguments.flag(STABILITY, "Add each wave's growth rate.").build(),
                Arguments.flag(KEEP_FIELDS, "Store each wave in DIR/fields.").build(),
                Arguments.text(SHARD, "I/N", "Solve only part I of N, from 1.").build(),
                Arguments.text(MASTER, "URL", "Solve on Apache Spark, such as spark://HOST:7077.")
                        .build());
    }

    @Override
    public Exit run(Invocation call) {
        OutputFolder out = call.output()
                .orElseThrow(() -> new InvalidInputException("a sweep needs --out DIR, to store its points in"));
        List<Range> ranges =
                call.option(VARY, List.<String>of()).stream().map(Range::parse).toList();
        Shard shard = call.has(SHARD) ? Shard.parse(call.option(SHARD, "")) : Shard.ALL;
        Optional<SparkDriver> spark = call.has(MASTER)
                ? Optional.of(SparkDriver.find(call.option(MASTER, ""), System.getenv()))
                : Optional.empty();
        List<Range> named = ranges.stream()
                .map(range -> new Range(call.parameterName(range.name()), range.values(), range.logarithmic()))
                .toList();
        Sweep sweep = Sweep.of(call.solver(), call.problem(), named)
                .withStability(call.has(STABILITY))
                .withFieldsKept(call.has(KEEP_FIELDS));

        SweepFolder folder = SweepFolder.prepare(out, sweep);
        try (SweepProgress progress = new SweepProgress(call.terminal(), call.cancellation())) {
            if (spark.isPresent()) {
                spark.get().solve(folder, shard, call, progress);
            } else {
                folder.solve(sweep, shard, Engine.threads(call.threads()), progress);
            }
        }
        return SweepSummary.print(call, folder, shard);
    }
}
