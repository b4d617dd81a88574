package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Warning;

/** Short ways to state and solve problems in tests. */
final class Waves {
    static final Solver SOLVER = Solver.create();
    static final double TOWNES_POWER = 11.7008965246;

    private Waves() {}

    static Problem.Builder equation(String text) {
        return Problem.builder().equation(text);
    }

    static Problem.Builder pair(String first, String second) {
        return Problem.builder().fields("u", "v").equation(first, second);
    }

    /** The soliton {@code √2 sech x}, of power 4, from a rough guess. */
    static Problem.Builder soliton() {
        return equation("u_xx + u^3 = mu*u")
                .parameter("mu", 1)
                .guess("exp(-x^2)")
                .length(60)
                .points(512);
    }

    /** Example 4.2(a) of the paper. */
    static Problem.Builder lattice() {
        return equation("laplacian(u) + 4*(cos(x)^2 + cos(y)^2)*u + u^3 = 4.95*u")
                .guess("1.5*exp(-r^2)")
                .grid(Grid.cube(2, 10 * Math.PI, 128));
    }

    static Result solve(Problem.Builder problem) {
        return SOLVER.solve(problem.build());
    }

    static Result converged(Problem.Builder problem) {
        Result result = solve(problem);
        assertTrue(result.converged(), () -> result + " " + result.stages());
        return result;
    }

    static List<String> codes(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }
}
