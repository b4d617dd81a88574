package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.converged;
import static solitary.methods.Waves.equation;
import static solitary.methods.Waves.soliton;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Choice;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Stop;

/** It is the same problem in other units, on the other side and times any factor. */
class InvarianceTest {
    private static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    /** With {@code u = A U(x/w)}, the cubic-quintic wave of power 2.50044999062 gets the factor {@code A² w}. */
    @ParameterizedTest
    @MethodSource("seeds")
    void rescalingSpaceFieldAndEquationRescalesThePower(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double width = Math.pow(10, random.nextDouble(-6, 6));
        double height = Math.pow(10, random.nextDouble(-6, 6));
        Problem.Builder problem = equation("f*(w^2*u_xx - u^5/A^4) = f*(0.15*u - u^3/A^2)")
                .parameter("w", width)
                .parameter("A", height)
                .parameter("f", (random.nextBoolean() ? -1 : 1) * Math.pow(10, random.nextDouble(-8, 8)));
        if (seed % 2 == 0) {
            problem.guess("A*exp(-(x/w/3)^2)/2").length(160 * width).points(512);
        }
        assertRelative(
                2.50044999062 * height * height * width, converged(problem).power(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mu*u - u^3 = u_xx",
                "-7*u_xx = 7*u^3 - 7*mu*u",
                "(u_xx + u^3 - mu*u)/1e5 = 0",
                "(2 - 3*i)*(u_xx + abs(u)^2*u - mu*u) = 0"
            })
    void aNamedMethodTakesTheSameStepsHoweverTheEquationIsTyped(String text) {
        Problem.Builder problem = soliton()
                .method(Choice.of("petviashvili").with("step", 1.2).with("c", 1))
                .accelerators(Choice.of("mode-elimination"))
                .stop(Stop.DEFAULT.atChange(1e-10));
        Result plain = converged(problem);
        Result retyped = converged(problem.equation(text));
        assertEquals(plain.iterations(), retyped.iterations());
        assertRelative(4, retyped.power(), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "petviashvili"})
    void theThreadCountChangesNoBit(String method) {
        Problem problem = equation("laplacian(u) + u^3 = u")
                .guess("2*exp(-(x - 0.1)^2 - y^2)")
                .length(30, 32)
                .points(288, 384)
                .method(Choice.of(method))
                .build();
        Result one = Solver.create().withThreads(1).solve(problem);
        Result three = Solver.create().withThreads(3).solve(problem);
        assertTrue(one.converged());
        assertArrayEquals(one.field("u").real(), three.field("u").real());
    }
}
