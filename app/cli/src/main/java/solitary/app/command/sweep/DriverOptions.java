package solitary.app.command.sweep;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import solitary.app.shell.Invocation;
import solitary.spi.InvalidInputException;

/** The options of the driver's Java where there is no spark-submit script to read Spark's settings and give them. */
final class DriverOptions {
    private static final String MEMORY = "spark.driver.memory";
    private static final Pattern SIZE = Pattern.compile("(\\d+)([kmgt]?)(b?)");
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]|\"[^\"]*\")+");

    private DriverOptions() {}

    /** Returns {@code JAVA_OPTS}, and then Spark's settings for the driver, which therefore prevail. */
    static List<String> of(Map<String, String> environment, Path sparkHome) {
        Properties settings = settings(environment, sparkHome);
        List<String> options = new ArrayList<>();
        String typed = environment.getOrDefault("JAVA_OPTS", "") + " "
                + settings.getProperty("spark.driver.defaultJavaOptions", "") + " "
                + settings.getProperty("spark.driver.extraJavaOptions", "");
        WORD.matcher(typed).results().forEach(word -> options.add(word.group().replace("\"", "")));
        String memory = settings.getProperty(MEMORY, environment.getOrDefault("SPARK_DRIVER_MEMORY", ""));
        if (!memory.isBlank()) {
            options.add("-Xmx" + heap(memory));
        }
        return options;
    }

    private static Properties settings(Map<String, String> environment, Path sparkHome) {
        String named = environment.getOrDefault("SPARK_CONF_DIR", "");
        Path file =
                (named.isEmpty() ? sparkHome.resolve("conf") : Invocation.path(named)).resolve("spark-defaults.conf");
        Properties settings = new Properties();
        if (Files.isRegularFile(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                settings.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
            }
        }
        return settings;
    }

    /** Spark allows {@code 2gb} for {@code 2g}, and takes a bare number as mebibytes. */
    private static String heap(String memory) {
        Matcher size = SIZE.matcher(memory.strip().toLowerCase(Locale.ROOT));
        if (!size.matches()) {
            throw new InvalidInputException(
                    MEMORY + " is '" + memory.strip() + "', which is not a size such as 512m or 4g");
        }
        return size.group(1) + (size.group(2).isEmpty() && size.group(3).isEmpty() ? "m" : size.group(2));
    }
}
