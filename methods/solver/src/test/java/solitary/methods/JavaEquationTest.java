package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.converged;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitary.operators.SemilinearEquation;
import solitary.operators.Spaces;
import solitary.spi.Constraint;
import solitary.spi.FourierBackend;
import solitary.spi.Grid;
import solitary.spi.Method;
import solitary.spi.Model;
import solitary.spi.Parameters;
import solitary.spi.PointFunction;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Space;
import solitary.spi.Value;
import solitary.spi.Warning;

/** Equations and coefficients that are not formulas. */
class JavaEquationTest {
    private static final class Well extends SemilinearEquation {
        @Override
        protected PointFunction symbol(Parameters parameters) {
            double mu = parameters.number("mu");
            return (kx, ky, kz) -> mu + kx * kx + ky * ky + kz * kz;
        }

        @Override
        protected Nonlinearity nonlinearity(Space space, Parameters parameters) {
            double[] well = parameters.values("V", space);
            return new Nonlinearity() {
                @Override
                public double value(int point, double u) {
                    return (well[point] + u * u) * u;
                }

                @Override
                public double derivative(int point, double u) {
                    return well[point] + 3 * u * u;
                }
            };
        }
    }

    /** Its wave is {@code sech x}. */
    private static Problem.Builder well() {
        return Problem.builder()
                .equation(new Well())
                .parameter("mu", 1)
                .parameter("V", new Value.Computed((x, y, z) -> Math.pow(Math.cosh(x), -2)));
    }

    @Test
    void solvesWithNeitherFormulasNorAccelerators() {
        Providers all = Providers.installed();
        Solver bare = Solver.create()
                .withProviders(Providers.of(all.all(Method.class)).with(all.all(FourierBackend.class)));
        Result result = bare.solve(well().build());
        assertRelative(2, result.power(), 1e-7);
        assertRelative(-4.0 / 3, result.energy().orElseThrow(), 1e-7);
    }

    @Test
    void findsAnUnknownAndKeepsAPhase() {
        Result result = converged(
                well().parameter("mu", 3).constraint(Constraint.power(2, "mu")).guess("i*exp(-x^2)"));
        assertRelative(1, result.parameters().get("mu"), 1e-7);
        assertEquals(1, Arrays.stream(result.field("u").imaginary()).max().orElseThrow(), 1e-7);
    }

    @Test
    void aModelWarnsOfAParameterThatItDoesNotKnow() {
        Model model = new Model() {
            @Override
            public String name() {
                return "well";
            }

            @Override
            public String description() {
                return "its depth V has no default";
            }

            @Override
            public Problem example() {
                return Problem.builder().equation(new Well()).parameter("mu", 1).build();
            }
        };
        Problem problem = Problem.builder()
                .model("well")
                .parameter("V", "depth*sech(x)^2")
                .parameter("depth", 1)
                .parameter("muu", 4)
                .build();
        Result result = Solver.create()
                .withProviders(Providers.installed().with(List.of(model)))
                .solve(problem);
        assertEquals(
                List.of(new Warning("unused-parameter", "nothing uses the parameter 'muu'; did you mean 'mu'?")),
                result.warnings());
    }

    @Test
    void aCoefficientWithoutCoordinatesFixesThePoints() {
        double[] table = Spaces.real(Grid.cube(1, 50, 300), 1).tabulate((x, y, z) -> Math.pow(Math.cosh(x), -2));
        Result result = converged(well().equation("u_xx + V*u + u^3 = mu*u")
                .parameter("V", new Value.Data(Samples.of(List.of(300), table)))
                .length(50));
        assertEquals(List.of(300), result.grid().points());
        assertRelative(2, result.power(), 1e-8);
    }
}
