package solitary.sweep;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import solitary.formats.result.OutputFolder.Content;

/**
 * The sole right to do one job in a folder, such as solving one shard. It ends with its process. Where the file system
 * has no locks it binds only this process; work may then be done twice, but each file is still written whole.
 */
final class Claim implements AutoCloseable {

    /** Closing any channel to a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private static final long NANOS_BETWEEN_TRIES = 20_000_000;
    private static final String SCRATCH = ".part";

    private final Path file;
    private final FileChannel channel;

    private Claim(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Takes a claim, with its lock file in a directory, unless another has it. */
    static Optional<Claim> attempt(Path directory, String job) throws IOException {
        Path file = Files.createDirectories(directory).toRealPath().resolve(job + ".lock");
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        Claim claim;
        try {
            claim = new Claim(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        if (claim.lock()) {
            return Optional.of(claim);
        }
        claim.close();
        return Optional.empty();
    }

    /** Waits for a claim that is only ever held briefly. */
    static Claim await(Path directory, String job) throws IOException {
        while (true) {
            Optional<Claim> claim = attempt(directory, job);
            if (claim.isPresent()) {
                return claim.get();
            }
            LockSupport.parkNanos(NANOS_BETWEEN_TRIES);
        }
    }

    private boolean lock() {
        try {
            if (channel.tryLock() == null) {
                return false;
            }
            removeLeftovers();
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks, and there a scratch file may be in use.
        }
        return true;
    }

    /** Removes the half-written files of a holder that was killed. */
    private void removeLeftovers() throws IOException {
        try (DirectoryStream<Path> leftovers =
                Files.newDirectoryStream(file.resolveSibling(""), file.getFileName() + ".*" + SCRATCH)) {
            for (Path leftover : leftovers) {
                Files.delete(leftover);
            }
        }
    }

    /** Writes a file so that it is either whole or as it was before. Thread-safe. */
    void write(Path target, Content content) throws IOException {
        Path scratch = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + SCRATCH);
        try {
            try (FileOutputStream stream = new FileOutputStream(scratch.toFile())) {
                OutputStream out = new BufferedOutputStream(stream);
                content.writeTo(out);
                out.flush();
                stream.getFD().sync();
            }
            if (!Files.isDirectory(target.resolveSibling(""))) {
                Files.createDirectories(target.resolveSibling(""));
            }
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
