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

    /** Divides the work into blocks of nearly equal width, none wider than {@code width}. */
    Pass(Program program, int slabs, int columns, int width) {
        this.program = program;
        this.slabs = slabs;
        this.length = program.results.length;
        this.columns = columns;
        this.slabsPerBlock = Math.max(1, width / columns);
        this.blocksPerSlab = (columns + width - 1) / width;
    }

    int blocks() {
        return (slabs + slabsPerBlock - 1) / slabsPerBlock * blocksPerSlab;
    }

    /**
     * Transforms one block: in place if source and target are one array, and otherwise into the shape {@code
     * [slabs][columns][length]}, times a factor.
     */
    void run(int block, double[] source, double[] target, double factor, RowKernels kernels, double[][] rows) {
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

    private void transpose(double[][] rows, int offset, int width, double[] target, int start, double factor) {
        int column = 0;
        for (; column + 4 <= width; column += 4) {
            transposeFour(rows, offset + column, target, start + column * length, factor);
        }
        for (; column < width; column++) {
            transposeOne(rows, offset + column, target, start + column * length, factor);
        }
    }

    private void transposeFour(double[][] rows, int column, double[] target, int first, double factor) {
        int[] results = program.results;
        int second = first + length;
        int third = second + length;
        int fourth = third + length;
        for (int k = 0; k < results.length; k++) {
            double[] row = rows[results[k]];
            target[fourth + k] = factor * row[column + 3];
            target[first + k] = factor * row[column];
            target[second + k] = factor * row[column + 1];
            target[third + k] = factor * row[column + 2];
        }
    }

    private void transposeOne(double[][] rows, int column, double[] target, int first, double factor) {
        int[] results = program.results;
        for (int k = 0; k < results.length; k++) {
            target[first + k] = factor * rows[results[k]][column];
        }
    }
}
