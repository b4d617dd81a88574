package solitary.app.command.sweep;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;

/**
 * Where the runner and Spark are.
 *
 * @param runner the jar that app/spark builds
 * @param home a folder with {@code bin/spark-submit}, or just with Spark's {@code jars}
 */
record SparkInstallation(Path runner, Path home) {

    private static final String RUNNER = "SOLITARY_SPARK_JAR";
    private static final String BUILT = "app/spark/target/solitary-spark.jar";
    private static final String BUILD = "mvn -Pspark -Dquick -DskipTests package";

    /** What spark-submit would open, as far as Spark's core needs it. */
    private static final List<String> OPENED =
            List.of("java.lang", "java.lang.invoke", "java.net", "java.nio", "java.util", "sun.nio.ch");

    /** Looks in the environment, and then for the build of a checkout that holds a place. */
    static SparkInstallation find(Map<String, String> environment, Optional<Path> place) {
        String named = environment.getOrDefault(RUNNER, "");
        Path runner = named.isEmpty() ? built(place) : Invocation.path(named).toAbsolutePath();
        if (!Files.isRegularFile(runner)) {
            throw new InvalidInputException(RUNNER + " is " + named + ", which is not a file");
        }
        String home = environment.getOrDefault("SPARK_HOME", "");
        SparkInstallation found = new SparkInstallation(
                runner,
                home.isEmpty()
                        ? runner.resolveSibling("spark")
                        : Invocation.path(home).toAbsolutePath());
        if (!Files.isRegularFile(found.script()) && !Files.isDirectory(found.home.resolve("jars"))) {
            throw new InvalidInputException("--master needs Apache Spark 4: set SPARK_HOME to its folder"
                    + (home.isEmpty() ? "" : "; " + home + " has neither bin/spark-submit nor jars"));
        }
        return found;
    }

    private static Path built(Optional<Path> place) {
        for (Path folder = place.orElse(null); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(BUILT))) {
                return folder.resolve(BUILT);
            } else if (Files.isRegularFile(folder.resolve("app/spark/pom.xml"))) {
                throw new InvalidInputException("--master needs the Spark runner, which is built apart because Spark is"
                        + " large. In " + folder + ", run\n  " + BUILD + "\nand then this command again.");
            }
        }
        throw new InvalidInputException("--master needs the Spark runner, which is built apart because Spark is large."
                + " In a checkout of Solitary, run\n  " + BUILD + "\nand set " + RUNNER + " to the path of " + BUILT
                + ".");
    }

    /** Returns where this program's classes are, unless they are linked into a runtime. */
    static Optional<Path> ownPlace() {
        CodeSource source = SparkInstallation.class.getProtectionDomain().getCodeSource();
        try {
            return source != null && source.getLocation().getProtocol().equals("file")
                    ? Optional.of(Path.of(source.getLocation().toURI()))
                    : Optional.empty();
        } catch (URISyntaxException unusual) {
            return Optional.empty();
        }
    }

    /** Returns the words that start spark-submit: its script, which knows the site's settings, or else its class. */
    List<String> submit(Map<String, String> environment) {
        if (Files.isRegularFile(script())) {
            return List.of(script().toString());
        }
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(DriverOptions.of(environment, home));
        OPENED.forEach(name -> words.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        words.addAll(
                List.of("-cp", home.resolve("jars") + File.separator + "*", "org.apache.spark.deploy.SparkSubmit"));
        return words;
    }

    private Path script() {
        return home.resolve(File.separatorChar == '/' ? "bin/spark-submit" : "bin/spark-submit.cmd");
    }
}
