package solitary.sweep;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import solitary.methods.Solver;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;

/** The soliton of {@code u_xx + g u³ = μ u}, whose power is {@code 4 √μ / g}, and ways to run its sweeps. */
final class Fixtures {

    static final Solver SOLVER = Solver.create().withThreads(2);

    static final Problem SOLITON = Problem.builder()
            .equation("u_xx + g*u^3 = mu*u")
            .parameter("mu", 1)
            .parameter("g", 1)
            .length(50)
            .points(512)
            .build();

    private Fixtures() {}

    static Sweep sweep(Problem problem, String... ranges) {
        return Sweep.of(SOLVER, problem, Stream.of(ranges).map(Range::parse).toList());
    }

    /** Runs a shard on one thread, and returns the points that it had to solve. */
    static List<Integer> run(Sweep sweep, Path path, Shard shard) {
        List<Integer> solved = new ArrayList<>();
        SweepFolder folder = SweepFolder.prepare(path, sweep);
        Engine noting = (same, points, store, cancelled) -> {
            solved.addAll(points);
            Engine.threads(1).solve(same, points, store, cancelled);
        };
        folder.solve(sweep, shard, noting, SweepMonitor.NONE);
        folder.writeResults();
        return solved;
    }

    static String csv(Path folder) throws IOException {
        return Files.readString(folder.resolve("sweep.csv"));
    }

    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static void assertRefused(String cause, Executable action) {
        String message = assertThrows(InvalidInputException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
