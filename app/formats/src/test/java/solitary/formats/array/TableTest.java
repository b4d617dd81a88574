package solitary.formats.array;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static solitary.formats.array.ArrayFile.Selection.ANY;
import static solitary.formats.array.Fixtures.assertSamples;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Samples;

class TableTest {
    private static final double[] X = {-1.5, 0, 1.5};
    private static final Samples VALUES = Samples.of(List.of(3), new double[] {0.25, 2, -1e-3});

    @TempDir
    Path folder;

    private Samples read(String text, ArrayFile.Selection selection) throws IOException {
        return Fixtures.read(folder, text.getBytes(StandardCharsets.UTF_8), selection);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1.5,0.25\n0,2\n1.5,-1e-3",
                "x,u\r\n-1.5, 0.25\r\n\r\n0, 2\r\n,\r\n1.5, -1e-3\r\n",
                "Run 5\n\nx [m]\tfield (V/m)\n-1.5\t0.25\n0\t2\n1.5\t-1E-3\n",
                "sep=;\nWelle;\nX;u\n-1,5;0,25\n0;2\n1,5;-0,001\n",
                "-1,5\t0,25\n0\t2\n1,5\t-0,001\n",
                "\"x\",\"u\"\n\"-1,5\",\"0,25\"\n\"0\",\"2\"\n\"1,5\",\"-0,001\"\n",
                "# u x\n 0.25 -1.5 # left\n% middle\n 2 0\n -1.0D-03 +1.5d0\n",
                "x,u\n-,V\n\u22121.5,.25,\n0,2.,\n1.5,\u22121e-3,\n",
                ",x,u\n0,-1.5,0.25\n1,0,2\n2,1.5,-1e-3\n",
                ",position,height\n,1.5,-1e-3\n,0,2\n,-1.5,0.25\n",
                "x | y\n-1.5 | 0.25\n0 | 2\n1.5 | -0.1-002\n",
                "-1.5 0 1.5\n0.25 2 -1e-3\n"
            })
    void aCurveIsReadHoweverItWasSaved(String text) throws IOException {
        assertSamples(VALUES.at(X), read(text, ANY.dimensions(1).preferring("u")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25\n2\n-1e-3",
                "0.25, 2, -1e-3",
                "V\n0,25\n2\n-0,001",
                "0,25\n2\n-0,001",
                "1 0.25\n2 2\n3 -1e-3",
                ",0\n0,0.25\n1,2\n2,-1e-3"
            })
    void valuesAloneHaveNoCoordinates(String text) throws IOException {
        assertSamples(VALUES, read(text, ANY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void anyEncodingIsDecoded(String charset) {
        String text = "x in µm – é\n1\n";
        for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                assertEquals(
                        text, TextFiles.decode((mark + text.replace("\n", end)).getBytes(Charset.forName(charset))));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " (1e0+2e-1j)\n (3-4j)\n (0+-5j)",
                "1+0.2i\n3 - 4i\n-5i",
                "(1.0, 0.2)\n(3,-4)\n(0,-5)",
                "re,im\n1,.2\n3,-4\n0,-5",
                "Re(u) Im(u)\n1 .2\n3 -4\n0 -5",
                "1 + 0.2i\n3 - 4i\n0 - 5i"
            })
    void complexValuesAreRead(String text) throws IOException {
        assertSamples(Samples.of(List.of(3), new double[] {1, 3, 0}, new double[] {0.2, -4, -5}), read(text, ANY));
    }

    @Test
    void aMatrixIsReadBareBorderedOrAsAListOfPoints() throws IOException {
        Samples located = Fixtures.REAL.at(Fixtures.X, Fixtures.Y);
        String bare = "1,2,3\n11,12,13\n21,22,23\n31,32,33\n";
        assertSamples(Fixtures.REAL, read(bare, ANY.dimensions(2)));
        assertSamples(Fixtures.REAL, read("V1,V2,V3\n" + bare, ANY.shape(List.of(4, 3))));
        assertSamples(Fixtures.REAL, read(",0,1,2\n0,1,2,3\n1,11,12,13\n2,21,22,23\n3,31,32,33\n", ANY));
        String bordered = ",-0.75,0,0.5\n-2,1,2,3\n-1,11,12,13\n0,21,22,23\n1,31,32,33\n";
        for (String text : List.of(bordered, "x/y" + bordered, bordered.replace(',', '\t'))) {
            assertSamples(located, read(text, ANY));
        }
        StringBuilder points = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            points.append(Fixtures.X[i % 4] + " " + Fixtures.Y[i / 4] + " " + Fixtures.U[i % 4 * 3 + i / 4] + "\n");
        }
        assertSamples(located, read(points.toString(), ANY));
        assertSamples(located, read("x y z\n" + points, ANY.dimensions(2)));
    }

    @Test
    void aColumnIsChosenByNameOrNumber() throws IOException {
        String rows = "-1.5,7,0.25\n0,9,2\n1.5,8,-1e-3\n";
        assertSamples(VALUES.at(X), read("x,u,v\n" + rows, ANY.preferring("v")));
        assertSamples(VALUES.at(X), read(rows, ANY.name("3")));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("1.5 2\n\n2.5 3 4\n", "line 3 is ragged: it has 3 values, but line 1 has 2"),
                Arguments.of("x,u\n1.5,2\n2.5,\n3.5,1", "line 3 is ragged"),
                Arguments.of("1.5,2,3\n2.5,,4\n", "line 2, column 2 is empty"),
                Arguments.of("x,u\n1.5,NaN\n", "line 2, column 2: 'NaN' is NaN"),
                Arguments.of("1.5\n#DIV/0!\n2.5\n", "line 2, column 1: '#DIV/0!' is not a number"),
                Arguments.of("#N/A\n1.5\n2.5\n", "line 1, column 1: '#N/A'"),
                Arguments.of("-1.5,O.25\n0,2\n1.5,1\n", "line 1, column 2: 'O.25'"),
                Arguments.of("-1.5 0.2x5 7\n0 2\n1.5 1\n", "line 1, column 2: '0.2x5'"),
                Arguments.of("1.5\n(2.5)\n", "'(2.5)' is not a number"),
                Arguments.of("about 1,2,3,4\n5,6,7,8\n9,10,11,12\n", "'about 1' is not a number"),
                Arguments.of("x,u\n1.5,\n2.5,\n", "'u', which has no values"),
                Arguments.of(",x,u\n0,1.5,\n1,2.5,\n", "'u', which has no values"),
                Arguments.of("y,-1,n/a,1\n-2,1,2,3\n2,4,5,6\n", "line 1, column 3: 'n/a' is not a number"),
                Arguments.of("x,u,note\n1.5,2,ok\n2.5,1,ok\n", "'ok' beside its numbers, so delete any column"),
                Arguments.of("x\n1.5\n2.5\n", "its only array is the coordinate 'x'"),
                Arguments.of("1.5\n2f\n", "'2f' is not a number"),
                Arguments.of("1.5\n50 %\n", "'%' is not a number"),
                Arguments.of("1,25\n2,5\n3,75\n", "two numbers, or one with a decimal comma"),
                Arguments.of("1,5;1.234\n2,5;7\n", "the table has points too"),
                Arguments.of("5\t1,234\n6\t2,500\n", "a decimal or a thousand"),
                Arguments.of("x,u,v\n1.5,2,3\n2.5,1,1\n", "several arrays, 'u' [2], 'v' [2]"),
                Arguments.of("x,u\n1.5,2\n1.5,3\n", "repeat a value"),
                Arguments.of("a,b\n-1.5,2\n0,3\n7,1\n", "'a', may be the coordinate or data"),
                Arguments.of("x,y,u\n0,0,1\n0,1,2\n1,0,3\n", "each point of a grid once"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void nothingIsMisreadInSilence(String text, String cause) {
        Fixtures.assertRefused(cause, folder, text.getBytes(StandardCharsets.UTF_8), ANY);
    }

    @Test
    void writtenTextStaysText() {
        assertEquals(
                "-1.5,7,,plain,\"a,\"\"b\"\"\n\",\"'=1+1\",\"' @x\",\"'-2\"\n",
                Csv.row(Arrays.asList(-1.5, 7, null, "plain", "a,\"b\"\n", "=1+1", " @x", "-2")));
    }
}
