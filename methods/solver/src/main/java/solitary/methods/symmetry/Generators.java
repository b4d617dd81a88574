package solitary.methods.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import solitary.operators.Fields;
import solitary.operators.Spectra;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.PointFunction;
import solitary.spi.Space;

/** The directions in which the usual continuous groups move a wave, whether or not they are symmetries of its equation. */
public final class Generators {
    private Generators() {}

    /** Returns {@code i u} for each field alone; none if the fields are real. */
    public static List<Field> phases(Field u) {
        List<Field> phases = new ArrayList<>();
        for (int field = 0; u.space().isComplex() && field < u.space().fields(); field++) {
            phases.add(timesI(moved(u, field, field)));
        }
        return phases;
    }

    /** Returns the derivative along each axis. */
    public static List<Field> translations(Field u) {
        return IntStream.range(0, u.space().grid().dimensions())
                .mapToObj(axis -> Spectra.derivative(u, axis))
                .toList();
    }

    /** Returns {@code x u_y - y u_x} for each pair of axes, given the {@link #translations}. */
    public static List<Field> rotations(List<Field> slopes) {
        Space space = slopes.get(0).space();
        List<PointFunction> axes = List.of((x, y, z) -> x, (x, y, z) -> y, (x, y, z) -> z);
        List<Field> rotations = new ArrayList<>();
        double[] values = new double[space.size()];
        for (int a = 0; a < slopes.size(); a++) {
            for (int b = 0; b < a; b++) {
                double[] x = space.tabulate(axes.get(a));
                double[] y = space.tabulate(axes.get(b));
                Field rotation = space.newField();
                for (int c = 0; c < space.components(); c++) {
                    double[] alongX = slopes.get(a).values(c);
                    double[] alongY = slopes.get(b).values(c);
                    Arrays.setAll(values, i -> x[i] * alongY[i] - y[i] * alongX[i]);
                    rotation.setValues(c, values);
                }
                rotations.add(rotation);
            }
        }
        return rotations;
    }

    /** Returns what the generators of the unitary mixing of the fields make of the wave. */
    static List<Field> mixtures(Field u) {
        List<Field> mixtures = new ArrayList<>();
        for (int a = 0; a < u.space().fields(); a++) {
            for (int b = 0; b < a; b++) {
                mixtures.add(moved(u, a, b).add(-1, moved(u, b, a)));
                if (u.space().isComplex()) {
                    mixtures.add(timesI(moved(u, a, b).add(1, moved(u, b, a))));
                }
            }
        }
        return mixtures;
    }

    /** Returns one named field of the wave in the place of another. */
    private static Field moved(Field u, int from, int to) {
        Field moved = u.space().newField();
        int parts = Fields.parts(u.space());
        for (int part = 0; part < parts; part++) {
            double[] source = u.coefficients(parts * from + part);
            System.arraycopy(source, 0, moved.editCoefficients(parts * to + part), 0, source.length);
        }
        return moved;
    }

    /** Returns the phases and then the rotations, since a wave with spin may be symmetric only under both together. */
    static List<Field> turns(Field u) {
        return Stream.concat(phases(u).stream(), rotations(translations(u)).stream())
                .toList();
    }

    /** Multiplies a complex field by {@code i} in place, and returns it. */
    public static Field timesI(Field v) {
        return Fields.scale(v, Collections.nCopies(v.space().fields(), new Complex(0, 1)), v);
    }
}
