package solitary.formats.array;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfChecksumMismatchException;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import solitary.spi.InvalidInputException;

/** Opens an HDF5 file with jHDF, and tells a damaged file from a sound one that jHDF cannot read. */
final class Hdf5File {
    private static final ByteBuffer SIGNATURE =
            ByteBuffer.wrap("\211HDF\r\n\032\n".getBytes(StandardCharsets.ISO_8859_1));
    private static final int SMALLEST_USER_BLOCK = 512;
    private static final String LOGGER_NOTICES = "slf4j.internal.verbosity";
    private static final String ADVICE = "save the array as .npy, or with h5py's default options";

    /** What jHDF's complaints mean to someone who wrote the file with h5py. */
    private static final Map<String, String> FEATURES = Map.of(
            "data layout message version", "the chunk layout of HDF5 2.0 (libver='latest')",
            "datatype version", "a data type in the form of HDF5 1.12 or later (libver='latest')",
            "Unrecognized data class", "the complex type of HDF5 2.0",
            "Virtual storage", "a virtual dataset",
            "External Data Files", "a dataset stored in external files");

    private Hdf5File() {}

    /** Returns where the HDF5 data begins: at the start, or after a user block whose size is a power of two. */
    static OptionalLong start(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            for (long at = 0; at < channel.size(); at = Math.max(SMALLEST_USER_BLOCK, 2 * at)) {
                ByteBuffer found = ByteBuffer.allocate(SIGNATURE.capacity());
                channel.read(found, at);
                if (found.flip().equals(SIGNATURE)) {
                    return OptionalLong.of(at);
                }
            }
        }
        return OptionalLong.empty();
    }

    static <T> T read(Path file, Function<HdfFile, T> reader) throws IOException {
        // Where the application has no logger, jHDF's logging facade would say so on standard error.
        System.getProperties().putIfAbsent(LOGGER_NOTICES, "ERROR");
        if (isCutShort(file)) { // jHDF would take the missing bytes for zeros.
            throw new EOFException();
        }
        try (HdfFile hdf = new HdfFile(file)) {
            return reader.apply(hdf);
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | InternalError e) {
            throw explained(e);
        }
    }

    private static boolean isCutShort(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return Superblock.readSuperblock(channel, start(file).orElse(0)).getEndOfFileAddress() > channel.size();
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    private static InvalidInputException explained(Throwable failure) {
        Throwable root = ExceptionUtils.getRootCause(failure);
        String detail = String.valueOf(root.getMessage());
        if (root instanceof HdfChecksumMismatchException) {
            return new InvalidInputException("the file is damaged: an HDF5 checksum is wrong", failure);
        }
        String reason = FEATURES.entrySet().stream()
                .filter(feature -> detail.contains(feature.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.of(detail).filter(text -> root instanceof UnsupportedHdfException))
                .map(feature -> "it is HDF5 with " + feature + ", which is not read; ")
                .orElse("it is HDF5, but reading it failed (" + detail + "); if other programs open it, ");
        return new InvalidInputException(reason + ADVICE, failure);
    }
}
