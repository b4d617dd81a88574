package solitary.methods.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.Measures;
import solitary.methods.text.Text;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Status;
import solitary.spi.Warning;

/**
 * The judgement of an outcome. It trusts nothing that the run computed: it takes the values that will be returned, on the
 * whole grid, and computes their residual afresh.
 */
public final class Verdict {
    /** Below this residual, a field is a state of the equation, whose shape is worth describing. */
    static final double NEARLY_SOLVED = 1e-4;
    /** No round-off floor excuses a residual above this. */
    private static final double WORST_FLOOR = 1e-3;

    private final Ledger ledger;
    private final Outcome outcome;
    private final Outcome fresh;
    private final double tolerance;

    /** Judges an outcome against the problem's own goal. */
    public Verdict(Ledger ledger, Outcome outcome) {
        this.ledger = ledger;
        this.outcome = outcome;
        PreparedEquation whole = ledger.whole(outcome.grid());
        whole.setUnknowns(outcome.parameters());
        Field u = whole.space().newField();
        for (int c = 0; c < whole.space().components(); c++) {
            u.setValues(c, Fields.unfolded(outcome.field(), c));
        }
        double residual = whole.relativeResidual(u);
        double asked = Goal.of(ledger.setup().problem().stop()).residual();
        boolean needsFloor = outcome.converged() && residual > asked;
        this.tolerance = needsFloor ? Math.max(asked, Math.min(WORST_FLOOR, whole.roundOffFloor(u))) : asked;
        Status status = outcome.status();
        if (outcome.converged() && !(residual <= tolerance && u.norm() > 0)) {
            status = !Double.isFinite(residual) ? Status.NOT_FINITE : u.norm() > 0 ? Status.STALLED : Status.COLLAPSED;
        }
        this.fresh = new Outcome(whole, u, outcome.parameters(), status, residual);
    }

    /** Returns the outcome as judged, on the whole grid. */
    public Outcome outcome() {
        return fresh;
    }

    /** Returns the result, with these warnings after the verdict's own. */
    public Result result(List<Warning> further) {
        // The run's own field has the same values, and may be stored on a fraction of the grid.
        Field u = outcome.field();
        Shape shape = new Shape(u);
        List<Warning> warnings = new ArrayList<>();
        if (fresh.residual() < NEARLY_SOLVED || fresh.converged()) {
            warnings.addAll(u.norm() > 0 ? GridWarnings.of(ledger, fresh.grid(), shape) : List.of());
        }
        for (Warning warning : further) {
            if (warnings.stream().noneMatch(own -> own.code().equals(warning.code()))) {
                warnings.add(warning);
            }
        }
        warnings.addAll(ledger.setup().unusedParameters());
        Map<String, Double> measures = ledger.setup().measures().of(fresh.field(), outcome.parameters());
        warnings.addAll(fresh.converged() ? Measures.undefined(measures) : List.of());
        List<Double> powers = new ArrayList<>();
        Map<String, Samples> fields = new LinkedHashMap<>();
        for (String name : ledger.setup().equation().fields()) {
            powers.add(Fields.dot(fresh.field(), fresh.field(), fields.size()));
            fields.put(name, Fields.samples(fresh.field(), fields.size()));
        }
        outcome.problem().setUnknowns(outcome.parameters());
        return new Solved(
                fresh.status(),
                Diagnosis.of(
                        ledger,
                        new Outcome(outcome.problem(), u, fresh.parameters(), fresh.status(), fresh.residual()),
                        shape),
                fresh.residual(),
                tolerance,
                List.copyOf(powers),
                Peak.of(u).height(),
                outcome.problem().energy(u),
                measures,
                outcome.parameters().numbers(),
                fresh.grid(),
                Collections.unmodifiableMap(fields),
                List.copyOf(warnings),
                ledger.history(),
                ledger.stages(),
                ledger.settings(),
                ledger.iterations(),
                ledger.transforms(),
                ledger.seconds());
    }

    private record Solved(
            Status status,
            String message,
            double residual,
            double tolerance,
            List<Double> powers,
            double peak,
            OptionalDouble energy,
            Map<String, Double> measures,
            Map<String, Double> parameters,
            Grid grid,
            Map<String, Samples> fields,
            List<Warning> warnings,
            List<Progress> history,
            List<String> stages,
            Map<String, Double> settings,
            int iterations,
            double transforms,
            double seconds)
            implements Result {
        @Override
        public String toString() {
            return status.label() + " after " + iterations + " iterations, residual " + Text.number(residual, 2)
                    + ", power " + Text.number(power(), 12) + (message.isEmpty() ? "" : ": " + message);
        }
    }
}
