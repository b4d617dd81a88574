package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.converged;
import static solitary.methods.Waves.equation;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Seek;
import solitary.spi.Stop;

/** What the default method spends where no symmetry helps. The reference powers are those of the benchmark's NumPy peers. */
class WorkTest {
    private static Problem.Builder defectLattice() {
        return equation("laplacian(u) + V*u + u^3 = 5*u")
                .parameter("V", "4*(cos(x)^2 + cos(y)^2) + 0.2*exp(-(x - 0.7)^2 - (y - 0.3)^2)")
                .guess("exp(-r^2/2)")
                .grid(Grid.cube(2, 20 * Math.PI, 256));
    }

    private static Result within(double transforms, Problem.Builder problem) {
        Result result = converged(problem);
        assertTrue(result.transforms() < transforms, () -> result.transforms() + " transforms: " + result.stages());
        return result;
    }

    private static String lastStage(Result result) {
        return result.stages().get(result.stages().size() - 1);
    }

    /** Solves by two grids, and compares the power with that of Newton's method on the given grid alone. */
    private static void assertTwoGridsAgree(double transforms, Problem.Builder problem) {
        Result result = within(transforms, problem);
        assertTrue(lastStage(result).startsWith("two-grid"), result.stages()::toString);
        Result plain = converged(problem.method(Choice.of("newton-krylov")));
        assertRelative(plain.power(), result.power(), 1e-8);
        assertRelative(plain.peak(), result.peak(), 1e-8);
    }

    @Test
    void aLatticeWithADefectTakesItsSlowStepsOnTheCoarseGrid() {
        assertRelative(1.435657574, within(85, defectLattice()).power(), 1e-8);
    }

    @Test
    void aSkewWellTakesFewResidualsOnItsOwnGrid() {
        Problem.Builder well = equation("laplacian(u) + V*u + u^3 = 1.5*u")
                .parameter(
                        "V",
                        "3*exp(-(x^2 + 2*y^2 + z^2 + x*y + y*z/2)/8) + 0.5*exp(-((x - 1)^2 + (y + 0.5)^2 + (z - 0.7)^2)/2)")
                .guess("exp(-r^2/4)")
                .grid(Grid.cube(3, 24, 96));
        assertRelative(4.459530331, within(33, well).power(), 1e-8);
    }

    @Test
    void aSteepWhithamWaveTakesNoStepOnItsOwnGrid() {
        Result result = within(
                40,
                equation("fourier(sqrt(tanh(k)/k), u) + u^2 = 1.22*u")
                        .guess("0.3*sech(x)^2")
                        .length(60)
                        .points(8192));
        assertRelative(0.1826237612, result.power(), 1e-8);
        assertTrue(lastStage(result).contains("8192 points, mirrored: 0 steps"), result.stages()::toString);
    }

    /** The peer spends 15,000 transforms on it. */
    @Test
    @Tag("slow")
    void aLatticeOfVorticesIsFollowedAlongItsSoftMode() {
        Result result = within(
                7_000,
                equation("-laplacian(u)/2 + V*u + 200*abs(u)^2*u + 0.7*i*(x*u_y - y*u_x) = mu*u")
                        .parameter("V", "(x^2 + 1.1*y^2)/2")
                        .guess("(0.8*(x + i*y) - 0.04 + (0.1 + 0.1*i)*x*y + 0.1*i*x^2)*exp(-r^2/8)")
                        .seek(Seek.MINIMUM)
                        .constraint(Constraint.power(1, "mu"))
                        .grid(Grid.cube(2, 20, 128)));
        assertEquals(4.8693282586, result.energy().orElseThrow(), 1e-9);
        assertEquals(0, result.index().orElseThrow());
    }

    /** Pohozaev's identities give the energy of this wave as -1/3 of its power. The measure has no spherical symmetry. */
    @Test
    void aSphericalWaveIsSolvedOnOneCartesianGrid() {
        Result result =
                within(15, equation("laplacian(u) + u^2 = u").dimensions(3).measure("spread", "integral(x^2*u^2)"));
        assertEquals(
                1,
                result.stages().stream().filter(stage -> stage.contains(" x ")).count(),
                result.stages()::toString);
        assertTrue(result.domain().isPeriodicBox());
        assertRelative(-result.power() / 3, result.energy().orElseThrow(), 1e-7);
        assertTrue(result.error().orElseThrow() < 1e-5);
        assertEquals(0, result.index().orElseThrow());
    }

    @Test
    void aGuessOffTheCentreGetsNoRadialStart() {
        Result result = converged(equation("laplacian(u) + u^2 = u")
                .guess("4*exp(-((x - 1)^2 + y^2 + z^2)/3)")
                .measure("centre", "integral(x*u^2)/integral(u^2)"));
        assertEquals(1, result.measures().get("centre"), 0.3);
    }

    @Test
    void aFixedPeakIsNotSoughtFromZero() {
        Result bratu = converged(equation("laplacian(u) + a*exp(u) = 0")
                .dimensions(2)
                .to(1)
                .boundary("rim", "u = 0")
                .constraint(Constraint.peak(4, "a")));
        assertRelative(8 * Math.expm1(2) / Math.exp(4), bratu.parameters().get("a"), 1e-8);
    }

    @Test
    void aWaveAtRoundOffIsPolishedNoFurther() {
        List<String> stages = converged(equation("u_xx + u^3 = u")).stages();
        assertEquals(
                1,
                stages.stream()
                        .filter(stage -> stage.startsWith("newton-krylov"))
                        .count(),
                stages::toString);
    }

    /** Round-off stops the closer solves by which the error is estimated. */
    @Test
    void theStagesOfAConvergedSolveEndWithItsWave() {
        Result result = converged(
                equation("laplacian(u) + u^3 = u").dimensions(3).basis("radial").nodes(2));
        assertFalse(lastStage(result).endsWith("stalled"), result.stages()::toString);
    }

    /** The ring is deepest at the positive x axis, by so little that a rough grid's points hold the wave wherever it is. */
    @Test
    @Tag("slow")
    void aWaveSlidesRoundARingToItsDeepestPlace() {
        Result result = converged(equation("laplacian(u) + V*u + u^3 = 3*u")
                .parameter("V", "1.5*exp(-(r^2 - 9)^2/40)*(1 + 0.0003*x)")
                .guess("2*exp(-(x - 2)^2 - (y - 2.4)^2)")
                .seek(Seek.MINIMUM)
                .measure("height", "integral(y*u^2)/integral(u^2)")
                .grid(Grid.cube(2, 20, 192)));
        assertEquals(0, result.measures().get("height"), 1e-3);
        assertEquals(0, result.index().orElseThrow());
    }

    /** Near a band edge, a residual in the slow modes means an error fifty times as large. */
    @Test
    void twoGridsLeaveNoErrorInTheSlowModes() {
        Result quick = converged(Waves.lattice());
        assertTrue(lastStage(quick).startsWith("two-grid"), quick.stages()::toString);
        Result close = converged(Waves.lattice().stop(Stop.DEFAULT.atResidual(1e-13)));
        assertRelative(close.power(), quick.power(), 3e-10);
    }

    @Test
    void twoGridsServeAnEquationWithGainAndLoss() {
        assertTwoGridsAgree(
                60,
                equation("laplacian(u) + (V + i*W)*u + abs(u)^2*u = 2.5*u")
                        .parameter("V", "2*exp(-(x^2 + x*y + 2*y^2)/2)")
                        .parameter("W", "0.3*(x + y/2)*exp(-r^2/2)")
                        .guess("1.5*exp(-r^2/2)")
                        .grid(Grid.cube(2, 18, 128)));
    }

    @Test
    void twoGridsKeepAConstraint() {
        assertTwoGridsAgree(
                70,
                equation("laplacian(u) + V*u + u^3 = mu*u")
                        .parameter("V", "2*exp(-(x - 0.3)^2 - x*y - 2*y^2)")
                        .constraint(Constraint.power(5, "mu"))
                        .guess("exp(-r^2/2)")
                        .grid(new Grid(List.of(20.0, 18.0), List.of(150, 125))));
    }

    @Test
    void twoGridsGiveTheSameBitsOnAnyNumberOfThreads() {
        Problem problem = defectLattice().build();
        Result one = Waves.SOLVER.withThreads(1).solve(problem);
        Result three = Waves.SOLVER.withThreads(3).solve(problem);
        assertEquals(one.stages(), three.stages());
        assertArrayEquals(one.fields().get("u").real(), three.fields().get("u").real());
    }
}
