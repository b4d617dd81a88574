package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.codes;
import static solitary.methods.Waves.converged;
import static solitary.methods.Waves.equation;
import static solitary.methods.Waves.soliton;
import static solitary.methods.Waves.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Grid;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Status;
import solitary.spi.Stop;

/** Every status and warning, and no success where there is no wave. */
class VerdictTest {
    private static final Choice PLAIN = Choice.of("petviashvili").with("step", 1);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u_xx - u^3 = mu*u                   | 1 | 1    | defocusing
            u_xx - u^3 = mu*u                   | 1 | -1   | defocusing
            laplacian(u) - u^3 = mu*u           | 2 | 1    | defocusing
            u_xx + u^3 = mu*u                   | 1 | -1   | needs mu above
            u_xx + u^3 + mu*u = 0               | 1 | 1    | needs mu below
            laplacian(u) + u^3 = mu*u           | 2 | -1   | inside the linear spectrum
            u_xx + u^2 = mu*u                   | 1 | -1   | inside the linear spectrum
            u_xx = mu*u                         | 1 | 1    | linear
            u_xx + u^3 - u^5 = mu*u             | 1 | 0.2  | no wave
            u_xx + u^3/(1 + u^2) = mu*u         | 1 | 1.1  | no wave
            u_xx + abs(u)^2*u + 0.1*i*u = mu*u  | 1 | 1    | no wave
            """)
    void whereNoWaveExistsTheCauseIsNamed(String text, int dimensions, double mu, String cause) {
        Result result = solve(equation(text).dimensions(dimensions).parameter("mu", mu));
        assertFalse(result.converged(), result::toString);
        assertTrue(result.message().contains(cause), result.message());
    }

    /** In two dimensions only the Townes power holds a cubic wave: less spreads, and more collapses. */
    @ParameterizedTest
    @CsvSource({"5, not-localized", "20, under-resolved"})
    void anArtefactOfTheGridIsNoWave(double power, String code) {
        Result result = solve(equation("laplacian(u) + u^3 = mu*u")
                .constraint(Constraint.power(power, "mu"))
                .grid(Grid.cube(2, 30, 128)));
        assertFalse(result.converged(), result::toString);
        assertTrue(codes(result).contains(code), result::toString);
    }

    @Test
    void aVanishingMultipleOfALinearModeIsNoWave() {
        assertFalse(
                solve(soliton().equation("u_xx + 2*sech(x)^2*u + u^3 = mu*u")).converged());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "petviashvili", "petviashvili-classic", "squared-operator", "newton-krylov"})
    void zeroIsNeverConverged(String method) {
        assertEquals(
                Status.COLLAPSED,
                solve(soliton().guess("0").method(Choice.of(method))).status());
    }

    @Test
    void aTinyStepIsNotConvergence() {
        Result result = solve(soliton()
                .method(Choice.of("squared-operator").with("step", 1e-13))
                .stop(Stop.DEFAULT.atChange(1e-10)));
        assertEquals(Status.STALLED, result.status());
    }

    @Test
    void tooLongAStepDiverges() {
        Result result =
                solve(soliton().method(PLAIN.with("step", 5).with("c", 1).with("alpha", 2)));
        assertEquals(Status.DIVERGED, result.status());
        assertTrue(result.message().contains("smaller step"), result.message());
    }

    @Test
    void leavingTheDomainOfATermIsNotFinite() {
        Result result =
                solve(soliton().equation("u_xx + u^3*sqrt(1.2 - u) = 4*mu*u").method(PLAIN));
        assertEquals(Status.NOT_FINITE, result.status());
        assertTrue(Double.isFinite(result.power()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "petviashvili"})
    void aLimitKeepsTheBestIterateToRestartFrom(String method) {
        Problem.Builder problem = Waves.lattice().method(Choice.of(method));
        Result stopped = solve(problem.stop(Stop.DEFAULT.withIterations(12)));
        assertEquals(Status.ITERATION_LIMIT, stopped.status());
        assertEquals(12, stopped.iterations());
        assertTrue(stopped.residual() < stopped.history().get(0).residual() / 10);
        assertRelative(2.18934940837, converged(Waves.lattice().guess(stopped)).power(), 1e-7);
    }

    @Test
    void timeAndCancellationEndASolve() {
        assertEquals(
                Status.TIME_LIMIT,
                solve(soliton().stop(Stop.DEFAULT.withSeconds(1e-9))).status());
        Result cancelled = Waves.SOLVER.solve(Waves.lattice().build(), new Monitor() {
            private int iteration;

            @Override
            public void observe(Progress progress) {
                iteration = progress.iteration();
            }

            @Override
            public boolean isCancelled() {
                return iteration >= 5;
            }
        });
        assertEquals(Status.INTERRUPTED, cancelled.status());
        assertEquals(5, cancelled.iterations());
    }

    @Test
    void aSolutionNeedsNoStep() {
        assertEquals(0, converged(soliton().guess("sqrt(2)*sech(x)")).iterations());
    }

    @Test
    void theToleranceRisesToTheRoundOffFloor() {
        Result result = converged(equation("-u_xxxxxxxx + u^3 = u").length(100).points(1000));
        assertTrue(result.tolerance() > 1e-10 && result.residual() <= result.tolerance());
        assertRelative(
                converged(equation("-u_xxxxxxxx + u^3 = u").length(100).points(256))
                        .power(),
                result.power(),
                1e-8);
        assertTrue(converged(soliton().stop(Stop.DEFAULT.atResidual(1e-20))).residual() < 1e-12);
    }

    @Test
    void eachWarningsSuggestionCuresIt() {
        Result small = converged(soliton().length(12).points(128));
        assertEquals(List.of("box-too-small"), codes(small));
        assertEquals(
                List.of(),
                codes(converged(soliton().length(suggested(small, "length")).points(512))));
        Result coarse = converged(soliton().points(96));
        assertTrue(codes(coarse).contains("under-resolved"));
        assertEquals(List.of(), codes(converged(soliton().points((int) suggested(coarse, "points")))));
    }

    private static double suggested(Result result, String key) {
        String message = result.warnings().get(result.warnings().size() - 1).message();
        int start = message.indexOf("grid." + key + " = [") + key.length() + 9;
        return Double.parseDouble(message.substring(start, message.indexOf(']', start)));
    }

    @Test
    void aCutLatticeAFlatStateAndAnUnusedParameterAreReported() {
        Result cut = converged(
                soliton().equation("u_xx - 6*sin(x)^2*u + u^3 + mu*u = 0").length(40));
        assertEquals(List.of("not-periodic"), codes(cut));
        assertTrue(cut.warnings().get(0).message().contains("13*pi"), cut.warnings()::toString);
        assertEquals(List.of("not-localized"), codes(converged(soliton().guess("1.1"))));
        assertEquals(List.of("unused-parameter"), codes(converged(soliton().parameter("nu", 2))));
    }

    @Test
    void aStiffTrapGetsNoWarningAndFewSteps() {
        Result result = converged(equation("-u_xx + x^4*u = mu*u")
                .constraint(Constraint.power(1, "mu"))
                .length(40)
                .points(512));
        assertEquals(List.of(), codes(result));
        assertTrue(result.iterations() < 300, result::toString);
    }
}
