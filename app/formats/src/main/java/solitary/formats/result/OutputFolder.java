package solitary.formats.result;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import solitary.formats.internal.FileErrors;
import solitary.formats.ownership.Manifest;
import solitary.formats.ownership.ProblemKey;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Warning;

/**
 * A folder in which a set of files is replaced as a whole, while any other files stay as they are.
 *
 * <p>The new set is written and synced in a hidden sub-folder, so a kill or a full disk until then leaves the earlier
 * set. One rename then commits it, and its files move into place. The set's last file, such as {@code result.json}, is
 * removed before the first move and arrives after the others: whenever it is there, the set is whole. If a kill falls
 * between those renames, {@link #recover} or the next write completes them.
 */
public final class OutputFolder {
    private static final String WRITING = ".solitary-writing";
    private static final String COMMITTED = ".solitary-committed";
    private static final String FILES = "files";
    private static final String LAST = "last";
    private static final String STALE = "stale";
    private static final Object IN_PROCESS = new Object();

    private final Path path;
    private final Consumer<Warning> listener;

    /** Writes one file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the bytes, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;

        /** Returns text in UTF-8. */
        static Content text(String text) {
            return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Makes room for a staged set of files, and returns the names of the earlier files that must go. */
    private interface Replacement {
        List<String> prepare(Path staging) throws IOException;
    }

    private OutputFolder(Path path, Consumer<Warning> listener) {
        this.path = path;
        this.listener = listener;
    }

    /**
     * Checks that a folder can be made and written to, before any work is spent. It makes nothing yet.
     *
     * @throws InvalidInputException if it cannot
     */
    public static OutputFolder at(Path path) {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InvalidInputException("cannot write to " + path + ": " + existing + " is not a folder");
        }
        try {
            Path probe = Files.createDirectory(existing.resolve(".solitary-probe-" + System.nanoTime()));
            try {
                Path missing = existing.relativize(path.toAbsolutePath());
                Files.createDirectories(missing.startsWith("..") ? probe : probe.resolve(missing));
            } finally {
                deleteTree(probe);
            }
        } catch (IOException e) {
            throw new InvalidInputException("cannot write to " + path + ": " + FileErrors.cause(e), e);
        }
        return new OutputFolder(path, warning -> {});
    }

    /** Returns the folder. */
    public Path path() {
        return path;
    }

    /** Returns the same folder with a listener, which is told of each file of the user's that is given a new name. */
    public OutputFolder withListener(Consumer<Warning> told) {
        return new OutputFolder(path, told);
    }

    /** Returns the listener. */
    public Consumer<Warning> listener() {
        return listener;
    }

    /**
     * Stores a set of files about a problem, by name and in order, and loses none of the user's. A file is replaced
     * only if it is as an earlier call stored it, and is otherwise kept under a new name. Stored files go if they are
     * about another problem, or if {@code earlier} recognises their names.
     *
     * @param problem null if the files are about no single problem
     * @throws UncheckedIOException if writing fails
     */
    public void store(@Nullable Problem problem, Map<String, Content> files, Predicate<String> earlier) {
        replace(files, staging -> {
            Manifest manifest = Manifest.of(path);
            ProblemKey key = problem == null ? ProblemKey.NONE : manifest.key(problem);
            List<String> obsolete = manifest.takeObsolete(files.keySet(), key, earlier);
            String last = last(files);
            for (String name : files.keySet()) {
                manifest.keepAside(name).ifPresent(listener);
                manifest.record(
                        name, staging.resolve(name.equals(last) ? LAST : FILES).resolve(name), key);
            }
            stage(staging.resolve(FILES).resolve(Manifest.NAME), manifest::writeTo);
            return obsolete;
        });
    }

    /**
     * Writes a set of files, by name and in order, over any of the same names. If the last of them was there before,
     * the files that {@code earlier} recognises by name belonged to its set, and go too. Prefer {@link #store} where
     * the folder may hold files of the user's.
     *
     * @throws UncheckedIOException if writing fails
     */
    public void write(Map<String, Content> files, Predicate<String> earlier) {
        replace(
                files,
                staging -> list(path).stream()
                        .filter(file -> Files.isRegularFile(file) && Files.exists(path.resolve(last(files))))
                        .map(file -> file.getFileName().toString())
                        .filter(name -> earlier.test(name) && !files.containsKey(name))
                        .toList());
    }

    private static String last(Map<String, Content> files) {
        return List.copyOf(files.keySet()).get(files.size() - 1);
    }

    private void replace(Map<String, Content> files, Replacement replacement) {
        synchronized (IN_PROCESS) {
            try {
                Files.createDirectories(path);
                FolderLock lock = FolderLock.acquire(path);
                try {
                    complete(path);
                    commit(files, replacement);
                    complete(path);
                } finally {
                    lock.release();
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write to " + path + ": " + FileErrors.cause(e), e);
            }
        }
    }

    /**
     * Completes a write that was killed after its commit, if there was one. Call it before reading a folder.
     *
     * @throws IOException if there was one and the folder cannot be written to
     */
    public static void recover(Path folder) throws IOException {
        if (Files.isDirectory(folder.resolve(COMMITTED), LinkOption.NOFOLLOW_LINKS)) {
            synchronized (IN_PROCESS) {
                FolderLock lock = FolderLock.acquire(folder);
                try {
                    complete(folder);
                } finally {
                    lock.release();
                }
            }
        }
    }

    private void commit(Map<String, Content> files, Replacement replacement) throws IOException {
        Path staging = path.resolve(WRITING);
        String last = last(files);
        deleteTree(staging);
        try {
            for (String part : List.of(FILES, LAST, STALE)) {
                Files.createDirectories(staging.resolve(part));
            }
            for (Map.Entry<String, Content> entry : files.entrySet()) {
                String name = entry.getKey();
                if (Files.isDirectory(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException("a folder named " + name + " is in the way");
                }
                stage(staging.resolve(name.equals(last) ? LAST : FILES).resolve(name), entry.getValue());
            }
            for (String name : replacement.prepare(staging)) {
                Files.createFile(staging.resolve(STALE).resolve(name));
            }
            Files.move(staging, path.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            deleteTree(staging);
        }
    }

    private static void stage(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** Moves a committed set into place. It may be cut short and run again any number of times. */
    private static void complete(Path folder) throws IOException {
        Path committed = folder.resolve(COMMITTED);
        for (Path last : list(committed.resolve(LAST))) {
            Files.deleteIfExists(folder.resolve(last.getFileName()));
            for (Path stale : list(committed.resolve(STALE))) {
                Files.deleteIfExists(folder.resolve(stale.getFileName()));
            }
            for (Path file : list(committed.resolve(FILES))) {
                Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(last, folder.resolve(last.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
        deleteTree(committed);
    }

    /** Lists a folder; anything else has no entries. */
    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static void deleteTree(Path tree) throws IOException {
        if (!Files.isSymbolicLink(tree)) {
            for (Path entry : list(tree)) {
                deleteTree(entry);
            }
        }
        Files.deleteIfExists(tree);
    }
}
