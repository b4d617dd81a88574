package solitary.sweep;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import solitary.methods.Solver;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;

/**
 * A problem and the grid of values to solve it at. Immutable and thread-safe.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.of(Solver.create(), problem, List.of(Range.linear("mu", 1, 2, 101)));
 * SweepResult result = sweep.run(Path.of("out"));
 * for (Row row : result.rows()) {
 *     double mu = result.values(row.point()).get("mu");
 *     double power = row.figure("power");
 * }
 * }</pre>
 *
 * <p>Points are numbered from 1, with the last range changing fastest. Each is solved from the problem's own guess on one
 * thread, so its row does not depend on where, when or after what it is solved.
 */
public final class Sweep {

    private final Solver solver;
    private final Variation variation;
    private final Plan plan;
    private final PointSolver points;

    private Sweep(Solver solver, Variation variation, Plan plan) {
        this.solver = solver;
        this.variation = variation;
        this.plan = plan;
        this.points = new PointSolver(solver.withThreads(1), variation, plan);
    }

    /**
     * Returns the sweep over every combination of the ranges' values.
     *
     * @throws InvalidInputException if a name cannot be varied, or there are more than a million points
     */
    public static Sweep of(Solver solver, Problem problem, List<Range> ranges) {
        Problem complete = solver.complete(problem);
        Variation variation = new Variation(problem, complete, ranges);
        Plan shape = new Plan(ranges, false, false, Map.of());
        Map<String, Object> description = Description.of(solver.complete(variation.at(shape.values(1))), shape.names());
        return new Sweep(solver, variation, new Plan(ranges, false, false, description));
    }

    /** Returns a sweep that does or does not find each wave's growth rate, for which the problem needs its dynamics. */
    public Sweep withStability(boolean wanted) {
        return new Sweep(solver, variation, new Plan(plan.ranges(), wanted, plan.keepsFields(), plan.problem()));
    }

    /** Returns a sweep that does or does not store each wave. */
    public Sweep withFieldsKept(boolean kept) {
        return new Sweep(solver, variation, new Plan(plan.ranges(), plan.stability(), kept, plan.problem()));
    }

    /** Returns the number of points. */
    public int size() {
        return plan.size();
    }

    /** Tells whether each wave is stored. */
    public boolean keepsFields() {
        return plan.keepsFields();
    }

    /** Returns the problem at a point. */
    public Problem problem(int point) {
        return variation.at(plan.values(point));
    }

    /** Solves one point on the calling thread. A failure is a row too; only a cancellation gives nothing. */
    public Optional<SolvedPoint> solve(int point, BooleanSupplier cancelled) {
        return points.solve(point, cancelled);
    }

    /**
     * Solves whatever points a folder still lacks, on the solver's threads, and writes its table and report.
     *
     * @throws InvalidInputException as {@link SweepFolder#prepare} does
     * @throws UncheckedIOException if writing fails; the points stored until then stay
     */
    public SweepResult run(Path path) {
        SweepFolder folder = SweepFolder.prepare(path, this);
        folder.solve(this, Shard.ALL, Engine.threads(solver.threads()), SweepMonitor.NONE);
        return folder.writeResults();
    }

    Plan plan() {
        return plan;
    }

    /** Returns the problem as it was given. */
    Problem problem() {
        return variation.problem();
    }

    /** Throws a mistake that would fail every point. */
    void check() {
        Preflight.check(solver.withThreads(1), this);
    }
}
