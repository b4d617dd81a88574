package solitary.formats.array;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/** The files that the scripts beside them wrote, and what they hold. */
final class Fixtures {
    static final double[] X = {-2, -1, 0, 1};
    static final double[] Y = {-0.75, 0, 0.5};
    static final double[] U = {1, 2, 3, 11, 12, 13, 21, 22, 23, 31, 32, 33};
    static final Samples REAL = Samples.of(List.of(4, 3), U);
    static final Samples COMPLEX =
            Samples.of(List.of(4, 3), U, Arrays.stream(U).map(u -> -u / 2).toArray());
    static final Samples CUBE = Samples.of(
            List.of(4, 3, 2),
            Arrays.stream(U).flatMap(u -> DoubleStream.of(u, u + 100)).toArray());

    private Fixtures() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return (name.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
        }
    }

    /** Reads bytes from a file whose name tells nothing. */
    static Samples read(Path folder, byte[] bytes, ArrayFile.Selection selection) throws IOException {
        return ArrayFile.read(Files.write(folder.resolve("data"), bytes), selection);
    }

    static void assertRefused(String cause, Path folder, byte[] bytes, ArrayFile.Selection selection) {
        String message = assertThrows(InvalidInputException.class, () -> read(folder, bytes, selection))
                .getMessage();
        assertTrue(message.startsWith(folder.resolve("data") + ": ") && message.contains(cause), message);
    }

    static void assertSamples(Samples expected, Samples found) {
        assertEquals(expected.shape(), found.shape());
        assertEquals(expected.isComplex(), found.isComplex());
        assertArrayEquals(expected.real(), found.real());
        assertArrayEquals(expected.imaginary(), found.imaginary());
        assertEquals(expected.hasCoordinates(), found.hasCoordinates());
        for (int axis = 0; expected.hasCoordinates() && axis < expected.shape().size(); axis++) {
            assertArrayEquals(expected.coordinates(axis), found.coordinates(axis));
        }
    }
}
