package solitary.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import solitary.methods.Solver;
import solitary.spi.Problem;
import solitary.spi.Result;

/** One Petviashvili iteration, with its share of the set-up and the verdict of a solve. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class PetviashviliStep {
    private static final int STEPS = 200;

    @Param({"jtransforms", "vectorized", "vector-api"})
    public String backend;

    @Param("256x256")
    public String shape;

    @Param({"true", "false"})
    public boolean typed;

    @Param("1")
    public int threads;

    private Solver solver;
    private Problem problem;

    @Setup
    public void prepare() {
        solver = Solver.create().withProviders(Setups.providers(backend)).withThreads(threads);
        problem = Setups.lattice(shape, typed, STEPS);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public Result step() {
        return Setups.takeAllSteps(solver, problem);
    }
}
