package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.codes;
import static solitary.methods.Waves.converged;
import static solitary.methods.Waves.equation;
import static solitary.methods.Waves.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Problem;
import solitary.spi.Result;

/** A wave that is not the one meant, or no wave at all, is never returned in silence, and no message gives a false cause. */
class WrongWaveTest {
    private static final String SERRE =
            "u/(1 + u) - u/c^2 - (u/(1 + u))^2/2 - dx((1 + u)^3*dx(u/(1 + u)))/(3*(1 + u)^2)"
                    + " + ((1 + u)*dx(u/(1 + u)))^2/2";

    private static String warning(Result result, String code) {
        return result.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + code + " among " + result.warnings()))
                .message();
    }

    @ParameterizedTest(name = "{0} from {1}")
    @CsvSource(delimiter = '|', textBlock = """
            u_xx - u^2 = u | sech(x)                   | opposite sign
            u_xx + u^2 = u | -2*exp(-x^2/9)            | opposite sign
            u_xx + u^3 = u | sech(x + 5) + sech(x - 5) | fewer humps
            """)
    void aWaveUnlikeTheGuessSaysHow(String text, String guess, String difference) {
        assertTrue(
                warning(converged(equation(text).guess(guess)), "unlike-guess").contains(difference));
    }

    /** So far apart, two humps feel each other about as weakly as the tolerance, and may pass for a pair. */
    @Test
    void twoDistantHumpsDoNotBecomeOneInSilence() {
        Result result = converged(
                Waves.soliton().guess("1.41421*(sech(x + 12) + sech(x - 12))").length(80));
        assertRelative(codes(result).contains("unlike-guess") ? 4 : 8, result.power(), 1e-6);
    }

    @Test
    void theSignOfTheGuessIsKeptWhereBothHaveWaves() {
        Result depression = converged(equation("u_xx + u^2 + u^3 = u").guess("-sech(x)"));
        assertRelative((Math.sqrt(22) + 2) / 3, depression.peak(), 1e-7);
        assertEquals(List.of(), codes(depression));
    }

    /** A train of humps in this gap has a power of about 5 for each. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 3.7, 4.4, 5})
    void oneHumpInABandGapStaysOne(double mu) {
        Problem.Builder problem = equation("u_xx - 6*sin(x)^2*u - u^3 + mu*u = 0")
                .parameter("mu", mu)
                .guess("1.8*sech(x)*cos(x)");
        Result result = converged(problem);
        assertEquals(List.of(), codes(result));
        double[] x = result.grid().coordinates(0);
        double[] u = result.field("u").real();
        assertTrue(
                IntStream.range(0, x.length).allMatch(j -> Math.abs(x[j]) < 1.5 || Math.abs(u[j]) < result.peak() / 2));
    }

    /** On a background {@code b}, the KdV soliton has the height {@code (c - 6b)/2} above it. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "newton-krylov"})
    void anIntegratedEquationKeepsTheBackgroundOfItsGuess(String method) {
        Problem.Builder problem =
                equation("u_xxx + 6*u*u_x = 5*u_x").guess("0.5 + sech(x)").method(Choice.of(method));
        Result result = converged(problem);
        assertRelative(1.5, result.peak(), 1e-7);
        assertRelative(1.5, converged(problem.guess(result)).peak(), 1e-7);
    }

    /** Serre's wave has the depth {@code c²} at its crest. The equation is singular at zero depth. */
    @Test
    void aBackgroundIsFoundWithNoGuess() {
        assertRelative(
                4,
                converged(equation("4/3*(u_xx - u_x^2/u) + 4/u + u^2/2 = 4.5")).peak(),
                1e-7);
    }

    /** A delta well of strength 1 leaves a power of 2, where the free soliton has 4. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.01", "-0.37, 0.004"})
    void aNarrowWellIsResolvedOrReported(double place, double width) {
        Problem.Builder problem = equation("u_xx + exp(-((x - a)/w)^2)/(w*sqrt(pi))*u + u^3 = u")
                .parameter("a", place)
                .parameter("w", width);
        assertEquals(2, converged(problem).power(), width);
        assertTrue(warning(converged(problem.length(50).points(256)), "under-resolved")
                .contains("coefficient"));
    }

    @Test
    void aJumpInACoefficientIsNamedAsTheLimitAndCountedInTheError() {
        Result result = converged(equation("u_xx + (1 + sign(1 - abs(x)))/2*u + u^3 = 2*u"));
        assertEquals(List.of("under-resolved"), codes(result));
        assertTrue(warning(result, "under-resolved").contains("jumps"));
        // By shooting inside the well, matched to the sech outside.
        assertRelative(3.86733545, result.power(), 10 * result.error().orElseThrow());
    }

    /** The guess solves the equation at every grid point, but lies on both sides of the pole at 1. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "newton-krylov"})
    void aStateThatPassesThroughAPoleIsNoAnswer(String method) {
        Result result = solve(equation("(u_xx + u^3 - u)/(1 - u)")
                .guess("sqrt(2)*sech(x)")
                .length(60)
                .points(512)
                .method(Choice.of(method)));
        // The negative soliton stays on one side, and auto may find that.
        assertTrue(
                result.converged()
                        ? result.field("u").real(256) < 0 && codes(result).contains("unlike-guess")
                        : result.message().contains("singularity"),
                result::toString);
    }

    /** The first integral allows no wave above zero, and one below would have to pass {@code u = -1} with a cusp. */
    @Test
    void aStateThatPassesWhereTheEquationDegeneratesIsNoAnswer() {
        Result result = solve(equation("(1 + u)*u_xx + u_x^2/2 = u - 3*u^2 + 2.05*u^3"));
        assertFalse(result.converged(), result::toString);
    }

    @Test
    void roundOffBesideConstantTermsIsNoWave() {
        Result result = solve(equation("u_xx + 1 - exp(u) = 0")
                .guess("1e-17*sech(x)")
                .length(40)
                .points(128));
        assertFalse(result.converged(), result::toString);
    }

    @Test
    void aTermThatOverflowsMakesNoResidualSmall() {
        Result result =
                solve(Waves.soliton().equation("1e100*(u_xx + u^3 - mu*u)").guess("1e30*sech(x)"));
        assertTrue(result.converged(), result::toString);
        assertRelative(4, result.power(), 1e-8);
    }

    /** The wave of this power would be wider than any box. */
    @Test
    void aHumpSoWideThatAnyShapeWouldDoIsNoWave() {
        Result result = solve(equation("u_xx - u^3 = mu*u")
                .constraint(Constraint.power(1, "mu"))
                .guess("exp(-(x/1e14)^2)"));
        assertFalse(result.converged(), result::toString);
    }

    @Test
    void aGuessThatSolvesTheProblemIsReturnedAtItsOwnScale() {
        Result result = converged(equation(SERRE).parameter("c", 2).guess("3*sech(0.75*x)^2"));
        assertRelative(16, result.power(), 1e-9);
        assertTrue(result.iterations() < 10, result::toString);
    }

    /** The Thomas-Fermi radius is {@code (3g/2)^(1/3)}. */
    @ParameterizedTest
    @ValueSource(doubles = {400, 1e4})
    void aTrappedCloudGetsABoxOfItsOwnSize(double g) {
        Result result = converged(
                equation("-u_xx/2 + x^2*u/2 + g*u^3 = mu*u").parameter("g", g).constraint(Constraint.power(1, "mu")));
        assertTrue(result.grid().length().get(0) < 5 * Math.cbrt(1.5 * g), result.grid()::toString);
    }

    /** Each has a wave, which is ten thousand times as wide as this box. */
    @ParameterizedTest
    @ValueSource(
            strings = {SERRE, "c^2*u = fourier((sin(k/2)/(k/2))^2, exp(u) - 1)", "u_xx - u - i*u_x + i*abs(u)^2*u_x"})
    void aFailureOnAHopelessGridBlamesNeitherTheSpectrumNorTheSign(String text) {
        Result result = solve(equation(text).parameter("c", 2).length(1e-3).points(8));
        assertFalse(result.converged(), result::toString);
        assertTrue(result.message().contains("not established"), result::toString);
        assertTrue(result.message().contains("The search started from"), result::toString);
    }

    @Test
    void tailsThatRadiateAreNotCalledAlgebraic() {
        Result result = converged(equation("u_xx + 0.04*u_xxxx + 3*u^2 = u"));
        assertTrue(warning(result, "box-too-small").contains("radiate"), result.warnings()::toString);
    }
}
