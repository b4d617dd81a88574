package solitary.app.command.states;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import solitary.app.command.wave.Subject;
import solitary.formats.result.ResultJson;
import solitary.methods.States;
import solitary.report.Page;
import solitary.report.Plot;
import solitary.report.Profile;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Warning;
import solitary.spi.internal.Numbers;

/** The states found so far, as a table, as JSON and as a page. Not thread-safe. */
public final class StatesView {
    private static final int DIGITS = 10;

    /** Rows are printed one by one, so a column is as wide as any number of that many digits. */
    private static final String CELL = "%-18s";

    /** A map takes some tens of kilobytes, so this many keep a page within a few megabytes. */
    private static final int MOST_PLOTS = 80;

    /** The keys of a solve's result that each state has too. */
    private static final List<String> KEYS = List.of(
            "power",
            "powers",
            "peak",
            "energy",
            "index",
            "measures",
            "parameters",
            "residual",
            "error",
            "grid",
            "warnings");

    private final Problem problem;
    private final boolean stored;
    private final List<Result> waves = new ArrayList<>();

    /** Takes a problem with its model's defaults, and whether its states get files. */
    public StatesView(Problem problem, boolean stored) {
        this.problem = problem;
        this.stored = stored;
    }

    static String file(int state) {
        return String.format(Locale.ROOT, "state-%04d.npz", state + 1);
    }

    /** Takes a new wave, and returns its line of the table, after the header if it is the first. */
    public String add(Result wave) {
        waves.add(wave);
        return (waves.size() == 1 ? line(header()) : "") + line(row(waves.size() - 1));
    }

    private static String line(List<? extends @Nullable Object> cells) {
        StringBuilder line = new StringBuilder();
        for (Object cell : cells) {
            String text = cell instanceof Double number ? Numbers.format(number, DIGITS) : Objects.toString(cell, "-");
            line.append(String.format(Locale.ROOT, line.isEmpty() ? "  %-7s" : CELL, text + " "));
        }
        return line.toString().stripTrailing() + "\n";
    }

    /** Returns the waves. */
    public List<Result> waves() {
        return Collections.unmodifiableList(waves);
    }

    List<String> header() {
        return Stream.of(
                        List.of("state", "power", "peak", "energy", "index"),
                        problem.unknowns(),
                        problem.measures().keySet())
                .flatMap(Collection::stream)
                .toList();
    }

    List<List<@Nullable Object>> rows() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int state = 0; state < waves.size(); state++) {
            rows.add(row(state));
        }
        return rows;
    }

    private List<@Nullable Object> row(int state) {
        Result wave = waves.get(state);
        List<@Nullable Object> row = new ArrayList<>();
        row.add(state + 1);
        DoubleStream.of(wave.power(), wave.peak(), wave.energy().orElse(Double.NaN))
                .forEach(value -> row.add(finite(value)));
        row.add(wave.index().isPresent() ? wave.index().getAsInt() : null);
        problem.unknowns().forEach(name -> row.add(wave.parameters().get(name)));
        wave.measures().values().forEach(value -> row.add(finite(value)));
        return row;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    /** Returns the warnings of all the waves, each with its state's number. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (int state = 0; state < waves.size(); state++) {
            for (Warning warning : waves.get(state).warnings()) {
                warnings.add(new Warning(warning.code(), "state " + (state + 1) + ": " + warning.message()));
            }
        }
        return warnings;
    }

    /** Says how a search ended. */
    public static String ending(States states) {
        int count = states.waves().size();
        String found = (count == 0 ? "No state" : count == 1 ? "1 state" : count + " states") + " from "
                + states.starts() + (states.starts() == 1 ? " start in " : " starts in ")
                + Numbers.format(states.seconds(), 3) + " s. ";
        return found
                + switch (states.ending()) {
                    case EXHAUSTED ->
                        count == 0
                                ? "'solitary solve' may tell why."
                                : "Further starts brought nothing new, which is evidence and no proof that there are no others.";
                    case MOST -> "There may be more; raise --most.";
                    case TIME_LIMIT -> "The time ran out; raise stop.seconds.";
                    case INTERRUPTED -> "The search was interrupted.";
                };
    }

    /** Returns the object of a search that is still under way. */
    public Map<String, Object> unfinishedJson() {
        return json("unfinished", "The search had not ended when this was written.");
    }

    /** Returns the object of a search that has ended. */
    public Map<String, Object> json(States states) {
        Map<String, Object> json = json(states.ending().label(), ending(states));
        json.put("starts", states.starts());
        json.put("seconds", states.seconds());
        return json;
    }

    private Map<String, Object> json(String status, String message) {
        Map<String, Object> json = ResultJson.start();
        json.put("status", status);
        json.put("message", message);
        List<Map<String, Object>> list = new ArrayList<>();
        for (Result wave : waves) {
            Map<String, Object> all = ResultJson.of(wave);
            Map<String, Object> state = new LinkedHashMap<>();
            // What is not a number is written as null.
            KEYS.forEach(key -> state.put(key, all.getOrDefault(key, Double.NaN)));
            state.put("file", stored ? file(list.size()) : Double.NaN);
            list.add(state);
        }
        json.put("states", list);
        json.put("warnings", ResultJson.warnings(warnings()));
        return json;
    }

    /** Returns the page: the table, and the waves side by side. */
    public Page page(States states) {
        Page page = new Page("States");
        if (!problem.formulas().isEmpty()) {
            page.code(String.join("\n", problem.formulas()));
        }
        page.notice(
                states.ending() == States.Ending.EXHAUSTED ? Page.Tone.SUCCESS : Page.Tone.WARNING,
                states.ending().label(),
                ending(states));
        Subject.addWarnings(page, warnings());
        page.table(
                header(),
                rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> Objects.requireNonNullElse(cell, ""))
                                .toList())
                        .toList());
        List<Plot> plots = new ArrayList<>();
        int drawn = 0;
        for (; drawn < waves.size() && plots.size() < MOST_PLOTS; drawn++) {
            plots.addAll(Profile.glance("state " + (drawn + 1), waves.get(drawn).fields()));
        }
        page.heading("Waves").plots(plots);
        return drawn < waves.size() ? page.paragraph("The first " + drawn + " states are drawn.") : page;
    }
}
