package solitary.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import solitary.spi.Samples;

class PlotTest {
    private static final Axis X = Axis.linear("x");

    static double[] numbers(String json, String key) {
        Matcher array = Pattern.compile("\"" + key + "\":\\[([^]]*)]").matcher(json);
        assertTrue(array.find());
        return Arrays.stream(array.group(1).replace("null", "NaN").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static byte[] levels(String json) {
        return Base64.getDecoder().decode(json.replaceFirst(".*\"levels\":\"([^\"]*)\".*", "$1"));
    }

    private static double[] upTo(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    @Test
    void thinningKeepsSpikesEndsAndGaps() {
        double[] y = new double[100_000];
        y[12_345] = 1;
        y[54_321] = -1;
        y[777] = Double.NaN;
        List<Integer> kept =
                Arrays.stream(Chart.thin(upTo(y.length), y, 100)).boxed().toList();
        assertTrue(kept.size() <= 100 && kept.containsAll(List.of(0, 777, 12_345, 54_321, 99_999)), kept.toString());
    }

    @Test
    void whatALogarithmicAxisCannotShowIsAGap() {
        Chart chart = new Chart("", X, Axis.log("y"))
                .add("", Chart.Style.SOLID, upTo(4), new double[] {1e-300, 0, -1, Double.POSITIVE_INFINITY});
        assertArrayEquals(
                new double[] {-300, Double.NaN, Double.NaN, Double.NaN},
                numbers(chart.json(1000).toString(), "y"),
                1e-12);
    }

    @Test
    void bothSignsAreColouredAboutZero() {
        Samples data =
                Samples.of(List.of(2, 2), new double[] {-1, 0, 2, Double.NaN}).at(upTo(2), upTo(2));
        String json = new ColourMap("", X, X, "", data).json(1000).toString();
        assertArrayEquals(new double[] {-2, 2}, numbers(json, "range"));
        assertArrayEquals(new byte[] {64, 127, (byte) 254, (byte) 255}, levels(json));
    }

    @Test
    void aThinnedMapKeepsAPeakOnePointWide() {
        double[] values = new double[1000 * 700];
        values[123_457] = 1;
        String json = new ColourMap(
                        "", X, X, "", Samples.of(List.of(1000, 700), values).at(upTo(1000), upTo(700)))
                .json(20_000)
                .toString();
        byte[] levels = levels(json);
        assertTrue(json.length() < 20_000);
        assertEquals(
                1,
                IntStream.range(0, levels.length)
                        .filter(i -> levels[i] == (byte) 254)
                        .count());
    }
}
