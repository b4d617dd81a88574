package solitary.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import solitary.spi.Choice;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Span;
import solitary.spi.Value;
import solitary.spi.Warning;
import solitary.spi.internal.Numbers;

/** The page that shows one solve. It stays under 3 MB whatever the problem. */
public final class SolveReport {
    // With every character escaped to five bytes, these keep the text within the room that a page leaves for it.
    private static final int LONGEST_EQUATIONS = 20_000;
    private static final int LONGEST_MESSAGE = 1000;
    private static final int LONGEST_CELL = 200;
    private static final int MOST_WARNINGS = 12;
    private static final int MOST_ROWS = 40;

    private SolveReport() {}

    /** Returns the page: equation, verdict and warnings; profile; history; and the decay that justifies the grid. */
    public static String html(Problem problem, Result result) {
        Page page = new Page(result.converged() ? "Solitary wave" : "No solitary wave was found");
        page.code(Text.clip(equations(problem), LONGEST_EQUATIONS));
        addVerdict(page, result);
        page.facts(facts(result));
        if (!result.measures().isEmpty()) {
            page.heading("Measures").table(List.of("Name", "Value", "Formula"), measures(problem, result));
        }

        List<Wave> waves = Wave.of(result.fields(), Profile.MOST_FIELDS);
        page.heading(result.converged() ? "Profile" : "Best iterate (not a solution)");
        Profile.addTo(page, waves, result.fields().size(), result.domain().hasLattice());

        page.heading("Convergence").plots(Convergence.of(result));
        if (!result.stages().isEmpty()) {
            page.code(String.join("\n", limited(result.stages(), MOST_ROWS, LONGEST_CELL)));
        }

        page.heading("Is the grid good enough?")
                .paragraph("There are enough points if the spectrum has fallen far by the last wave number, and the box"
                        + " is large enough if the wave has fallen far by its edge.")
                .plots(Decay.of(result, waves));

        page.heading("Problem").table(List.of("Item", "Value"), details(problem, result));
        return page.html();
    }

    private static String equations(Problem problem) {
        return problem.formulas().isEmpty()
                ? problem.model().map(name -> "model = \"" + name + "\"").orElse("An equation written in Java")
                : String.join("\n", problem.formulas());
    }

    private static void addVerdict(Page page, Result result) {
        String status = result.status().label().replace('-', ' ');
        String lead = status.substring(0, 1).toUpperCase(Locale.ROOT) + status.substring(1);
        if (result.converged()) {
            page.notice(
                    Page.Tone.SUCCESS,
                    lead,
                    "The residual is " + Numbers.format(result.residual(), 2) + ", against a tolerance of "
                            + Numbers.format(result.tolerance(), 2) + ".");
        } else {
            page.notice(Page.Tone.FAILURE, lead, Text.clip(result.message(), LONGEST_MESSAGE));
        }
        List<Warning> warnings = result.warnings();
        for (Warning warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
            page.notice(
                    Page.Tone.WARNING,
                    Text.clip(warning.code(), LONGEST_CELL),
                    Text.clip(warning.message(), LONGEST_MESSAGE));
        }
        if (warnings.size() > MOST_WARNINGS) {
            page.notice(
                    Page.Tone.WARNING,
                    "more",
                    "The result has " + (warnings.size() - MOST_WARNINGS) + " more warnings.");
        }
    }

    private static Map<String, Object> facts(Result result) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("Power", result.power() == Double.POSITIVE_INFINITY ? "infinite" : result.power());
        facts.put("Peak", result.peak());
        result.energy().ifPresent(energy -> facts.put("Energy", energy));
        facts.put("Residual", Numbers.format(result.residual(), 2));
        if (!result.extrapolated().isEmpty()) {
            facts.put("In a large box", Numbers.named(result.extrapolated(), 8));
        }
        result.error().ifPresent(error -> facts.put("Estimated error", Numbers.format(error, 1)));
        facts.put("Iterations", result.iterations());
        facts.put("Transforms", Math.round(result.transforms()));
        facts.put("Seconds", Numbers.format(result.seconds(), 2));
        if (!result.domain().isPeriodicBox()) {
            facts.put("Basis", joined(result.domain().axes().stream().map(Span::basis)));
        }
        facts.put("Points", joined(result.grid().points().stream().map(Text::of)));
        facts.put("Box", joined(result.grid().length().stream().map(side -> Numbers.format(side, 4))));
        return facts;
    }

    private static List<List<String>> measures(Problem problem, Result result) {
        return result.measures().entrySet().stream()
                .limit(MOST_ROWS)
                .map(measure -> row(
                        measure.getKey(), measure.getValue(), problem.measures().getOrDefault(measure.getKey(), "")))
                .toList();
    }

    private static String joined(Stream<String> sides) {
        return sides.collect(Collectors.joining(" × "));
    }

    private static List<List<String>> details(Problem problem, Result result) {
        List<List<String>> rows = new ArrayList<>();
        if (!problem.winding().isEmpty()) {
            rows.add(row("winding", problem.winding().stream().map(Text::of).collect(Collectors.joining(", "))));
        }
        problem.nodes().ifPresent(count -> rows.add(row("nodes", count)));
        problem.boundary()
                .forEach((side, conditions) -> rows.add(row("boundary." + side, String.join(", ", conditions))));
        rows.add(row("method", describe(problem.method())));
        problem.accelerators().forEach(choice -> rows.add(row("accelerator", describe(choice))));
        problem.constraint()
                .ifPresent(fixed -> rows.add(row(
                        "fixed " + fixed.quantity().name().toLowerCase(Locale.ROOT),
                        fixed.targets().stream().map(Text::of).collect(Collectors.joining(", ")) + ", finding "
                                + String.join(", ", fixed.unknowns()))));
        problem.conditions().forEach(condition -> rows.add(row("condition", condition)));
        if (problem.hasSideConditions()) {
            rows.add(row("unknowns", String.join(", ", problem.unknowns())));
        }
        problem.seek().ifPresent(seek -> rows.add(row("seek", seek.label())));
        result.index().ifPresent(index -> rows.add(row("index", index)));
        result.minima().ifPresent(count -> rows.add(row("distinct minima met", count)));
        result.parameters().forEach((name, value) -> rows.add(row(name, value)));
        problem.parameters().forEach((name, value) -> {
            if (!result.parameters().containsKey(name)) {
                rows.add(row(name, describe(value)));
            }
        });
        problem.guess().forEach(guess -> rows.add(row("guess", describe(guess))));
        List<String> fields = List.copyOf(result.fields().keySet());
        for (int field = 0; fields.size() > 1 && field < fields.size(); field++) {
            rows.add(row("power of " + fields.get(field), result.powers().get(field)));
        }
        result.settings().forEach((name, value) -> rows.add(row(name + " (chosen by the method)", value)));
        if (rows.size() > MOST_ROWS) {
            String more = rows.size() - MOST_ROWS + " more";
            rows.subList(MOST_ROWS, rows.size()).clear();
            rows.add(row("…", more));
        }
        return rows;
    }

    private static List<String> row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> Text.clip(Text.of(cell), LONGEST_CELL))
                .toList();
    }

    private static String describe(Choice choice) {
        StringBuilder text = new StringBuilder(choice.name());
        choice.options()
                .forEach((name, value) ->
                        text.append(", ").append(name).append(" = ").append(Text.of(value)));
        return text.toString();
    }

    private static String describe(Value value) {
        if (value instanceof Value.Formula formula) {
            return formula.text();
        }
        if (value instanceof Value.Data data) {
            return "data of " + joined(data.samples().shape().stream().map(Text::of)) + " points";
        }
        return value instanceof Value.Constant constant ? Text.of(constant.number()) : "a function written in Java";
    }

    private static List<String> limited(List<String> lines, int most, int longest) {
        List<String> kept = new ArrayList<>();
        lines.stream().limit(most).forEach(line -> kept.add(Text.clip(line, longest)));
        if (lines.size() > most) {
            kept.add("… and " + (lines.size() - most) + " more");
        }
        return kept;
    }
}
