package solitary.app.command.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import solitary.app.command.compare.Presentation;
import solitary.app.command.compare.Sheet;
import solitary.app.command.compare.Trial;
import solitary.app.command.spectrum.SpectrumPlots;
import solitary.app.shell.Table;
import solitary.methods.Solver;
import solitary.report.Page;
import solitary.report.Profile;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.internal.Numbers;

/** The paper's examples, worked through and set beside its figures. */
public final class Reproduction implements Presentation {
    private static final String SOURCE = "T. I. Lakoba and J. Yang, \"A mode elimination technique to improve"
            + " convergence of iteration methods for finding solitary waves\", arXiv:0706.1615.";
    private static final String RULE = "Counts are iterations to a change of 1e-10, by the schemes as printed unless"
            + " they say safeguarded. A count or a ratio agrees within " + Math.round(100 * Claim.CLOSE)
            + "%, and any other number within a unit of its last decimal.";

    private final List<Example> examples;

    private Reproduction(List<Example> examples) {
        this.examples = examples;
    }

    /**
     * Works through the examples whose titles hold some text, one on each of the solver's threads.
     *
     * @throws InvalidInputException if no title does
     */
    public static Reproduction of(Solver solver, String titleHolds, Function<String, Monitor> monitors) {
        Map<String, Consumer<Example>> chosen = Paper.examples();
        chosen.keySet()
                .removeIf(title -> !title.toLowerCase(Locale.ROOT).contains(titleHolds.toLowerCase(Locale.ROOT)));
        if (chosen.isEmpty()) {
            throw new InvalidInputException("no example has '" + titleHolds + "' in its title; they are:\n  "
                    + String.join("\n  ", Paper.examples().keySet()));
        }
        List<Example> examples = new ArrayList<>();
        List<CompletableFuture<Void>> running = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(solver.threads(), chosen.size()));
        try {
            chosen.forEach((title, work) -> {
                Example example = new Example(title, solver.withThreads(1), monitors.apply(title));
                examples.add(example);
                running.add(CompletableFuture.runAsync(() -> work.accept(example), pool));
            });
            running.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            pool.shutdownNow();
        }
        return new Reproduction(examples);
    }

    @Override
    public String text() {
        Table table = new Table().row("", "paper", "ours", "");
        for (Example example : examples) {
            table.row("").row(example.title());
            for (Finding row : example.findings()) {
                table.row("  " + row.what(), row.claim().words(), row.ours(), row.verdict());
            }
        }
        return SOURCE + "\n" + RULE + "\n\n" + table.text() + "\n" + tally() + "\n";
    }

    private String tally() {
        List<Finding> judged = examples.stream()
                .flatMap(example -> example.findings().stream())
                .filter(finding -> !finding.verdict().isEmpty())
                .toList();
        long differing = judged.stream().filter(Finding::differs).count();
        return "Of the paper's " + judged.size() + " figures, " + (judged.size() - differing) + " agree with ours and "
                + differing + " differ.";
    }

    @Override
    public Map<String, Object> json() {
        List<Map<String, Object>> list = new ArrayList<>();
        for (Example example : examples) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("title", example.title());
            json.put(
                    "findings",
                    example.findings().stream().map(Reproduction::json).toList());
            json.put("runs", example.trials().stream().map(Trial::json).toList());
            list.add(json);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", 1);
        json.put("examples", list);
        return json;
    }

    private static Map<String, Object> json(Finding finding) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", finding.what());
        json.put("paper", finding.claim().words());
        json.put("ours", finding.ours());
        json.put("value", finding.value());
        json.put("verdict", finding.verdict());
        return json;
    }

    @Override
    public Page page() {
        Page page = new Page("The paper, reproduced")
                .paragraph(SOURCE)
                .paragraph(RULE + " " + tally())
                .paragraph(SpectrumPlots.LEGEND);
        for (Example example : examples) {
            Problem problem = example.main().problem();
            Result wave = example.main().wave();
            page.heading(example.title())
                    .code(problem.formulas().get(0))
                    .paragraph(Numbers.named(wave.parameters(), 6) + "; power " + Numbers.format(wave.power(), 6) + "; "
                            + Numbers.join(wave.grid().points(), 6, " × ") + " points in a box of side "
                            + Numbers.format(wave.grid().length().get(0), 4) + ".");
            Sheet sheet = new Sheet("", "paper", "ours", "");
            example.findings().forEach(row -> sheet.row(row.what(), row.claim().words(), row.ours(), row.verdict()));
            sheet.addTo(page);
            page.plots(example.plots());
            Profile.addTo(page, wave.fields());
        }
        return page;
    }

    @Override
    public Map<String, Sheet> data() {
        Sheet findings = new Sheet("example", "name", "paper", "ours", "verdict");
        List<Trial> trials = new ArrayList<>();
        for (Example example : examples) {
            example.findings()
                    .forEach(row -> findings.row(
                            example.title(), row.what(), row.claim().words(), row.ours(), row.verdict()));
            example.trials().forEach(trial -> trials.add(trial.named(example.title() + ": " + trial.label())));
        }
        return Map.of("reproduce.csv", findings, "reproduce-history.csv", Trial.histories(trials));
    }
}
