package solitary.methods.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import solitary.methods.grid.GridPolicy;
import solitary.methods.linear.FlatState;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Search;
import solitary.spi.Space;

/**
 * The shapes of a dark soliton's guess with other steps in phase. The equation selects that step, and from one that is
 * far out Newton's method ends at the flat state.
 */
public final class PhaseSteps {
    /** Half of each step to try, in turns of π. The outer ones are those of shallow solitons. */
    private static final double[] HALF_STEPS = {0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9, 0.04, 0.96};

    private PhaseSteps() {}

    /** Returns the shapes; there are none unless the first field is complex, on a line, and differs at its two ends. */
    public static List<GuessShape> of(Search search, GuessShape guess) {
        Space space = search.space(guess.grid());
        if (!space.isComplex()
                || space.domain().dimensions() > 1
                || space.domain().isRadial()
                || space.domain().hasWalls()) {
            return List.of();
        }
        Field u = guess.on(space);
        Complex left = at(u, 0);
        Complex right = at(u, space.size() - 1);
        Complex half = right.minus(left).times(0.5);
        if (!(half.abs() > GridPolicy.NOTICEABLE * right.abs())) {
            return List.of();
        }
        List<Complex> limit = IntStream.range(0, space.fields())
                .mapToObj(field -> new Complex(u.values(2 * field)[0], u.values(2 * field + 1)[0]))
                .toList();
        double modulus = FlatState.near(search, limit)
                .map(flat -> flat.get(0).abs())
                .filter(size -> size > 0)
                .orElse(left.abs());
        List<GuessShape> shapes = new ArrayList<>();
        for (double turns : HALF_STEPS) {
            // The profile runs from -1 to 1. The new ends lie on the circle of flat states, either side of its top.
            Complex direction = half.times(modulus / half.abs());
            Complex middle = direction.times(new Complex(0, Math.cos(Math.PI * turns)));
            double[][] parts = new double[2][space.size()];
            for (int i = 0; i < space.size(); i++) {
                Complex profile = at(u, i).minus(left).minus(half).over(half);
                Complex value = profile.times(direction)
                        .times(Math.sin(Math.PI * turns))
                        .minus(middle);
                parts[0][i] = value.re();
                parts[1][i] = value.im();
            }
            Field shape = u.copy();
            shape.setValues(0, parts[0]);
            shape.setValues(1, parts[1]);
            shapes.add(GuessShape.of(search, shape));
        }
        return shapes;
    }

    private static Complex at(Field u, int point) {
        return new Complex(u.values(0)[point], u.values(1)[point]);
    }
}
