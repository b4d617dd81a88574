package solitary.methods.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import solitary.methods.grid.FarLimit;
import solitary.methods.grid.GridFit;
import solitary.operators.Spaces;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Samples;
import solitary.spi.Value;

/** The constant that each field of a problem's guess approaches far away. */
public final class GuessBackground {
    private GuessBackground() {}

    /** Returns a constant for each field: zero if there is no guess, or if it has no one limit. */
    public static List<Complex> of(Setup setup) {
        List<Complex> background =
                new ArrayList<>(Collections.nCopies(setup.equation().fields().size(), new Complex(0, 0)));
        Spaces spaces = new Spaces(setup.providers(), 1);
        for (int field = 0; field < setup.guess().size(); field++) {
            Value guess = setup.guess().get(field);
            Optional<Complex> limit = guess instanceof Value.Data data
                    ? ofData(data.samples(), spaces)
                    : FarLimit.of(
                                    Math.min(Grid.AXES.size(), setup.domain().dimensions()),
                                    grid -> List.of(
                                            setup.parameters().tabulate(guess, spaces.space(grid, 1, true), true)))
                            .map(parts -> new Complex(parts[0], parts[1]));
            background.set(field, limit.orElse(background.get(field)));
        }
        return List.copyOf(background);
    }

    /** An array ends somewhere, so its last value is a background only if it has levelled off, and is no cut-off tail. */
    private static Optional<Complex> ofData(Samples data, Spaces spaces) {
        if (data.shape().contains(1) || data.isRadial()) {
            return Optional.empty();
        }
        Grid grid = new Grid(Collections.nCopies(data.shape().size(), 1.0), data.shape());
        Field u = spaces.space(grid, 1, true).newField();
        u.setValues(0, data.real());
        u.setValues(1, data.imaginary());
        return GridFit.of(u).farField().hasBackground()
                ? Optional.of(new Complex(data.real(0), data.imaginary(0)))
                : Optional.empty();
    }
}
