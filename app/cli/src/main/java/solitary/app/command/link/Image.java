package solitary.app.command.link;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import solitary.app.shell.Cancellation;
import solitary.spi.InvalidInputException;

/** Makes a runtime image in a hidden folder beside its place, so that it appears whole or not at all. */
public final class Image {
    static final String MAIN_MODULE = "solitary.app";

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String LAUNCHER = WINDOWS ? "solitary.cmd" : "solitary";
    /** For plain jars, which do not say what they need, and for plugins that are given later. */
    private static final List<String> SPARE_MODULES =
            List.of("java.se", "jdk.crypto.ec", "jdk.unsupported", "jdk.zipfs");

    private final Path scratch;
    private final Path image;
    private final Tools tools;

    private Image(Path scratch, Cancellation cancellation) {
        this.scratch = scratch;
        this.image = scratch.resolve("image");
        this.tools = new Tools(scratch.resolve("log"), cancellation);
    }

    /** Returns the script that runs an image. */
    public static Path launcher(Path image) {
        return image.resolve("bin").resolve(LAUNCHER);
    }

    /** Makes an image of the running Java in a new or empty folder, and returns its size in bytes. */
    public static long link(Contents contents, Path folder, Cancellation cancellation) {
        Path jlink = executable(Path.of(System.getProperty("java.home")), "jlink");
        if (!Files.isExecutable(jlink)) {
            throw new InvalidInputException(
                    "link needs a full JDK, and there is no " + jlink + "; set JAVA_HOME to one");
        }
        try {
            Path target = vacant(folder);
            Path scratch =
                    Files.createTempDirectory(Files.createDirectories(target.resolveSibling("")), ".solitary-link");
            try {
                Image made = new Image(scratch, cancellation);
                made.linkModules(jlink, contents.modules());
                made.stripSymbols();
                made.archiveClasses();
                made.addFiles(contents.copiedJars());
                Files.deleteIfExists(target);
                Files.move(made.image, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(scratch);
            }
            return size(target);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make an image in " + folder + ": " + e, e);
        }
    }

    private static Path vacant(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return folder.toAbsolutePath().normalize();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.findAny().isPresent()) {
                throw new InvalidInputException(folder + " is not empty; remove it, or give --out a new folder");
            }
        }
        return folder.toRealPath();
    }

    private static Path executable(Path home, String name) {
        return home.resolve("bin").resolve(WINDOWS ? name + ".exe" : name);
    }

    private void linkModules(Path jlink, Map<String, Path> modules) throws IOException {
        List<String> roots = new ArrayList<>(modules.keySet());
        SPARE_MODULES.stream()
                .filter(name -> ModuleFinder.ofSystem().find(name).isPresent())
                .forEach(roots::add);
        List<String> jars = new ArrayList<>();
        for (Map.Entry<String, Path> module : modules.entrySet()) {
            jars.add(LambdaClasses.prepared(module.getValue(), scratch.resolve(module.getKey() + ".jar"))
                    .toString());
        }
        tools.run(
                "jlink",
                jlink,
                "--module-path",
                String.join(File.pathSeparator, jars),
                "--add-modules",
                String.join(",", roots),
                Runtime.version().feature() >= 21 ? "--compress=zip-6" : "--compress=2",
                "--ignore-signing-information",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                image.toString());
    }

    /** Some JDKs for Linux keep 5 MB of names in the virtual machine's library, which only the report of a crash would show. */
    private void stripSymbols() throws IOException {
        Path library = image.resolve("lib/server/libjvm.so");
        if (Files.exists(library)) {
            Path stripped = scratch.resolve("stripped");
            try {
                tools.run("strip", Path.of("strip"), "--strip-unneeded", "-o", stripped.toString(), library.toString());
            } catch (IOException | InvalidInputException missingOrForeign) {
                // Without a working strip, the image is only larger.
                return;
            }
            Files.write(library, Files.readAllBytes(stripped));
        }
    }

    /** The archive goes where Java looks by default, and names no path, so the image can move. */
    private void archiveClasses() throws IOException {
        Path java = executable(image, "java");
        Path classes = scratch.resolve("classes");
        tools.run(
                "the image's training run",
                java,
                "-XX:DumpLoadedClassList=" + classes,
                "-m",
                MAIN_MODULE + "/solitary.app.Training",
                scratch.resolve("training").toString());
        tools.run(
                "archiving the image's classes",
                java,
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-m",
                MAIN_MODULE);
    }

    private void addFiles(List<List<Path>> pluginFolders) throws IOException {
        try (InputStream script = Objects.requireNonNull(Image.class.getResourceAsStream(LAUNCHER))) {
            Files.copy(script, launcher(image));
        }
        if (!launcher(image).toFile().setExecutable(true, false)) {
            throw new IOException("the launcher cannot be made executable");
        }
        for (int index = 0; index < pluginFolders.size(); index++) {
            Path folder = Files.createDirectories(image.resolve("plugins").resolve(Integer.toString(index + 1)));
            for (Path jar : pluginFolders.get(index)) {
                Files.copy(jar, folder.resolve(jar.getFileName()));
            }
        }
    }

    private static long size(Path tree) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private static void delete(Path tree) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            // Unlike Files.delete, this removes a read-only file on Windows too.
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
