package solitary.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import solitary.formats.ownership.Manifest;
import solitary.formats.ownership.ProblemCopy;
import solitary.formats.ownership.ProblemKey;
import solitary.formats.result.OutputFolder.Content;
import solitary.spi.Problem;
import solitary.spi.Warning;

/**
 * The files that all the shards of a sweep share, while this process has the claim on them. Each is written on its own,
 * which is safe where the file system has no locks. None replaces a file of the user's.
 */
final class SharedFiles implements AutoCloseable {
    static final String TABLE = "sweep.csv";
    static final String REPORT = "report.html";

    private final Path folder;
    private final Consumer<Warning> listener;
    private final Claim claim;

    SharedFiles(Path folder, Consumer<Warning> listener) throws IOException {
        this.folder = folder;
        this.listener = listener;
        claim = Claim.await(folder.resolve(SweepFolder.JOURNALS), "folder");
    }

    /** Clears the folder for a new sweep: our files of another problem go, and the user's waves get new names. */
    void clear(Optional<Problem> problem, List<Path> waves) throws IOException {
        Manifest manifest = Manifest.of(folder);
        ProblemKey key = problem.map(manifest::key).orElse(ProblemKey.UNKNOWN);
        for (String name : manifest.takeObsolete(Set.of(), key, ProblemCopy::isPart)) {
            Files.deleteIfExists(folder.resolve(name));
        }
        for (Path wave : waves) {
            manifest.keepAside(folder.relativize(wave).toString()).ifPresent(listener);
        }
        claim.write(folder.resolve(Manifest.NAME), manifest::writeTo);
    }

    void write(Map<String, Content> files) throws IOException {
        for (Map.Entry<String, Content> file : files.entrySet()) {
            Manifest manifest = Manifest.of(folder);
            Path target = folder.resolve(file.getKey());
            if (!Files.isDirectory(target)) {
                manifest.keepAside(file.getKey()).ifPresent(listener);
            }
            claim.write(target, file.getValue());
            manifest.record(file.getKey(), target, ProblemKey.NONE);
            claim.write(folder.resolve(Manifest.NAME), manifest::writeTo);
        }
    }

    @Override
    public void close() throws IOException {
        claim.close();
    }
}
