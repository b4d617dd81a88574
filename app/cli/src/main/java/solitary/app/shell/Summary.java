package solitary.app.shell;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import solitary.spi.Grid;
import solitary.spi.Result;
import solitary.spi.Span;
import solitary.spi.internal.Numbers;

/** A result in a few lines, for people to read. */
public final class Summary {
    private static final int DIGITS = 10;

    private static final int MOST_STAGES = 8;

    private Summary() {}

    /** Returns the verdict, the cause of a failure, and a table of the figures. */
    public static String of(Result result) {
        String verdict = result.status().label() + " after " + result.iterations()
                + (result.iterations() == 1 ? " iteration (" : " iterations (")
                + Math.round(result.transforms()) + " transforms, " + Numbers.format(result.seconds(), 3) + " s)\n";
        String cause =
                result.converged() ? "" : result.message() + "\nThe best iterate, which is not a solution, has:\n";
        return verdict + cause + figures(result).text();
    }

    private static Table figures(Result result) {
        Table table = new Table();
        table.row(
                "  residual",
                Numbers.format(result.residual(), 2) + " (tolerance " + Numbers.format(result.tolerance(), 2) + ")");
        result.error()
                .ifPresent(
                        error -> table.row("  error", "about " + Numbers.format(error, 1) + " (relative, estimated)"));
        Map<String, Double> powers = new LinkedHashMap<>();
        for (String field : result.fields().keySet()) {
            powers.put(field, result.powers().get(powers.size()));
        }
        String byField = powers.size() > 1 ? " (" + Numbers.named(powers, DIGITS) + ")" : "";
        table.row(
                "  power",
                (result.power() == Double.POSITIVE_INFINITY ? "infinite" : Numbers.format(result.power(), DIGITS))
                        + byField);
        table.row("  peak", Numbers.format(result.peak(), DIGITS));
        if (!result.extrapolated().isEmpty()) {
            table.row("  limit", Numbers.named(result.extrapolated(), DIGITS) + " (extrapolated to a large box)");
        }
        if (result.energy().isPresent()) {
            table.row("  energy", Numbers.format(result.energy().getAsDouble(), DIGITS));
        }
        String met = result.minima().orElse(0) > 1
                ? " (the lowest of " + result.minima().getAsInt() + " distinct minima met)"
                : "";
        result.index().ifPresent(index -> table.row("  index", index + met));
        if (!result.measures().isEmpty()) {
            table.row("  measures", Numbers.named(result.measures(), DIGITS));
        }
        if (!result.parameters().isEmpty()) {
            table.row("  parameters", Numbers.named(result.parameters(), DIGITS));
        }
        Grid grid = result.grid();
        table.row(
                "  grid",
                Numbers.join(grid.points(), DIGITS, " x ") + " points, length "
                        + Numbers.join(grid.length(), 6, " x ")
                        + (result.domain().isPeriodicBox()
                                ? ""
                                : result.domain().axes().stream()
                                        .map(Span::basis)
                                        .collect(Collectors.joining(" x ", " (", ")"))));
        String label = "  method";
        // A long search would push the verdict off the screen.
        int hidden = Math.max(0, result.stages().size() - MOST_STAGES);
        if (hidden > 0) {
            table.row(label, "(--json shows all " + result.stages().size() + " stages)");
            label = "";
        }
        for (String stage : result.stages().subList(hidden, result.stages().size())) {
            table.row(label, stage);
            label = "";
        }
        if (!result.settings().isEmpty()) {
            table.row("  settings", Numbers.named(result.settings(), 4));
        }
        return table;
    }
}
