package solitary.formats.array;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.formats.array.ArrayFile.Selection.ANY;
import static solitary.formats.array.Fixtures.assertSamples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Samples;

/** Seeded properties of every reader: round trips, truncation and changed bytes. */
class DamageTest {
    private static final int TRIALS = 150;

    private final SplittableRandom random = new SplittableRandom(1615);

    @TempDir
    Path folder;

    private static byte[] write(String format, Map<String, Samples> arrays) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (format) {
            case "npz" -> Npz.write(out, arrays);
            case "mat" -> Mat.write(out, arrays);
            default -> Csv.write(out, arrays);
        }
        return out.toByteArray();
    }

    private static byte[] sample(String name) throws IOException {
        return name.equals("csv")
                ? write(name, Map.of("u", Fixtures.COMPLEX.at(Fixtures.X, Fixtures.Y)))
                : Fixtures.bytes(name);
    }

    private double[] anyFinite(int count) {
        return random.longs()
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .limit(count)
                .toArray();
    }

    private Optional<Samples> attempt(byte[] bytes) throws IOException {
        try {
            return Optional.of(Fixtures.read(folder, bytes, ANY.preferring("u")));
        } catch (InvalidInputException refusal) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"npz", "mat", "csv"})
    void whatIsWrittenReadsBackExactly(String format) throws IOException {
        for (int trial = 0; trial < 30; trial++) {
            int dimensions = 1 + trial % 3;
            List<Integer> shape = trial == 0
                    ? List.of(20_000)
                    : random.ints(dimensions, 2, 7).boxed().toList();
            Grid grid = new Grid(random.doubles(dimensions, 1, 50).boxed().toList(), shape);
            Map<String, Samples> fields = new TreeMap<>(Map.of(
                    "u", Samples.of(shape, anyFinite(grid.size())).at(grid),
                    "psi_2",
                            Samples.of(shape, anyFinite(grid.size()), anyFinite(grid.size()))
                                    .at(grid)));
            byte[] bytes = write(format, fields);
            assertArrayEquals(bytes, write(format, fields));
            for (Map.Entry<String, Samples> field : fields.entrySet()) {
                assertSamples(field.getValue(), Fixtures.read(folder, bytes, ANY.name(field.getKey())));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fortran.npy", "numpy.npz", "v4.mat", "v6.mat", "v7.mat", "v73.mat", "octave-text.mat"})
    void aTruncatedFileIsRefusedOrGivesTheSameValues(String name) throws IOException {
        byte[] whole = sample(name);
        double[] values = attempt(whole).orElseThrow().real();
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Optional<Samples> read = attempt(Arrays.copyOf(whole, random.nextInt(whole.length)));
            read.ifPresent(samples -> assertArrayEquals(values, samples.real()));
            refused += read.isEmpty() ? 1 : 0;
        }
        assertTrue(refused > TRIALS / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"fortran.npy", "numpy.npz", "v4.mat", "v6.mat", "v7.mat", "v73.mat", "octave-text.mat", "csv"})
    void aChangedByteGivesFiniteValuesOrAClearError(String name) throws IOException {
        byte[] whole = sample(name);
        boolean checksummed = name.equals("numpy.npz") || name.equals("v7.mat");
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] changed = whole.clone();
            changed[random.nextInt(whole.length)] =
                    trial % 2 == 0 ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            attempt(changed).ifPresent(samples -> {
                assertTrue(Arrays.stream(samples.real()).allMatch(Double::isFinite));
                if (checksummed) {
                    assertArrayEquals(Fixtures.U, samples.real());
                }
            });
        }
    }
}
