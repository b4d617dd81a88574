package solitary.formats.result;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps other processes from writing to a folder meanwhile. It leaves no file behind, and dies with its process. */
final class FolderLock {
    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Waits for the lock. Only one thread of a process may ask at a time. */
    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.resolve(".solitary-lock");
        while (true) {
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            try {
                channel.lock();
            } catch (IOException unsupported) {
                // Some cluster file systems have no locks; one writer at a time is still safe there.
                return new FolderLock(file, channel);
            }
            if (channel.size() == 0) {
                return new FolderLock(file, channel);
            }
            channel.close();
            if (Files.exists(file) && file.toFile().length() > 0) {
                throw new IOException(file + " is in the way");
            }
        }
    }

    /** Deletes the file, then marks it, so that a process that was waiting on it knows to make a new one. */
    void release() {
        try (channel) {
            Files.delete(file);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException full) {
            // Closing has released the lock, and a failure here must not hide the outcome of the writing.
        }
    }
}
