package solitary.operators.fourier.rows;

/**
 * The transform along the middle axis of an array of shape {@code [slabs][length][columns]}, in independent blocks. A
 * block is some columns of one slab, or several narrow slabs side by side.
 */
final class Pass {
    private final Program program;
    private final int slabs;
    private final int length;
    private final int columns;
    private final int slabsPerBlock;
    private final int blocksPerSlab;

    /** Divides the work into blocks of nearly equal width, none wider than {@code width}; a lone slab evenly among workers. */
    Pass(Program program, int slabs, int columns, int width, int workers) {
        this.program = program;
        this.slabs = slabs;
        this.length = program.results.length;
        this.columns = columns;
        this.slabsPerBlock = Math.max(1, Math.min(slabs, width / columns));
        int multiple = slabs == 1 ? workers : 1;
        this.blocksPerSlab = Math.min(columns, ((columns - 1) / (width * multiple) + 1) * multiple);
    }

    int blocks() {
        return (slabs + slabsPerBlock - 1) / slabsPerBlock * blocksPerSlab;
    }

    /** Tells whether each block holds whole slabs, as many as one of the pass that comes next. */
    boolean feeds(Pass next) {
        return blocksPerSlab == 1 && next.blocksPerSlab == 1 && slabsPerBlock == next.slabsPerBlock;
    }

    /**
     * Transforms one block: in place if source and target are one array, and otherwise into the shape {@code
     * [slabs][columns][length]}, times a factor.
     */
    void run(int block, double[] source, double[] target, double factor, RowKernels kernels, Rows scratch) {
        double[][] rows = rows(scratch);
        int firstSlab = block / blocksPerSlab * slabsPerBlock;
        int count = Math.min(slabsPerBlock, slabs - firstSlab);
        long part = block % blocksPerSlab;
        int from = (int) (part * columns / blocksPerSlab);
        int width = (int) ((part + 1) * columns / blocksPerSlab) - from;
        for (int i = 0; i < count; i++) {
            gather(source, (firstSlab + i) * length * columns + from, rows, i * width, width);
        }
        program.run(kernels, rows, count * width);
        for (int i = 0; i < count; i++) {
            int start = (firstSlab + i) * length * columns;
            if (source == target) {
                scatter(rows, i * width, width, target, start + from);
            } else {
                transpose(rows, i * width, width, target, start + from * length, factor);
            }
        }
    }

    /**
     * Transforms one block, and then along the other axis by a pass that this one {@link #feeds}. The rows of the one are
     * transposed straight into those of the other, which saves a trip through memory.
     */
    void runWith(
            Pass next, int block, double[] source, double[] target, double factor, RowKernels kernels, Rows[] scratch) {
        double[][] rows = rows(scratch[0]);
        double[][] nextRows = next.rows(scratch[1]);
        int firstSlab = block * slabsPerBlock;
        int count = Math.min(slabsPerBlock, slabs - firstSlab);
        for (int i = 0; i < count; i++) {
            gather(source, (firstSlab + i) * length * columns, rows, i * columns, columns);
        }
        program.run(kernels, rows, count * columns);
        for (int i = 0; i < count; i++) {
            Rows.transpose(rows, program.results, i * columns, nextRows, next.program.rowOfSource, i * length, factor);
        }
        next.program.copyRepeated(nextRows, count * length);
        next.program.run(kernels, nextRows, count * length);
        for (int i = 0; i < count; i++) {
            next.scatter(nextRows, i * length, length, target, (firstSlab + i) * length * columns);
        }
    }

    private double[][] rows(Rows scratch) {
        return scratch.take(program.sources.length, slabsPerBlock * ((columns - 1) / blocksPerSlab + 1));
    }

    private void gather(double[] source, int start, double[][] rows, int offset, int width) {
        int[] sources = program.sources;
        for (int row = 0; row < sources.length; row++) {
            System.arraycopy(source, start + sources[row] * columns, rows[row], offset, width);
        }
    }

    private void scatter(double[][] rows, int offset, int width, double[] target, int start) {
        int[] results = program.results;
        for (int k = 0; k < results.length; k++) {
            System.arraycopy(rows[results[k]], offset, target, start + k * columns, width);
        }
    }

    /** Takes eight rows at a time, to write a cache line's worth of the target in one go. */
    private void transpose(double[][] rows, int offset, int width, double[] target, int start, double factor) {
        int k = 0;
        for (; k + 8 <= length; k += 8) {
            transposeEight(rows, k, offset, width, target, start + k, factor);
        }
        for (; k < length; k++) {
            double[] row = rows[program.results[k]];
            for (int column = 0; column < width; column++) {
                target[start + k + column * length] = factor * row[offset + column];
            }
        }
    }

    private void transposeEight(
            double[][] rows, int k, int offset, int width, double[] target, int start, double factor) {
        int[] results = program.results;
        double[] r0 = rows[results[k]];
        double[] r1 = rows[results[k + 1]];
        double[] r2 = rows[results[k + 2]];
        double[] r3 = rows[results[k + 3]];
        double[] r4 = rows[results[k + 4]];
        double[] r5 = rows[results[k + 5]];
        double[] r6 = rows[results[k + 6]];
        double[] r7 = rows[results[k + 7]];
        int stride = length;
        for (int column = offset, at = start; column < offset + width; column++, at += stride) {
            target[at] = factor * r0[column];
            target[at + 1] = factor * r1[column];
            target[at + 2] = factor * r2[column];
            target[at + 3] = factor * r3[column];
            target[at + 4] = factor * r4[column];
            target[at + 5] = factor * r5[column];
            target[at + 6] = factor * r6[column];
            target[at + 7] = factor * r7[column];
        }
    }
}
