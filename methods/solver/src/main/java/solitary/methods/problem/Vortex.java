package solitary.methods.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Problem;
import solitary.spi.Space;

/** Gives a field the winding that a problem asks for. */
public final class Vortex {
    /** A profile that is below this part of its height next to the axis has a core already. */
    private static final double HOLLOW = 0.3;

    /** A core that has to be made is at most this part of the box wide, as it is on a background. */
    private static final double WIDEST_CORE = 0.1;

    private Vortex() {}

    /** Tells whether a problem asks any field to wind. */
    public static boolean isWanted(Problem problem) {
        return problem.winding().stream().anyMatch(turns -> turns != 0);
    }

    /** Returns the winding that a problem asks of one field. */
    public static int winding(Problem problem, int field) {
        List<Integer> given = problem.winding();
        return given.isEmpty() ? 0 : given.get(Math.min(field, given.size() - 1));
    }

    /** Takes one field as a profile: it makes that vanish on the axis, and turns its phase unless a radial axis implies it. */
    public static void wind(Field u, int field, int winding) {
        Space space = u.space();
        boolean radial = space.domain().isRadial();
        int first = Fields.parts(space) * field;
        double[] radius = space.tabulate((x, y, z) -> radial ? x : Math.hypot(x, y));
        double[] angle = space.tabulate((x, y, z) -> radial ? 0 : winding * Math.atan2(y, x));
        double[] re = u.values(first).clone();
        double[] im = space.isComplex() ? u.values(first + 1).clone() : new double[re.length];
        double[] square = new double[re.length];
        Arrays.setAll(square, i -> re[i] * re[i] + im[i] * im[i]);
        double nearest = Arrays.stream(radius).min().orElseThrow();
        double onAxis = IntStream.range(0, re.length)
                .filter(i -> radius[i] == nearest)
                .mapToDouble(i -> square[i])
                .max()
                .orElseThrow();
        boolean hollow = onAxis <= HOLLOW * HOLLOW * Arrays.stream(square).max().orElseThrow();
        double core = Math.min(
                WIDEST_CORE * space.grid().length().get(0),
                Math.sqrt(space.integral(radius, radius, square) / space.integral(square)));
        for (int i = 0; i < re.length; i++) {
            double factor = hollow ? Math.signum(radius[i]) : Math.pow(Math.tanh(radius[i] / core), Math.abs(winding));
            Complex value = new Complex(re[i], im[i])
                    .times(new Complex(Math.cos(angle[i]), Math.sin(angle[i])))
                    .times(factor);
            re[i] = value.re();
            im[i] = value.im();
        }
        u.setValues(first, re);
        if (space.isComplex()) {
            u.setValues(first + 1, im);
        }
    }
}
