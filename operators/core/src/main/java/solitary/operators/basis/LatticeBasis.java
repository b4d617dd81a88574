package solitary.operators.basis;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Span;

/**
 * The basis {@code lattice}. A Fourier back end serves a ring of sites. These matrices serve a chain, which has ends, and
 * a ring beside another basis. Beyond the end of a chain, the last site's value holds.
 */
public final class LatticeBasis implements Basis {
    /** Makes the provider. */
    public LatticeBasis() {}

    @Override
    public String name() {
        return "lattice";
    }

    @Override
    public String description() {
        return "sites at the integers, where laplacian is the difference of neighbours";
    }

    @Override
    public Kind kind() {
        return Kind.LATTICE;
    }

    @Override
    public Axis axis(Span span, int dimensions, int points) {
        return new Sites(Math.ceil(span.from()), points, span.lower() == Span.End.JOINED);
    }

    private record Sites(double first, int n, boolean ring) implements Axis {
        @Override
        public double[] points() {
            return IntStream.range(0, n).mapToDouble(j -> first + j).toArray();
        }

        @Override
        public double[] weights() {
            return DoubleStream.generate(() -> 1).limit(n).toArray();
        }

        @Override
        public double[][] derivative() {
            return stencil(-0.5, 0, 0.5);
        }

        @Override
        public double[][] laplacian() {
            return stencil(1, -2, 1);
        }

        private double[][] stencil(double before, double here, double after) {
            double[][] matrix = new double[n][n];
            for (int i = 0; i < n; i++) {
                matrix[i][site(i - 1)] += before;
                matrix[i][i] += here;
                matrix[i][site(i + 1)] += after;
            }
            return matrix;
        }

        private int site(int index) {
            return ring ? Math.floorMod(index, n) : Math.max(0, Math.min(n - 1, index));
        }

        @Override
        public double[] interpolation(double position) {
            double[] row = new double[n];
            row[site((int) Math.rint(position - first))] = 1;
            return row;
        }

        /** Sites resolve everything, so the modes may as well be the sites themselves. */
        @Override
        public double[][] spectrum() {
            return stencil(0, 1, 0);
        }
    }
}
