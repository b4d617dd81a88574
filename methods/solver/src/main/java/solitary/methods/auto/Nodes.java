package solitary.methods.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import solitary.spi.Field;
import solitary.spi.Space;

/** Tells a plain hump from a field that changes sign. */
final class Nodes {
    /** A component keeps one sign if its signed power is above this part of its power: weak ripples are no nodes. */
    private static final double ONE_SIGN = 0.9;

    private Nodes() {}

    /** Tells whether some component changes sign, apart from the nodes that its parity forces. */
    static boolean exist(Field u, Symmetry symmetry) {
        Space space = u.space();
        for (int c = 0; c < space.components(); c++) {
            int component = c;
            double[] values = u.values(c);
            double[] signed = magnitudes(values);
            if (IntStream.range(0, space.grid().dimensions()).anyMatch(axis -> symmetry.isOdd(component, axis))) {
                double[] lobes = space.tabulate((x, y, z) -> lobe(symmetry, space, component, 0, x)
                        * lobe(symmetry, space, component, 1, y)
                        * lobe(symmetry, space, component, 2, z));
                Arrays.setAll(signed, i -> signed[i] * lobes[i]);
            }
            if (Math.abs(space.integral(values, signed)) < ONE_SIGN * space.integral(values, values)) {
                return true;
            }
        }
        return false;
    }

    private static double[] magnitudes(double[] values) {
        double[] magnitudes = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            magnitudes[i] = Math.abs(values[i]);
        }
        return magnitudes;
    }

    private static double lobe(Symmetry symmetry, Space space, int component, int axis, double coordinate) {
        return axis < space.grid().dimensions() && symmetry.isOdd(component, axis) ? Math.signum(coordinate) : 1;
    }
}
