package solitary.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import solitary.spi.Progress;
import solitary.spi.Result;

/** Plots of how solves went. */
public final class Convergence {
    /** Each iterate of a history this short gets a marker. */
    private static final int MOST_MARKED = 40;

    private Convergence() {}

    /** What is plotted against the iteration. */
    public enum Measure {
        /** The residual relative to the equation's largest term. */
        RESIDUAL,
        /** The relative change in a step, the paper's {@code E_n}. */
        CHANGE;

        private String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the residual and the change of one solve, with its tolerance. */
    public static Chart of(Result result) {
        Chart chart = chart("Convergence history", "relative size").level("tolerance", result.tolerance());
        for (Measure measure : Measure.values()) {
            add(chart, measure.label(), result.history(), measure);
        }
        return chart;
    }

    /** Returns one measure of several histories, each under its name. */
    public static Chart comparing(String title, Map<String, List<Progress>> histories, Measure measure) {
        Chart chart = chart(title, measure.label());
        histories.forEach((name, history) -> add(chart, name, history, measure));
        return chart;
    }

    private static Chart chart(String title, String label) {
        return new Chart(title, Axis.linear("iteration"), Axis.log(label));
    }

    private static void add(Chart chart, String name, List<Progress> history, Measure measure) {
        chart.add(
                name,
                history.size() <= MOST_MARKED ? Chart.Style.MARKED_LINE : Chart.Style.SOLID,
                history.stream().mapToDouble(Progress::iteration).toArray(),
                history.stream()
                        .mapToDouble(measure == Measure.RESIDUAL ? Progress::residual : Progress::change)
                        .toArray());
    }
}
