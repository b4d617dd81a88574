package solitary.benchmarks;

import java.util.SplittableRandom;
import org.jtransforms.fft.DoubleFFT_2D;
import org.jtransforms.utils.CommonUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** JTransforms at its fastest: its own packed real transform of a square whose side is a power of two, on one thread. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class PackedPair {
    @Param({"256", "512"})
    public int side;

    private DoubleFFT_2D fft;
    private double[] values;

    @Setup
    public void plan() {
        CommonUtils.setThreadsBeginN_2D(Long.MAX_VALUE);
        fft = new DoubleFFT_2D(side, side);
        values = new SplittableRandom(1).doubles((long) side * side, -1, 1).toArray();
    }

    @Benchmark
    public double[] pair() {
        fft.realForward(values);
        fft.realInverse(values, true);
        return values;
    }
}
