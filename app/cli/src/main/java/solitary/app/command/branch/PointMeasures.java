package solitary.app.command.branch;

import java.util.IdentityHashMap;
import java.util.Map;
import solitary.analysis.Branch;
import solitary.methods.Solver;
import solitary.spi.Problem;

/** The measures at the points of a branch, each computed once although the tables are written after every point. */
public final class PointMeasures {
    private final Solver solver;
    private final Problem problem;
    private final IdentityHashMap<Branch.Point, Map<String, Double>> known = new IdentityHashMap<>();

    /** Prepares to compute a problem's measures. */
    public PointMeasures(Solver solver, Problem problem) {
        this.solver = solver;
        this.problem = problem;
    }

    Map<String, Double> at(Branch.Point point) {
        return known.computeIfAbsent(point, wave -> wave.measures(solver, problem));
    }
}
