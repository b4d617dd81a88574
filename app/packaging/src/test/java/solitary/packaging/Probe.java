package solitary.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** Builds small plugins that hold one accelerator, {@code probe.Probe}. */
record Probe(Installation installation) {
    static final String CLASS_FILE = "probe/Probe.class";
    static final String SERVICES = "META-INF/services/solitary.spi.Accelerator";

    /** Returns a plain jar whose accelerator runs one statement when it is made, and another at each step. */
    Jar plain(String name, String whenMade, String eachStep, Path... libraries) throws IOException {
        return Jar.of(Map.of("Probe.java", source(name, whenMade, eachStep)), installation, libraries)
                .with(SERVICES, "# The one provider.\r\nprobe.Probe\r\n".getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the same as a module, with more in its descriptor. */
    Jar modular(String requires, String whenMade, String eachStep, Path... libraries) throws IOException {
        String descriptor = "module probe { requires solitary.spi; " + requires
                + " provides solitary.spi.Accelerator with probe.Probe; }";
        return Jar.of(
                Map.of("module-info.java", descriptor, "Probe.java", source("probe", whenMade, eachStep)),
                installation,
                libraries);
    }

    /** Returns the module {@code helper}, which offers {@code helper.Helper.help()}. */
    Jar helper() throws IOException {
        return Jar.of(
                Map.of(
                        "module-info.java", "module helper { exports helper; }",
                        "Helper.java", "package helper; public class Helper { public static void help() {} }"),
                installation);
    }

    private static String source(String name, String whenMade, String eachStep) {
        return """
                package probe;
                import solitary.spi.*;
                public class Probe implements Accelerator {
                    public Probe() { %s; }
                    public String name() { return "%s"; }
                    public String description() { return "a probe"; }
                    public Acceleration start(Run run, Iteration method, Options options) { return step -> { %s; }; }
                }
                """.formatted(whenMade, name, eachStep);
    }
}
