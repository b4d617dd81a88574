package solitary.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The distribution archive, unpacked in a folder of its own, and an outsider's tools for building against it. */
record Installation(Path folder) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Map<String, ?> ENVIRONMENT = Map.of("JAVA_HOME", JDK, "PATH", System.getenv("PATH"));

    static Installation in(Path folder) throws IOException, InterruptedException {
        Installation installation = new Installation(folder);
        Files.createDirectory(installation.home());
        installation
                .run(
                        "tar",
                        "xzf",
                        System.getProperty("distribution"),
                        "-C",
                        installation.home(),
                        "--strip-components=1")
                .succeeds();
        return installation;
    }

    Path home() {
        return folder.resolve("my solitary");
    }

    Path modules() {
        return home().resolve("modules");
    }

    Path example(String name) {
        return home().resolve("docs/examples").resolve(name);
    }

    Ran run(Object... command) throws IOException, InterruptedException {
        return Ran.in(folder, ENVIRONMENT, command);
    }

    Ran solitary(Object... arguments) throws IOException, InterruptedException {
        return solitaryWith(Map.of(), arguments);
    }

    Ran solitaryWith(Map<String, ?> variables, Object... arguments) throws IOException, InterruptedException {
        Map<String, Object> environment = new HashMap<>(ENVIRONMENT);
        environment.putAll(variables);
        return Ran.in(
                folder,
                environment,
                Stream.concat(Stream.of(home().resolve("bin/solitary")), Stream.of(arguments))
                        .toArray());
    }

    /** Builds an example project into a jar, alone in a new folder. */
    Jar build(String example) throws IOException {
        return Jar.compile(example(example + "/src/main"), this, List.of());
    }
}
