package solitary.formats.array;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/** NumPy's format for one array: a magic word, a header that is a Python dictionary, and the values. */
final class Npy {
    static final String MAGIC = "\223NUMPY";

    private static final int LONGEST_HEADER = 1 << 20;
    private static final int ALIGNMENT = 64;

    /** Opens the array's bytes afresh. */
    interface Source {
        InputStream open() throws IOException;
    }

    private Npy() {}

    static Variable variable(String name, Source source) throws IOException {
        String header;
        try (InputStream in = source.open()) {
            header = header(in);
        }
        List<Integer> shape = shape(name, entry(header, "shape", "\\(([\\d\\s,L]*+)\\)"));
        boolean columnMajor = entry(header, "fortran_order", "(True|False)").equals("True");
        String descr = entry(header, "descr", "(\\[|['\"][^'\"]*+)").substring(1);
        Matcher parts = Pattern.compile("([<>|=]?)([biufc])(\\d\\d?)").matcher(descr);
        if (!parts.matches()) {
            String kind = descr.isEmpty() ? "a structured array" : "of NumPy's type '" + descr + "'";
            return Variable.unreadable(name, List.of(), descr.contains("O") ? "a pickled Python object" : kind);
        }
        ByteOrder order = parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        int count = parts.group(2).equals("c") ? 2 : 1;
        char kind = parts.group(2).replace('b', 'u').replace('c', 'f').charAt(0);
        NumberType type = NumberType.of(kind, Integer.parseInt(parts.group(3)) / count)
                .orElseThrow(() ->
                        new InvalidInputException("NumPy's type '" + descr + "' is not read; save it as float64"));
        return new Variable(name, shape, () -> {
            int size = Memory.requireForArray(name, shape, count == 2);
            try (InputStream in = source.open()) {
                header(in);
                Block values = Block.of(shape, columnMajor, type.read(in, order, size, count));
                if (in.read() >= 0) {
                    throw new IOException("more data follows " + Variable.label(name) + " of shape " + shape);
                }
                return values;
            }
        });
    }

    private static String header(InputStream in) throws IOException {
        byte[] start =
                NumberType.take(in, MAGIC.length() + 2, ByteOrder.LITTLE_ENDIAN).array();
        int version = start[MAGIC.length()];
        if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC) || version < 1 || version > 3) {
            throw new IOException("it is not .npy of version 1, 2 or 3");
        }
        NumberType lengthType = version == 1 ? NumberType.UINT16 : NumberType.UINT32;
        long length = (long) lengthType.read(in, ByteOrder.LITTLE_ENDIAN, 1, 1)[0][0];
        if (length > LONGEST_HEADER) {
            throw new IOException("its header declares " + length + " bytes");
        }
        return new String(
                NumberType.take(in, (int) length, ByteOrder.LITTLE_ENDIAN).array(), StandardCharsets.UTF_8);
    }

    private static String entry(String header, String key, String value) throws IOException {
        Matcher entry =
                Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value).matcher(header);
        if (!entry.find()) {
            throw new IOException("its header has no valid '" + key + "'");
        }
        return entry.group(1);
    }

    private static List<Integer> shape(String name, String tuple) {
        List<Integer> shape = new ArrayList<>();
        for (Matcher length = Pattern.compile("\\d+").matcher(tuple); length.find(); ) {
            if (Double.parseDouble(length.group()) > Integer.MAX_VALUE) {
                throw new InvalidInputException(
                        Variable.label(name) + " of shape (" + tuple + ") will not fit in memory");
            }
            shape.add(Integer.valueOf(length.group()));
        }
        return shape;
    }

    static void write(OutputStream out, Samples array) throws IOException {
        StringBuilder header = new StringBuilder("{'descr': '")
                .append(array.isComplex() ? "<c16" : "<f8")
                .append("', 'fortran_order': False, 'shape': (");
        for (int length : array.shape()) {
            header.append(length).append(", ");
        }
        header.append(")}");
        int before = MAGIC.length() + 4;
        header.append(" ".repeat(Math.floorMod(-before - header.length() - 1, ALIGNMENT)))
                .append('\n');
        String start = MAGIC + "\1\0" + (char) (header.length() & 0xFF) + (char) (header.length() >> 8);
        out.write((start + header).getBytes(StandardCharsets.ISO_8859_1));
        NumberType.writeDoubles(out, NamedArrays.parts(array));
    }
}
