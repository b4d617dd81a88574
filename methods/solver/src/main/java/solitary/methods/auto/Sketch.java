package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import solitary.methods.engine.Ledger;
import solitary.methods.verdict.Shape;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Samples;
import solitary.spi.Space;

/**
 * A starting field on a small grid of its own, which shows its scale and can be resampled onto any other. Immutable.
 *
 * @param grid a box in which it has decayed, with enough points to resolve it
 * @param fields each field's samples
 */
record Sketch(Grid grid, List<Samples> fields) {
    private static final int MOST_RESCALINGS = 80;
    private static final double DECAYED = 1e-3;

    static Sketch of(Field u) {
        List<Samples> fields = new ArrayList<>();
        for (int field = 0; field < u.space().fields(); field++) {
            fields.add(Fields.samples(u, field));
        }
        return new Sketch(u.space().grid(), List.copyOf(fields));
    }

    /** Returns it on a space. */
    Field on(Space space) {
        Field u = space.newField();
        for (int field = 0; field < fields.size(); field++) {
            Fields.assign(u, field, fields.get(field));
        }
        return u;
    }

    /** Samples a function of position in the box that just holds it, found by doubling and halving each side. */
    static Sketch fitting(Ledger ledger, Function<Space, Field> function) {
        int dimensions = ledger.setup().grid().dimensions();
        Grid first = Grid.cube(dimensions, 16, new int[] {256, 64, 32}[dimensions - 1]);

        Grid grid = first;
        boolean[] grown = new boolean[dimensions];
        for (int round = 0; round < MOST_RESCALINGS; round++) {
            Field u = function.apply(ledger.space(grid));
            Shape shape = new Shape(u);
            List<Double> length = new ArrayList<>(grid.length());
            for (int axis = 0; axis < dimensions; axis++) {
                if (u.norm() == 0) {
                    // Nothing shows: look ever further out and ever closer in, in turn.
                    length.set(axis, 16 * Math.pow(4, round % 2 == 0 ? 1 + (round >> 1) : -1 - (round >> 1)));
                } else if (shape.edge(axis) > DECAYED && shape.tail(axis) < Shape.SUSPECT) {
                    length.set(axis, 2 * length.get(axis));
                    grown[axis] = true;
                } else if (!grown[axis] && fitsInHalf(u, shape, axis)) {
                    length.set(axis, length.get(axis) / 2);
                }
            }
            if (length.equals(grid.length())) {
                return of(u);
            }
            grid = new Grid(length, grid.points());
        }
        return of(function.apply(ledger.space(first)));
    }

    private static boolean fitsInHalf(Field u, Shape shape, int axis) {
        for (int field = 0; field < u.space().fields(); field++) {
            int first = Fields.parts(u.space()) * field;
            double re = shape.hasBackground() ? u.values(first)[0] : 0;
            double im = shape.hasBackground() && u.space().isComplex() ? u.values(first + 1)[0] : 0;
            double[] profile = Shape.profiles(u, field, re, im)[axis];
            double height = Arrays.stream(profile).max().orElseThrow();
            for (int j = 0; j < profile.length; j++) {
                if (Math.abs(j - 0.5 * profile.length) > 0.2 * profile.length && profile[j] > DECAYED * height) {
                    return false;
                }
            }
        }
        return true;
    }
}
