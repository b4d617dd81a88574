package solitary.app.command.sweep;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;
import solitary.sweep.Shard;
import solitary.sweep.SweepFolder;
import solitary.sweep.SweepMonitor;

/**
 * Hands a prepared folder to the Spark runner, in a process of its own, since Spark cannot be on the module path. The
 * runner stores the points itself. It prints {@code progress DONE TOTAL} and {@code failed MESSAGE}, and it ends when
 * its standard input does, so it does not outlive this process even after a kill.
 */
public final class SparkDriver {

    private static final int POLL_MILLIS = 100;

    private final String master;
    private final SparkInstallation installation;
    private final List<String> submit;

    private SparkDriver(String master, SparkInstallation installation, Map<String, String> environment) {
        this.submit = installation.submit(environment);
        this.master = master;
        this.installation = installation;
    }

    /**
     * Finds the runner and Spark.
     *
     * @throws InvalidInputException with what to do, if either is missing
     */
    public static SparkDriver find(String master, Map<String, String> environment) {
        if (master.isBlank()) {
            throw new InvalidInputException("--master needs a URL, such as spark://HOST:7077 or local[4]");
        }
        return new SparkDriver(master, SparkInstallation.find(environment, SparkInstallation.ownPlace()), environment);
    }

    /**
     * Solves what the folder lacks of a shard.
     *
     * @throws InvalidInputException if Spark fails; the points stored until then stay
     */
    public void solve(SweepFolder folder, Shard shard, Invocation call, SweepMonitor monitor) {
        Path log = folder.path().resolve("spark.log");
        call.terminal().err().println("solving on " + master + "; Spark's messages go to " + log);
        try {
            Process driver = command(folder, shard, call)
                    .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            CompletableFuture<String> failure = CompletableFuture.supplyAsync(() -> listen(driver, monitor));
            try {
                while (!driver.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    if (monitor.isCancelled()) {
                        driver.getOutputStream().close();
                    }
                }
            } finally {
                driver.getOutputStream().close();
            }
            String cause = failure.join();
            if (driver.exitValue() != 0 && !monitor.isCancelled()) {
                folder.writeResults();
                throw new InvalidInputException("the sweep on Spark ended early: "
                        + (cause.isEmpty() ? "its driver ended with status " + driver.exitValue() : cause) + "\n" + log
                        + " says more. The points so far are stored, and the same command resumes.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run Spark's driver: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private ProcessBuilder command(SweepFolder folder, Shard shard, Invocation call) {
        List<String> words = new ArrayList<>(submit);
        words.addAll(List.of("--master", master, "--deploy-mode", "client", "--class", "solitary.spark.Runner"));
        if (call.has("--threads")) {
            words.addAll(List.of("--conf", "spark.cores.max=" + call.threads()));
        }
        words.addAll(List.of(
                installation.runner().toString(), folder.path().toAbsolutePath().toString(), shard.toString()));
        call.plugins().forEach(plugins -> words.add(plugins.toAbsolutePath().toString()));
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().put("SPARK_HOME", installation.home().toString());
        if (master.matches("local(\\[.*])?")) {
            // No other machine takes part, so none should be able to connect.
            builder.environment().putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
            builder.environment().putIfAbsent("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
        }
        return builder;
    }

    /** Passes on the progress until the driver ends, and returns why it failed, if it said. */
    private static String listen(Process driver, SweepMonitor monitor) {
        String failure = "";
        try (BufferedReader in = driver.inputReader(StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (line.matches("progress \\d{1,9} \\d{1,9}")) {
                    String[] words = line.split(" ", -1);
                    monitor.observe(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
                } else if (line.startsWith("failed ")) {
                    failure = line.substring("failed ".length());
                }
            }
        } catch (IOException e) {
            return "its output broke off: " + e.getMessage();
        }
        return failure;
    }
}
