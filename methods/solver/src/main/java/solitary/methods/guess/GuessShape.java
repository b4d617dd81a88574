package solitary.methods.guess;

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
    /** Returns the shape of a sampled field. */
    public static GuessShape of(SampledGuess sampled) {
        return new GuessShape(sampled::on, sampled.grid());
    }

    /** Returns it on a space, as a new field. */
    public Field on(Space space) {
        return values.apply(space);
    }
}
