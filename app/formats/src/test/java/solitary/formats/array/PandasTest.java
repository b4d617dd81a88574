package solitary.formats.array;

import static solitary.formats.array.ArrayFile.Selection.ANY;
import static solitary.formats.array.Fixtures.assertSamples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Samples;

/** Tables as pandas writes them. A slash stands for a line end. */
class PandasTest {
    private static final Samples MATRIX =
            Samples.of(List.of(3, 4), new double[] {0.5, 1, 2, 3, 4.5, 5, 6, 7, 8.5, 9, 10, 11});
    private static final Samples CURVE = Samples.of(List.of(4), new double[] {0.25, 2, 1.5, 0.125});
    private static final double[] X = {-1.5, 0, 1.5};
    private static final double[] Y = {-2, -1, 0, 1};

    @TempDir
    Path folder;

    private static byte[] bytes(String text) {
        return text.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    }

    private Samples read(String text, ArrayFile.Selection selection) throws IOException {
        return Fixtures.read(folder, bytes(text), selection);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0,1,2,3/0,0.5,1,2,3/1,4.5,5,6,7/2,8.5,9,10,11",
                "0,1,2,3/0.5,1,2,3/4.5,5,6,7/8.5,9,10,11",
                "0.0,1.0,2.0,3.0/0.5,1,2,3/4.5,5,6,7/8.5,9,10,11",
                "0,0.5,1,2,3/1,4.5,5,6,7/2,8.5,9,10,11",
                "0;1;2;3/0,5;1;2;3/4,5;5;6;7/8,5;9;10;11",
                ",a1,a2,a3,a4/0,0.5,1,2,3/1,4.5,5,6,7/2,8.5,9,10,11",
                "Unnamed: 0,0,1,2,3/0,0.5,1,2,3/1,4.5,5,6,7/2,8.5,9,10,11",
                "    0  1  2  3/0 0.5  1  2  3/1 4.5  5  6  7/2 8.5  9 10 11"
            })
    void rowAndColumnNumbersAreNotData(String text) throws IOException {
        assertSamples(MATRIX, read(text, ANY.dimensions(2)));
        assertSamples(MATRIX, read(text, ANY.shape(List.of(3, 4))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1/-2.0,0.25/-1.0,2.0/0.0,1.5/1.0,0.125",
                ";0;1/0;-2,0;0,25/1;-1,0;2,0/2;0,0;1,5/3;1,0;0,125",
                "u,x,/0.25,-2.0,0/2.0,-1.0,1/1.5,0.0,2/0.125,1.0,3",
                "x,0/-2.0,0.25/-1.0,2.0/0.0,1.5/1.0,0.125",
                ",x,u/7,-2.0,0.25/3,-1.0,2.0/4,0.0,1.5/9,1.0,0.125"
            })
    void rowAndColumnNumbersAreNotPartOfACurve(String text) throws IOException {
        assertSamples(CURVE.at(Y), read(text, ANY));
    }

    @Test
    void aCurveMayStillBeginAtZeroAndOne() throws IOException {
        assertSamples(
                Samples.of(List.of(3), new double[] {1, 0.75, 0.25}).at(new double[] {0, 0.5, 1}),
                read("0,1/0.5,0.75/1,0.25", ANY));
    }

    @Test
    void theGridSettlesWhatTheValuesCannot() throws IOException {
        String series = "0/0.25/2.0/1.5/0.125";
        Fixtures.assertRefused("header=False", folder, bytes(series), ANY);
        assertSamples(CURVE, read(series, ANY.shape(List.of(4))));
        assertSamples(
                Samples.of(List.of(5), new double[] {0, 0.25, 2, 1.5, 0.125}), read(series, ANY.shape(List.of(5))));

        String sums = "0,1,2,3/1,2,3,4/2,3,4,5";
        Fixtures.assertRefused("may be data", folder, bytes(sums), ANY.dimensions(2));
        assertSamples(
                Samples.of(List.of(3, 4), new double[] {0, 1, 2, 3, 1, 2, 3, 4, 2, 3, 4, 5}),
                read(sums, ANY.shape(List.of(3, 4))));
        assertSamples(
                Samples.of(List.of(2, 4), new double[] {1, 2, 3, 4, 2, 3, 4, 5}), read(sums, ANY.shape(List.of(2, 4))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y,-1.5,0,1.5", "Y (mm),-1.5,0,1.5", "y\\x,-1.5,0,1.5", ",V,V,V/x,-1.5,0,1.5/y,,,"})
    void theCornerOfAPivotTableNamesItsRows(String head) throws IOException {
        String text = head + "/-2,0.5,4.5,8.5/-1,1,5,9/0,2,6,10/1,3,7,11";
        assertSamples(MATRIX.at(X, Y), read(text, ANY));
        assertSamples(MATRIX.at(X, Y), read(text.replace(',', '\t'), ANY));
        assertSamples(MATRIX.at(X, Y), read(text, ANY.axes("yx")));
    }

    @Test
    void rowNumbersAreNotCoordinates() {
        String text = ",-2,-1,0,1/0,0.5,1,2,3/1,4.5,5,6,7/2,8.5,9,10,11";
        Fixtures.assertRefused("its rows are numbered", folder, bytes(text), ANY);
    }
}
