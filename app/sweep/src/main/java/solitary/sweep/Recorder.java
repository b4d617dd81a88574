package solitary.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Stores the points of one run as they come, and counts them for its monitor. Thread-safe. */
final class Recorder implements Consumer<SolvedPoint> {

    private final SweepFolder folder;
    private final Claim claim;
    private final Journal journal;
    private final SweepMonitor monitor;
    private final Set<Integer> pending;
    private final int total;

    Recorder(SweepFolder folder, Claim claim, Journal journal, SweepMonitor monitor, List<Integer> pending, int total) {
        this.folder = folder;
        this.claim = claim;
        this.journal = journal;
        this.monitor = monitor;
        this.pending = new HashSet<>(pending);
        this.total = total;
    }

    /** The wave comes before its row, so that a stored row never lacks it. */
    @Override
    public void accept(SolvedPoint solved) {
        try {
            Optional<Path> fields = folder.fieldsFile(solved.row());
            if (fields.isPresent()) {
                claim.write(fields.get(), solved::writeFields);
            }
            record(solved.row());
        } catch (IOException e) {
            throw SweepFolder.cannotWrite(folder.path(), e);
        }
    }

    private synchronized void record(Row row) throws IOException {
        if (pending.remove(row.point())) {
            journal.append(row);
            monitor.observe(total - pending.size(), total);
        }
    }
}
