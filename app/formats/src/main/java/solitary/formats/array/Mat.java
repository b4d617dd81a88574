package solitary.formats.array;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/**
 * Writes MAT files of version 5, which MATLAB, Octave and SciPy load. {@link ArrayFile} reads them.
 *
 * <p>The MFL library is not used: from a cold start it took 120 ms to write one array of 256², and it stamps the time
 * into the file.
 */
public final class Mat {
    static final int HEADER_BYTES = 128;
    static final int MATRIX = 14;
    static final int COMPLEX_FLAG = 0x800;
    static final int DOUBLE_CLASS = 6;

    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;
    private static final int TEXT_BYTES = 116;
    private static final int TAG_BYTES = 8;
    private static final long LARGEST_ELEMENT = 0xFFFF_FFFFL;

    private Mat() {}

    /**
     * Writes arrays indexed {@code (x, y, z)}, and their coordinates, if they have any, as {@code x}, {@code y} and
     * {@code z}. A vector is a column. The same arrays give the same bytes. The stream is left open.
     *
     * @throws InvalidInputException if the arrays differ in their coordinates, or one is over the format's 4 GB
     */
    public static void write(OutputStream out, Map<String, Samples> arrays) throws IOException {
        Map<String, Samples> all = NamedArrays.withCoordinates(arrays);
        String text = "MATLAB 5.0 MAT-file, written by Solitary";
        String header = text + " ".repeat(TEXT_BYTES - text.length()) + "\0".repeat(8) + "\0\1IM";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        for (Map.Entry<String, Samples> array : all.entrySet()) {
            writeMatrix(out, array.getKey(), array.getValue());
        }
        out.flush();
    }

    private static void writeMatrix(OutputStream out, String name, Samples array) throws IOException {
        int rank = array.shape().size();
        int[] lengths = new int[Math.max(2, rank)];
        int[] reversed = new int[rank];
        for (int axis = 0; axis < lengths.length; axis++) {
            lengths[axis] = axis < rank ? array.shape().get(axis) : 1;
        }
        for (int axis = 0; axis < rank; axis++) {
            reversed[axis] = rank - 1 - axis;
        }
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        writeElement(head, UINT32, ints(DOUBLE_CLASS | (array.isComplex() ? COMPLEX_FLAG : 0), 0));
        writeElement(head, INT32, ints(lengths));
        writeElement(head, INT8, name.getBytes(StandardCharsets.UTF_8));
        long partBytes = (long) array.size() * Double.BYTES;
        long bytes = head.size() + (array.isComplex() ? 2 : 1) * (TAG_BYTES + partBytes);
        if (bytes > LARGEST_ELEMENT) {
            throw new InvalidInputException("'" + name + "' is over the 4 GB that a MAT file holds in one array");
        }
        out.write(ints(MATRIX, (int) bytes));
        head.writeTo(out);
        for (double[] part : NamedArrays.parts(array)) {
            out.write(ints(DOUBLE, (int) partBytes));
            NumberType.writeDoubles(
                    out, Block.of(array.shape(), false, part).axes(reversed).real());
        }
    }

    private static void writeElement(OutputStream out, int type, byte[] data) throws IOException {
        out.write(ints(type, data.length));
        out.write(data);
        out.write(new byte[padding(data.length)]);
    }

    /** Returns the bytes that bring an element's data up to a multiple of eight. */
    static int padding(long bytes) {
        return (int) (-bytes & 7);
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }
}
