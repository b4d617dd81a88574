package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.converged;
import static solitary.methods.Waves.equation;
import static solitary.methods.Waves.lattice;
import static solitary.methods.Waves.soliton;
import static solitary.methods.Waves.solve;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Accelerator;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Method;
import solitary.spi.Problem;
import solitary.spi.Progress;
import solitary.spi.Providers;
import solitary.spi.Result;
import solitary.spi.Stop;

/** Methods and accelerators, alone and together. */
class SchemesTest {
    private static final Choice PLAIN = Choice.of("petviashvili").with("step", 1);
    private static final Choice ELIMINATION =
            Choice.of("mode-elimination").with("s", 1).with("start", 1e-2);
    private static final Stop CHANGE = Stop.DEFAULT.atChange(1e-10);

    private static Stream<Arguments> matrix() {
        Providers providers = Providers.installed();
        List<Arguments> rows = new ArrayList<>();
        for (String method : providers.names(Method.class)) {
            for (String first : List.of("none", "unstable-modes")) {
                for (String second : providers.names(Accelerator.class)) {
                    if (!second.equals(first) || first.equals("none")) {
                        for (String fixed : List.of("nothing", "power", "peak")) {
                            rows.add(Arguments.of(method, first, second, fixed));
                        }
                    }
                }
            }
        }
        return rows.stream();
    }

    /** Returns a word of the reason why a combination makes no sense, or null if it does. */
    private static String refusal(String method, List<String> stack, String fixed) {
        if (method.startsWith("petviashvili") && !fixed.equals("nothing")) {
            return "cannot keep a constraint";
        } else if (method.equals("imaginary-time") && fixed.equals("nothing")) {
            return "needs a [constraint]";
        } else if (method.equals("newton-krylov") && !stack.equals(List.of("none"))) {
            return "already converges faster";
        } else if (method.equals("squared-operator") && stack.contains("unstable-modes")) {
            return "no unstable modes";
        } else if (method.equals("imaginary-time")
                && fixed.equals("peak")
                && (stack.contains("joint-elimination") || stack.contains("unstable-modes"))) {
            return "no minimum";
        }
        return null;
    }

    @ParameterizedTest(name = "{0} + {1} + {2}, fixing {3}")
    @MethodSource("matrix")
    void everyCombinationConvergesOrIsRefusedWithTheReason(String method, String first, String second, String fixed) {
        List<String> stack = first.equals("none") ? List.of(second) : List.of(first, second);
        Problem.Builder problem = soliton()
                .guess("1.3*exp(-x^2/2)")
                .points(256)
                .length(40)
                .method(Choice.of(method))
                .accelerators(stack.stream()
                        .map(name -> name.equals("steffensen") ? Choice.of(name).with("start", 1e-4) : Choice.of(name))
                        .toArray(Choice[]::new));
        if (!fixed.equals("nothing")) {
            problem.constraint(fixed.equals("power") ? Constraint.power(4, "mu") : Constraint.peak(Math.sqrt(2), "mu"));
        }
        String reason = refusal(method, stack, fixed);
        if (reason == null) {
            Result result = converged(problem);
            assertRelative(4, result.power(), 1e-8);
            assertRelative(1, result.parameters().get("mu"), 1e-8);
        } else {
            assertRefused(problem, reason);
        }
    }

    private static void assertRefused(Problem.Builder problem, String reason) {
        String message =
                assertThrows(InvalidInputException.class, () -> solve(problem)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @ParameterizedTest
    @CsvSource({"mode-elimination, anderson, learn from", "anderson, unstable-modes, must come last", "none, none, once"
    })
    void aSenselessStackIsRefused(String first, String second, String reason) {
        assertRefused(soliton().method(PLAIN).accelerators(Choice.of(first), Choice.of(second)), reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_xx + u^3 - u^5/9 = mu*u        | single power
            u_xx + u^3/(1 + u^2/9) = mu*u    | single power
            u_xx + sech(x)*u + u^3 = 2*mu*u  | potential
            u_xx + u^3 + mu*u = 0            | positive definite
            """)
    void theClassicMethodRefusesOtherEquations(String text, String reason) {
        assertRefused(soliton().equation(text).method(Choice.of("petviashvili-classic")), reason);
    }

    @Test
    void theClassicMethodFindsItsExponent() {
        Result result = converged(soliton().equation("u_xx + u^2 = mu*u").method(Choice.of("petviashvili-classic")));
        assertEquals(2, result.settings().get("exponent"), 1e-9);
        assertRelative(6, result.power(), 1e-8);
    }

    /** Fixing the power fails beyond the critical exponent; fixing the peak does not. */
    @Test
    void amplitudeNormalisationReachesAnUnstableWave() {
        Result result = converged(soliton()
                .equation("u_xx + u^7 = mu*u")
                .points(1024)
                .constraint(Constraint.peak(Math.pow(4, 1.0 / 6), "mu"))
                .method(Choice.of("imaginary-time")));
        assertRelative(1, result.parameters().get("mu"), 1e-8);
    }

    @Test
    void theFitGivesThePapersShiftForTheDoubleWell() {
        Result result = converged(equation("u_xx + 6*(sech(x - 1)^2 + sech(x + 1)^2)*u - u^3 = 1.43*u")
                .guess("2*x*exp(-x^2)")
                .grid(Grid.cube(1, 20 * Math.PI, 512))
                .method(PLAIN.with("step", 1.6)));
        assertEquals(5.04, result.settings().get("c"), 0.02);
    }

    @Test
    void anIterationCostsTwoTransformsAndAllocatesNoField() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Long> allocated = new ArrayList<>();
        Problem problem =
                lattice().method(PLAIN).accelerators(ELIMINATION).stop(CHANGE).build();
        Result result =
                Waves.SOLVER.solve(problem, progress -> allocated.add(threads.getCurrentThreadAllocatedBytes()));
        assertTrue(result.transforms() <= 2.3 * result.iterations(), result.transforms() + " " + result);
        List<Progress> history = result.history();
        assertEquals(2 * 40, history.get(140).transforms() - history.get(100).transforms());
        assertTrue(allocated.get(140) - allocated.get(100) < 40 * (Double.BYTES * 128L * 128) / 8);
    }

    @ParameterizedTest
    @CsvSource({"anderson, 110", "joint-elimination, 90", "mode-elimination, 230"})
    void acceleratorsCutTheNineHundredStepsAtTheBandEdge(String name, int most) {
        Result result = converged(lattice().method(PLAIN).accelerators(Choice.of(name)));
        assertRelative(2.18934940837, result.power(), 1e-7);
        assertTrue(result.iterations() <= most, result::toString);
    }

    @Test
    void twoModesServeAsOneDoes() {
        Result result = converged(
                lattice().method(PLAIN).accelerators(ELIMINATION.with("s", 0.7).with("modes", 2)));
        assertTrue(result.iterations() < 300, result::toString);
    }

    @Test
    void theSafeguardCuresTheOverflowAndTheCycle() {
        Problem.Builder townes = equation("laplacian(u) + u^3 = u")
                .guess("1.5*exp(-r^2)")
                .grid(Grid.cube(2, 10 * Math.PI, 192))
                .method(PLAIN)
                .stop(CHANGE.withIterations(41));
        Choice full = ELIMINATION.with("start", 1e-3);
        assertTrue(solve(townes.accelerators(full)).converged());
        assertFalse(solve(townes.accelerators(full.with("safeguard", false))).converged());
        assertTrue(solve(lattice()
                        .grid(Grid.cube(2, 12 * Math.PI, 128))
                        .method(PLAIN)
                        .accelerators(ELIMINATION))
                .converged());

        Problem.Builder fixed = lattice()
                .equation("laplacian(u) + 4*(cos(x)^2 + cos(y)^2)*u + u^3 = mu*u")
                .constraint(Constraint.power(1.94, "mu"))
                .method(Choice.of("imaginary-time").with("step", 1).with("c", 1))
                .stop(CHANGE.withIterations(600));
        Choice half = Choice.of("mode-elimination").with("s", 0.5);
        assertTrue(solve(fixed.accelerators(half)).converged());
        assertFalse(solve(fixed.accelerators(half.with("safeguard", false))).converged());
    }

    @ParameterizedTest
    @CsvSource({"8, 2*x*exp(-r^2), 5.80088509915, 2", "3, (1 - 2*r^2)*exp(-r^2), 8.01352537941, 5"})
    void computedModesReachTheExcitedStatesOfAWell(double mu, String guess, double power, int unstable) {
        Result result = converged(equation("laplacian(u) + 20*(sech(x)*sech(y))^2*u + u^3 = mu*u")
                .parameter("mu", mu)
                .guess(guess)
                .grid(Grid.cube(2, 8 * Math.PI, 128))
                .method(Choice.of("petviashvili"))
                .accelerators(Choice.of("unstable-modes")));
        assertRelative(power, result.power(), 1e-7);
        assertEquals(unstable, result.settings().get("unstable-modes"));
        assertTrue(result.iterations() < 100, result::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"petviashvili", "squared-operator"})
    void thePapersSchemesServeCoupledAndComplexFields(String method) {
        Problem.Builder coupled =
                Waves.pair("u_xx + u*v = u", "2*v_xx + u^2 = 2*v").guess("2*exp(-x^2/4)", "exp(-x^2/4)");
        Problem.Builder complex = equation("u_xx + (sech(x)^2 + i*sech(x)*tanh(x)/2 + abs(u)^2)*u = u")
                .guess("sech(x)");
        for (Problem.Builder problem : List.of(coupled, complex)) {
            problem.length(50).points(256).method(Choice.of(method)).accelerators(Choice.of("mode-elimination"));
        }
        assertRelative(18, converged(coupled).power(), 1e-7);
        assertRelative(37.0 / 18, converged(complex).power(), 1e-7);
    }

    @Test
    void aNamedMethodGetsAGuessAndAGridToo() {
        assertRelative(4, converged(equation("u_xx + u^3 = u").method(PLAIN)).power(), 1e-7);
    }
}
