package solitary.app.command.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitary.report.Chart;
import solitary.report.Convergence;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Status;

/**
 * What a comparison keeps of one solve: all but the fields.
 *
 * @param label the run's name in tables and plots
 * @param status how it ended
 * @param iterations the steps taken
 * @param transforms the Fourier transforms spent
 * @param seconds the time spent
 * @param residual the relative residual reached
 * @param power the power of the field reached
 * @param parameters the parameters, with any unknowns as found
 * @param settings what the method chose for itself
 * @param history the state at each iterate
 */
public record Trial(
        String label,
        Status status,
        int iterations,
        double transforms,
        double seconds,
        double residual,
        double power,
        Map<String, Double> parameters,
        Map<String, Double> settings,
        List<Progress> history) {
    /** Keeps a result under a label. */
    public static Trial of(String label, Result result) {
        return new Trial(
                label,
                result.status(),
                result.iterations(),
                result.transforms(),
                result.seconds(),
                result.residual(),
                result.power(),
                result.parameters(),
                result.settings(),
                result.history());
    }

    /** Returns this trial under another label. */
    public Trial named(String name) {
        return new Trial(name, status, iterations, transforms, seconds, residual, power, parameters, settings, history);
    }

    /** Tells whether it found a wave. */
    public boolean converged() {
        return status == Status.CONVERGED;
    }

    /** Tells whether two solves of one problem both converged, but to waves of different power or parameters. */
    public boolean foundAnotherWaveThan(Trial other) {
        double tolerance = Math.max(1e-4, 1e3 * Math.max(residual, other.residual));
        boolean same = isNear(power, other.power, tolerance);
        for (Map.Entry<String, Double> entry : parameters.entrySet()) {
            same &= isNear(entry.getValue(), other.parameters.getOrDefault(entry.getKey(), Double.NaN), tolerance);
        }
        return converged() && other.converged() && !same;
    }

    private static boolean isNear(double a, double b, double tolerance) {
        return Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b));
    }

    /** Returns the figures under the names that a solve's result has. */
    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", label);
        json.put("status", status.label());
        json.put("iterations", iterations);
        json.put("transforms", transforms);
        json.put("seconds", seconds);
        json.put("residual", residual);
        json.put("power", power);
        json.put("parameters", parameters);
        json.put("settings", settings);
        return json;
    }

    /** Returns the error curves of some trials in one plot. */
    public static Chart curves(String title, List<Trial> trials, Convergence.Measure measure) {
        Map<String, List<Progress>> histories = new LinkedHashMap<>();
        trials.forEach(trial -> histories.put(trial.label, trial.history));
        return Convergence.comparing(title, histories, measure);
    }

    /** Returns the error curves of some trials as data, a row for each iterate. */
    public static Sheet histories(List<Trial> trials) {
        Sheet sheet = new Sheet("name", "iteration", "residual", "change", "transforms", "seconds");
        for (Trial trial : trials) {
            for (Progress row : trial.history) {
                sheet.row(trial.label, row.iteration(), row.residual(), row.change(), row.transforms(), row.seconds());
            }
        }
        return sheet;
    }
}
