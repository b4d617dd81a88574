package solitary.analysis.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.analysis.spectrum.Eigenvalue.Kind;
import solitary.methods.Solver;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Linearization;
import solitary.spi.Method;
import solitary.spi.Monitor;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Run;
import solitary.spi.Step;
import solitary.spi.Stop;

class IterationSpectrumTest {
    private static final Solver SOLVER = Solver.create().withThreads(1);
    private static final Stop CHANGE = Stop.DEFAULT.atChange(1e-10);

    private static Problem.Builder soliton() {
        return Problem.builder()
                .equation("u_xx + u^3 = mu*u")
                .parameter("mu", 1)
                .guess("exp(-x^2)")
                .grid(Grid.cube(1, 50, 384))
                .stop(CHANGE);
    }

    private static Problem.Builder doubleWell() {
        return soliton()
                .equation("u_xx + 6*(sech(x - 1)^2 + sech(x + 1)^2)*u - u^3 = mu*u")
                .parameter("mu", 1.43)
                .guess("2*x*exp(-x^2)")
                .grid(Grid.cube(1, 20 * Math.PI, 512));
    }

    private static Problem.Builder well(double mu, String guess) {
        return soliton()
                .equation("laplacian(u) + 20*(sech(x)*sech(y))^2*u + u^3 = mu*u")
                .parameter("mu", mu)
                .guess(guess)
                .grid(Grid.cube(2, 4 * Math.PI, 64));
    }

    private static Choice petviashvili(double step) {
        return Choice.of("petviashvili").with("step", step);
    }

    private static SpectrumSearch search(Problem.Builder problem) {
        return SpectrumSearch.of(SOLVER, problem.build(), Monitor.NONE);
    }

    private static IterationSpectrum spectrum(Problem.Builder problem) {
        IterationSpectrum spectrum = search(problem).spectrum().orElseThrow();
        assertEquals(List.of(), spectrum.warnings());
        return spectrum;
    }

    private static List<Kind> symmetries(List<Eigenvalue> eigenvalues) {
        return eigenvalues.stream()
                .map(Eigenvalue::kind)
                .filter(Kind::isSymmetry)
                .sorted()
                .toList();
    }

    /** Returns the factor by which a run's change fell in each of some steps. */
    private static double measuredFactor(Result run, int from, int to) {
        return Math.pow(run.history().get(to).change() / run.history().get(from).change(), 1.0 / (to - from));
    }

    /** With {@code N = 1 - ∂²}, the modes are those of a Pöschl–Teller well: {@code λ = 6/(n(n + 1)) - 1}. */
    @Test
    void solitonHasItsClosedFormSpectrum() {
        Modes all = spectrum(soliton().method(petviashvili(1))).all();
        for (int n = 1; n <= 6; n++) {
            Eigenvalue found = all.preconditioned().get(n - 1);
            assertEquals(6.0 / (n * (n + 1)) - 1, found.value().re(), 1e-7);
            assertEquals(n % 2 == 1 ? "even in x" : "odd in x", found.parity());
            assertEquals(n == 2 ? Kind.TRANSLATION : Kind.ORDINARY, found.kind());
            assertTrue(found.residual() < 1e-3);
        }
        assertEquals(1, all.positiveCount());
        assertEquals(0.5, all.given().factor(), 1e-7);
    }

    /** The wave's own mode has {@code Λ = -1/Δτ}, beyond the others at a short or a long step, and must not count. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 1.9, 3})
    void theBestStepDoesNotDependOnTheGivenOne(double step) {
        Modes all = spectrum(soliton().method(petviashvili(step))).all();
        assertEquals(0.5, all.estimatedFactor(1), 1e-6);
        Rate best = all.best().orElseThrow();
        assertEquals(4.0 / 3, best.step(), 2e-3);
        assertEquals(1.0 / 3, best.factor(), 2e-3);
    }

    @Test
    void tooLongAStepIsToldFromAnUnstableMode() {
        SpectrumSearch search = search(soliton().method(petviashvili(2.5)));
        assertFalse(search.attempt().converged());
        Eigenvalue growing = search.spectrum().orElseThrow().all().growing().orElseThrow();
        assertFalse(growing.isPositive());
        assertEquals(1.5, growing.factor(2.5), 1e-3);
    }

    @Test
    void doubleWellByPetviashviliHasThePapersFigures() {
        IterationSpectrum spectrum = spectrum(doubleWell().method(petviashvili(1.6)));
        assertEquals(5.04, spectrum.settings().getOrDefault("c", 0.0), 0.01);
        assertEquals(0.280, spectrum.ratio(), 1e-3);
        assertEquals("odd in x", spectrum.parity());
        Modes odd = spectrum.sameParity().orElseThrow();
        assertEquals(1.6, odd.best().orElseThrow().step(), 0.07);
        assertEquals(40, odd.estimate().orElseThrow().iterations(1e-10), 1);
    }

    @Test
    void doubleWellByImaginaryTimeHasThePapersFiguresAndABetterStep() {
        Choice method = Choice.of("imaginary-time").with("c", 1.5);
        Problem.Builder problem = doubleWell().constraint(Constraint.power(10, "mu"));
        SpectrumSearch search = search(problem.method(method.with("step", 0.7)));
        IterationSpectrum spectrum = search.spectrum().orElseThrow();
        assertEquals(0.410, spectrum.ratio(), 1e-3);
        Modes odd = spectrum.sameParity().orElseThrow();
        assertEquals(0.7, odd.estimate().orElseThrow().step(), 0.01);
        assertEquals(26, odd.estimate().orElseThrow().iterations(1e-10), 1);
        assertEquals(search.attempt().iterations(), odd.given().iterations(1e-10), 2);
        assertEquals(List.of(), symmetries(odd.iteration()), "the constraint's direction is no mode");

        Rate best = odd.best().orElseThrow();
        Result faster =
                SOLVER.solve(problem.method(method.with("step", best.step())).build());
        assertEquals(faster.iterations(), best.iterations(1e-10), 2);
        assertTrue(faster.iterations() < 0.7 * search.attempt().iterations());
    }

    static Stream<Problem.Builder> convergentRuns() {
        Choice imaginaryTime = Choice.of("imaginary-time").with("step", 0.6).with("c", 1);
        Choice squared = Choice.of("squared-operator").with("step", 0.3);
        return Stream.of(
                soliton().method(petviashvili(0.5)),
                soliton().method(Choice.of("petviashvili-classic")),
                soliton().guess("1.5*sech(1.2*x)").method(squared),
                soliton()
                        .guess("1.5*sech(1.2*x)")
                        .method(squared.with("step", 1).with("gamma-start", 1)),
                soliton().constraint(Constraint.power(4, "mu")).method(imaginaryTime),
                soliton().constraint(Constraint.peak(1.5, "mu")).method(imaginaryTime),
                soliton()
                        .fields("u", "v")
                        .equation("u_xx + u*v = mu*u", "v_xx + u^2/2 = v")
                        .guess("2*sech(x/2)^2", "exp(-x^2/4)")
                        .method(petviashvili(0.5)),
                soliton()
                        .equation("u_xx + (sech(x)^2 + 0.5*i*sech(x)*tanh(x))*u + abs(u)^2*u = mu*u")
                        .method(petviashvili(0.5)));
    }

    @ParameterizedTest
    @MethodSource("convergentRuns")
    void theFactorIsTheOneThatARunShows(Problem.Builder problem) {
        SpectrumSearch search = search(problem);
        Result run = search.attempt();
        assertTrue(run.converged());
        Rate rate = search.spectrum().orElseThrow().sameParity().orElseThrow().given();
        // A complex pair makes the factor oscillate from step to step, so it is measured over most of the run.
        assertEquals(measuredFactor(run, run.iterations() / 4, run.iterations()), rate.factor(), 0.01);
        assertEquals(run.iterations(), rate.iterations(1e-10), 0.3 * run.iterations());
    }

    @Test
    void anEvenModeMakesPetviashviliDivergeFromTheDipole() {
        SpectrumSearch search = search(well(8, "2*x*exp(-r^2)").method(petviashvili(0.7)));
        assertFalse(search.attempt().converged());
        IterationSpectrum spectrum = search.spectrum().orElseThrow();
        assertEquals(2, spectrum.all().positiveCount());
        assertEquals(Optional.empty(), spectrum.all().best());
        Eigenvalue cause = spectrum.all().growing().orElseThrow();
        assertTrue(cause.isPositive());
        assertEquals("even in x, even in y", cause.parity());
        assertTrue(spectrum.sameParity().orElseThrow().given().converges());
    }

    @Test
    void theRingHasFivePositiveEigenvaluesOfWhichTwoCoincide() {
        Modes all = spectrum(well(3, "(1 - 2*r^2)*exp(-r^2)")).all();
        assertEquals(5, all.positiveCount());
        assertEquals(
                all.preconditioned().get(1).value().re(),
                all.preconditioned().get(2).value().re(),
                1e-6);
    }

    /** The slowest even mode has the shape of {@code x² - y²}, which a round guess does not excite. */
    @Test
    void theRingsCountIsPredictedAmongModesThatAreEvenAcrossTheDiagonal() {
        Choice squared = Choice.of("squared-operator").with("step", 0.3).with("gamma-start", 5e-3);
        SpectrumSearch search = search(well(3, "(1 - 2*r^2)*exp(-r^2)").method(squared));
        IterationSpectrum spectrum = search.spectrum().orElseThrow();
        int actual = search.attempt().iterations();
        assertEquals("even in x, even in y, even across a diagonal", spectrum.parity());
        assertEquals(actual, spectrum.sameParity().orElseThrow().given().iterations(1e-10), 0.2 * actual);
        assertTrue(spectrum.all().given().iterations(1e-10) > 100 * actual);
    }

    @Test
    void translationAndPhaseAreSetAside() {
        Modes all = spectrum(soliton().equation("u_xx + abs(u)^2*u = mu*u").guess("(1 + i)*exp(-(x - 0.3)^2)"))
                .all();
        assertEquals(2, symmetries(all.iteration()).size());
        assertTrue(Set.of(Kind.TRANSLATION, Kind.PHASE).containsAll(symmetries(all.iteration())));
        assertEquals(1.0 / 3, all.given().factor(), 2e-3, "an automatic step is taken as the best");
    }

    @Test
    void theTurnOfADipoleInARoundWellIsSetAside() {
        Modes all = spectrum(well(8, "2*x*exp(-r^2)")
                        .equation("laplacian(u) + 20*exp(-r^2)*u + u^3 = mu*u")
                        .grid(Grid.cube(2, 10, 80)))
                .all();
        assertEquals(List.of(Kind.ROTATION), symmetries(all.iteration()));
    }

    @Test
    void aWeaklyPinnedShiftIsASlowModeAndNoSymmetry() {
        IterationSpectrum spectrum = spectrum(soliton().equation("u_xx + 0.01*sech(x)^2*u + u^3 = mu*u"));
        assertEquals(List.of(), symmetries(spectrum.all().iteration()));
        assertTrue(spectrum.all().given().iterations(1e-10) > 1000);
        assertTrue(spectrum.sameParity().orElseThrow().best().orElseThrow().iterations(1e-10) < 25);
    }

    @Test
    void aGridWithFewerModesThanTheBasisIsSolvedWhole() {
        Modes all = spectrum(soliton().grid(Grid.cube(1, 8, 16))).all();
        assertEquals(2, all.preconditioned().get(0).value().re(), 1e-8);
        all.iteration().forEach(eigenvalue -> assertTrue(eigenvalue.residual() < 1e-9));
    }

    @Test
    void aLooselySolvedWaveIsPolishedFirst() {
        Modes all = spectrum(soliton().method(petviashvili(1)).stop(Stop.DEFAULT.atResidual(1e-2)))
                .all();
        assertEquals(List.of(Kind.TRANSLATION), symmetries(all.iteration()));
    }

    @Test
    void aPluginsFlowIsAnalysed() {
        Method descent = new Method() {
            @Override
            public String name() {
                return "descent";
            }

            @Override
            public String description() {
                return "u += N^-1 R";
            }

            @Override
            public Iteration start(Run run, Options options) {
                return new Descent(run, run.preconditioner(1));
            }
        };
        Solver solver = SOLVER.withProviders(SOLVER.providers().with(List.of(descent)));
        SpectrumSearch search =
                SpectrumSearch.of(solver, soliton().method(Choice.of("descent")).build(), Monitor.NONE);
        Eigenvalue cause = search.spectrum().orElseThrow().all().growing().orElseThrow();
        assertEquals(2, cause.value().re(), 1e-7, "nothing eliminates the wave's own mode");
    }

    private record Descent(Run run, Preconditioner preconditioner) implements Flow {
        @Override
        public void propose(Step step) {
            respond(force(), step.change());
        }

        @Override
        public double stepSize() {
            return 1;
        }

        @Override
        public Field force() {
            return run.residual();
        }

        @Override
        public Linearization forceLinearization() {
            return run.linearization();
        }
    }

    @Test
    void aMethodThatIsNoFlowIsRefused() {
        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> search(soliton().method(Choice.of("newton-krylov"))));
        assertEquals(Optional.of("method.name"), refusal.key());
    }

    @Test
    void thereIsNoSpectrumWithoutAWave() {
        Problem.Builder none = soliton().equation("u_xx - u^3 = mu*u");
        SpectrumSearch search = search(none);
        assertEquals(Optional.empty(), search.spectrum());
        assertThrows(
                InvalidInputException.class,
                () -> IterationSpectrum.at(SOLVER, none.build(), search.wave(), Monitor.NONE));
    }
}
