package solitary.formats.array;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The types of Octave's variables, which its text and HDF5 formats name alike. */
final class OctaveTypes {
    private static final Pattern FULL_MATRIX = Pattern.compile("(float |bool |u?int\\d+ )?(complex )?matrix");

    private OctaveTypes() {}

    static boolean isFullMatrix(String type) {
        return FULL_MATRIX.matcher(type).matches();
    }

    static boolean isRange(String type) {
        return type.equals("range") || type.equals("double_range");
    }

    /** Returns the values of {@code base:increment:limit}. */
    static Variable range(String name, double base, double limit, double increment) {
        double steps = (limit - base) / increment;
        double rounding = 4 * Math.ulp(Math.abs(base) + Math.abs(limit)) / Math.abs(increment);
        List<Integer> shape = List.of((int) Math.max(0, Math.floor(steps + rounding) + 1));
        return new Variable(name, shape, () -> {
            double[] values = new double[Memory.requireForArray(name, shape, false)];
            Arrays.setAll(values, j -> base + j * increment);
            return Block.vector(values);
        });
    }

    static Variable unreadable(String name, List<Integer> shape, String type) {
        return Variable.unreadable(name, shape, "of Octave's type " + Numbers.quote(type));
    }
}
