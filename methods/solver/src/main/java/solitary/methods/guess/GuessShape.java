package solitary.methods.guess;

import java.util.Arrays;
import java.util.function.Function;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;

/**
 * A field that can be put on any grid.
 *
 * @param values gives it on a space
 * @param grid a small grid that just holds and resolves it
 */
public record GuessShape(Function<Space, Field> values, Grid grid) {
    /** The taper is this power of the distance, so that it lowers a field by only 3% at four fifths of the way to the edge. */
    private static final int TAPER = 18;

    /** Returns the shape of a field that has about decayed. It is taken to zero at the edge, so that it stays there beyond. */
    public static GuessShape of(Field u) {
        Space space = u.space();
        double[] half = new double[Grid.AXES.size()];
        Arrays.setAll(half, axis -> axis < space.grid().dimensions() ? space.grid().length().get(axis) / 2 : 1);
        double[] window = space.tabulate((x, y, z) -> taper(x / half[0]) * taper(y / half[1]) * taper(z / half[2]));
        Field tapered = space.newField();
        double[] values = new double[space.size()];
        for (int c = 0; c < space.components(); c++) {
            double[] own = u.values(c);
            Arrays.setAll(values, i -> own[i] * window[i]);
            tapered.setValues(c, values);
        }
        return new GuessShape(SampledGuess.of(tapered)::on, space.grid());
    }

    private static double taper(double position) {
        return Math.pow(1 - Math.pow(position, TAPER), 2);
    }

    /** Returns it on a space, as a new field. */
    public Field on(Space space) {
        return values.apply(space);
    }
}
