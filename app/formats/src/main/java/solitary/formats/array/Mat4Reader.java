package solitary.formats.array;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a MAT file of version 4. It has no signature: each matrix is five integers, a name, and the values. */
final class Mat4Reader {
    private static final int HEAD_BYTES = 5 * Integer.BYTES;

    /** MATLAB allows 63 characters in a name; SciPy writes longer ones. */
    private static final int LONGEST_NAME = 256;

    private static final List<NumberType> TYPES = List.of(
            NumberType.DOUBLE,
            NumberType.SINGLE,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);
    private static final int TEXT = 1;
    private static final int SPARSE = 2;

    private record Head(ByteOrder order, NumberType type, int kind, List<Integer> shape, int parts, int nameBytes) {}

    private Mat4Reader() {}

    static boolean recognises(byte[] start) {
        return head(start).isPresent();
    }

    private static Optional<Head> head(byte[] bytes) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .filter(order -> bytes.length >= HEAD_BYTES)
                .flatMap(order -> head(ByteBuffer.wrap(bytes).order(order)).stream())
                .findFirst();
    }

    /** The decimal digits of the first integer are the byte order, zero, the number type and the kind of matrix. */
    private static Optional<Head> head(ByteBuffer in) {
        int code = in.getInt() - (in.order().equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
        int rows = in.getInt();
        int columns = in.getInt();
        int imaginary = in.getInt();
        int nameBytes = in.getInt();
        boolean plausible = code >= 0
                && code / 10 < TYPES.size()
                && code % 10 <= SPARSE
                && Math.min(rows, columns) >= 0
                && (imaginary == 0 || imaginary == 1)
                && nameBytes > 1
                && nameBytes <= LONGEST_NAME;
        return plausible
                ? Optional.of(new Head(
                        in.order(), TYPES.get(code / 10), code % 10, List.of(rows, columns), 1 + imaginary, nameBytes))
                : Optional.empty();
    }

    static List<Variable> list(Path file) throws IOException {
        List<Variable> variables = new ArrayList<>();
        long size = Files.size(file);
        for (long position = 0; position < size; ) {
            try (InputStream in = open(file, position)) {
                Optional<Head> found = head(
                        NumberType.take(in, HEAD_BYTES, ByteOrder.BIG_ENDIAN).array());
                if (found.isEmpty()) {
                    throw new IOException("no variable begins at byte " + position);
                }
                Head head = found.get();
                byte[] name =
                        NumberType.take(in, head.nameBytes(), head.order()).array();
                position += HEAD_BYTES + head.nameBytes();
                variables.add(variable(file, position, head, new String(name, StandardCharsets.UTF_8).trim()));
                double bytes = Block.count(head.shape()) * head.parts() * head.type().bytes;
                if (bytes > (double) (size - position)) {
                    throw new EOFException();
                }
                position += (long) bytes;
            }
        }
        return variables;
    }

    private static Variable variable(Path file, long position, Head head, String name) {
        if (head.kind() != 0) {
            return Variable.unreadable(name, List.of(), head.kind() == TEXT ? "text" : "a sparse matrix");
        }
        return new Variable(name, head.shape(), () -> {
            int count = Memory.requireForArray(name, head.shape(), head.parts() > 1);
            double[][] parts = new double[head.parts()][];
            try (InputStream in = open(file, position)) {
                for (int part = 0; part < parts.length; part++) {
                    parts[part] = head.type().read(in, head.order(), count, 1)[0];
                }
            }
            return Block.of(head.shape(), true, parts);
        });
    }

    private static InputStream open(Path file, long position) throws IOException {
        return new BufferedInputStream(
                Channels.newInputStream(Files.newByteChannel(file).position(position)));
    }
}
