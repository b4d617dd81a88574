package solitary.report;

import java.util.Arrays;
import java.util.List;
import solitary.operators.Fields;
import solitary.operators.Spaces;
import solitary.operators.Spectra;
import solitary.spi.Basis;
import solitary.spi.Domain;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Providers;
import solitary.spi.Result;

/** The plots that justify a grid: a resolved wave's spectrum falls to the last harmonic, and it fades before the edge. */
final class Decay {
    /** Anything smaller, as an exact zero is, is drawn here: below round-off. */
    private static final double FLOOR = 1e-18;

    private Decay() {}

    /** Returns the plots. A lattice has no spectrum to show, and that of a plugin's basis only the plugin knows. */
    static List<Plot> of(Result result, List<Wave> waves) {
        Domain domain = result.domain();
        Providers installed = Providers.installed();
        boolean known = domain.isUniform()
                || domain.axes().stream()
                        .allMatch(span ->
                                installed.find(Basis.class, span.basis()).isPresent());
        return known && !domain.hasLattice()
                ? List.of(spectral(new Spaces(installed, 1, domain), result, waves), spatial(waves))
                : List.of(spatial(waves));
    }

    private static Chart spectral(Spaces spaces, Result result, List<Wave> waves) {
        Grid grid = result.grid();
        boolean uniform = result.domain().isUniform();
        Chart chart = new Chart(
                "Spectral decay", Axis.linear(uniform ? "wave number" : "mode"), Axis.log("amplitude / largest"));
        for (Wave wave : waves) {
            Field field = spaces.space(grid, 1, wave.data.isComplex()).newField();
            Fields.assign(field, 0, wave.data);
            field.scale(1 / wave.peak); // The squares of a field that diverged would overflow.
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                double[] amplitudes = Spectra.amplitudes(field, 0, axis);
                double largest = ColourMap.extent(amplitudes)[1];
                double fundamental = uniform ? 2 * Math.PI / grid.length().get(axis) : 2;
                double[] k = new double[amplitudes.length];
                Arrays.setAll(k, m -> m * fundamental);
                Arrays.setAll(amplitudes, m -> amplitudes[m] / largest);
                add(chart, wave, axis, k, amplitudes);
            }
        }
        return chart;
    }

    private static Chart spatial(List<Wave> waves) {
        Wave first = waves.get(0);
        String label = first.data.weights().isEmpty() ? "modulus / peak" : "distance from the end's value / peak";
        Chart chart = new Chart("Spatial decay", Axis.linear(first.axes()), Axis.log(label));
        for (Wave wave : waves) {
            for (int axis = 0; axis < wave.dimensions(); axis++) {
                add(chart, wave, axis, wave.data.coordinates(axis), wave.departure(axis));
            }
        }
        return chart;
    }

    private static void add(Chart chart, Wave wave, int axis, double[] x, double[] shares) {
        chart.add(
                wave.name + (wave.dimensions() == 1 ? "" : " along " + wave.data.axisName(axis)),
                axis == 0 ? Chart.Style.SOLID : Chart.Style.DASHED,
                x,
                Arrays.stream(shares).map(share -> Math.max(FLOOR, share)).toArray());
    }
}
