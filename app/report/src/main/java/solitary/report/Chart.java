package solitary.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Curves and scattered points. Mutable. Series of one name share a colour and an entry in the legend, as the stable and
 * unstable parts of a branch do. A value that is not finite leaves a gap.
 */
public final class Chart extends Plot {
    /** More points than this add nothing that a screen can show. */
    private static final int MOST_POINTS = 4000;

    /** A run of points is thinned to its extremes in x and y, and a gap. */
    private static final int POINTS_PER_RUN = 5;

    private final List<Series> series = new ArrayList<>();
    private final List<Json> levels = new ArrayList<>();

    /** How a series is drawn. */
    public enum Style {
        /** A solid line. */
        SOLID,
        /** A dashed line. */
        DASHED,
        /** A marker at each point, and no line. */
        MARKERS,
        /** A solid line with a marker at each point. */
        MARKED_LINE
    }

    private record Series(String name, Style style, List<double[]> places) {}

    /** Starts an empty chart. */
    public Chart(String title, Axis x, Axis y) {
        super(title, x, y);
    }

    /**
     * Adds a series, whose points are joined in the order given.
     *
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public Chart add(String name, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "'" + name + "' has " + x.length + " x values and " + y.length + " y values");
        }
        double[][] places = new double[2][x.length];
        for (int i = 0; i < x.length; i++) {
            places[0][i] = xAxis.place(x[i]);
            places[1][i] = yAxis.place(y[i]);
        }
        series.add(new Series(name, style, List.of(places)));
        return this;
    }

    /** Adds a labelled line across the chart at one height, such as a tolerance. */
    public Chart level(String label, double y) {
        if (!Double.isNaN(yAxis.place(y))) {
            levels.add(new Json().put("label", label).raw("y", yAxis.place(y)));
        }
        return this;
    }

    @Override
    Json withData(Json plot, int bytes) {
        int most = Math.min(MOST_POINTS, bytes / Math.max(1, series.size()) / (2 * Json.NUMBER_BYTES));
        List<Json> drawn = new ArrayList<>();
        for (Series one : series) {
            double[] x = one.places().get(0);
            double[] y = one.places().get(1);
            int[] kept = thin(x, y, most);
            drawn.add(new Json()
                    .put("name", one.name())
                    .put("style", one.style().name())
                    .put("x", Arrays.stream(kept).mapToDouble(i -> x[i]).toArray())
                    .put("y", Arrays.stream(kept).mapToDouble(i -> y[i]).toArray()));
        }
        return plot.raw("series", drawn).raw("levels", levels);
    }

    /** Returns the indices of about so many points at most, among which are all the extremes. */
    static int[] thin(double[] x, double[] y, int most) {
        int runs = x.length <= most ? x.length : Math.max(1, most / POINTS_PER_RUN);
        BitSet kept = new BitSet();
        for (int run = 0; run < runs; run++) {
            int from = (int) ((long) run * x.length / runs);
            int to = (int) ((run + 1L) * x.length / runs);
            int gap = -1;
            int[] extremes = null;
            for (int i = from; i < to; i++) {
                if (Double.isNaN(x[i]) || Double.isNaN(y[i])) {
                    gap = i;
                } else if (extremes == null) {
                    extremes = new int[] {i, i, i, i};
                } else {
                    extremes[0] = x[i] < x[extremes[0]] ? i : extremes[0];
                    extremes[1] = x[i] > x[extremes[1]] ? i : extremes[1];
                    extremes[2] = y[i] < y[extremes[2]] ? i : extremes[2];
                    extremes[3] = y[i] > y[extremes[3]] ? i : extremes[3];
                }
            }
            if (gap >= 0) {
                kept.set(gap);
            }
            for (int i = 0; extremes != null && i < extremes.length; i++) {
                kept.set(extremes[i]);
            }
        }
        return kept.stream().toArray();
    }
}
