package solitary.formats.array;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/** NumPy's archive of named arrays. {@link ArrayFile} reads it. */
public final class Npz {
    private static final String SUFFIX = ".npy";

    private Npz() {}

    /**
     * Writes arrays indexed {@code [x, y, z]}, and their coordinates, if they have any, as {@code x}, {@code y} and {@code z}, or {@code r} and {@code z}, with any {@code weights}. The same arrays give the same bytes. The stream is left open.
     *
     * @throws InvalidInputException if the arrays differ in their coordinates
     */
    public static void write(OutputStream out, Map<String, Samples> arrays) throws IOException {
        Map<String, Samples> all = NamedArrays.withCoordinates(arrays);
        try (ZipOutputStream zip = new ZipOutputStream(new Counted(out))) {
            for (Map.Entry<String, Samples> array : all.entrySet()) {
                // Doubles hardly compress, and a stored entry must state its size and checksum first.
                Counted size = new Counted(OutputStream.nullOutputStream());
                CRC32 checksum = new CRC32();
                Npy.write(new CheckedOutputStream(size, checksum), array.getValue());
                ZipEntry entry = new ZipEntry(array.getKey() + SUFFIX);
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(size.count);
                entry.setCrc(checksum.getValue());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                Npy.write(zip, array.getValue());
            }
        }
    }

    static List<Variable> list(Path file) throws IOException {
        List<Variable> variables = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.equals("[Content_Types].xml") || name.equals("mimetype")) {
                    throw new InvalidInputException("it is a spreadsheet or an office document; save it as CSV");
                }
                if (name.endsWith(SUFFIX) && !name.startsWith("__MACOSX/")) {
                    String bare = name.substring(0, name.length() - SUFFIX.length());
                    variables.add(Npy.variable(bare, () -> Member.open(file, entry)));
                }
            }
            if (variables.isEmpty() && zip.size() > 0) {
                throw new InvalidInputException(
                        "it is a zip archive without .npy arrays; unpack it, or save it as .npz");
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new IOException("a name in the archive is not text", e);
        }
        return variables;
    }

    /** An entry's bytes. {@link ZipFile} does not test the checksum, so this does when it reaches the end. */
    private static final class Member extends CheckedInputStream {
        private final ZipFile zip;
        private final ZipEntry entry;

        private Member(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.zip = zip;
            this.entry = entry;
        }

        static Member open(Path file, ZipEntry entry) throws IOException {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new Member(zip, entry);
            } catch (IOException e) {
                zip.close();
                throw e;
            }
        }

        @Override
        public int read() throws IOException {
            return checkedAtEnd(super.read());
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return checkedAtEnd(super.read(bytes, offset, length));
        }

        private int checkedAtEnd(int next) throws ZipException {
            if (next < 0 && getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + entry.getName() + " is wrong");
            }
            return next;
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }

    /** Counts the bytes on their way to a stream, which it never closes. */
    private static final class Counted extends FilterOutputStream {
        private long count;

        Counted(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int value) throws IOException {
            out.write(value);
            count++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            count += length;
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
