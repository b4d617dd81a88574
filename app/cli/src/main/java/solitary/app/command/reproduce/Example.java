package solitary.app.command.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import solitary.analysis.spectrum.IterationSpectrum;
import solitary.app.command.compare.Trial;
import solitary.methods.Solver;
import solitary.report.Axis;
import solitary.report.Chart;
import solitary.report.Convergence;
import solitary.report.Plot;
import solitary.spi.Choice;
import solitary.spi.Monitor;
import solitary.spi.Option;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Stop;
import solitary.spi.internal.Numbers;

/** One example of the paper while it is worked through: its wave, its runs and its findings. Not thread-safe. */
final class Example {
    /** The longest run of the paper takes under 2,000 iterations. */
    private static final Stop STOP = Stop.DEFAULT.atChange(1e-10).withIterations(2500);

    private final String title;
    private final Solver solver;
    private final Monitor monitor;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Trial> trials = new LinkedHashMap<>();
    private final List<Trial> drawn = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final List<Subject> subjects = new ArrayList<>();

    Example(String title, Solver solver, Monitor monitor) {
        this.title = title;
        this.solver = solver;
        this.monitor = monitor;
    }

    /** Takes up a problem, and finds its wave by the default method, to tell whether the paper's runs reach it. */
    Subject subject(Problem.Builder problem) {
        Subject subject = new Subject(problem.build());
        subjects.add(subject);
        return subject;
    }

    /** A problem of the example, with its wave. */
    final class Subject {
        private final Problem problem;
        private final Result wave;

        private Subject(Problem problem) {
            this.problem = problem;
            this.wave = solver.solve(problem, monitor);
        }

        Result wave() {
            return wave;
        }

        Problem problem() {
            return problem;
        }

        /** Runs a scheme from the paper's guess. */
        Attempt run(String label, Choice method, Choice... accelerators) {
            return run(label, problem.toBuilder(), method, accelerators);
        }

        /** Runs a scheme from another guess. */
        Attempt run(String label, String guess, Choice method, Choice... accelerators) {
            return run(label, problem.toBuilder().guess(guess), method, accelerators);
        }

        private Attempt run(String label, Problem.Builder from, Choice method, Choice... accelerators) {
            Problem variant =
                    from.method(method).accelerators(accelerators).stop(STOP).build();
            // A label names one run, which a table and a plot may both ask for.
            Trial trial = trials.computeIfAbsent(label, name -> Trial.of(name, solver.solve(variant, monitor)));
            return new Attempt(trial, trial.foundAnotherWaveThan(Trial.of(Option.AUTO, wave)));
        }

        IterationSpectrum spectrum(Choice method) {
            return IterationSpectrum.at(
                    solver, problem.toBuilder().method(method).build(), wave, monitor);
        }
    }

    /** A run, and whether it strayed to another wave than the example's. */
    record Attempt(Trial trial, boolean strayed) {
        /** Returns the iterations to the example's wave: infinite if it was not reached. */
        double count() {
            return trial.converged() && !strayed ? trial.iterations() : Double.POSITIVE_INFINITY;
        }

        String words() {
            if (Double.isFinite(count())) {
                return Integer.toString(trial.iterations());
            }
            return (strayed ? "another wave" : trial.status().label()) + " after " + trial.iterations();
        }
    }

    /** Records a run's count. */
    Attempt count(Attempt run, Claim claim) {
        findings.add(new Finding(run.trial().label(), claim, run.words(), run.count()));
        return run;
    }

    /** Records a run's count, and draws its error curve. */
    Attempt curve(Attempt run, Claim claim) {
        drawn.add(run.trial());
        return count(run, claim);
    }

    /** Records the count of one run over that of another. */
    void ratio(String what, Attempt numerator, Attempt denominator, Claim claim) {
        double ratio = numerator.count() / denominator.count();
        boolean both = ratio > 0 && Double.isFinite(ratio);
        findings.add(
                new Finding(what, claim, both ? Numbers.format(ratio, 2) : "a run fails", both ? ratio : Double.NaN));
    }

    void value(String what, double value, Claim claim) {
        findings.add(new Finding(what, claim, Numbers.format(value, 3), value));
    }

    /**
     * Runs a scheme at several {@code s}, as printed and with the safeguard, and records and draws the counts.
     *
     * @return the {@code s} that is best as printed
     */
    double scan(double[] fractions, BiFunction<Double, Boolean, Attempt> scheme) {
        Chart chart = new Chart("Dependence on s", Axis.linear("s"), Axis.linear("iterations"));
        for (boolean safeguard : new boolean[] {false, true}) {
            String name = safeguard ? "safeguarded" : "as printed";
            double[] counts = Arrays.stream(fractions)
                    .map(s -> scheme.apply(s, safeguard).count())
                    .toArray();
            chart.add(name, Chart.Style.MARKED_LINE, fractions, counts);
            findings.add(new Finding(
                    "s = " + list(fractions) + (safeguard ? ", safeguarded" : ""),
                    Claim.NONE,
                    list(counts),
                    Double.NaN));
        }
        plots.add(chart);
        return Arrays.stream(fractions)
                .boxed()
                .min(Comparator.comparingDouble(s -> scheme.apply(s, false).count()))
                .orElseThrow();
    }

    private static String list(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> Double.isFinite(number) ? Numbers.format(number, 6) : "fails")
                .collect(Collectors.joining(" "));
    }

    void plot(Plot plot) {
        plots.add(plot);
    }

    String title() {
        return title;
    }

    List<Finding> findings() {
        return findings;
    }

    Collection<Trial> trials() {
        return trials.values();
    }

    /** Returns the first problem, whose wave the paper draws. */
    Subject main() {
        return subjects.get(0);
    }

    /** Returns the error curves, and then any other plots. */
    List<Plot> plots() {
        List<Plot> all = new ArrayList<>(plots);
        all.add(0, Trial.curves("Error curves", drawn, Convergence.Measure.CHANGE));
        return all;
    }
}
