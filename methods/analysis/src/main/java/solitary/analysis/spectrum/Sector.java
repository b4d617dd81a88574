package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import solitary.methods.grid.Parities;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;

/** The fields that share a wave's parity: under reflection of each axis, and across the diagonals of a square box. */
final class Sector {
    /** The share of a wave's power that may break its symmetry: an error of 1e-6, above that of any wave analysed. */
    private static final double EXACT = 1e-12;

    private static final int[][] AXIS_ORDERS = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {2, 1, 0}, {1, 2, 0}, {2, 0, 1}};

    private final Field wave;
    private final Space space;
    private final Parities parities;

    /** The orders of the axes that leave the grid and the wave as they are. They form a group. */
    private final List<int[]> orders = new ArrayList<>();

    Sector(Field wave) {
        this.wave = wave;
        this.space = wave.space();
        this.parities = Parities.of(wave, EXACT);
        for (int[] order : AXIS_ORDERS) {
            if (space.domain().isUniform() && keepsGrid(order)) {
                Field rest = average(wave.copy(), List.of(order)).add(-1, wave);
                if (rest.dot(rest) <= EXACT * wave.dot(wave)) {
                    orders.add(order);
                }
            }
        }
    }

    private boolean keepsGrid(int[] order) {
        Grid grid = space.grid();
        return IntStream.range(0, order.length)
                .filter(axis -> order[axis] != axis)
                .allMatch(axis -> Math.max(axis, order[axis]) < grid.dimensions()
                        && grid.points().get(axis).equals(grid.points().get(order[axis]))
                        && grid.length().get(axis).equals(grid.length().get(order[axis])));
    }

    /** Sets a field to the mean of its images under some orders of the axes, and returns it. */
    private Field average(Field v, List<int[]> over) {
        List<Integer> points = space.grid().points();
        int[] strides = new int[points.size()];
        for (int axis = strides.length - 1, stride = 1; axis >= 0; stride *= points.get(axis--)) {
            strides[axis] = stride;
        }
        for (int c = 0; c < space.components(); c++) {
            double[] values = v.values(c);
            double[] mean = new double[values.length];
            for (int[] order : over) {
                for (int i = 0; i < mean.length; i++) {
                    int image = 0;
                    for (int axis = 0; axis < strides.length; axis++) {
                        image += i / strides[axis] % points.get(axis) * strides[order[axis]];
                    }
                    mean[i] += values[image] / over.size();
                }
            }
            space.forward(mean, v.editCoefficients(c));
        }
        return v;
    }

    /** Keeps the part of a field that lies in the sector. */
    void keep(Field v) {
        if (orders.size() > 1) {
            average(v, orders);
        }
        parities.keep(v);
        for (int c = 0; c < space.components(); c++) {
            if (parities.isZero(c)) {
                Arrays.fill(v.editCoefficients(c), 0);
            }
        }
    }

    /** Returns the wave's parity in words; nothing if it has none. */
    String label() {
        return Stream.of(parities.label(), orders.size() > 1 ? "even across a diagonal" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Tells whether a method's iteration stays in the sector. */
    boolean isKeptBy(LinearizedIteration method) {
        Field probe = Fields.noise(space, 0);
        for (int c = 0; c < space.components(); c++) {
            // The probe lies where the wave does: at the box's edge, a coefficient such as x has no parity.
            double[] noise = probe.values(c).clone();
            double[] envelope = wave.values(c);
            Arrays.setAll(noise, i -> noise[i] * envelope[i]);
            probe.setValues(c, noise);
        }
        keep(probe);
        method.makeAdmissible(probe);
        Field image = space.newField();
        method.iteration(probe, image);
        keep(probe.set(image));
        return probe.add(-1, image).dot(probe) <= EXACT * image.dot(image);
    }
}
