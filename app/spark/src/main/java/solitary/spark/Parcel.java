package solitary.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import solitary.methods.Solver;
import solitary.spi.Plugins;
import solitary.sweep.Sweep;
import solitary.sweep.SweepFolder;

/** The files of a sweep and of its plugins, which travel to executors that share no file system with the driver. */
final class Parcel implements Serializable {

    private static final long serialVersionUID = 1L;

    /** An executor opens a parcel once, so that its tasks share the plugins' classes and their compiled code. */
    private static final Map<UUID, Sweep> OPENED = new ConcurrentHashMap<>();

    private final UUID id = UUID.randomUUID();
    private final Map<String, byte[]> definition;
    private final List<Map<String, byte[]>> plugins;

    private Parcel(Map<String, byte[]> definition, List<Map<String, byte[]>> plugins) {
        this.definition = definition;
        this.plugins = plugins;
    }

    /** Packs a sweep. Each folder of plugins stays a folder of its own, since they must not see each other. */
    static Parcel of(SweepFolder folder, List<Path> plugins) throws IOException {
        List<Map<String, byte[]>> jars = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path place : plugins) {
            List<Path> found = Plugins.jars(place);
            if (seen.addAll(found)) {
                jars.add(read(found));
            }
        }
        return new Parcel(read(folder.definition()), jars);
    }

    private static Map<String, byte[]> read(List<Path> files) throws IOException {
        Map<String, byte[]> contents = new HashMap<>();
        for (Path file : files) {
            contents.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        return contents;
    }

    /** Returns the sweep, unpacked below a scratch folder the first time. */
    Sweep open(Path scratch) {
        return OPENED.computeIfAbsent(id, key -> {
            try {
                List<Path> folders = new ArrayList<>();
                for (Map<String, byte[]> jars : plugins) {
                    folders.add(write(jars, scratch));
                }
                Solver solver = Solver.create().withProviders(Plugins.load(folders));
                return SweepFolder.open(write(definition, scratch)).sweep(solver);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Path write(Map<String, byte[]> contents, Path scratch) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "solitary-");
        for (Map.Entry<String, byte[]> file : contents.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }
}
