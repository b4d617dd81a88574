package solitary.operators.fourier.rows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import solitary.spi.Parity;

/** The transform along one axis, as steps on rows. Immutable, and shared by all solves. */
final class Program {
    private static final Map<List<Object>, Program> KNOWN = new ConcurrentHashMap<>();

    /** For each row, the stored index that it starts from. */
    final int[] sources;

    /** For each stored index, the last row that starts from it. */
    final int[] rowOfSource;

    /** For each stored index, the row that ends with its result. */
    final int[] results;

    /** The factor that the results still lack. */
    final double gain;

    private final Step[] steps;

    Program(int[] sources, Step[] steps, int[] results, double gain) {
        this.sources = sources;
        this.steps = steps;
        this.results = results;
        this.gain = gain;
        this.rowOfSource = new int[results.length];
        for (int row = 0; row < sources.length; row++) {
            rowOfSource[sources[row]] = row;
        }
    }

    static Program of(int n, Parity parity, boolean forward) {
        List<Object> key = List.of(n, parity, forward);
        Program program = KNOWN.get(key);
        if (program == null) {
            program = Planner.plan(n, parity, forward);
            KNOWN.put(key, program);
        }
        return program;
    }

    /** Returns the program with the transposed matrix. This one must read each index once. */
    Program transposed(double newGain) {
        int[] newSources = new int[sources.length];
        int[] newResults = new int[results.length];
        for (int i = 0; i < sources.length; i++) {
            newSources[results[i]] = i;
            newResults[sources[i]] = i;
        }
        Step[] reversed = new Step[steps.length];
        for (int i = 0; i < steps.length; i++) {
            reversed[i] = steps[steps.length - 1 - i].transposed();
        }
        return new Program(newSources, reversed, newResults, newGain);
    }

    /** Fills the other rows, once those of {@link #rowOfSource} have their values. */
    void copyRepeated(double[][] rows, int width) {
        for (int row = 0; row < sources.length; row++) {
            if (rowOfSource[sources[row]] != row) {
                System.arraycopy(rows[rowOfSource[sources[row]]], 0, rows[row], 0, width);
            }
        }
    }

    void run(RowKernels kernels, double[][] rows, int width) {
        for (Step step : steps) {
            step.run(kernels, rows, width);
        }
    }
}
