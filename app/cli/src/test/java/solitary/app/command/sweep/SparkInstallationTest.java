package solitary.app.command.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
                .submit()
                .get(0)
                .startsWith(script.toString()));
    }
}
