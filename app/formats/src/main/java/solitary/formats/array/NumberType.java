package solitary.formats.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import solitary.spi.InvalidInputException;

/** A way to store one real number in bytes. */
enum NumberType {
    INT8('i', 1),
    INT16('i', 2),
    INT32('i', 4),
    INT64('i', 8),
    UINT8('u', 1),
    UINT16('u', 2),
    UINT32('u', 4),
    UINT64('u', 8),
    HALF('f', 2),
    SINGLE('f', 4),
    DOUBLE('f', 8),
    /** The 80-bit {@code long double} of x86, padded. */
    EXTENDED('f', 16);

    private static final int CHUNK = 4096;

    private final char kind;
    final int bytes;

    NumberType(char kind, int bytes) {
        this.kind = kind;
        this.bytes = bytes;
    }

    /** Finds the type of a kind ({@code i}, {@code u} or {@code f}) and size. */
    static Optional<NumberType> of(char kind, int bytes) {
        return Arrays.stream(values())
                .filter(type -> type.kind == kind && type.bytes == bytes)
                .findFirst();
    }

    /** Reads exactly so many bytes. */
    static ByteBuffer take(InputStream in, int count, ByteOrder order) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** Reads {@code count} values for each of some interleaved parts. Memory is taken only as the values arrive. */
    double[][] read(InputStream in, ByteOrder order, int count, int parts) throws IOException {
        double[][] values = new double[parts][Math.min(count, CHUNK)];
        for (int done = 0; done < count; ) {
            int next = Math.min(count - done, CHUNK);
            ByteBuffer chunk = take(in, next * parts * bytes, order);
            for (int part = 0; part < parts && done + next > values[part].length; part++) {
                values[part] = Arrays.copyOf(values[part], (int) Math.min(count, 4L * done));
            }
            for (int i = 0; i < next * parts; i++) {
                values[i % parts][done + i / parts] = get(chunk);
            }
            done += next;
        }
        return values;
    }

    /** Reads values that lie so many bytes apart, from an offset after the buffer's position. */
    double[] read(ByteBuffer in, int offset, int stride, int count) {
        int first = in.position() + offset;
        double[] values = new double[count];
        Arrays.setAll(values, i -> get(in.position(first + i * stride)));
        return values;
    }

    /** Writes little-endian doubles, interleaving the parts. */
    static void writeDoubles(OutputStream out, double[]... parts) throws IOException {
        ByteBuffer chunk =
                ByteBuffer.allocate(CHUNK * parts.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[CHUNK * parts.length];
        for (int done = 0; done < parts[0].length; done += CHUNK) {
            int next = Math.min(parts[0].length - done, CHUNK);
            for (int part = 0; part < parts.length; part++) {
                for (int i = 0; i < next; i++) {
                    values[i * parts.length + part] = parts[part][done + i];
                }
            }
            chunk.asDoubleBuffer().put(values);
            out.write(chunk.array(), 0, next * parts.length * Double.BYTES);
        }
    }

    private double get(ByteBuffer in) {
        return switch (this) {
            case INT8 -> in.get();
            case INT16 -> in.getShort();
            case INT32 -> in.getInt();
            case INT64 -> (double) in.getLong();
            case UINT8 -> Byte.toUnsignedInt(in.get());
            case UINT16 -> Short.toUnsignedInt(in.getShort());
            case UINT32 -> (double) Integer.toUnsignedLong(in.getInt());
            case UINT64 -> unsigned(in.getLong());
            case HALF -> half(in.getShort());
            case SINGLE -> in.getFloat();
            case DOUBLE -> in.getDouble();
            case EXTENDED -> extended(in);
        };
    }

    private static double unsigned(long bits) {
        return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size;
        if (exponent == 0x1F) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            size = Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
        }
        return bits < 0 ? -size : size;
    }

    private static double extended(ByteBuffer in) {
        long first = in.getLong();
        long second = in.getLong();
        boolean little = in.order().equals(ByteOrder.LITTLE_ENDIAN);
        long significand = little ? first : second;
        short top = (short) (little ? second : first);
        int exponent = top & 0x7FFF;
        if ((significand < 0) != (exponent != 0)) {
            throw new InvalidInputException("its long doubles are not those of x86; save it as float64");
        }
        double size = exponent == 0x7FFF ? Double.NaN : Math.scalb(unsigned(significand), exponent - 16383 - 63);
        return top < 0 ? -size : size;
    }
}
