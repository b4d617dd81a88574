package solitary.formats.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.formats.internal.FileErrors;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/**
 * Reads an array from a user's file: {@code .npy}, {@code .npz}, MAT (v4 to v7.3), HDF5, Octave text, or a table.
 * The format is told from the content, never from the name.
 */
public final class ArrayFile {
    private static final int SIGNATURE_BYTES = 520;

    private ArrayFile() {}

    /**
     * Returns one array of a file, indexed {@code [x, y, z]}, with its coordinates if the file has them. Axes of length
     * one are dropped.
     *
     * @throws InvalidInputException if the file cannot be read, is damaged or ambiguous, will not fit in memory, holds
     *     a value that is not finite, or does not match the selection; the message begins with the file's path
     */
    public static Samples read(Path file, Selection selection) {
        try {
            return new Contents(list(file, selection), selection).samples();
        } catch (InvalidInputException e) {
            throw refusal(file, e.getMessage(), e);
        } catch (FileSystemException e) {
            throw refusal(file, FileErrors.cause(e), e);
        } catch (EOFException e) {
            throw refusal(file, "the file is cut short", e);
        } catch (IOException e) {
            throw refusal(file, "the file is damaged or unreadable: " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            // Sizes are checked first, but the free heap may be in pieces, and jHDF trusts the sizes inside a file.
            throw refusal(file, "it will not fit in memory", e);
        }
    }

    private static InvalidInputException refusal(Path file, @Nullable String reason, Throwable cause) {
        return new InvalidInputException(file + ": " + reason, cause);
    }

    private static List<Variable> list(Path file, Selection selection) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InvalidInputException(
                    Files.isDirectory(file) ? "it is a folder, not a file" : "it is not a regular file");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SIGNATURE_BYTES);
        }
        String signature = new String(start, StandardCharsets.ISO_8859_1);
        if (signature.startsWith(Npy.MAGIC)) {
            return List.of(Npy.variable("", () -> Files.newInputStream(file)));
        }
        if (signature.startsWith("PK\3\4") || signature.startsWith("PK\5\6")) {
            return Npz.list(file);
        }
        if (Hdf5File.start(file).isPresent()) {
            return Hdf5.list(file, signature.startsWith("MATLAB"), selection.wanted());
        }
        if (MatReader.recognises(signature)) {
            return MatReader.list(file);
        }
        if (Mat4Reader.recognises(start)) {
            return Mat4Reader.list(file);
        }
        OtherFormats.refuse(signature);
        String text = text(file);
        return OctaveText.recognises(text) ? OctaveText.list(text) : Columns.list(Table.parse(text), selection);
    }

    private static String text(Path file) throws IOException {
        Memory.requireForFile(Files.size(file));
        String text = TextFiles.decode(Files.readAllBytes(file));
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(
                    "it is not .npy, .npz, MAT, HDF5, Octave text or a table; save it as one of these");
        }
        Memory.requireForCells(text);
        return text;
    }

    /** Which array of a file is wanted, and what is known of it. Immutable. */
    public static final class Selection {
        /** Takes the file's only array, whatever its shape. */
        public static final Selection ANY = new Selection("", "", "", 0, List.of(), false);

        final String name;
        final String preferred;
        final String axes;
        final int dimensions;
        final List<Integer> shape;
        final boolean radial;

        private Selection(
                String name, String preferred, String axes, int dimensions, List<Integer> shape, boolean radial) {
            this.radial = radial;
            this.name = name;
            this.preferred = preferred;
            this.axes = axes;
            this.dimensions = dimensions;
            this.shape = shape;
        }

        /** Requires the array or column of this name. Columns without a header are named 1, 2, and so on. */
        public Selection name(String required) {
            return new Selection(required, preferred, axes, dimensions, shape, radial);
        }

        /** Takes the array of this name if the file has it and no name is required. */
        public Selection preferring(String ifPresent) {
            return new Selection(name, ifPresent, axes, dimensions, shape, radial);
        }

        /**
         * States the order of the stored array's axes, such as {@code yx} or {@code yxz} for a {@code meshgrid} array.
         *
         * @throws InvalidInputException unless it is an order of {@code x}, {@code xy} or {@code xyz}
         */
        public Selection axes(String order) {
            if (!Coordinates.isOrder(order)) {
                throw new InvalidInputException(
                        "axes must name each axis once, as \"xy\", \"yx\" or \"yxz\" do, not \"" + order + "\"");
            }
            return new Selection(name, preferred, order, dimensions, shape, radial);
        }

        /** Requires this number of dimensions, which also tells a table of columns from a matrix. */
        public Selection dimensions(int count) {
            return new Selection(name, preferred, axes, count, shape, radial);
        }

        /** Requires the grid's dimensions, and its points along each axis unless the data has coordinates. */
        public Selection shape(List<Integer> points) {
            return new Selection(name, preferred, axes, points.size(), List.copyOf(points), radial);
        }

        /** Takes an array {@code r} as the radius, as it otherwise is only in a file that also holds {@code weights}. */
        public Selection onRadialAxis() {
            return new Selection(name, preferred, axes, dimensions, shape, true);
        }

        /** Returns the grid's points in the order of the stored axes, or nothing if they are not known. */
        List<Integer> storedShape() {
            return axes.length() == shape.size()
                    ? axes.chars().mapToObj(axis -> shape.get(axis - 'x')).toList()
                    : shape;
        }

        String wanted() {
            return name.isEmpty() ? preferred : name;
        }
    }
}
