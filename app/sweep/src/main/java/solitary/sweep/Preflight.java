package solitary.sweep;

import java.util.List;
import java.util.Objects;
import solitary.analysis.Stability;
import solitary.methods.Solver;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;
import solitary.spi.Problem;
import solitary.spi.Result;

/** Finds a mistake that would fail every point, by starting solves that are cancelled before their first step. */
final class Preflight {

    /** Some values may be invalid by themselves, so a problem is refused only if this many points all are. */
    private static final int PROBES = 64;

    /** Multiples of the golden ratio spread evenly over every range, whatever their sizes. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Preflight() {}

    static void check(Solver solver, Sweep sweep) {
        Problem complete = solver.complete(sweep.problem(1));
        if (sweep.plan().stability()) {
            Stability.requireDynamics(solver, complete);
        }
        Result started = startAny(solver, sweep);
        for (String name : sweep.plan().names()) {
            if (isUnused(name, started)) {
                List<String> used = complete.parameters().keySet().stream()
                        .filter(other -> !isUnused(other, started))
                        .toList();
                throw new InvalidInputException(
                        "cannot vary what the problem does not use: " + Names.unknown("parameter", name, used));
            }
        }
    }

    private static Result startAny(Solver solver, Sweep sweep) {
        int size = sweep.size();
        RuntimeException first = null;
        for (int probe = 0; probe < Math.min(size, PROBES); probe++) {
            int point = 1 + (size <= PROBES ? probe : probe == 1 ? size - 1 : (int) (probe * GOLDEN % 1 * size));
            try {
                return solver.solve(sweep.problem(point), PointSolver.monitor(() -> true));
            } catch (RuntimeException mistake) {
                first = first == null ? mistake : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    private static boolean isUnused(String name, Result result) {
        return result.warnings().stream()
                .anyMatch(warning -> warning.code().equals("unused-parameter")
                        && warning.message().contains("'" + name + "'"));
    }
}
