package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import solitary.analysis.linear.Ritz;
import solitary.methods.engine.SolverSearch;
import solitary.methods.grid.Parities;
import solitary.spi.Choice;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Method;
import solitary.spi.Monitor;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Warning;

/** One computation of an {@link IterationSpectrum}. */
final class SpectrumRun {
    /** The best step is settled once it moves by less than this part of itself. */
    private static final double SETTLED = 0.01;

    /** Each costs a whole spectrum, and the eliminating term depends only weakly on the step. */
    private static final int MOST_REFINEMENTS = 3;

    /** How many negative eigenvalues of {@code N⁻¹L} to list: enough to show whether the slowest stands apart. */
    private static final int LISTED = 4;

    /** A computed mode is mixed with its neighbours, so this share of its power may have the other parity. */
    private static final double OTHER_PARITY = 1e-2;

    private final SolverSearch search;
    private final Result wave;
    private final Monitor monitor;
    private final Choice method;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    SpectrumRun(SolverSearch search, Result wave, Monitor monitor) {
        this.search = search;
        this.wave = wave;
        this.monitor = monitor;
        Problem problem = search.setup().problem();
        this.method =
                problem.method().name().equals(Option.AUTO) ? search.setup().plainMethod() : problem.method();
    }

    IterationSpectrum run() {
        LinearizedIteration given = atGivenStep();
        Map<String, Double> settings = new LinkedHashMap<>(search.history().settings());
        settings.put(LinearizedIteration.STEP, given.step());
        Sector sector = new Sector(given.wave());
        boolean symmetric = !sector.label().isEmpty() && sector.isKeptBy(given);
        Modes all = modes(given, v -> {});
        Optional<Modes> sameParity = symmetric ? Optional.of(modes(given, sector::keep)) : Optional.empty();
        return new IterationSpectrum(method.name(), settings, sector.label(), all, sameParity, List.copyOf(warnings));
    }

    /** An automatic step is chosen from the error, which is only round-off at a solution; the best one stands in for it. */
    private LinearizedIteration atGivenStep() {
        LinearizedIteration first = new LinearizedIteration(search, wave, method);
        Method provider =
                search.setup().providers().find(Method.class, method.name()).orElseThrow();
        if (!Options.check(provider, method.options(), "method").isAuto(LinearizedIteration.STEP)) {
            return first;
        }
        return atStep(
                Rate.best(iteration(first, v -> {}, false)).map(Rate::step).orElse(1.0));
    }

    private LinearizedIteration atStep(double step) {
        return new LinearizedIteration(search, wave, method.with(LinearizedIteration.STEP, step));
    }

    private Modes modes(LinearizedIteration given, Consumer<Field> keep) {
        ModeKinds kinds = new ModeKinds(given, List.of());
        RestartedArnoldi preconditioned = new RestartedArnoldi(
                given.wave().space(), given::preconditioned, given.metric(), keep.andThen(given::restrict));
        List<Eigenvalue> primordial = ends(preconditioned, new WantedEigenvalues(LISTED, 1, true), kinds);
        List<Eigenvalue> iteration = iteration(given, keep, true);
        Optional<Rate> best = Rate.best(iteration);
        if (!given.eliminated().isEmpty()
                && LinearizedIteration.takesStep(search.setup().providers(), method)) {
            best = best.map(
                    rate -> isNear(rate.step(), given.step()) ? Rate.of(iteration, rate.step()) : refined(rate, keep));
        }
        Optional<Rate> estimate = best.isPresent() && given.followsResidual()
                ? Rate.best(
                        primordial.stream().filter(mode -> !mode.isPositive()).toList())
                : Optional.empty();
        return new Modes(primordial, iteration, Rate.of(iteration, given.step()), best, estimate);
    }

    private List<Eigenvalue> iteration(LinearizedIteration at, Consumer<Field> keep, boolean counted) {
        RestartedArnoldi search =
                new RestartedArnoldi(at.wave().space(), at::iteration, at.metric(), keep.andThen(at::makeAdmissible));
        // An eliminated mode has the eigenvalue -1/Δτ, which may lie beyond either end of the others.
        int each = 1 + at.eliminated().size();
        return ends(search, new WantedEigenvalues(each, each, counted), new ModeKinds(at, at.eliminated()));
    }

    /** A term that eliminates a mode depends on the step, and so does {@code Λ}: measure again at the step proposed. */
    private Rate refined(Rate estimate, Consumer<Field> keep) {
        Rate best = new Rate(estimate.step(), Double.POSITIVE_INFINITY);
        double step = estimate.step();
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            List<Eigenvalue> eigenvalues = iteration(atStep(step), keep, false);
            Rate measured = Rate.of(eigenvalues, step);
            best = measured.factor() < best.factor() ? measured : best;
            step = Rate.best(eigenvalues).orElse(measured).step();
            if (measured.converges() && isNear(step, measured.step())) {
                break;
            }
        }
        return best;
    }

    private static boolean isNear(double step, double other) {
        return Math.abs(step / other - 1) < SETTLED;
    }

    private List<Eigenvalue> ends(RestartedArnoldi search, WantedEigenvalues ends, ModeKinds kinds) {
        if (!search.converge(ends, monitor::isCancelled)) {
            warnings.add(
                    new Warning(
                            "eigenvalues-unsettled",
                            "the search for eigenvalues ended before all had settled; each is about as uncertain as its residual"));
        }
        List<Eigenvalue> found = new ArrayList<>();
        for (Ritz ritz : ends.among(search.ritzPairs())) {
            List<Field> mode = RestartedArnoldi.mode(ritz);
            double residual = search.residual(ritz, mode);
            // Round-off can split a double real eigenvalue into a complex pair.
            boolean real = ritz.value().im() <= residual;
            Complex value = real ? new Complex(ritz.value().re(), 0) : ritz.value();
            for (Field part : real ? mode : mode.subList(0, 1)) {
                found.add(new Eigenvalue(
                        value, residual, Parities.of(part, OTHER_PARITY).label(), kinds.of(part)));
            }
        }
        if (WantedEigenvalues.isFull(search.ritzPairs())) {
            warnings.add(new Warning(
                    "many-positive-eigenvalues",
                    "only the " + WantedEigenvalues.MOST_POSITIVE
                            + " greatest positive eigenvalues are listed and counted"));
        }
        return found;
    }
}
