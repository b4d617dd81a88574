package solitary.app.command;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import solitary.app.command.sweep.SweepSummary;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.sweep.Shard;
import solitary.sweep.SweepFolder;

/** {@code solitary merge DIR... --out DIR}. */
public final class MergeCommand implements Command {
    @Override
    public String name() {
        return "merge";
    }

    @Override
    public String description() {
        return "Join the folders of a sweep's shards, and name what is missing.";
    }

    @Override
    public List<ArgSpec> arguments() {
        ArgSpec folders = PositionalParamSpec.builder()
                .arity("1..*")
                .required(true)
                .paramLabel("DIR")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Folders of one sweep. --out may be one of them.")
                .build();
        return List.of(folders, Arguments.out().required(true).build());
    }

    @Override
    public Exit run(Invocation call) {
        List<Path> sources = call.positionals().stream().map(Invocation::path).toList();
        SweepFolder merged = SweepFolder.merge(sources, call.output().orElseThrow());
        return SweepSummary.print(call, merged, Shard.ALL);
    }
}
