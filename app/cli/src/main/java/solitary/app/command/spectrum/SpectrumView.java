package solitary.app.command.spectrum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import solitary.analysis.spectrum.Eigenvalue;
import solitary.analysis.spectrum.IterationSpectrum;
import solitary.analysis.spectrum.Modes;
import solitary.analysis.spectrum.Rate;
import solitary.analysis.spectrum.SpectrumSearch;
import solitary.app.command.compare.Presentation;
import solitary.app.command.compare.Sheet;
import solitary.app.command.compare.Trial;
import solitary.formats.result.ResultJson;
import solitary.report.Page;
import solitary.report.Profile;
import solitary.spi.Choice;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.internal.Numbers;

/** A method's spectrum at a wave, as text, a page and data. */
public final class SpectrumView implements Presentation {
    private static final int DIGITS = 4;

    private final Problem problem;
    private final SpectrumSearch search;
    private final IterationSpectrum spectrum;

    /** The figures over each set of modes, under its name. */
    private final Map<String, Modes> sets = new LinkedHashMap<>();

    /** Shows a search that has a spectrum. */
    public SpectrumView(Problem problem, SpectrumSearch search) {
        this.problem = problem;
        this.search = search;
        this.spectrum = search.spectrum().orElseThrow();
        sets.put("all modes", spectrum.all());
        spectrum.sameParity().ifPresent(alike -> sets.put("the wave's parity", alike));
    }

    @Override
    public String text() {
        return String.join("\n", introduction()) + "\n\n" + rates().text() + "\n"
                + eigenvalues().text() + "\n" + Explanation.of(spectrum) + "\n";
    }

    private List<String> introduction() {
        Result wave = search.wave();
        Result attempt = search.attempt();
        String scheme = Stream.concat(Stream.of(problem.method()), problem.accelerators().stream())
                .map(Choice::name)
                .collect(Collectors.joining(" + "));
        return List.of(
                "The file's own run (" + scheme + "): " + attempt.status().label() + " after " + attempt.iterations()
                        + " iterations" + (attempt.converged() ? "." : "; auto found the wave."),
                "The wave has power " + Numbers.format(wave.power(), 7) + " on "
                        + Numbers.join(wave.grid().points(), 10, " x ") + " points"
                        + (spectrum.parity().isEmpty() ? "." : ", and is " + spectrum.parity() + "."),
                "Linearised there: " + spectrum.method() + " without accelerators, "
                        + Numbers.named(spectrum.settings(), DIGITS) + ".",
                "N^-1 L has " + spectrum.all().positiveCount() + " positive eigenvalue"
                        + (spectrum.all().positiveCount() == 1 ? "" : "s") + ", and lambda_2/lambda_min = "
                        + Numbers.format(spectrum.ratio(), DIGITS) + ".");
    }

    private Sheet rates() {
        double tolerance = problem.stop().tolerance();
        Sheet sheet =
                new Sheet("among", "which step", "step", "factor", "iterations to " + Numbers.format(tolerance, 3));
        sets.forEach((name, modes) -> {
            Map<String, Rate> rates = new LinkedHashMap<>(Map.of("given", modes.given()));
            modes.best().ifPresent(best -> rates.put("best", best));
            modes.estimate().ifPresent(estimate -> rates.put("best, estimated from N^-1 L", estimate));
            rates.forEach((which, rate) -> sheet.row(
                    name,
                    which,
                    Numbers.format(rate.step(), DIGITS),
                    Explanation.factor(rate.factor()),
                    rate.converges() ? Math.round(rate.iterations(tolerance)) : "diverges"));
        });
        return sheet;
    }

    private Sheet eigenvalues() {
        Sheet sheet = new Sheet("among", "operator", "eigenvalue", "residual", "mode");
        forEachList((names, list) -> list.forEach(eigenvalue -> sheet.row(
                names.get(0),
                names.get(1),
                eigenvalue.kind().isSymmetry()
                        ? Numbers.format(eigenvalue.value().re(), 1)
                        : Explanation.number(eigenvalue.value()),
                Numbers.format(eigenvalue.residual(), 1),
                describe(eigenvalue))));
        return sheet;
    }

    private static String describe(Eigenvalue eigenvalue) {
        if (eigenvalue.kind().isSymmetry()) {
            return eigenvalue.kind().label() + ", set aside";
        }
        boolean eliminated = eigenvalue.kind() == Eigenvalue.Kind.ELIMINATED;
        return eliminated ? "eliminated by the method" : eigenvalue.parity();
    }

    /** Visits each list of eigenvalues with the names of its set of modes and of its operator. */
    private void forEachList(BiConsumer<List<String>, List<Eigenvalue>> visitor) {
        sets.forEach((name, modes) -> {
            visitor.accept(List.of(name, "N^-1 L"), modes.preconditioned());
            visitor.accept(List.of(name, "iteration"), modes.iteration());
        });
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>(ResultJson.of(search.wave()));
        json.put("attempt", Trial.of(problem.method().name(), search.attempt()).json());
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("method", spectrum.method());
        figures.put("settings", spectrum.settings());
        figures.put("parity", spectrum.parity());
        figures.put("ratio", spectrum.ratio());
        figures.put("explanation", Explanation.of(spectrum));
        figures.put("all_modes", json(spectrum.all()));
        spectrum.sameParity().ifPresent(alike -> figures.put("same_parity", json(alike)));
        figures.put(
                "warnings",
                spectrum.warnings().stream()
                        .map(warning -> new TreeMap<>(Map.of("code", warning.code(), "message", warning.message())))
                        .toList());
        json.put("spectrum", figures);
        return json;
    }

    private Map<String, Object> json(Modes modes) {
        double tolerance = problem.stop().tolerance();
        Rate best = modes.best().orElse(Rate.UNKNOWN);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("converges", modes.given().converges());
        json.put("step", modes.given().step());
        json.put("factor", modes.given().factor());
        json.put("predicted_iterations", modes.given().iterations(tolerance));
        json.put("best_step", best.step());
        json.put("best_factor", best.factor());
        json.put("best_iterations", best.iterations(tolerance));
        Rate estimate = modes.estimate().orElse(Rate.UNKNOWN);
        json.put("estimated_step", estimate.step());
        json.put("estimated_factor", estimate.factor());
        json.put("estimated_iterations", estimate.iterations(tolerance));
        json.put("positive", modes.positiveCount());
        json.put(
                "preconditioned",
                modes.preconditioned().stream().map(SpectrumView::json).toList());
        json.put("iteration", modes.iteration().stream().map(SpectrumView::json).toList());
        return json;
    }

    private static Map<String, Object> json(Eigenvalue eigenvalue) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("re", eigenvalue.value().re());
        json.put("im", eigenvalue.value().im());
        json.put("residual", eigenvalue.residual());
        json.put("parity", eigenvalue.parity());
        json.put("kind", eigenvalue.kind().label());
        return json;
    }

    @Override
    public Page page() {
        Page page = new Page("The spectrum of " + spectrum.method());
        boolean converges = spectrum.all().given().converges();
        page.notice(
                converges ? Page.Tone.SUCCESS : Page.Tone.WARNING,
                converges ? "Converges" : "Diverges",
                Explanation.of(spectrum));
        spectrum.warnings().forEach(warning -> page.notice(Page.Tone.WARNING, warning.code(), warning.message()));
        page.paragraph(String.join(" ", introduction()));
        rates().addTo(page);
        page.heading("Eigenvalues")
                .paragraph(SpectrumPlots.LEGEND)
                .plots(SpectrumPlots.ends("The ends of the spectra", sets), SpectrumPlots.factors(sets));
        eigenvalues().addTo(page);
        Profile.addTo(page.heading("The wave"), search.wave().fields());
        return page;
    }

    @Override
    public Map<String, Sheet> data() {
        Sheet sheet = new Sheet("among", "operator", "re", "im", "residual", "parity", "kind");
        forEachList((names, list) ->
                list.forEach(eigenvalue -> sheet.row(Stream.concat(names.stream(), json(eigenvalue).values().stream())
                        .toArray())));
        return Map.of("spectrum.csv", sheet);
    }
}
