package solitary.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.analysis.Examples.SOLVER;
import static solitary.analysis.Examples.codes;
import static solitary.analysis.Examples.schroedinger;
import static solitary.analysis.Examples.soliton;
import static solitary.analysis.Propagation.until;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Samples;

/** Evolutions from a given field, against closed forms and theorems. */
class SimulationTest {
    private static final String CENTRE = "integral(x*abs(u)^2)/integral(abs(u)^2)";

    static Problem.Builder law(String equation, String dynamics) {
        return Problem.builder().equation(equation).dynamics(dynamics);
    }

    private static Trajectory completed(Problem.Builder problem, Simulation simulation) {
        Trajectory run = simulation.run(SOLVER, problem.build());
        assertEquals(
                Evolution.Ending.COMPLETED,
                run.evolution().ending(),
                run.evolution().message());
        return run;
    }

    private static void assertModulus(DoubleUnaryOperator expected, Trajectory run, double tolerance) {
        Samples u = run.evolution().fields().get("u");
        double[] x = u.coordinates(0);
        for (int i = 0; i < x.length; i++) {
            assertEquals(Math.abs(expected.applyAsDouble(x[i])), Math.hypot(u.real(i), u.imaginary(i)), tolerance);
        }
    }

    private static void assertRefused(String cause, Problem.Builder problem, Simulation simulation) {
        String message =
                String.valueOf(assertThrows(InvalidInputException.class, () -> simulation.run(SOLVER, problem.build()))
                        .getMessage());
        assertTrue(message.contains(cause), message);
    }

    private static double measure(Trajectory run) {
        return run.end().measures().get("m");
    }

    @Test
    void aRadialPeakIsRightOrSaysThatItMayNotBe() {
        for (int dimensions : new int[] {3, 8}) {
            Trajectory run = completed(
                    law("laplacian(u)/2 = 0", "i*R").dimensions(dimensions).basis("radial"),
                    Propagation.until(5).from("exp(-r^2/2)"));
            boolean right = Math.abs(run.end().peak() / Math.pow(26, -dimensions / 4.0) - 1) < 1e-3;
            assertEquals(!right, Examples.codes(run.evolution().warnings()).contains("rough-centre"));
            assertTrue(right || dimensions > 3);
        }
    }

    @Test
    void twoKdvSolitonsEmergeWithTheirPhaseShifts() {
        Trajectory run = completed(law("u_xx + 3*u^2 = 0", "-R_x"), until(0.5).from("6*sech(x)^2"));
        assertModulus(
                x -> 12
                        * (3 + 4 * Math.cosh(2 * x - 4) + Math.cosh(4 * x - 32))
                        / Math.pow(3 * Math.cosh(x - 14) + Math.cosh(3 * x - 18), 2),
                run,
                1e-5);
        assertEquals(-211.2 * 2, run.start().energy(), 1e-6);
        assertTrue(run.evolution().energyDrift() < 1e-4);
        assertTrue(run.evolution().steps() < 2500, "" + run.evolution().steps());
    }

    @Test
    void collidingSolitonsAdvanceByTheLogarithmOfTwoInABoxThatGrows() {
        Trajectory run = completed(
                soliton().measure("m", "integral(abs(x)*abs(u)^2)/integral(abs(u)^2)"),
                until(10).from("shift(u, 10)*exp(i*x) + shift(u, -10)*exp(-i*x)"));
        assertEquals(10 + Math.log(2), measure(run), 1e-5);
        assertEquals(List.of(), run.evolution().warnings());
        assertTrue(run.evolution().steps() < 1000, "" + run.evolution().steps());
    }

    @ParameterizedTest
    @CsvSource({
        "'shift(u, 147)', 1e-3, -147",
        "sqrt(2)*(sech(x) + sech(x - 200)), 1e-3, 100",
        "u*exp(45*i*x), 0.01, 0.9"
    })
    void theChosenGridFindsWhatLiesBeyondOrBetweenTheFirstOnesPoints(String initial, double time, double centre) {
        Simulation simulation = until(time).withStep(time / 100).from(initial);
        assertEquals(centre, measure(completed(soliton().measure("m", CENTRE), simulation)), 1e-5);
    }

    @Test
    void aMovingSolitonKeepsItsShapeApartFromTranslation() {
        Trajectory run = completed(soliton().measure("m", CENTRE), until(10).from("u*exp(2*i*x)"));
        assertEquals(40, measure(run), 1e-5);
        assertTrue(run.evolution().shapeChange() > 0.99 && run.alignedShapeChange() < 1e-6);
    }

    @Test
    void aGivenGridStaysAndTellsIfItMistakesTheStart() {
        Trajectory run = completed(soliton().length(40).points(256), until(0.01).from("u*exp(40*i*x)"));
        assertEquals(Grid.cube(1, 40, 256), run.end().grid());
        assertEquals(List.of("aliased-start"), codes(run.evolution().warnings()));
    }

    @Test
    void aPatternThatRepeatsInItsBoxIsRefinedAsOnePeriodIs() {
        Simulation simulation = until(4).from("1 + 0.01*cos(sqrt(2)*x)");
        Problem.Builder problem = schroedinger("u_xx + 2*abs(u)^2*u = 0");
        double period = Math.sqrt(2) * Math.PI;
        assertEquals(
                completed(problem.length(period), simulation).end().peak(),
                completed(problem.length(8 * period), simulation).end().peak(),
                1e-5);
    }

    @ParameterizedTest
    @CsvSource({"1, fourier", "2, fourier", "3, radial"})
    void aGaussianDiffractsWithNoWaveToSolve(int dimensions, String basis) {
        Problem.Builder free =
                schroedinger("laplacian(u) = 0").dimensions(dimensions).basis(basis);
        Simulation simulation = until(0.5).from("exp(-r^2)");
        assertFalse(simulation.needsWave(SOLVER, free.build()));
        Trajectory run = completed(free, simulation);
        assertEquals(Math.pow(5, -dimensions / 4.0), run.end().peak(), 1e-5);
        assertEquals(dimensions == 2, run.frames().containsKey("u"));
    }

    @Test
    void theFramesOfAFilmShowTheBeamWhereItIs() {
        Problem.Builder free = schroedinger("laplacian(u) = 0").length(24, 12).points(96, 48);
        Samples film =
                completed(free, until(0.5).from("exp(-r^2/2 + 3*i*x)")).frames().get("u");
        double[][] at = {film.coordinates(0), film.coordinates(1), film.coordinates(2)};
        for (int i = 0; i < film.size(); i++) {
            double t = at[2][i % at[2].length];
            double y = at[1][i / at[2].length % at[1].length];
            double x = at[0][i / at[2].length / at[1].length] - 6 * t;
            double spread = 1 + 4 * t * t;
            assertEquals(Math.exp(-(x * x + y * y) / 2 / spread) / Math.sqrt(spread), film.real(i), 5e-3);
        }
    }

    @Test
    void aBreatherDoublesItsPeakInAnyUnits() {
        Trajectory run = completed(
                law("1e-12*u_xx + 1e-6*abs(u)^2*u = 1e4*u", "1e5*i*R"),
                until(Math.PI / 8 * 1e-9).from("2*u"));
        assertEquals(4e5 * Math.sqrt(2), run.end().peak(), 0.1);
    }

    @Test
    void aCondensateSwingsAtTheTrapsFrequency() {
        Trajectory run = completed(
                schroedinger("u_xx/2 - x^2*u/2 - abs(u)^2*u = -3*u").measure("m", CENTRE),
                until(4).from("shift(u, -2)"));
        assertEquals(2 * Math.cos(4), measure(run), 1e-5);
    }

    /** Steps that had to resolve the fastest mode would number 13,000. */
    @Test
    void aCoherentStateInATrapTakesStepsThatOnlyThePotentialLimits() {
        Trajectory run = completed(
                law("u_xx/2 - x^2/2*u = 0", "i*R").length(30).points(512),
                until(10).from("exp(-(x - 2)^2/2)"));
        assertModulus(x -> Math.exp(-Math.pow(x - 2 * Math.cos(10), 2) / 2), run, 1e-6);
        assertTrue(run.evolution().steps() < 4000, () -> run.evolution().steps() + " steps");
    }

    @Test
    void aWaveInATrapStaysWhereItIsAtThoseSteps() {
        Trajectory run = completed(
                law("u_xx/2 - x^2/2*u - abs(u)^2*u + 3*u = 0", "i*R")
                        .guess("exp(-x^2/4)")
                        .length(30)
                        .points(512),
                until(10).fromWave());
        assertEquals(0, run.evolution().shapeChange(), 1e-9);
        assertTrue(run.evolution().steps() < 4000, () -> run.evolution().steps() + " steps");
    }

    @Test
    void aSolitonOfAblowitzAndLadikTravelsAlongALatticeThatGrows() {
        Trajectory run = completed(
                schroedinger("(shift(u, 1) + shift(u, -1))*(1 + abs(u)^2) = 0").basis("lattice"),
                until(40).from("sinh(0.5)*sech(0.5*x)*exp(i*x)"));
        assertModulus(x -> Math.sinh(0.5) / Math.cosh(0.5 * x - 80 * Math.sinh(0.5) * Math.sin(1)), run, 1e-5);
        assertTrue(Double.isNaN(run.evolution().energyDrift()));
    }

    @Test
    void aGreySolitonTravelsOnItsBackground() {
        Trajectory run =
                completed(schroedinger("u_xx/2 + (1 - abs(u)^2)*u = 0"), until(5).from("0.6*i + 0.8*tanh(0.8*x)"));
        assertModulus(x -> Math.hypot(0.6, 0.8 * Math.tanh(0.8 * (x - 3))), run, 1e-5);
        assertEquals(Double.POSITIVE_INFINITY, run.end().power());
        assertTrue(run.alignedShapeChange() < 1e-5 && run.evolution().powerDrift() < 1e-6);
    }

    @Test
    @Tag("slow")
    void aBackgroundThatTurnsInPhaseIsNotHeld() {
        Problem.Builder problem = schroedinger("u_xx/2 - abs(u)^2*u = 0");
        assertModulus(Math::tanh, completed(problem, until(1).from("tanh(x)")), 1e-5);
        assertRefused("at rest", problem, until(1).from("tanh(x)").absorbing());
    }

    @Test
    void heatDecaysBetweenWallsAtDifferentTemperatures() {
        Problem.Builder rod =
                law("u_xx = 0", "R").from(0).to(1).boundary("left", "u = 0").boundary("right", "u = 1");
        assertModulus(
                x -> x + Math.exp(-0.1 * Math.PI * Math.PI) * Math.sin(Math.PI * x),
                completed(rod, until(0.1).from("x + sin(pi*x)")),
                1e-10);
        Trajectory quenched =
                completed(rod.boundary("right", "u = 0"), until(0.1).from("1"));
        assertEquals(
                4 / Math.PI * Math.exp(-0.1 * Math.PI * Math.PI), quenched.end().peak(), 1e-3);
        assertEquals("initial-adjusted", quenched.evolution().warnings().get(0).code());
        assertRefused("walls", rod, until(0.1).from("x").absorbing());
    }

    @Test
    @Tag("slow")
    void aDrivenAndDampedCavityReturnsToItsSolitonAndHasNoHamiltonian() {
        Problem.Builder cavity = Examples.kerrComb().parameter("zeta", 12).points(384);
        Trajectory run = completed(cavity, until(15).from("1.02*u"));
        assertEquals(run.start().peak() / 1.02, run.end().peak(), 1e-3);
        assertTrue(Double.isNaN(run.evolution().energyDrift()));
    }

    @ParameterizedTest
    @CsvSource({"(i + 1e-6)*R", "R", "'i*R + fourier(1e-3*exp(-(k - 9)^2), R)'"})
    void anEnergyThatIsNotConservedHasNoDrift(String dynamics) {
        Trajectory run = completed(
                soliton().dynamics(dynamics).length(40).points(256), until(0.1).from("0.9*u"));
        assertTrue(Double.isNaN(run.evolution().energyDrift())
                && Double.isFinite(run.end().energy()));
    }

    @Test
    void theHamiltonianOfFieldsThatExchangePowerIsConserved() {
        Trajectory run = completed(Problem.builder().model("second-harmonic"), until(1).from("u", "0"));
        assertTrue(run.evolution().powerDrift() > 0.1 && run.evolution().energyDrift() < 1e-6);
    }

    @Test
    @Tag("slow")
    void theLayerTakesKdvRadiationAndLeavesTheSoliton() {
        // The deepest bound state of 3 sech² x gives the soliton, which is at rest in this frame.
        double kappa = (Math.sqrt(13) - 1) / 2;
        Problem.Builder kdv = law("u_xx + 3*u^2 = c*u", "-R_x")
                .parameter("c", 4 * kappa * kappa)
                .length(60)
                .points(384);
        Trajectory run = completed(kdv, until(12).from("3*sech(x)^2").absorbing());
        assertEquals(16.0 / 3 * Math.pow(kappa, 3), run.end().power(), 1e-4);
        assertEquals(2 * kappa * kappa, run.end().peak(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"i*R, 1, 1, 20", "1e9*i*R, 1e-6, 1e-12, 20e-9", "-R_x, 1e3, 1e9, 8"})
    void theLayerAbsorbsAPacketInAnyUnits(String dynamics, double unit, double dispersion, double time) {
        Problem.Builder free = law("d*u_xx = 0", dynamics)
                .parameter("d", dispersion)
                .parameter("a", unit)
                .length(80 * unit)
                .points(256);
        Trajectory run =
                completed(free, until(time).from("cos(2*x/a)*exp(-(x/a)^2/25)").absorbing());
        assertTrue(
                run.end().power() < 1e-4 * run.start().power(),
                run.end().power() / run.start().power() + "");
    }

    @Test
    void theLayerAbsorbsWhereTheFieldsDifferInUnits() {
        Problem.Builder string = Problem.builder()
                .fields("u", "v")
                .equation("v = 0", "1e4*u_xx = 0")
                .dynamics("R", "R")
                .measure("m", "integral(u^2)")
                .length(80)
                .points(192);
        assertTrue(measure(completed(
                        string, until(0.7).from("cos(2*x)*exp(-x^2/16)", "0").absorbing()))
                < 1e-6);
    }

    @Test
    @Tag("slow")
    void aChosenBoxKeepsASolitonOutOfItsLayer() {
        Trajectory run = completed(
                soliton().measure("m", CENTRE), until(40).from("u*exp(2*i*x)").absorbing());
        assertEquals(160, measure(run), 1e-4);
    }

    @Test
    void aGuessThatWasMeantAsTheStartIsTold() {
        Problem.Builder boxed = soliton().length(40).points(256);
        assertEquals(
                List.of("guess-not-evolved"),
                codes(completed(boxed.guess("3*sech(x)"), until(0.1).fromWave())
                        .evolution()
                        .warnings()));
        assertEquals(
                List.of(),
                completed(boxed.guess("1.4*sech(x)"), until(0.1).fromWave())
                        .evolution()
                        .warnings());
    }

    @Test
    void aPowerThatWasMeantAsAModulusIsTold() {
        Trajectory run = completed(schroedinger("u_xx + u^3 = u"), until(0.01).from("sech(x)"));
        assertEquals(List.of("no-phase-symmetry"), codes(run.evolution().warnings()));
    }

    @Test
    void anUnusableStartIsRefusedWithItsCause() {
        assertRefused("one formula or array for each", soliton(), until(1).from("u", "u"));
        assertRefused("'w'", soliton(), until(1).from("2*w"));
        assertRefused("zero at every point", soliton(), until(1).from("0*u"));
        assertRefused("give grid.length", soliton(), until(1).from("1 + 0.01*cos(x)"));
    }
}
