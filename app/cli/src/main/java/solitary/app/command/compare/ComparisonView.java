package solitary.app.command.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import solitary.app.command.compare.Comparison.Entry;
import solitary.app.command.compare.Comparison.Refusal;
import solitary.report.Convergence;
import solitary.report.Page;
import solitary.spi.Grid;
import solitary.spi.Option;
import solitary.spi.Problem;
import solitary.spi.Stop;
import solitary.spi.internal.Numbers;

/** A {@link Comparison} as a table, a page and data. */
public final class ComparisonView implements Presentation {
    private final Comparison comparison;
    private final Problem problem;
    private final List<Trial> trials;
    private final Trial reference;

    /** Shows a comparison. */
    public ComparisonView(Comparison comparison) {
        this.comparison = comparison;
        this.problem = comparison.problem();
        this.trials = comparison.entries().stream().map(Entry::trial).toList();
        this.reference = Trial.of(Option.AUTO, comparison.reference());
    }

    @Override
    public String text() {
        StringBuilder text = new StringBuilder(conditions() + "\n\n" + table().text());
        if (!comparison.refusals().isEmpty()) {
            text.append("\nDoes not apply:\n");
            refusals().forEach(line -> text.append("  ").append(line).append('\n'));
        }
        return text.toString();
    }

    private String conditions() {
        Stop stop = problem.stop();
        return "From one guess on " + Numbers.join(problem.points(), 10, " x ") + " points, to a "
                + stop.test().name().toLowerCase(Locale.ROOT) + " of " + Numbers.format(stop.tolerance(), 3)
                + ", within " + stop.iterations() + " iterations and " + Numbers.format(stop.seconds(), 3) + " s each.";
    }

    private Sheet table() {
        Sheet sheet = new Sheet("method", "status", "iterations", "transforms", "seconds", "residual", "wave");
        for (Trial trial : trials) {
            sheet.row(
                    trial.label(),
                    trial.status().label(),
                    trial.iterations(),
                    Math.round(trial.transforms()),
                    String.format(Locale.ROOT, "%.3f", trial.seconds()),
                    Numbers.format(trial.residual(), 2),
                    trial.converged() ? wave(trial) : "");
        }
        return sheet;
    }

    /** Names a wave by what the solve found of it: a constraint's unknowns, or else the power. */
    private String wave(Trial trial) {
        Map<String, Double> found = new LinkedHashMap<>(trial.parameters());
        found.keySet().retainAll(problem.unknowns());
        return Numbers.named(found.isEmpty() ? Map.of("power", trial.power()) : found, 7)
                + (trial.foundAnotherWaveThan(reference) ? " (another wave than auto's)" : "");
    }

    /** Returns the reasons without the advice that follows them; accelerators that give the same one share a line. */
    private List<String> refusals() {
        Map<List<String>, List<String>> groups = new LinkedHashMap<>();
        for (Refusal refusal : comparison.refusals()) {
            boolean alone = refusal.accelerator().equals(Comparison.NONE);
            String name = alone ? refusal.method() : refusal.accelerator();
            String reason = refusal.reason().split(";", 2)[0];
            if (reason.startsWith(name + " ")) {
                reason = (alone ? "it" : "the accelerator") + reason.substring(name.length());
            }
            groups.computeIfAbsent(List.of(alone ? "" : refusal.method() + " + ", reason), key -> new ArrayList<>())
                    .add(name);
        }
        List<String> lines = new ArrayList<>();
        groups.forEach((key, names) -> lines.add(key.get(0) + String.join(", ", names) + ": " + key.get(1)));
        return lines;
    }

    @Override
    public Map<String, Object> json() {
        List<Map<String, Object>> runs = new ArrayList<>();
        for (Entry entry : comparison.entries()) {
            Map<String, Object> run = entry.trial().json();
            run.put("method", entry.method());
            run.put("accelerators", entry.accelerators());
            run.put("another_wave", entry.trial().foundAnotherWaveThan(reference));
            runs.add(run);
        }
        List<Map<String, String>> refused = new ArrayList<>();
        for (Refusal refusal : comparison.refusals()) {
            refused.add(new TreeMap<>(Map.of(
                    "method", refusal.method(), "accelerator", refusal.accelerator(), "reason", refusal.reason())));
        }
        Grid grid = comparison.reference().grid();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", 1);
        json.put("grid", new TreeMap<>(Map.of("length", grid.length(), "points", grid.points())));
        json.put("runs", runs);
        json.put("refused", refused);
        return json;
    }

    @Override
    public Page page() {
        Convergence.Measure measure =
                problem.stop().test() == Stop.Test.CHANGE ? Convergence.Measure.CHANGE : Convergence.Measure.RESIDUAL;
        Page page = new Page("Methods compared");
        if (!problem.formulas().isEmpty()) {
            page.code(String.join("\n", problem.formulas()));
        }
        page.paragraph(conditions());
        table().addTo(page);
        page.heading("Error curves").plots(Trial.curves("All runs", trials, measure));
        Map<String, List<Trial>> byMethod = comparison.entries().stream()
                .collect(Collectors.groupingBy(
                        Entry::method, TreeMap::new, Collectors.mapping(Entry::trial, Collectors.toList())));
        page.plots(byMethod.entrySet().stream()
                .filter(group -> group.getValue().size() > 1)
                .map(group -> Trial.curves(group.getKey(), group.getValue(), measure))
                .toList());
        if (!comparison.refusals().isEmpty()) {
            page.heading("Does not apply");
            refusals().forEach(page::paragraph);
        }
        return page;
    }

    @Override
    public Map<String, Sheet> data() {
        Sheet runs = new Sheet("name", "status", "iterations", "transforms", "seconds", "residual", "power");
        for (Trial run : trials) {
            runs.row(
                    run.label(),
                    run.status().label(),
                    run.iterations(),
                    run.transforms(),
                    run.seconds(),
                    run.residual(),
                    run.power());
        }
        return Map.of("compare.csv", runs, "compare-history.csv", Trial.histories(trials));
    }
}
