package solitary.benchmarks;

import java.util.Collections;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import solitary.operators.Spaces;
import solitary.spi.Grid;
import solitary.spi.Parity;
import solitary.spi.Space;

/** A forward and an inverse transform of one real field. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class TransformPair {
    @Param({"jtransforms", "vectorized", "vector-api"})
    public String backend;

    @Param({"256x256", "512x512"})
    public String shape;

    @Param("NONE")
    public Parity parity;

    @Param("1")
    public int threads;

    private Spaces spaces;
    private Space space;
    private double[] values;
    private double[] coefficients;

    @Setup
    public void plan() {
        Grid grid = Setups.grid(shape);
        spaces = new Spaces(Setups.providers(backend), threads);
        space = spaces.space(grid, 1, false, Collections.nCopies(grid.dimensions(), parity));
        values = new SplittableRandom(1).doubles(space.size(), -1, 1).toArray();
        coefficients = new double[values.length];
    }

    @TearDown
    public void close() {
        spaces.close();
    }

    @Benchmark
    public double[] pair() {
        space.forward(values, coefficients);
        space.inverse(coefficients, values);
        return values;
    }
}
