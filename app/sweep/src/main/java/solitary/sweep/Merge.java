package solitary.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import solitary.formats.ownership.Manifest;
import solitary.formats.ownership.ProblemCopy;
import solitary.formats.result.OutputFolder;
import solitary.formats.result.OutputFolder.Content;
import solitary.spi.InvalidInputException;

/** Joins the folders of one sweep by copying their files. It may be cut short and repeated. */
final class Merge {

    private Merge() {}

    static SweepFolder of(List<Path> sources, OutputFolder output) {
        Path path = output.path();
        if (sources.isEmpty()) {
            throw new InvalidInputException("a merge needs at least one folder");
        }
        List<SweepFolder> parts = sources.stream().map(SweepFolder::open).toList();
        SweepFolder first = parts.get(0);
        for (SweepFolder part : parts) {
            part.require(first.plan(), " than " + first.path(), "");
        }
        SweepFolder merged =
                SweepFolder.create(output, first.plan(), Optional.empty(), () -> problemCopies(first, path));
        try (Claim claim = Claim.await(path.resolve(SweepFolder.JOURNALS), "merge")) {
            for (SweepFolder part : parts) {
                copyPoints(part, merged, claim);
            }
        } catch (IOException e) {
            throw SweepFolder.cannotWrite(path, e);
        }
        return merged;
    }

    private static Map<String, Content> problemCopies(SweepFolder source, Path target) {
        Map<String, Content> copies = new LinkedHashMap<>();
        for (Path file : source.definition()) {
            if (!file.endsWith(SweepFolder.PLAN)) {
                String name = file.getFileName().toString();
                copies.put(name.endsWith(".toml") ? problemName(target) : name, out -> Files.copy(file, out));
            }
        }
        return copies;
    }

    private static String problemName(Path target) {
        try {
            return ProblemCopy.freeName(target, Manifest.of(target));
        } catch (IOException e) {
            throw SweepFolder.cannotWrite(target, e);
        }
    }

    private static void copyPoints(SweepFolder source, SweepFolder target, Claim claim) throws IOException {
        for (Row row : source.read().rows()) {
            Optional<Path> fields = target.fieldsFile(row);
            if (fields.isPresent() && !Files.exists(fields.get())) {
                claim.write(
                        fields.get(), out -> Files.copy(source.fieldsFile(row).orElseThrow(), out));
            }
        }
        for (Path journal : source.journals()) {
            Path copy = target.path().resolve(SweepFolder.JOURNALS).resolve(journal.getFileName());
            // A journal only ever grows, so of two with one name the longer holds all that the other does.
            if (!Files.exists(copy) || Files.size(journal) > Files.size(copy)) {
                claim.write(copy, out -> Files.copy(journal, out));
            }
        }
    }
}
