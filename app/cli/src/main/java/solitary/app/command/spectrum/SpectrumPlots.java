package solitary.app.command.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import solitary.analysis.spectrum.Eigenvalue;
import solitary.analysis.spectrum.Modes;
import solitary.analysis.spectrum.Rate;
import solitary.report.Axis;
import solitary.report.Chart;

/** Pictures of spectra. */
public final class SpectrumPlots {
    /** Says how to read the plot of the {@link #ends}. */
    public static final String LEGEND =
            "In a plot of spectra each operator has a row. Markers are computed eigenvalues,"
                    + " and the others lie along the dashes.";

    private static final int CURVE_POINTS = 200;

    private SpectrumPlots() {}

    /** Draws the real parts of the eigenvalues of each named set of modes, each operator in a row of its own. */
    public static Chart ends(String title, Map<String, Modes> sets) {
        Chart chart = new Chart(title, Axis.linear("eigenvalue (real part)"), Axis.linear("row"));
        int row = 2 * sets.size();
        for (Map.Entry<String, Modes> set : sets.entrySet()) {
            addRow(chart, "N⁻¹L, " + set.getKey(), set.getValue().preconditioned(), row--);
            addRow(chart, "iteration, " + set.getKey(), set.getValue().iteration(), row--);
        }
        return chart;
    }

    /** Marks each eigenvalue, and dashes the stretch of the negative ones, where the others lie. */
    private static void addRow(Chart chart, String name, List<Eigenvalue> eigenvalues, int row) {
        double[] x = eigenvalues.stream().mapToDouble(one -> one.value().re()).toArray();
        chart.add(name, Chart.Style.MARKERS, x, Arrays.stream(x).map(any -> row).toArray());
        double[] negative = eigenvalues.stream()
                .filter(one -> one.kind() == Eigenvalue.Kind.ORDINARY && !one.isPositive())
                .mapToDouble(one -> one.value().re())
                .toArray();
        chart.add(
                name,
                Chart.Style.DASHED,
                negative,
                Arrays.stream(negative).map(any -> row).toArray());
    }

    /** Draws Eq. (2.4) of the paper: the convergence factor against the step, with the given step marked. */
    static Chart factors(Map<String, Modes> sets) {
        Chart chart = new Chart("Convergence factor", Axis.linear("step"), Axis.linear("factor")).level("limit", 1);
        double longest = 1.3
                * sets.values().stream()
                        .flatMap(modes -> Stream.concat(Stream.of(modes.given()), modes.best().stream()))
                        .mapToDouble(Rate::step)
                        .max()
                        .orElseThrow();
        double[] steps = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(j -> longest * j / CURVE_POINTS)
                .toArray();
        sets.forEach((name, modes) -> {
            chart.add(
                    name,
                    Chart.Style.SOLID,
                    steps,
                    Arrays.stream(steps).map(modes::estimatedFactor).toArray());
            Rate given = modes.given();
            chart.add(name, Chart.Style.MARKERS, new double[] {given.step()}, new double[] {given.factor()});
        });
        return chart;
    }
}
