package solitary.app.command.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitary.spi.InvalidInputException;

class SparkInstallationTest {

    @TempDir
    Path root;

    private String refusal(Map<String, String> environment, Optional<Path> place) {
        return assertThrows(InvalidInputException.class, () -> SparkInstallation.find(environment, place))
                .getMessage();
    }

    private Path touch(String name) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.createFile(root.resolve(name));
    }

    @Test
    void aCheckoutIsToldHowToBuildTheRunnerAndThenFindsIt() throws IOException {
        Optional<Path> place = Optional.of(touch(".launcher/build/modules/solitary-app.jar"));
        touch("app/spark/pom.xml");
        assertTrue(refusal(Map.of(), place).contains("In " + root + ", run\n  mvn -Pspark"));
        Path runner = touch("app/spark/target/solitary-spark.jar");
        assertTrue(refusal(Map.of(), place).contains("set SPARK_HOME"));
        touch("app/spark/target/spark/jars/spark-core.jar");
        assertEquals(
                new SparkInstallation(runner, runner.resolveSibling("spark")), SparkInstallation.find(Map.of(), place));
    }

    @Test
    void withoutTheScriptTheDriverStillGetsItsMemoryAndOptions() throws IOException {
        SparkInstallation jarsOnly = new SparkInstallation(root.resolve("runner.jar"), root);
        Map<String, String> environment = Map.of("JAVA_OPTS", " -Xmx1g  -Dmine=1", "SPARK_DRIVER_MEMORY", "700");
        assertEquals(
                List.of("-Xmx1g", "-Dmine=1", "-Xmx700m"),
                jarsOnly.submit(environment).subList(1, 4));

        Path settings = touch("conf/spark-defaults.conf");
        Files.writeString(settings, "spark.driver.memory  3GB \nspark.driver.extraJavaOptions=-Dsite=\"a b\"");
        assertEquals(
                List.of("-Dsite=a b", "-Xmx3g"), jarsOnly.submit(environment).subList(3, 5));

        Files.writeString(settings, "spark.driver.memory plenty");
        assertTrue(assertThrows(InvalidInputException.class, () -> jarsOnly.submit(environment))
                .getMessage()
                .contains("'plenty'"));
    }

    @Test
    void anInstalledCommandGoesByTheEnvironment() throws IOException {
        assertTrue(refusal(Map.of(), Optional.empty()).contains("set SOLITARY_SPARK_JAR"));
        Map<String, String> environment = Map.of(
                "SOLITARY_SPARK_JAR",
                root.resolve("runner.jar").toString(),
                "SPARK_HOME",
                root.resolve("home").toString());
        assertTrue(refusal(environment, Optional.empty()).contains("not a file"));
        touch("runner.jar");
        assertTrue(refusal(environment, Optional.empty()).contains("has neither"));
        Path script = touch("home/bin/spark-submit");
        touch("home/bin/spark-submit.cmd");
        assertTrue(SparkInstallation.find(environment, Optional.empty())
                .submit(environment)
                .get(0)
                .startsWith(script.toString()));
    }
}
