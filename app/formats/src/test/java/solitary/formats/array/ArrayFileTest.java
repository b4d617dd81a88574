package solitary.formats.array;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.formats.array.ArrayFile.Selection.ANY;
import static solitary.formats.array.Fixtures.COMPLEX;
import static solitary.formats.array.Fixtures.CUBE;
import static solitary.formats.array.Fixtures.REAL;
import static solitary.formats.array.Fixtures.X;
import static solitary.formats.array.Fixtures.Y;
import static solitary.formats.array.Fixtures.assertRefused;
import static solitary.formats.array.Fixtures.assertSamples;
import static solitary.formats.array.Fixtures.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

class ArrayFileTest {
    private static final Samples TRANSPOSED =
            Samples.of(List.of(3, 4), new double[] {1, 11, 21, 31, 2, 12, 22, 32, 3, 13, 23, 33});

    @TempDir
    Path folder;

    private Samples read(byte[] bytes, ArrayFile.Selection selection) throws IOException {
        return Fixtures.read(folder, bytes, selection);
    }

    private static byte[] npz(Map<String, Samples> arrays) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Npz.write(out, new TreeMap<>(arrays));
        return out.toByteArray();
    }

    private static Samples vector(double... values) {
        return Samples.of(List.of(values.length), values);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"numpy.npz", "h5py.h5", "v4.mat", "octave.h5", "v6.mat", "v7.mat", "v73.mat", "octave-text.mat"})
    void everyFormatGivesTheSameArrayAndCoordinates(String file) throws IOException {
        assertSamples(COMPLEX.at(X, Y), read(bytes(file), ANY));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "i1", "u1", "big_i2", "u2", "i4", "big_u4", "big_i8", "u8", "f2", "big_f2", "f4", "big_f8", "f16",
                "big_f16", "c8", "big_c16", "c32"
            })
    void everyNumberTypeIsRead(String type) throws IOException {
        assertSamples(type.contains("c") ? COMPLEX : REAL, read(bytes("types.npz"), ANY.name(type)));
    }

    @Test
    void theEndsOfEachTypesRangeAreRead() throws IOException {
        byte[] types = bytes("types.npz");
        assertArrayEquals(
                new double[] {0, 0x1p64}, read(types, ANY.name("extremes")).real());
        assertArrayEquals(
                new double[] {-0x1p-24, 65504}, read(types, ANY.name("halves")).real());
        assertEquals(7, Arrays.stream(read(types, ANY.name("mask")).real()).sum());
    }

    @Test
    void columnMajorArraysKeepTheirAxes() throws IOException {
        assertSamples(CUBE, read(bytes("fortran.npy"), ANY));
        for (String file : List.of("kinds.mat", "octave-kinds.txt")) {
            assertSamples(CUBE, read(bytes(file), ANY.name("cube")));
            assertSamples(REAL, read(bytes(file), ANY.preferring("narrow")));
        }
        assertSamples(REAL, read(bytes("v4-kinds.mat"), ANY));
        Samples turned = read(bytes("fortran.npy"), ANY.axes("zxy"));
        assertEquals(List.of(3, 2, 4), turned.shape());
        assertEquals(11, turned.real(1));
    }

    @Test
    void aMeshShowsTheOrderOfTheAxes() throws IOException {
        assertSamples(REAL.at(X, Y), read(bytes("meshgrid.npz"), ANY.preferring("u")));
        assertSamples(REAL.at(X, Y), read(bytes("meshgrid.npz"), ANY.axes("yx")));
        assertRefused("contradicts the mesh 'X'", folder, bytes("meshgrid.npz"), ANY.axes("xy"));
    }

    @Test
    void aTransposedShapeIsNamedWithItsCure() throws IOException {
        byte[] located = npz(Map.of("u", TRANSPOSED, "x", vector(X), "y", vector(Y)));
        byte[] bare = npz(Map.of("u", TRANSPOSED));
        assertRefused("transposed: read it with axes = \"yx\"", folder, located, ANY);
        assertRefused("transposed: read it with axes = \"yx\"", folder, bare, ANY.shape(List.of(4, 3)));
        assertSamples(REAL.at(X, Y), read(located, ANY.axes("yx").shape(List.of(64, 64))));
        assertSamples(REAL, read(bare, ANY.axes("yx").shape(List.of(4, 3))));
        assertRefused("the grid has [4, 4] points", folder, bare, ANY.shape(List.of(4, 4)));
        assertRefused("the problem is 3-dimensional", folder, bare, ANY.dimensions(3));
        assertThrows(InvalidInputException.class, () -> ANY.axes("xz"));
    }

    @Test
    void coordinatesAreCheckedAndPutInOrder() throws IOException {
        assertSamples(vector(3, 2, 1).at(Y), read(npz(Map.of("y", vector(1, 2, 3), "x", vector(0.5, 0, -0.75))), ANY));
        assertRefused("must increase", folder, npz(Map.of("u", vector(1, 2, 3), "x", vector(0, 2, 1))), ANY);
        assertRefused("only for [x]", folder, npz(Map.of("u", REAL, "x", vector(X))), ANY);
    }

    @Test
    void fieldsNamedAsCoordinatesInCapitalsReadBack() throws IOException {
        Samples line = vector(7, 9, 8).at(Y);
        for (Map<String, Samples> fields : List.of(
                Map.of("X", line, "Y", vector(1, 2, 3).at(Y)),
                Map.of("u", line, "Y", vector(1, 2, 3).at(Y)),
                Map.of("X", REAL.at(X, Y), "Y", COMPLEX.at(X, Y), "Z", REAL.at(X, Y)))) {
            ByteArrayOutputStream csv = new ByteArrayOutputStream();
            Csv.write(csv, fields);
            for (String name : fields.keySet()) {
                assertSamples(fields.get(name), read(npz(fields), ANY.name(name)));
                assertSamples(fields.get(name), read(csv.toByteArray(), ANY.name(name)));
            }
        }
    }

    @Test
    void stackedVectorsAreCoordinatesAndValuesInOneDimension() throws IOException {
        byte[] stacked = npz(Map.of("u", Samples.of(List.of(2, 3), new double[] {-0.75, 0, 0.5, 7, 9, 8})));
        assertSamples(vector(7, 9, 8).at(Y), read(stacked, ANY.dimensions(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kinds.mat        |         | several arrays, 'cube' [4, 3, 2], 'narrow' [4, 3], 'thin' [4, 3]
            kinds.mat        | cub     | 'cube'
            kinds.mat        | thin    | 'thin' is a sparse matrix
            octave-kinds.txt | thin    | 'sparse matrix'
            v7.mat           | options | 'options' is a struct
            v4-kinds.mat     | note    | 'note' is text
            octave.h5        | options | 'scalar struct'
            v73.mat          | note    | 'note' is text
            numpy.npz        | mu      | 'mu' is a single number
            types.npz        | pickled | pickled Python object
            types.npz        | records | structured array
            fortran.npy      | u       | without a name
            """)
    void whatCannotBeChosenIsNamed(String file, String name, String cause) throws IOException {
        assertRefused(cause, folder, bytes(file), name == null ? ANY : ANY.name(name));
    }

    @Test
    void aNaNIsNamedWithItsPlace() throws IOException {
        double[] imaginary = new double[12];
        imaginary[7] = Double.NaN;
        assertRefused(
                "'u' holds NaN at index [2, 1]",
                folder,
                npz(Map.of("u", Samples.of(List.of(4, 3), Fixtures.U, imaginary))),
                ANY);
    }

    @Test
    void aDeclaredSizeThatWillNotFitIsRefused() throws IOException {
        byte[] npy = new String(bytes("fortran.npy"), StandardCharsets.ISO_8859_1)
                .replace("(4, 3, 2), }            ", "(99999, 99999, 99999), }")
                .getBytes(StandardCharsets.ISO_8859_1);
        ByteArrayOutputStream npz = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(npz)) {
            zip.putNextEntry(new ZipEntry("u.npy"));
            zip.write(npy);
        }
        ByteArrayOutputStream mat = new ByteArrayOutputStream();
        Mat.write(mat, Map.of("u", REAL));
        int shapeOffset = 160;
        byte[] hugeMat = ByteBuffer.wrap(mat.toByteArray())
                .putLong(shapeOffset, 0x7F7F7F7F7F7F7F7FL)
                .array();
        byte[] range = "# name: u\n# type: range\n0 1 1e-300\n".getBytes(StandardCharsets.UTF_8);
        for (byte[] file : List.of(npy, npz.toByteArray(), hugeMat, range)) {
            assertRefused("will not fit in memory", folder, file, ANY);
        }
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertRefused("no row of numbers", folder, new byte[0], ANY);
        assertRefused("gzip", folder, new byte[] {0x1F, (byte) 0x8B, 8}, ANY);
        Map.of("CDF\1\0\0", "classic netCDF", "\200\4\225", "pickle", "PAR1\25\0", "Parquet", "Octave-1-L", "-v7")
                .forEach(
                        (start, name) -> assertRefused(name, folder, start.getBytes(StandardCharsets.ISO_8859_1), ANY));
        assertRefused("is not .npy", folder, new byte[200], ANY);
        for (Path path : List.of(folder, folder.resolve("absent"))) {
            String message = assertThrows(InvalidInputException.class, () -> ArrayFile.read(path, ANY))
                    .getMessage();
            assertTrue(message.contains(path.equals(folder) ? "a folder" : "no such file"), message);
        }
    }
}
