package solitary.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import solitary.spi.Grid;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Status;
import solitary.spi.Warning;

/** A result that is given, not solved for. */
record Outcome(
        Status status,
        String message,
        Grid grid,
        Map<String, Samples> fields,
        List<Warning> warnings,
        List<Progress> history)
        implements Result {
    /** Returns a result whose fields are a decaying bump, a vortex if they are complex. */
    static Outcome of(Grid grid, boolean complex, int iterations, String... names) {
        double[][] axes = IntStream.range(0, grid.dimensions())
                .mapToObj(grid::coordinates)
                .toArray(double[][]::new);
        double[] real = new double[grid.size()];
        double[] imaginary = new double[grid.size()];
        for (int i = 0; i < real.length; i++) {
            double[] at = new double[3];
            for (int axis = axes.length - 1, rest = i; axis >= 0; axis--) {
                at[axis] = axes[axis][rest % axes[axis].length];
                rest /= axes[axis].length;
            }
            double bump = 1 / Math.cosh(Math.sqrt(at[0] * at[0] + 2 * at[1] * at[1] + at[2] * at[2]));
            real[i] = complex ? at[0] * bump : bump;
            imaginary[i] = (axes.length == 1 ? 1 : at[1]) * bump;
        }
        Samples field =
                (complex ? Samples.of(grid.points(), real, imaginary) : Samples.of(grid.points(), real)).at(grid);
        Map<String, Samples> fields = new LinkedHashMap<>();
        Arrays.stream(names).forEach(name -> fields.put(name, field));
        List<Progress> history = IntStream.range(0, iterations)
                .mapToObj(
                        n -> new Progress(n, Math.exp(-25.0 * n / iterations), n == 0 ? Double.NaN : 1.0 / n / n, n, n))
                .toList();
        return new Outcome(Status.CONVERGED, "", grid, fields, List.of(), history);
    }

    Outcome failed(String why, List<Warning> doubts) {
        return new Outcome(Status.NOT_FINITE, why, grid, fields, doubts, history);
    }

    Outcome filledWith(double value) {
        double[] values = new double[grid.size()];
        Arrays.fill(values, value);
        return new Outcome(
                status,
                message,
                grid,
                Map.of("u", Samples.of(grid.points(), values).at(grid)),
                warnings,
                List.of());
    }

    @Override
    public double residual() {
        return 3e-11;
    }

    @Override
    public double tolerance() {
        return 1e-10;
    }

    @Override
    public int iterations() {
        return history.size();
    }

    @Override
    public double transforms() {
        return 2.0 * history.size();
    }

    @Override
    public double seconds() {
        return 0.01;
    }

    @Override
    public List<Double> powers() {
        return Collections.nCopies(fields.size(), 2.0);
    }

    @Override
    public double peak() {
        return 1;
    }

    @Override
    public OptionalDouble energy() {
        return OptionalDouble.empty();
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("mu", 1.5);
    }

    @Override
    public List<String> stages() {
        return warnings.stream().map(Warning::message).toList();
    }

    @Override
    public Map<String, Double> settings() {
        return Map.of();
    }
}
