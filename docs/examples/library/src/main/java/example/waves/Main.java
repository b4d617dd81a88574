package example.waves;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import solitary.methods.Solver;
import solitary.spi.Grid;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Samples;

/** A tour of the library. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Solver solver = Solver.create();
        solveAFormula(solver);
        watchAndCancel(solver);
        solveConcurrently(solver);
    }

    private static void solveAFormula(Solver solver) {
        Problem problem = Problem.builder()
                .equation("laplacian(u) + u^3 = mu*u")
                .parameter("mu", 1)
                .grid(Grid.cube(2, 40, 384))
                .build();
        Result result = solver.solve(problem);
        if (!result.converged()) {
            throw new IllegalStateException(result.message());
        }
        Samples u = result.field("u");
        int n = u.shape().get(1);
        double centre = u.real(n / 2 * n + n / 2);
        System.out.printf("Townes soliton: power %.4f, u(0, 0) = %.4f%n", result.power(), centre);
    }

    private static void watchAndCancel(Solver solver) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Result result = solver.solve(Minimal.kdv(1), new Monitor() {
            @Override
            public void observe(Progress progress) {
                System.out.printf("step %d: residual %.0e%n", progress.iteration(), progress.residual());
                cancelled.set(progress.iteration() >= 3);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        });
        System.out.println(result.status().label() + " after " + result.iterations() + " steps");
    }

    private static void solveConcurrently(Solver solver) {
        List<String> peaks = Stream.of(1.0, 2.0, 3.0)
                .parallel()
                .map(speed -> solver.solve(Minimal.kdv(speed)))
                .map(result -> result.converged() ? "%.6f".formatted(result.peak()) : result.message())
                .toList();
        System.out.println("KdV peaks: " + peaks);
    }
}
