package solitary.analysis.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import solitary.analysis.wave.Dynamics;
import solitary.analysis.wave.Wave;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;

/** Carries a field to a finer grid, or to a longer box in which its background goes on. */
final class Regridding {
    /** What is left of a field at an end is faded out over this many points, so that it leaves no step in the longer box. */
    private static final int FADE = 12;

    /** A short axis gives the fade at most one point in this many. */
    private static final int SHORT = 16;

    /** Spacings that differ by less than this part differ by round-off. */
    private static final double SAME = 1e-9;

    private Regridding() {}

    /** Returns a field in another space of the same kind. */
    static Field carry(Dynamics dynamics, Surroundings surroundings, Field u, Space to) {
        Space from = u.space();
        Grid grid = to.grid();
        if (!from.domain().isUniform() || grid.length().equals(from.grid().length())) {
            return Spectra.transfer(u, to);
        }
        List<Integer> points = IntStream.range(0, grid.dimensions())
                .mapToObj(axis -> (int) Math.round(from.grid().length().get(axis) / grid.spacing(axis)))
                .toList();
        if (IntStream.range(0, grid.dimensions())
                .allMatch(axis -> (grid.points().get(axis) - points.get(axis)) % 2 == 0
                        && Math.abs(points.get(axis)
                                                * grid.spacing(axis)
                                                / from.grid().length().get(axis)
                                        - 1)
                                < SAME)) {
            Space between = dynamics.space(new Grid(from.grid().length(), points), from.isComplex());
            return padded(Spectra.transfer(u, between), to, surroundings);
        }
        return Wave.carried(u, to);
    }

    /** Copies the values to the middle of a longer box with the same spacing. */
    private static Field padded(Field u, Space target, Surroundings surroundings) {
        List<Integer> before = u.space().grid().points();
        List<Integer> after = target.grid().points();
        int[] places = {0};
        double[] fade = {1};
        for (int axis = 0; axis < before.size(); axis++) {
            int n = before.get(axis);
            int m = after.get(axis);
            int width = m == n ? 0 : Math.min(FADE, n / SHORT);
            int[] outerPlaces = places;
            double[] outerFade = fade;
            places = new int[outerPlaces.length * n];
            fade = new double[places.length];
            Arrays.setAll(places, i -> outerPlaces[i / n] * m + (m - n) / 2 + i % n);
            Arrays.setAll(fade, i -> outerFade[i / n] * fade(Math.min(i % n, n - i % n), width));
        }
        Field result = target.newField();
        double[] values = new double[target.size()];
        for (int c = 0; c < target.components(); c++) {
            double level = surroundings.level(u, c);
            double[] given = u.values(c);
            Arrays.fill(values, level);
            for (int i = 0; i < given.length; i++) {
                values[places[i]] = level + fade[i] * (given[i] - level);
            }
            result.setValues(c, values);
        }
        return result;
    }

    private static double fade(int fromEnd, int width) {
        return fromEnd >= width ? 1 : Math.pow(Math.sin(Math.PI / 2 * fromEnd / width), 2);
    }
}
