package solitary.formats.array;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.formats.array.ArrayFile.Selection.ANY;
import static solitary.formats.array.Fixtures.assertRefused;
import static solitary.formats.array.Fixtures.assertSamples;
import static solitary.formats.array.Fixtures.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/** The files that {@code make_hdf5.py} wrote with h5py. */
class Hdf5Test {
    private static final Samples COUNT = array(index -> index, 13, 10);

    @TempDir
    Path folder;

    private static Samples array(IntToDoubleFunction value, Integer... shape) {
        int size = Arrays.stream(shape).reduce(1, Math::multiplyExact);
        return Samples.of(
                List.of(shape), IntStream.range(0, size).mapToDouble(value).toArray());
    }

    private Samples read(String file, ArrayFile.Selection selection) throws IOException {
        return Fixtures.read(folder, bytes(file + ".h5.gz"), selection);
    }

    private void assertInBothVersions(Samples expected, String name) throws IOException {
        assertSamples(expected, read("earliest", ANY.name(name)));
        assertSamples(expected, read("latest", ANY.name(name)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "contiguous",
                "compact",
                "single",
                "implicit",
                "fixed",
                "roomy",
                "first_unlimited",
                "last_unlimited",
                "both_unlimited",
                "filtered",
                "lzf",
                "u1",
                "big_i2",
                "big_u8",
                "f2",
                "big_f4",
                "f16"
            })
    void everyLayoutFilterAndTypeGivesTheSameArray(String name) throws IOException {
        assertInBothVersions(COUNT, name);
    }

    @Test
    void anUnlimitedAxisMayLieBetweenOthers() throws IOException {
        assertInBothVersions(array(index -> index, 5, 4, 3), "cube");
    }

    @Test
    void whatWasNeverWrittenHasTheFillValue() throws IOException {
        IntToDoubleFunction holes = index -> index % 37 == 0 ? index : -1;
        assertInBothVersions(array(holes, 13, 10), "tile_holes");
        assertInBothVersions(array(holes, 50, 50), "paged_holes");
        assertInBothVersions(array(holes, 50, 50), "unlimited_holes");
        assertInBothVersions(array(index -> index < 37 * 3700 ? -1 : holes.applyAsDouble(index), 140_000), "far_tail");
        assertInBothVersions(array(index -> -1, 13, 10), "unwritten");
    }

    @Test
    void complexNumbersAndBooleansAreRead() throws IOException {
        double[] imaginary = array(index -> 0 - 0.5 * index, 13, 10).real();
        assertInBothVersions(Samples.of(COUNT.shape(), COUNT.real(), imaginary), "complex");
        assertInBothVersions(array(index -> index > 99 ? 1 : 0, 13, 10), "mask");
    }

    @Test
    void aMaskIsChosenOnlyIfThereIsNoOtherData() throws IOException {
        assertSamples(array(index -> index > 4 ? 1 : 0, 4, 3), read("mask", ANY));
        assertSamples(array(index -> index, 4, 3), read("masked", ANY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"labelled", "scaled"})
    void namedDimensionsGiveTheOrderOfTheAxes(String name) throws IOException {
        Samples expected = array(index -> index, 4, 3).at(Fixtures.X, Fixtures.Y);
        assertSamples(expected, read("axes", ANY.name(name)));
        assertSamples(expected, read("axes", ANY.name(name).axes("yx")));
    }

    @ParameterizedTest
    @CsvSource({
        "latest, scaleoffset, the filter scaleoffset",
        "earliest, szip, the filter szip",
        "latest, named, a named HDF5 data type",
        "virtual, u, a virtual dataset"
    })
    void whatIsNotReadIsNamedAndNotCalledDamaged(String file, String name, String feature) {
        String message = assertThrows(InvalidInputException.class, () -> read(file, ANY.name(name)))
                .getMessage();
        assertTrue(message.contains(feature), message);
        assertFalse(message.contains("damaged"), message);
    }

    /** Only HDF5 2.0 writes version 5 of the layout message, so an older file's version is raised here. */
    @Test
    void theLayoutOfHdf5Version2IsNamed() throws IOException {
        byte[] file = bytes("mask.h5.gz");
        String layoutMessage = "\10\0\30\0\0\0\0\0";
        file[indexOf(file, (layoutMessage + "\3\1").getBytes(StandardCharsets.ISO_8859_1)) + layoutMessage.length()] =
                5;
        assertRefused("the chunk layout of HDF5 2.0 (libver='latest'), which is not read; save", folder, file, ANY);
    }

    @Test
    void damageIsStillCalledDamage() throws IOException {
        byte[] file = bytes("checksummed.h5.gz");
        assertRefused("cut short", folder, Arrays.copyOf(file, file.length - 50), ANY);
        file[
                indexOf(
                        file,
                        ByteBuffer.allocate(8)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putDouble(11)
                                .array())]++;
        assertRefused("damaged: the checksum", folder, file, ANY);
    }

    private static int indexOf(byte[] file, byte[] part) {
        return new String(file, StandardCharsets.ISO_8859_1).indexOf(new String(part, StandardCharsets.ISO_8859_1));
    }
}
