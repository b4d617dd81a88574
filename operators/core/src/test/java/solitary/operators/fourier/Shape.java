package solitary.operators.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import solitary.spi.FourierBackend;
import solitary.spi.Parity;
import solitary.spi.Transform;
import solitary.spi.Workers;

/** The points and parities of a grid, written as in {@code 12e 5 8o}. */
record Shape(List<Integer> points, List<Parity> parities) {
    static Shape parse(String text) {
        List<Integer> points = new ArrayList<>();
        List<Parity> parities = new ArrayList<>();
        for (String axis : text.split(" ", -1)) {
            points.add(Integer.parseInt(axis.replaceAll("[eo]", "")));
            parities.add(axis.endsWith("e") ? Parity.EVEN : axis.endsWith("o") ? Parity.ODD : Parity.NONE);
        }
        return new Shape(points, parities);
    }

    int stored(int axis) {
        return parities.get(axis).stored(points.get(axis));
    }

    int size() {
        return IntStream.range(0, points.size()).map(this::stored).reduce(1, (a, b) -> a * b);
    }

    double[] random() {
        return new SplittableRandom(size()).doubles(size(), -1, 1).toArray();
    }

    /** Plans for workers that are separate threads, and that take their tasks in turns from the end. */
    Transform plan(FourierBackend backend, int threads) {
        return backend.plan(points, parities, new Workers() {
            @Override
            public int count() {
                return threads;
            }

            @Override
            public void run(int tasks, Task task) {
                IntStream.range(0, threads).parallel().forEach(worker -> {
                    for (int index = tasks - 1 - worker; index >= 0; index -= threads) {
                        task.run(index, worker);
                    }
                });
            }
        });
    }

    /** Returns the index along an axis of an element of an array whose axes are in their own order. */
    int index(int element, int axis) {
        int rest = element;
        for (int later = points.size() - 1; later > axis; later--) {
            rest /= stored(later);
        }
        return rest % stored(axis);
    }

    /** Returns a basis function at a stored point. */
    double basis(int coefficient, int point) {
        double product = 1;
        for (int axis = 0; axis < points.size(); axis++) {
            Parity parity = parities.get(axis);
            int n = points.get(axis);
            int harmonic = parity.harmonic(index(coefficient, axis));
            double angle = 2 * Math.PI * ((long) harmonic * (index(point, axis) + parity.firstPoint()) % n) / n;
            product *= (2 * harmonic % n == 0 ? 1 : Math.sqrt(2))
                    * (parity.isSine(index(coefficient, axis)) ? Math.sin(angle) : Math.cos(angle));
        }
        return product;
    }

    /** Returns the share of the whole grid that a stored point stands for. */
    double weight(int point) {
        double product = 1;
        for (int axis = 0; axis < points.size(); axis++) {
            Parity parity = parities.get(axis);
            int n = points.get(axis);
            boolean alone = parity == Parity.NONE || 2 * (index(point, axis) + parity.firstPoint()) % n == 0;
            product *= (alone ? 1.0 : 2.0) / n;
        }
        return product;
    }
}
