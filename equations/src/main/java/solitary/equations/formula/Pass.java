package solitary.equations.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitary.spi.Space;

/** One {@link Program} as a loop over the points of a space. */
final class Pass implements Space.Range {
    private final Program program;
    private final Workspace workspace;

    /** The inputs, then the result. */
    private final double[][] arrays;

    private @Nullable Scalars bound;
    private double[] numbers = {};

    Pass(Program program, Workspace workspace) {
        this.program = program;
        this.workspace = workspace;
        this.arrays = new double[program.inputs.size() + 1][];
    }

    void write(Evaluation inputs, double[] out) {
        for (int j = 0; j < arrays.length - 1; j++) {
            arrays[j] = inputs.values(program.inputs.get(j));
        }
        arrays[arrays.length - 1] = out;
        if (bound != workspace.scalars()) {
            bound = workspace.scalars();
            numbers = program.bind(bound);
        }
        workspace.space.forEachRange(this);
        Arrays.fill(arrays, null);
    }

    @Override
    public void run(int from, int to, int worker) {
        if (program.isChain) {
            for (int start = from; start < to; start += 2 * Program.BLOCK) {
                program.run(arrays, numbers, start, Math.min(to, start + 2 * Program.BLOCK));
            }
            return;
        }
        double[][] memory = workspace.registers.of(worker, program);
        int inputs = arrays.length - 1;
        for (int start = from, count; start < to; start += count) {
            count = Math.min(Program.BLOCK, to - start);
            for (int j = 0; j < inputs; j++) {
                System.arraycopy(arrays[j], start, memory[j], 0, count);
            }
            program.run(memory, numbers, 0, count);
            System.arraycopy(memory[program.result()], 0, arrays[inputs], start, count);
        }
    }
}
