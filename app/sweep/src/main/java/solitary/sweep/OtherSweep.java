package solitary.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import solitary.formats.ownership.Manifest;
import solitary.formats.ownership.ProblemCopy;
import solitary.formats.ownership.ProblemKey;
import solitary.formats.result.OutputFolder;
import solitary.methods.Solver;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Warning;

/** Takes a sweep out of a folder that another problem's result is to have. It may have taken days, so it is kept. */
final class OtherSweep {
    private OtherSweep() {}

    static void moveAside(Problem problem, Solver solver, OutputFolder output) {
        Path path = output.path();
        SweepFolder sweep;
        try {
            sweep = SweepFolder.open(path);
        } catch (InvalidInputException none) {
            return;
        }
        if (!Description.of(solver.complete(problem), sweep.plan().names())
                .equals(sweep.plan().problem())) {
            try {
                Path kept = move(sweep);
                output.listener()
                        .accept(new Warning(
                                "file-kept", path + " held a sweep of another problem, now kept in " + kept));
            } catch (IOException e) {
                throw SweepFolder.cannotWrite(path, e);
            }
        }
    }

    /** The definition is copied first and the plan removed last, so that the two folders can be merged after a kill. */
    private static Path move(SweepFolder sweep) throws IOException {
        Path path = sweep.path();
        Path kept = Files.createDirectory(Manifest.keptName(path.resolve("sweep")));
        Manifest manifest = Manifest.of(path);
        for (Path folder : List.of(path, kept)) { // Release 1.0 wrote none, and its files are known only by the plan.
            try (OutputStream out = Files.newOutputStream(folder.resolve(Manifest.NAME))) {
                manifest.writeTo(out);
            }
        }
        for (Path file : sweep.definition()) {
            Files.copy(file, kept.resolve(file.getFileName()));
        }
        List<String> moved =
                new ArrayList<>(List.of(SweepFolder.JOURNALS, SharedFiles.TABLE, SharedFiles.REPORT, "spark.log"));
        if (sweep.plan().keepsFields()) {
            moved.add(Plan.FIELDS);
        }
        for (String name : moved) {
            if (Files.exists(path.resolve(name))) {
                Files.move(path.resolve(name), kept.resolve(name));
            }
        }
        Files.delete(path.resolve(SweepFolder.PLAN));
        for (String name : manifest.takeObsolete(Set.of(), ProblemKey.NONE, ProblemCopy::isPart)) {
            Files.delete(path.resolve(name));
        }
        return kept;
    }
}
