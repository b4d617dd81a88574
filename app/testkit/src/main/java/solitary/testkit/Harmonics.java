package solitary.testkit;

import java.util.List;
import java.util.stream.Stream;
import solitary.spi.Parity;

/** The functions that {@link Parity} defines on a grid, computed directly. */
record Harmonics(List<Integer> points, List<Parity> parities) {
    /** Returns a basis for each mixture of parities that the points allow. */
    static List<Harmonics> all(List<Integer> points) {
        List<List<Parity>> mixtures = List.of(List.of());
        for (int n : points) {
            List<Parity> allowed = n % 2 == 0 && n >= 4 ? List.of(Parity.values()) : List.of(Parity.NONE);
            mixtures = mixtures.stream()
                    .flatMap(start -> allowed.stream()
                            .map(next -> Stream.concat(start.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return mixtures.stream()
                .map(parities -> new Harmonics(points, parities))
                .toList();
    }

    int size() {
        int size = 1;
        for (int axis = 0; axis < points.size(); axis++) {
            size *= extent(axis);
        }
        return size;
    }

    private int extent(int axis) {
        return parities.get(axis).stored(points.get(axis));
    }

    /** Returns, at the stored points, the function of one coefficient in an array with this order of axes. */
    double[] function(int coefficient, List<Integer> axisOrder) {
        int[] indices = new int[points.size()];
        int rest = coefficient;
        for (int place = indices.length - 1; place >= 0; place--) {
            int axis = axisOrder.get(place);
            indices[axis] = rest % extent(axis);
            rest /= extent(axis);
        }
        return product((axis, j) -> {
            int n = points.get(axis);
            int m = parities.get(axis).harmonic(indices[axis]);
            double angle = 2 * Math.PI * (m * j % n) / n;
            double wave = parities.get(axis).isSine(indices[axis]) ? Math.sin(angle) : Math.cos(angle);
            return m == 0 || 2 * m == n ? wave : Math.sqrt(2) * wave;
        });
    }

    /** Returns the mean over the whole grid of the product of two functions that are given at the stored points. */
    double mean(double[] a, double[] b) {
        double[] shares = product((axis, j) -> {
            int n = points.get(axis);
            boolean hasMirrorImage = parities.get(axis) != Parity.NONE && j != 0 && 2 * j != n;
            return (hasMirrorImage ? 2.0 : 1.0) / n;
        });
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += shares[i] * a[i] * b[i];
        }
        return sum;
    }

    private interface Factor {
        double at(int axis, int gridIndex);
    }

    private double[] product(Factor factor) {
        double[] product = {1};
        for (int axis = 0; axis < points.size(); axis++) {
            double[] line = new double[extent(axis)];
            for (int j = 0; j < line.length; j++) {
                line[j] = factor.at(axis, j + parities.get(axis).firstPoint());
            }
            double[] before = product;
            product = new double[before.length * line.length];
            for (int i = 0; i < before.length; i++) {
                for (int j = 0; j < line.length; j++) {
                    product[i * line.length + j] = before[i] * line[j];
                }
            }
        }
        return product;
    }
}
