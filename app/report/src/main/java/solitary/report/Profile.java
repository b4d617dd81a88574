package solitary.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import solitary.spi.Samples;
import solitary.spi.internal.Numbers;

/**
 * Pictures of a wave: curves in one dimension, a map with cuts in two, and slices in three; modulus and phase if it is
 * complex. A box that is mostly empty is cropped to the wave.
 */
public final class Profile {
    static final int MOST_FIELDS = 8;

    /** Below this share of the peak a wave looks flat, and its phase says little. */
    private static final double VISIBLE = 5e-3;

    /** Phases are rounded to this, so that a constant one is not drawn as its magnified noise. */
    private static final double PHASE_STEP = 1e-5;

    /** A central line or plane is drawn if the wave reaches this share of its peak there. */
    private static final double REPRESENTATIVE = 0.5;

    private static final int MARGIN_POINTS = 4;

    private final List<Wave> waves;
    private final int dimensions;
    private final double[][] coordinates;
    private final int[] first;
    private boolean cropped;

    private final boolean sites;

    private Profile(List<Wave> waves, boolean sites) {
        this.sites = sites;
        this.waves = waves;
        dimensions = waves.get(0).dimensions();
        coordinates = new double[dimensions][];
        first = new int[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            crop(axis);
        }
    }

    /**
     * Adds the plots of the first eight fields to a page, with a note of whatever is left out.
     *
     * @param fields fields by name, all at the same coordinates
     * @throws IllegalArgumentException if there is no field, or one has no coordinates or another shape
     */
    public static void addTo(Page page, Map<String, Samples> fields) {
        if (fields.values().stream().map(Samples::shape).distinct().count() != 1) {
            throw new IllegalArgumentException("a profile needs fields of one shape");
        }
        addTo(page, Wave.of(fields, MOST_FIELDS), fields.size(), false);
    }

    /**
     * Returns small pictures of a wave, to stand beside those of others: its curves in one dimension, and otherwise a map of each
     * field in the plane of the first two axes, with one of its phase if it is complex.
     *
     * @param title what the titles of the pictures begin with
     * @param fields fields by name, all at the same coordinates
     */
    public static List<Plot> glance(String title, Map<String, Samples> fields) {
        Profile profile = new Profile(Wave.of(fields, MOST_FIELDS), false);
        if (profile.dimensions == 1) {
            return List.of(profile.heights(title));
        }
        List<Plot> plots = new ArrayList<>();
        int[] plane = {0, 1};
        for (Wave wave : profile.waves) {
            int[] through = profile.anchor(wave, plane);
            int[] points = profile.section(wave, through, plane);
            String where = profile.where(wave, through, plane) + ", " + title;
            plots.add(profile.map(wave.heightLabel(), where, plane, values(points, wave::height)));
            if (wave.complex) {
                plots.add(profile.map("arg " + wave.name, where, plane, values(points, i -> phase(wave, i)))
                        .phase());
            }
        }
        return plots;
    }

    /** Between the {@code sites} of a lattice nothing is interpolated. */
    static void addTo(Page page, List<Wave> waves, int fields, boolean sites) {
        Profile profile = new Profile(waves, sites);
        if (profile.dimensions == 1) {
            page.plots(profile.curves());
        } else {
            waves.forEach(wave -> page.plots(profile.mapsAndCuts(wave)));
        }
        String notes =
                (fields > waves.size() ? "The first " + waves.size() + " of " + fields + " fields are drawn. " : "")
                        + (profile.cropped ? "The view is cropped to the part of the box that holds the wave. " : "")
                        + (waves.stream().anyMatch(wave -> wave.complex)
                                ? "The phase is left out where the modulus is below " + VISIBLE + " of its peak."
                                : "");
        if (!notes.isEmpty()) {
            page.paragraph(notes.strip());
        }
    }

    private void crop(int axis) {
        double[] x = waves.get(0).data.coordinates(axis);
        int low = x.length;
        int high = -1;
        for (Wave wave : waves) {
            double[] envelope = wave.departure(axis);
            for (int j = 0; j < x.length; j++) {
                if (envelope[j] >= VISIBLE) {
                    low = Math.min(low, j);
                    high = Math.max(high, j);
                }
            }
        }
        int margin = Math.max(MARGIN_POINTS, (high - low) / 8);
        boolean mostlyEmpty = low <= high
                && (waves.get(0).data.weights().isEmpty()
                        ? 4L * (high - low + 2 * margin) < 3L * x.length
                        : 4 * (x[Math.min(x.length - 1, high + margin)] - x[Math.max(0, low - margin)])
                                < 3 * (x[x.length - 1] - x[0]));
        first[axis] = mostlyEmpty ? Math.max(0, low - margin) : 0;
        coordinates[axis] = mostlyEmpty ? Arrays.copyOfRange(x, first[axis], Math.min(x.length, high + margin + 1)) : x;
        cropped |= mostlyEmpty;
    }

    private List<Plot> curves() {
        boolean complex = waves.stream().anyMatch(wave -> wave.complex);
        Chart heights = heights(complex ? "Modulus" : "Profile");
        Chart phases = new Chart("Phase", axis(0), Axis.linear("phase (radians)"));
        Chart parts = new Chart("Real and imaginary parts", axis(0), Axis.linear("value"));
        double[] x = coordinates[0];
        for (Wave wave : waves) {
            int[] line = section(wave, wave.summit(), 0);
            phases.add("arg " + wave.name, Chart.Style.SOLID, x, unwrapped(values(line, i -> phase(wave, i))));
            parts.add("Re " + wave.name, Chart.Style.SOLID, x, values(line, wave.data::real));
            parts.add("Im " + wave.name, Chart.Style.DASHED, x, values(line, wave.data::imaginary));
        }
        return complex ? List.of(heights, phases, parts) : List.of(heights);
    }

    private Chart heights(String title) {
        String names = waves.stream().map(Wave::heightLabel).collect(Collectors.joining(", "));
        Chart heights = new Chart(title, axis(0), Axis.linear(names));
        for (Wave wave : waves) {
            heights.add(
                    wave.heightLabel(),
                    sites ? Chart.Style.MARKED_LINE : Chart.Style.SOLID,
                    coordinates[0],
                    values(section(wave, wave.summit(), 0), wave::height));
        }
        return heights;
    }

    private List<Plot> mapsAndCuts(Wave wave) {
        int[][] planes = dimensions == 2 ? new int[][] {{0, 1}} : new int[][] {{0, 1}, {0, 2}, {1, 2}};
        List<ColourMap> heights = new ArrayList<>();
        List<Plot> phases = new ArrayList<>();
        DoubleStream.Builder extents = DoubleStream.builder();
        for (int[] plane : planes) {
            int[] through = anchor(wave, plane);
            int[] points = section(wave, through, plane);
            String where = where(wave, through, plane);
            double[] values = values(points, wave::height);
            Arrays.stream(ColourMap.extent(values)).forEach(extents);
            heights.add(map(wave.heightLabel(), where, plane, values));
            if (wave.complex) {
                phases.add(map("arg " + wave.name, where, plane, values(points, i -> phase(wave, i)))
                        .phase());
            }
        }
        double[] range = ColourMap.extent(extents.build().toArray());
        List<Plot> plots = new ArrayList<>();
        heights.forEach(map -> plots.add(map.range(range[0], range[1])));
        plots.addAll(phases);
        plots.add(cuts(wave));
        return plots;
    }

    private ColourMap map(String label, String where, int[] plane, double[] values) {
        double[] x = coordinates[plane[0]];
        double[] y = coordinates[plane[1]];
        Samples data = Samples.of(List.of(x.length, y.length), values).at(x, y);
        ColourMap map = new ColourMap(label + where, axis(plane[0]), axis(plane[1]), label, data).trueAspect();
        return sites ? map : map.smooth();
    }

    private Chart cuts(Wave wave) {

        Chart cuts =
                new Chart("Cuts of " + wave.heightLabel(), Axis.linear(wave.axes()), Axis.linear(wave.heightLabel()));
        for (int axis = 0; axis < dimensions; axis++) {
            int[] through = anchor(wave, axis);
            cuts.add(
                    "along " + wave.data.axisName(axis) + where(wave, through, axis),
                    axis > 0 ? Chart.Style.DASHED : sites ? Chart.Style.MARKED_LINE : Chart.Style.SOLID,
                    coordinates[axis],
                    values(section(wave, through, axis), wave::height));
        }
        return cuts;
    }

    /** Returns a point for a line or plane to pass through: the box's centre, or the peak if the centre misses the wave. */
    private int[] anchor(Wave wave, int... free) {
        int[] centre = wave.data.shape().stream().mapToInt(n -> n / 2).toArray();
        centre[0] = wave.data.isRadial() ? 0 : centre[0];
        double reached = ColourMap.extent(values(section(wave, centre, free), wave::modulus))[1];
        return reached >= REPRESENTATIVE * wave.peak ? centre : wave.summit();
    }

    /** Returns the flat indices of the visible points of a line or plane, the last free axis varying fastest. */
    private int[] section(Wave wave, int[] through, int... free) {
        int[] index = through.clone();
        int[] points = new int
                [Arrays.stream(free).map(axis -> coordinates[axis].length).reduce(1, (a, b) -> a * b)];
        for (int i = 0; i < points.length; i++) {
            for (int k = free.length - 1, rest = i; k >= 0; k--) {
                index[free[k]] = first[free[k]] + rest % coordinates[free[k]].length;
                rest /= coordinates[free[k]].length;
            }
            points[i] = wave.flatIndex(index);
        }
        return points;
    }

    /** Names the coordinates that a line or plane holds fixed. */
    private String where(Wave wave, int[] through, int... free) {
        List<String> fixed = IntStream.range(0, dimensions)
                .filter(axis -> Arrays.binarySearch(free, axis) < 0)
                .mapToObj(axis -> wave.data.axisName(axis) + " = "
                        + Numbers.format(wave.data.coordinates(axis)[through[axis]], 3))
                .toList();
        return fixed.isEmpty() ? "" : " at " + String.join(", ", fixed);
    }

    private Axis axis(int axis) {
        return Axis.linear(waves.get(0).data.axisName(axis));
    }

    private static double[] values(int[] points, IntToDoubleFunction value) {
        return Arrays.stream(points).mapToDouble(value).toArray();
    }

    private static double phase(Wave wave, int i) {
        return wave.modulus(i) >= VISIBLE * wave.peak
                ? PHASE_STEP * Math.rint(Math.atan2(wave.data.imaginary(i), wave.data.real(i)) / PHASE_STEP)
                : Double.NaN;
    }

    /** Removes the jumps of 2π along a line. */
    private static double[] unwrapped(double[] phase) {
        for (int j = 1; j < phase.length; j++) {
            if (!Double.isNaN(phase[j - 1])) {
                phase[j] -= 2 * Math.PI * Math.rint((phase[j] - phase[j - 1]) / (2 * Math.PI));
            }
        }
        return phase;
    }
}
