package solitary.methods.guess;

import java.util.Arrays;
import java.util.function.Function;
import solitary.methods.grid.Parities;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Search;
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

    /** A part with less than this share of the power is the error of an earlier solve or resampling. */
    private static final double SYMMETRIC = 1e-10;

    /** Returns the shape of a field that has about decayed. It is taken to zero at the edge, so that it stays there beyond. */
    public static GuessShape of(Search search, Field given) {
        Space space = search.space(given.space().grid());
        Field u = Spectra.transfer(given, space);
        if (!space.domain().isUniform()) {
            // The conditions at the ends have done that, or have left it level on its background.
            return new GuessShape(target -> Spectra.transfer(u, target), space.grid());
        }
        double[] half = new double[Grid.AXES.size()];
        Arrays.setAll(
                half,
                axis -> axis < space.grid().dimensions() ? space.grid().length().get(axis) / 2 : 1);
        double[] window = space.tabulate((x, y, z) -> taper(x / half[0]) * taper(y / half[1]) * taper(z / half[2]));
        Field tapered = space.newField();
        double[] values = new double[space.size()];
        for (int c = 0; c < space.components(); c++) {
            double[] own = u.values(c);
            Arrays.setAll(values, i -> own[i] * window[i]);
            tapered.setValues(c, values);
        }
        SampledGuess sampled = SampledGuess.of(tapered);
        Parities parities = Parities.ofEachComponent(u, SYMMETRIC);
        return new GuessShape(
                target -> {
                    // The first point of a periodic axis has no mirror image, so resampling alone would spoil the
                    // symmetry.
                    Field resampled = sampled.on(target);
                    parities.keep(resampled);
                    return resampled;
                },
                space.grid());
    }

    private static double taper(double position) {
        return Math.pow(1 - Math.pow(position, TAPER), 2);
    }

    /** Returns it on a space, as a new field. */
    public Field on(Space space) {
        return values.apply(space);
    }
}
