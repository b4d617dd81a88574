package solitary.methods.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Problem;
import solitary.spi.Samples;
import solitary.spi.Space;

/**
 * The parts of one sign into which the nodes divide a wave's first field: along the one axis, or in shells about the
 * centre. Immutable.
 */
public final class Lobes {
    /** Below this part of the peak, a change of sign is the solver's error. */
    private static final double FAINT = 1e-6;

    private final Field u;
    private final double[] position;
    private final List<Double> nodes = new ArrayList<>();

    /** Finds the nodes, leaving out ripples below a part of the peak, such as the tail of the field's spectrum. */
    public Lobes(Field u, double ripples) {
        Space space = u.space();
        double[][] axes = space.coordinates();
        boolean shells = axes.length > 1 && !space.domain().isRadial();
        this.u = u;
        this.position = space.tabulate((x, y, z) -> shells ? Math.sqrt(x * x + y * y + z * z) : x);
        // A mirrored axis stores its negative half, so the whole field is read.
        Samples whole = Fields.samples(u, 0);
        double[] x = whole.coordinates(0);
        int stride = whole.size() / x.length;
        int peak = 0;
        for (int i = 0; i < whole.size(); i++) {
            peak = at(whole, i).abs() > at(whole, peak).abs() ? i : peak;
        }
        int line = shells ? throughCentre(whole) : peak % stride;
        List<Complex> ray = IntStream.range(0, x.length)
                .mapToObj(j -> shells && x[j] < 0 ? new Complex(0, 0) : at(whole, j * stride + line))
                .toList();
        Complex highest = Collections.max(ray, Comparator.comparingDouble(Complex::abs));
        double last = 0;
        for (int j = 0, before = 0; j < x.length; j++) {
            double value = ray.get(j).over(highest).re();
            if (Math.abs(value) > Math.max(FAINT, ripples)) {
                if (value * last < 0) {
                    nodes.add(x[before] + (x[j] - x[before]) * last / (last - value));
                }
                last = value;
                before = j;
            }
        }
    }

    private static Complex at(Samples samples, int index) {
        return new Complex(samples.real(index), samples.imaginary(index));
    }

    /** Returns the place, among the other axes, of the line along x that passes nearest to the origin. */
    private static int throughCentre(Samples whole) {
        int line = 0;
        for (int axis = 1; axis < whole.shape().size(); axis++) {
            double[] y = whole.coordinates(axis);
            int found = Arrays.binarySearch(y, 0);
            line = line * y.length + Math.min(y.length - 1, found < 0 ? -found - 1 : found);
        }
        return line;
    }

    /** Says how a wave fails to have the nodes that a problem asks for, as the end of a sentence, if it does. */
    public static Optional<String> mismatch(Problem problem, Field wave) {
        if (problem.nodes().isEmpty()) {
            return Optional.empty();
        }
        int found = new Lobes(wave, GridFit.of(wave).tail()).nodes();
        int wanted = problem.nodes().getAsInt();
        return found == wanted
                ? Optional.empty()
                : Optional.of("has " + found + (found == 1 ? " node" : " nodes") + ", and not " + wanted);
    }

    /** Returns the number of nodes. */
    public int nodes() {
        return nodes.size();
    }

    /** Returns the field between two successive nodes, and zero elsewhere, for each lobe. They add up to the field. */
    public Field[] fields() {
        Field[] lobes = new Field[nodes.size() + 1];
        double[] values = new double[position.length];
        for (int lobe = 0; lobe < lobes.length; lobe++) {
            double from = lobe == 0 ? Double.NEGATIVE_INFINITY : nodes.get(lobe - 1);
            double to = lobe == nodes.size() ? Double.POSITIVE_INFINITY : nodes.get(lobe);
            lobes[lobe] = u.space().newField();
            for (int c = 0; c < u.space().components(); c++) {
                double[] all = u.values(c);
                Arrays.setAll(values, i -> position[i] >= from && position[i] < to ? all[i] : 0);
                lobes[lobe].setValues(c, values);
            }
        }
        return lobes;
    }
}
