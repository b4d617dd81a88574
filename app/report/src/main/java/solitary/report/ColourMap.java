package solitary.report;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import solitary.spi.Samples;

/**
 * Values over a rectangle, drawn as colours beside a colour bar. Mutable. Each value is a cell unless the map is {@link
 * #smooth()}; one that is not finite is left grey.
 */
public final class ColourMap extends Plot {
    /** The levels are 0 to this, and the next stands for a missing value. */
    private static final int TOP_LEVEL = 254;

    private static final int LONGEST_SIDE = 512;

    private final double[] x;
    private final double[] y;
    private final double[] values;
    private final String label;
    private Scale scale = Scale.AUTOMATIC;
    private List<String> categories = List.of();
    private double[] range = {};
    private boolean smooth;
    private boolean trueAspect;

    private enum Scale {
        AUTOMATIC,
        PHASE,
        CATEGORICAL
    }

    /**
     * Starts a map. Its colours are viridis, or blue to red about zero if the values have both signs.
     *
     * @param label what the colours measure
     * @param data two-dimensional data with coordinates, of which the real part is drawn
     * @throws IllegalArgumentException if the data is of another kind, or a logarithmic axis meets a value that is not positive
     */
    public ColourMap(String title, Axis xAxis, Axis yAxis, String label, Samples data) {
        super(title, xAxis, yAxis);
        if (data.shape().size() != 2 || !data.hasCoordinates()) {
            throw new IllegalArgumentException("a map needs two-dimensional data with coordinates");
        }
        this.label = label;
        x = Arrays.stream(data.coordinates(0)).map(xAxis::place).toArray();
        y = Arrays.stream(data.coordinates(1)).map(yAxis::place).toArray();
        values = data.real();
        if (Double.isNaN(x[0]) || Double.isNaN(y[0])) {
            throw new IllegalArgumentException("a logarithmic axis of a map needs positive coordinates");
        }
    }

    /** Takes the values as angles from -π to π, on a circle of colours of equal lightness. */
    public ColourMap phase() {
        scale = Scale.PHASE;
        return range(-Math.PI, Math.PI);
    }

    /**
     * Takes each value as an index into these names, which get a colour each.
     *
     * @throws IllegalArgumentException unless there are 1 to 255 names
     */
    public ColourMap categories(List<String> names) {
        if (names.isEmpty() || names.size() > TOP_LEVEL + 1) {
            throw new IllegalArgumentException("a map shows 1 to 255 categories, not " + names.size());
        }
        scale = Scale.CATEGORICAL;
        categories = List.copyOf(names);
        return range(0, TOP_LEVEL);
    }

    /** Makes the colours span these values, so that several maps can be compared. */
    public ColourMap range(double lowest, double highest) {
        range = new double[] {lowest, highest};
        return this;
    }

    /** Blends the colours between points, as suits a continuous field. */
    public ColourMap smooth() {
        smooth = true;
        return this;
    }

    /** Draws a unit as long on one axis as on the other, unless that would leave only a sliver. */
    public ColourMap trueAspect() {
        trueAspect = true;
        return this;
    }

    /** Returns the least and the greatest finite value; zeros if there is none. */
    static double[] extent(double[] values) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isFinite(value)) {
                lowest = Math.min(lowest, value);
                highest = Math.max(highest, value);
            }
        }
        return lowest <= highest ? new double[] {lowest, highest} : new double[2];
    }

    @Override
    Json withData(Json plot, int bytes) {
        double[] span = range.length > 0 ? range : extent(values);
        double reach = Math.max(-span[0], span[1]);
        boolean diverging = scale == Scale.AUTOMATIC && Math.min(-span[0], span[1]) > reach / TOP_LEVEL;
        double lowest = diverging ? -reach : span[0];
        double highest = diverging ? reach : span[1];

        int side = LONGEST_SIDE;
        while (side > 2 && side * side * 4 / 3 + 2 * side * Json.NUMBER_BYTES > bytes) {
            side--;
        }
        int[] columns = bounds(x.length, side);
        int[] rows = bounds(y.length, side);
        byte[] levels = new byte[(columns.length - 1) * (rows.length - 1)];
        for (int i = 0, at = 0; i + 1 < columns.length; i++) {
            for (int j = 0; j + 1 < rows.length; j++) {
                levels[at++] = level(representative(columns[i], columns[i + 1], rows[j], rows[j + 1]), lowest, highest);
            }
        }
        String automatic = diverging ? "DIVERGING" : "SEQUENTIAL";
        return plot.put("label", label)
                .put("palette", scale == Scale.AUTOMATIC ? automatic : scale.name())
                .put("range", new double[] {lowest, highest})
                .raw(
                        "categories",
                        categories.stream()
                                .map(name -> new Json().put("name", name))
                                .toList())
                .raw("smooth", smooth && scale != Scale.CATEGORICAL)
                .raw("trueAspect", trueAspect)
                .put("x", centres(x, columns))
                .put("y", centres(y, rows))
                .raw("levels", '"' + Base64.getEncoder().encodeToString(levels) + '"');
    }

    /** Returns the bounds of at most so many runs of indices. */
    private static int[] bounds(int length, int most) {
        int runs = Math.min(length, most);
        int[] bounds = new int[runs + 1];
        Arrays.setAll(bounds, run -> (int) ((long) run * length / runs));
        return bounds;
    }

    private static double[] centres(double[] points, int[] bounds) {
        double[] centres = new double[bounds.length - 1];
        Arrays.setAll(centres, run -> points[bounds[run]] / 2 + points[bounds[run + 1] - 1] / 2);
        return centres;
    }

    /** Stands for a block of cells: the largest magnitude, so that no narrow peak is lost, or else the middle one. */
    private double representative(int left, int right, int bottom, int top) {
        double chosen = values[(left + right) / 2 * y.length + (bottom + top) / 2];
        for (int i = left; i < right && scale == Scale.AUTOMATIC; i++) {
            for (int j = bottom; j < top; j++) {
                double value = values[i * y.length + j];
                chosen = Math.abs(value) > Math.abs(chosen) ? value : chosen;
            }
        }
        return chosen;
    }

    private static byte level(double value, double lowest, double highest) {
        if (!Double.isFinite(value)) {
            return (byte) (TOP_LEVEL + 1);
        }
        // Halves cannot overflow, and the NaN of an empty range rounds to 0.
        double part = (value / 2 - lowest / 2) / (highest / 2 - lowest / 2);
        return (byte) Math.max(0, Math.min(TOP_LEVEL, Math.round(part * TOP_LEVEL)));
    }
}
