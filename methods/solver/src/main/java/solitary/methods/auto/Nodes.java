package solitary.methods.auto;

import java.util.Arrays;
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
        double[] magnitude = new double[space.size()];
        for (int c = 0; c < space.components(); c++) {
            int component = c;
            double[] values = u.values(c);
            double[] lobes = space.tabulate((x, y, z) -> lobe(symmetry, space, component, 0, x)
                    * lobe(symmetry, space, component, 1, y)
                    * lobe(symmetry, space, component, 2, z));
            Arrays.setAll(magnitude, i -> Math.abs(values[i]));
            if (Math.abs(space.integral(values, magnitude, lobes)) < ONE_SIGN * space.integral(values, values)) {
                return true;
            }
        }
        return false;
    }

    private static double lobe(Symmetry symmetry, Space space, int component, int axis, double coordinate) {
        return axis < space.grid().dimensions() && symmetry.isOdd(component, axis) ? Math.signum(coordinate) : 1;
    }
}
