package solitary.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import solitary.methods.Solver;
import solitary.operators.SemilinearEquation;
import solitary.spi.Choice;
import solitary.spi.FourierBackend;
import solitary.spi.Grid;
import solitary.spi.Parameters;
import solitary.spi.PointFunction;
import solitary.spi.Problem;
import solitary.spi.Provider;
import solitary.spi.Providers;
import solitary.spi.Result;
import solitary.spi.Space;
import solitary.spi.Stop;

/** What the benchmarks share: grids written as {@code 256x256}, one back end at a time, and a slowly converging problem. */
final class Setups {
    private static final double DEPTH = 4;
    private static final double MU = 4.95;

    private Setups() {}

    static Grid grid(String shape) {
        List<Integer> points = Stream.of(shape.split("x")).map(Integer::valueOf).toList();
        return new Grid(Collections.nCopies(points.size(), 10 * Math.PI), points);
    }

    /** Returns the installed providers, with this back end as the only one. */
    static Providers providers(String backend) {
        Providers installed = Providers.installed();
        List<Provider> chosen = new ArrayList<>();
        for (Class<? extends Provider> kind : Providers.KINDS) {
            if (kind != FourierBackend.class) {
                chosen.addAll(installed.all(kind));
            }
        }
        chosen.add(installed.find(FourierBackend.class, backend).orElseThrow());
        return Providers.of(chosen);
    }

    /** Returns some Petviashvili steps on the paper's Example 4.2(a), typed as a formula or written in Java. */
    static Problem lattice(String shape, boolean typed, int steps) {
        Problem.Builder builder = Problem.builder()
                .parameter("V0", DEPTH)
                .parameter("mu", MU)
                .guess("1.5*exp(-r^2)")
                .grid(grid(shape))
                .method(Choice.of("petviashvili"))
                .stop(Stop.DEFAULT.withIterations(steps));
        return (typed
                        ? builder.equation("laplacian(u) + V0*(cos(x)^2 + cos(y)^2)*u + u^3 = mu*u")
                        : builder.equation(new Lattice()))
                .build();
    }

    /** Solves, and makes sure that every step that will be counted was taken. */
    static Result takeAllSteps(Solver solver, Problem problem) {
        Result result = solver.solve(problem);
        if (result.iterations() != problem.stop().iterations()) {
            throw new IllegalStateException("ended after " + result.iterations() + " steps: " + result.status());
        }
        return result;
    }

    private static final class Lattice extends SemilinearEquation {
        @Override
        protected PointFunction symbol(Parameters parameters) {
            double mu = parameters.number("mu");
            return (kx, ky, kz) -> mu + kx * kx + ky * ky + kz * kz;
        }

        @Override
        protected Nonlinearity nonlinearity(Space space, Parameters parameters) {
            double depth = parameters.number("V0");
            double[] potential =
                    space.tabulate((x, y, z) -> depth * (Math.pow(Math.cos(x), 2) + Math.pow(Math.cos(y), 2)));
            return new Nonlinearity() {
                @Override
                public double value(int point, double u) {
                    return (potential[point] + u * u) * u;
                }

                @Override
                public double derivative(int point, double u) {
                    return potential[point] + 3 * u * u;
                }
            };
        }
    }
}
