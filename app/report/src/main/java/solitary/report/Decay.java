package solitary.report;

import java.util.Arrays;
import java.util.List;
import solitary.operators.Fields;
import solitary.operators.Spaces;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;

/** The plots that justify a grid: a resolved wave's spectrum falls to the last harmonic, and it fades before the edge. */
final class Decay {
    /** Anything smaller, as an exact zero is, is drawn here: below round-off. */
    private static final double FLOOR = 1e-18;

    private Decay() {}

    static Chart spectral(Grid grid, List<Wave> waves) {
        Chart chart = new Chart("Spectral decay", Axis.linear("wave number"), Axis.log("amplitude / largest"));
        for (Wave wave : waves) {
            Field field = (wave.data.isComplex() ? Spaces.complex(grid, 1) : Spaces.real(grid, 1)).newField();
            Fields.assign(field, 0, wave.data);
            field.scale(1 / wave.peak); // The squares of a field that diverged would overflow.
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                double[] amplitudes = Spectra.amplitudes(field, 0, axis);
                double largest = ColourMap.extent(amplitudes)[1];
                double fundamental = 2 * Math.PI / grid.length().get(axis);
                double[] k = new double[amplitudes.length];
                Arrays.setAll(k, m -> m * fundamental);
                Arrays.setAll(amplitudes, m -> amplitudes[m] / largest);
                add(chart, wave, axis, k, amplitudes);
            }
        }
        return chart;
    }

    static Chart spatial(Grid grid, List<Wave> waves) {
        String along = String.join(", ", Grid.AXES.subList(0, grid.dimensions()));
        Chart chart = new Chart("Spatial decay", Axis.linear(along), Axis.log("modulus / peak"));
        for (Wave wave : waves) {
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                add(chart, wave, axis, grid.coordinates(axis), wave.envelope(axis));
            }
        }
        return chart;
    }

    private static void add(Chart chart, Wave wave, int axis, double[] x, double[] shares) {
        chart.add(
                wave.name + (wave.dimensions() == 1 ? "" : " along " + Grid.AXES.get(axis)),
                axis == 0 ? Chart.Style.SOLID : Chart.Style.DASHED,
                x,
                Arrays.stream(shares).map(share -> Math.max(FLOOR, share)).toArray());
    }
}
