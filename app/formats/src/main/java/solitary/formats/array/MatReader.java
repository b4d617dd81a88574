package solitary.formats.array;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;

/**
 * Reads one variable of a MAT file of version 5 or 7. Such a file is a header and then elements, each a type, a size and
 * data; version 7 compresses each variable.
 *
 * <p>The MFL library is not used: it allocates the sizes that a file declares without a check, and prints warnings.
 */
final class MatReader implements AutoCloseable {
    private static final int COMPRESSED = 15;
    private static final int SPARSE_CLASS = 5;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int OPAQUE_CLASS = 17;
    private static final int LONGEST_HEAD = 4096;
    private static final Map<Integer, String> KINDS = Map.of(1, "a cell array", 2, "a struct", 4, "text");

    private final ByteOrder order;
    private InputStream in;
    private boolean compressed;

    /** An element's type and size. Up to four bytes of data may share the eight of their tag. */
    private record Tag(int type, long bytes, int padding) {}

    /** What precedes a variable's values. */
    private record Head(int flags, List<Integer> shape, String name) {}

    private MatReader(Path file, ByteOrder order) throws IOException {
        this.order = order;
        this.in = new BufferedInputStream(Files.newInputStream(file));
    }

    static boolean recognises(String signature) {
        return signature.startsWith("\0\1IM", Mat.HEADER_BYTES - 4)
                || signature.startsWith("\1\0MI", Mat.HEADER_BYTES - 4)
                || signature.startsWith("MATLAB 5.0 MAT-file");
    }

    static List<Variable> list(Path file) throws IOException {
        ByteOrder order;
        try (InputStream in = Files.newInputStream(file)) {
            byte mark =
                    NumberType.take(in, Mat.HEADER_BYTES, ByteOrder.BIG_ENDIAN).get(Mat.HEADER_BYTES - 1);
            order = mark == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        }
        List<Variable> variables = new ArrayList<>();
        long size = Files.size(file);
        long position = Mat.HEADER_BYTES;
        while (position < size) {
            try (MatReader reader = new MatReader(file, order)) {
                long end = reader.enter(position);
                Head head = reader.head();
                if (!head.name().isEmpty()) { // MATLAB keeps the innards of objects in a nameless variable.
                    variables.add(variable(file, order, position, head));
                }
                position = end;
            }
        }
        if (position > size) {
            throw new EOFException();
        }
        return variables;
    }

    private static Variable variable(Path file, ByteOrder order, long position, Head head) {
        int kind = head.flags() & 0xFF;
        if (kind == SPARSE_CLASS) {
            return Variable.unreadable(head.name(), head.shape(), "a sparse matrix");
        }
        if (kind < Mat.DOUBLE_CLASS || kind > LAST_NUMERIC_CLASS) {
            return Variable.unreadable(head.name(), List.of(), KINDS.getOrDefault(kind, "an object"));
        }
        return new Variable(head.name(), head.shape(), () -> {
            try (MatReader reader = new MatReader(file, order)) {
                reader.enter(position);
                return reader.values(reader.head());
            }
        });
    }

    /** Goes into the variable at a position in the file, and returns the position of the next. */
    private long enter(long position) throws IOException {
        in.skipNBytes(position);
        Tag outer = tag();
        compressed = outer.type() == COMPRESSED;
        if (compressed) {
            in = new InflaterInputStream(in);
        }
        if ((compressed ? tag() : outer).type() != Mat.MATRIX) {
            throw new IOException("no variable begins at byte " + position);
        }
        return position + 2 * Integer.BYTES + outer.bytes();
    }

    private Head head() throws IOException {
        List<Integer> flags = ints(headElement());
        if (flags.isEmpty()) {
            throw new IOException("a variable has no class");
        }
        List<Integer> shape = (flags.get(0) & 0xFF) == OPAQUE_CLASS ? List.of() : ints(headElement());
        return new Head(flags.get(0), shape, new String(headElement().array(), StandardCharsets.UTF_8));
    }

    private Block values(Head head) throws IOException {
        boolean complex = (head.flags() & Mat.COMPLEX_FLAG) != 0;
        int count = Memory.requireForArray(head.name(), head.shape(), complex);
        double[][] parts = new double[complex ? 2 : 1][];
        for (int part = 0; part < parts.length; part++) {
            Tag tag = tag();
            NumberType type = numberType(tag.type());
            if (tag.bytes() != (long) count * type.bytes) {
                throw new IOException(
                        "'" + head.name() + "' of shape " + head.shape() + " has " + tag.bytes() + " bytes");
            }
            parts[part] = type.read(in, order, count, 1)[0];
            in.readNBytes(tag.padding());
        }
        if (compressed && in.read() >= 0) { // Reaching the end tests the checksum.
            throw new IOException("more data follows '" + head.name() + "'");
        }
        return Block.of(head.shape(), true, parts);
    }

    /** The type in which values are stored may be narrower than their class. */
    private static NumberType numberType(int code) throws IOException {
        return switch (code) {
            case 1 -> NumberType.INT8;
            case 2 -> NumberType.UINT8;
            case 3 -> NumberType.INT16;
            case 4 -> NumberType.UINT16;
            case 5 -> NumberType.INT32;
            case 6 -> NumberType.UINT32;
            case 7 -> NumberType.SINGLE;
            case 9 -> NumberType.DOUBLE;
            case 12 -> NumberType.INT64;
            case 13 -> NumberType.UINT64;
            default -> throw new IOException("numbers are stored in the unknown type " + code);
        };
    }

    private Tag tag() throws IOException {
        int word = NumberType.take(in, Integer.BYTES, order).getInt();
        int packed = word >>> 16;
        if (packed != 0) {
            return new Tag(word & 0xFFFF, packed, -packed & 3);
        }
        long bytes =
                Integer.toUnsignedLong(NumberType.take(in, Integer.BYTES, order).getInt());
        return new Tag(word, bytes, Mat.padding(bytes));
    }

    private ByteBuffer headElement() throws IOException {
        Tag tag = tag();
        if (tag.bytes() > LONGEST_HEAD) {
            throw new IOException("a variable's name or shape declares " + tag.bytes() + " bytes");
        }
        ByteBuffer data = NumberType.take(in, (int) tag.bytes(), order);
        in.skipNBytes(tag.padding());
        return data;
    }

    private static List<Integer> ints(ByteBuffer data) {
        List<Integer> values = new ArrayList<>();
        while (data.remaining() >= Integer.BYTES) {
            values.add(data.getInt());
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
