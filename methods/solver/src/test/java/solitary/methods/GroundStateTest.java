package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Seek;
import solitary.spi.Warning;

/** Minima and ground states, against closed forms and against problems that must have the same answer. */
class GroundStateTest {
    private static final Solver SOLVER = Solver.create();

    private static Result solve(Problem.Builder problem) {
        Result result = SOLVER.solve(problem.build());
        assertTrue(result.converged(), result::toString);
        return result;
    }

    private static Problem.Builder doubleWell() {
        return Problem.builder()
                .equation("-u_xx/2 + (x^2/50 + 2*exp(-x^2))*u - u^3 = mu*u")
                .constraint(Constraint.power(2, "mu"))
                .measure("place", "integral(x*u^2)");
    }

    @Test
    void aMinimumLeavesTheSaddleThatASymmetricGuessMeans() {
        Problem.Builder symmetric = doubleWell().guess("sech(x - 2) + sech(x + 2)");
        Result saddle = solve(symmetric);
        Result minimum = solve(symmetric.seek(Seek.MINIMUM));
        assertEquals(0, saddle.measures().get("place"), 1e-8);
        assertEquals(OptionalInt.empty(), saddle.index());
        assertEquals(-0.392034, minimum.parameters().get("mu"), 1e-6);
        assertEquals(OptionalInt.of(0), minimum.index());
    }

    @Test
    void aMinimumStaysInItsWellAndTheGroundStateDoesNot() {
        // In the weak limit the wells -n (n + 1) sech² bind at mu = -n².
        Problem.Builder wells = Problem.builder()
                .equation("-u_xx - (2*sech(x)^2 + 6*sech(x + 25)^2)*u + u^3 = mu*u")
                .constraint(Constraint.power(1e-7, "mu"))
                .guess("sech(x)");
        Result ground = solve(wells.seek(Seek.GROUND));
        assertEquals(-4, ground.parameters().get("mu"), 1e-6);
        assertEquals(-1, solve(wells.seek(Seek.MINIMUM)).parameters().get("mu"), 1e-6);
    }

    @Test
    void aNarrowWellIsNotLostBetweenThePoints() {
        // The well -n (n + 1) a² sech²(a x) binds at -n² a².
        Problem.Builder wells = Problem.builder()
                .equation("-u_xx - (exp(-x^2/9) + 200*sech(10*(x - 12))^2)*u + u^3 = mu*u")
                .constraint(Constraint.power(1e-7, "mu"));
        assertEquals(-100, solve(wells).parameters().get("mu"), 1e-5);
    }

    /** Its frequencies are the roots of the eigenvalues (3 ± √2)/2 of the quadratic form. */
    @Test
    void aTiltedTrapNeedsNoGuess() {
        Result ground = solve(Problem.builder()
                .equation("-laplacian(u)/2 + (x^2 + x*y + 2*y^2)/2*u = mu*u")
                .constraint(Constraint.power(1, "mu")));
        double expected = (Math.sqrt((3 + Math.sqrt(2)) / 2) + Math.sqrt((3 - Math.sqrt(2)) / 2)) / 2;
        assertEquals(expected, ground.parameters().get("mu"), 1e-8);
    }

    /** A force {@code f} moves a harmonic trap by {@code f}, and lowers it by {@code f²/2}. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-13, 1e-6, 1e-3, 0.03, 2})
    void aTrapMayLieAnyDistanceFromTheOrigin(double force) {
        Result ground = solve(Problem.builder()
                .equation("-u_xx/2 + (x^2/2 + f*x)*u = mu*u")
                .parameter("f", force)
                .constraint(Constraint.power(1, "mu")));
        assertEquals((1 - force * force) / 2, ground.parameters().get("mu"), 1e-8);
        assertTrue(ground.grid().size() < 300, ground.grid()::toString);
    }

    /** The ring is even in y, so the guess belongs on the x axis, where the ring is deepest. */
    @Test
    void aTiltedRingNeedsNoGuess() {
        Problem.Builder ring = Problem.builder()
                .equation("-laplacian(u)/2 + ((r - 4)^2/2 + 0.05*x)*u + 100*u^3 = mu*u")
                .dimensions(2)
                .constraint(Constraint.power(1, "mu"));
        Result chosen = solve(ring);
        Result guided = solve(ring.guess("exp(-(r - 4)^2)").grid(Grid.cube(2, 22, 256)));
        assertEquals(guided.parameters().get("mu"), chosen.parameters().get("mu"), 1e-7);
    }

    @Test
    void aRealGuessReachesAComplexGroundState() {
        // Three fields that each want the opposite sign to the others end a third of a turn apart, and then act as one.
        Result frustrated = solve(Problem.builder()
                .fields("u", "v", "w")
                .equation(
                        "-u_xx/2 + x^2/2*u + (v + w)/2 + 5*abs(u)^2*u = mu*u",
                        "-v_xx/2 + x^2/2*v + (u + w)/2 + 5*abs(v)^2*v = mu*v",
                        "-w_xx/2 + x^2/2*w + (u + v)/2 + 5*abs(w)^2*w = mu*w")
                .guess("sech(x)", "sech(x)", "sech(x)")
                .seek(Seek.GROUND)
                .constraint(Constraint.power(3, "mu")));
        Result one = solve(Problem.builder()
                .equation("-u_xx/2 + x^2/2*u - u/2 + 5*u^3 = mu*u")
                .constraint(Constraint.power(1, "mu")));
        assertEquals(one.parameters().get("mu"), frustrated.parameters().get("mu"), 1e-7);
        assertTrue(frustrated.field("u").isComplex());
    }

    @Test
    void aPairOfVorticesTurnsToWhereTheBoxLetsItRest() {
        Result pair = solve(Problem.builder()
                .equation("-laplacian(u)/2 + r^2/2*u + 100*abs(u)^2*u + 0.6*i*(x*u_y - y*u_x) = mu*u")
                .guess("((x + i*y)^2 - 1 - i/2)*exp(-r^2/4)")
                .seek(Seek.MINIMUM)
                .constraint(Constraint.power(1, "mu"))
                .grid(Grid.cube(2, 12, 48)));
        assertEquals(OptionalInt.of(0), pair.index());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSimpleEquationCostsLittleMoreThanItsFirstWave(int dimensions) {
        Problem.Builder soliton =
                Problem.builder().equation("laplacian(u) + u^3 = u").dimensions(dimensions);
        Result ground = solve(soliton);
        Result plain = solve(soliton.seek(Seek.LIKE_GUESS));
        assertEquals(plain.power(), ground.power());
        assertEquals(OptionalInt.of(0), ground.index());
        assertTrue(
                ground.transforms() < 1.5 * plain.transforms(), ground.transforms() + " against " + plain.transforms());
    }

    @Test
    void aSolitonThatIsASaddleComesWithAWarningOrNotAtAll() {
        // Beyond the fifth power a soliton of fixed power collapses or spreads.
        Problem.Builder supercritical =
                Problem.builder().equation("u_xx + u^7 = mu*u").constraint(Constraint.power(2, "mu"));
        Result saddle = solve(supercritical);
        assertEquals(OptionalInt.of(1), saddle.index());
        assertEquals(
                List.of("saddle"), saddle.warnings().stream().map(Warning::code).toList());
        Result none = SOLVER.solve(supercritical.seek(Seek.GROUND).build());
        assertFalse(none.converged(), none::toString);
    }

    @Test
    void aVectorSolitonKeepsBothFieldsUnlessTheGroundStateIsAskedFor() {
        Problem.Builder weak =
                Problem.builder().fields("u", "v").equation("u_xx + (u^2 + v^2/2)*u = u", "v_xx + (v^2 + u^2/2)*v = v");
        Result both = solve(weak);
        assertEquals(16.0 / 3, both.power(), 1e-7);
        assertEquals(OptionalInt.of(1), both.index());
        assertEquals(4, solve(weak.seek(Seek.GROUND)).power(), 1e-7);
    }

    @Test
    void whatHasNoMinimumIsRefused() {
        Map.of(
                        "no energy",
                                Problem.builder()
                                        .equation("i*u_xx + i*abs(u)^2*u - (1 + 4*i)*u + 2 = 0")
                                        .guess("sech(x)"),
                        "Lagrange multiplier", doubleWell().constraint(Constraint.peak(1, "mu")),
                        "its own methods", doubleWell().method(Choice.of("imaginary-time")))
                .forEach((cause, problem) -> {
                    String message = assertThrows(
                                    InvalidInputException.class,
                                    () -> SOLVER.solve(
                                            problem.seek(Seek.MINIMUM).build()))
                            .getMessage();
                    assertTrue(message.contains(cause), message);
                });
    }
}
