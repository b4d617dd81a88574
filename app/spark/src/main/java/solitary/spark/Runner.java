package solitary.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import solitary.methods.Solver;
import solitary.spi.Plugins;
import solitary.sweep.Shard;
import solitary.sweep.SweepFolder;

/**
 * The Spark application that {@code solitary sweep --master} submits, with the arguments {@code FOLDER I/N
 * [PLUGINS...]}. It solves what a prepared folder lacks, and tells the command of its progress on standard output.
 */
public final class Runner {

    private Runner() {}

    /** Runs the driver, and ends the process. */
    public static void main(String[] args) {
        endWithStandardInput();
        PrintStream command = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        try {
            SweepFolder folder = SweepFolder.open(Path.of(args[0]));
            List<Path> plugins = Stream.of(args).skip(2).map(Path::of).toList();
            folder.solve(
                    folder.sweep(Solver.create().withProviders(Plugins.load(plugins))),
                    Shard.parse(args[1]),
                    new SparkEngine(Parcel.of(folder, plugins)),
                    (done, total) -> command.println("progress " + done + " " + total));
        } catch (Exception failure) {
            // Scala throws checked exceptions without declaring them.
            failure.printStackTrace(System.err);
            command.println("failed "
                    + Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                            .lines()
                            .findFirst()
                            .orElse(""));
            System.exit(1);
        }
        System.exit(0);
    }

    /** The command closes it at Ctrl-C, and the system does if the command is killed. Spark then frees its executors. */
    private static void endWithStandardInput() {
        Thread watcher = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException e) {
                        e.printStackTrace(System.err);
                    }
                    System.exit(1);
                },
                "solitary-command-watcher");
        watcher.setDaemon(true);
        watcher.start();
    }
}
