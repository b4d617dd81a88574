package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Result;

/** Waves that select a parameter, and integral conditions, against closed forms. */
class SelectedUnknownsTest {
    private static final Solver SOLVER = Solver.create();

    /** Pereira and Stenflo's pulse has this frequency. */
    private static final double FREQUENCY = 0.29898421628226;

    private static Problem.Builder pulse(String more) {
        return Problem.builder()
                .equation("(0.1 + 0.5*i)*u_xx + (0.3 + i)*abs(u)^2*u - loss*u" + more + " = i*w*u")
                .guess("sech(x)")
                .parameter("loss", 0.1)
                .parameter("w", 0.5);
    }

    private static Problem.Builder front(double threshold, double speed) {
        return Problem.builder()
                .equation("u_xx + c*u_x + u*(1 - u)*(u - a) = 0")
                .guess("(1 - tanh(x/2))/2")
                .parameter("a", threshold)
                .parameter("c", speed);
    }

    private static double found(Problem.Builder problem, String name) {
        Result result = SOLVER.solve(problem.build());
        assertTrue(result.converged(), result::toString);
        return result.parameters().getOrDefault(name, Double.NaN);
    }

    private static void assertRefused(Problem.Builder problem, String... words) {
        String message = assertThrows(InvalidInputException.class, () -> SOLVER.solve(problem.build()))
                .getMessage();
        Arrays.stream(words).forEach(word -> assertTrue(message.contains(word), message));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.4, 1", "0.8, 0.2"})
    void aFrontSelectsItsSpeedFromAnyStart(double threshold, double start) {
        assertEquals(
                (1 - 2 * threshold) / Math.sqrt(2),
                found(front(threshold, start).unknowns("c"), "c"),
                1e-8);
    }

    /** Fisher's fronts exist for all speeds from 2 up, and Zeldovich's from 1/√2. Nagumo's and Burgers's have one. */
    @ParameterizedTest
    @CsvSource({
        "u*(1 - u), 2.5, false",
        "u*(1 - u), 1.5, false",
        "u^2*(1 - u), 0.7, false",
        "u^2*(1 - u), 0.2, false",
        "u*(1 - u)*(u - 0.05), 0.5, true",
        "-u*u_x, 0.3, true"
    })
    void aFrontIntoAnUnstableStateSelectsNoSpeed(String reaction, double start, boolean selects) {
        Result result = Waves.converged(Waves.equation("u_xx + c*u_x + (" + reaction + ")")
                .guess("(1 - tanh(x/2))/2")
                .parameter("c", start)
                .unknowns("c"));
        assertEquals(selects, !Waves.codes(result).contains("not-selected"));
        assertEquals(selects, result.error().isPresent());
    }

    @Test
    void aFrontAtRestSelectsTheMaxwellPoint() {
        assertEquals(0.5, found(front(0.3, 0).unknowns("a"), "a"), 1e-8);
    }

    @Test
    void aConditionOfTheUsersReplacesThePhaseCondition() {
        Problem.Builder placed = front(0.25, 0.2)
                .unknowns("c")
                .conditions("integral((x - 1)*u_x^2) = 0")
                .measure("place", "integral(x*u_x^2)/integral(u_x^2)");
        Result result = SOLVER.solve(placed.build());
        assertEquals(Math.sqrt(0.125), result.parameters().get("c"), 1e-8);
        assertEquals(1, result.measures().get("place"), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e5})
    void aPulseSelectsItsFrequencyInAnyUnits(double unit) {
        Problem.Builder scaled = Problem.builder()
                .equation("(0.1 + 0.5*i)*s^3*u_xx + (0.3 + i)*abs(u)^2*u - 0.1*s*u = i*w*u")
                .guess("sqrt(s)*sech(x/s)")
                .parameter("s", unit)
                .parameter("w", 0.5 * unit)
                .unknowns("w");
        assertEquals(FREQUENCY, found(scaled, "w") / unit, 1e-8);
    }

    @Test
    void theUnknownNeedNotBeTheFrequency() {
        assertEquals(
                0.1,
                found(
                        pulse("")
                                .parameter("w", FREQUENCY)
                                .parameter("loss", 0.15)
                                .unknowns("loss"),
                        "loss"),
                1e-8);
    }

    @Test
    void twoSymmetriesSelectTwoUnknowns() {
        Problem.Builder shifted = pulse(" + (c - 0.3)*u_x").parameter("c", 0.2).unknowns("c", "w");
        assertEquals(0.3, found(shifted, "c"), 1e-8);
        assertEquals(FREQUENCY, found(shifted, "w"), 1e-8);
    }

    @Test
    void aConditionFixesTheSizeInPlaceOfThePower() {
        // The fourth power of sqrt(2 mu) sech(sqrt(mu) x) has the integral 16 mu^1.5 / 3.
        Problem.Builder soliton = Problem.builder()
                .equation("u_xx + u^3 = mu*u")
                .guess("2*sech(x)")
                .unknowns("mu");
        assertEquals(4, found(soliton.conditions("integral(u^4) = 128/3"), "mu"), 1e-8);
    }

    @Test
    void theMomentumFixesTheSpeed() {
        // The soliton is sqrt(2) sech(x) exp(i c x / 2), with mu = 1 + c²/4.
        Problem.Builder moving = Problem.builder()
                .equation("u_xx - i*c*u_x + abs(u)^2*u = mu*u")
                .constraint(Constraint.power(4, "mu"))
                .conditions("imag(integral(conj(u)*u_x)) = 3")
                .unknowns("c");
        assertEquals(1.5, found(moving, "c"), 1e-8);
    }

    @Test
    void theWrongNumberOfUnknownsIsNamedWithTheSymmetries() {
        Problem.Builder soliton =
                Problem.builder().equation("u_xx + u^3 = mu*u").unknowns("mu");
        assertRefused(soliton, "too many", "translation along x");
        assertRefused(soliton.conditions("integral(u^2) = 4", "integral(u^4) = 1"), "too few", "translation along x");
        assertRefused(pulse("").unknowns("w", "loss"), "too many", "a change of phase");
        assertRefused(
                pulse(" + 0.02*u_xxx").unknowns("w").length(60).points(256),
                "too few",
                "a change of phase and translation along x");
    }

    @Test
    void aConditionMustBeOneRealNumber() {
        assertRefused(pulse("").unknowns("w").conditions("abs(u)^2 = 1"), "varies from point to point");
        assertRefused(pulse("").unknowns("w").conditions("integral(u^2) = 1"), "is not real");
    }

    @Test
    void aMethodThatCannotMeetThemIsRefused() {
        assertRefused(
                pulse("").unknowns("w").length(60).points(256).method(Choice.of("squared-operator")), "cannot meet");
    }

    @Test
    void aFailureAtFixedParametersSuggestsTheUnknown() {
        Result result = SOLVER.solve(pulse("").build());
        assertFalse(result.converged());
        assertTrue(result.message().contains("unknown = \"w\""), result.message());
    }
}
