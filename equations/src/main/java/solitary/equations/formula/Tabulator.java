package solitary.equations.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;
import solitary.spi.Workers;

/** Tabulates closed forms on a lattice, each part over only the axes that it depends on, with limits where it is 0/0. */
final class Tabulator {
    private static final int POINTS_PER_TASK = 64 * Program.BLOCK;

    private final Lattice lattice;
    private final Plans plans;
    private final Scalars scalars;
    private final @Nullable Workers workers;
    private final Registers registers;
    private final Map<Node, double[]> tables = new HashMap<>();

    Tabulator(double[][] lists, Plans plans, Scalars scalars, @Nullable Workers workers, Registers registers) {
        this.lattice = new Lattice(lists);
        this.plans = plans;
        this.scalars = scalars;
        this.workers = workers;
        this.registers = registers;
    }

    /** Tabulates a function of position; if strict, a point where it has no finite limit is an error. */
    void coefficient(Node node, double[] out, boolean strict) {
        boolean finite = fill(node, out);
        for (int i = finite ? -1 : Loops.firstNotFinite(out, 0, lattice.size()); i >= 0; ) {
            out[i] = limit(node, lattice, i).value();
            if (Double.isNaN(out[i])) {
                if (strict) {
                    throw failure(node, i, "this is not a finite real number at " + lattice.describe(i, ""));
                }
                return;
            }
            i = Loops.firstNotFinite(out, i + 1, lattice.size());
        }
    }

    /** Tabulates part of a symbol; if strict, a range of wave numbers where it has no value is an error. */
    void symbol(Node node, double[] out, boolean strict) {
        int undefined = fill(node, out) ? -1 : takeLimits(node, lattice, out);
        if (undefined >= 0 && strict) {
            String where = lattice.describe(undefined, "k");
            throw failure(node, undefined, "the symbol is not real, or overflows, at and round " + where);
        }
    }

    private InvalidInputException failure(Node node, int index, String message) {
        return node.graph.notFinite(node, scalars.at(lattice.point(index)), message);
    }

    /** Writes the values on the whole lattice, and tells whether all are known to be finite. */
    private boolean fill(Node node, double[] out) {
        Lattice own = lattice.along(node.axes);
        if (node.isScalar()) {
            Arrays.fill(out, 0, lattice.size(), scalars.of(node));
            return Double.isFinite(scalars.of(node));
        }
        if (own.size() == lattice.size() && node.op.isPointwise()) {
            return compute(node, own, out);
        }
        double[] table = table(node);
        lattice.spread(table, own, 0, lattice.size(), out);
        return Loops.firstNotFinite(table, 0, table.length) < 0;
    }

    private double[] table(Node node) {
        if (!node.op.isPointwise()) {
            return lattice.list(node.index());
        }
        double[] table = tables.get(node);
        if (table == null) {
            Lattice own = lattice.along(node.axes);
            table = new double[own.size()];
            if (!compute(node, own, table)) {
                takeLimits(node, own, table);
            }
            tables.put(node, table);
        }
        return table;
    }

    private boolean compute(Node node, Lattice own, double[] out) {
        Program program = plans.program(node);
        double[] numbers = program.bind(scalars);
        double[][] inputs = new double[program.inputs.size()][];
        Lattice[] shapes = new Lattice[inputs.length];
        for (int j = 0; j < inputs.length; j++) {
            inputs[j] = table(program.inputs.get(j));
            shapes[j] = lattice.along(program.inputs.get(j).axes);
        }
        int size = own.size();
        AtomicBoolean finite = new AtomicBoolean(true);
        Workers.Task task = (index, worker) -> {
            double[][] memory = registers.of(worker, program);
            int start = index * POINTS_PER_TASK;
            int length = Math.min(POINTS_PER_TASK, size - start);
            for (int done = 0; done < length; done += Program.BLOCK) {
                int count = Math.min(Program.BLOCK, length - done);
                for (int j = 0; j < inputs.length; j++) {
                    own.spread(inputs[j], shapes[j], start + done, count, memory[j]);
                }
                program.run(memory, numbers, 0, count);
                System.arraycopy(memory[program.result()], 0, out, start + done, count);
                if (Loops.firstNotFinite(memory[program.result()], 0, count) >= 0) {
                    finite.set(false);
                }
            }
        };
        int tasks = (size - 1) / POINTS_PER_TASK + 1;
        if (workers != null && tasks > 1) {
            workers.run(tasks, task);
        } else {
            for (int index = 0; index < tasks; index++) {
                task.run(index, 0);
            }
        }
        return finite.get();
    }

    /** Replaces each NaN that has a limit. Stops at a point round which there are no values, and returns it, or -1. */
    private int takeLimits(Node node, Lattice own, double[] table) {
        for (int i = 0, size = own.size(); i < size; i++) {
            if (Double.isNaN(table[i])) {
                Limit limit = limit(node, own, i);
                if (!limit.isDefinedNearby()) {
                    return i;
                }
                table[i] = limit.value();
            }
        }
        return -1;
    }

    private Limit limit(Node node, Lattice own, int index) {
        return new Limit(node, scalars, own.point(index), own.spacing(index));
    }
}
