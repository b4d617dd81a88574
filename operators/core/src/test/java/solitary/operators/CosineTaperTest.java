package solitary.operators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Parity;
import solitary.spi.Providers;
import solitary.spi.Space;

class CosineTaperTest {
    private static final double[] ENDS = {0.3, 0.05, 0.8};

    static Stream<Space> spaces() {
        Spaces spaces = new Spaces(Providers.installed(), 1);
        return Stream.of(
                spaces.space(new Grid(List.of(7.0), List.of(15)), 1, false),
                spaces.space(new Grid(List.of(7.0), List.of(16)), 1, false, List.of(Parity.ODD)),
                spaces.space(new Grid(List.of(7.0, 3.0), List.of(12, 20)), 1, false),
                spaces.space(new Grid(List.of(7.0, 3.0), List.of(14, 20)), 1, false, List.of(Parity.EVEN, Parity.NONE)),
                spaces.space(
                        new Grid(List.of(7.0, 3.0, 5.0), List.of(12, 16, 10)),
                        1,
                        false,
                        List.of(Parity.NONE, Parity.ODD, Parity.EVEN)));
    }

    private static CosineTaper taper(Space space) {
        return new CosineTaper(Arrays.copyOf(ENDS, space.grid().dimensions()));
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void multipliesTheValuesOfASmoothFieldByARaisedCosine(Space space) {
        Grid grid = space.grid();
        Field u = space.newField();
        u.setValues(0, space.tabulate((x, y, z) -> {
            double value = 1;
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                double angle = 2
                        * Math.PI
                        * new double[] {x, y, z}[axis]
                        / grid.length().get(axis);
                value *= (space.parity(axis) == Parity.ODD ? 0 : 0.7 + Math.cos(angle) - Math.cos(2 * angle))
                        + (space.parity(axis) == Parity.EVEN ? 0 : Math.sin(angle) + 0.4 * Math.sin(2 * angle));
            }
            return value;
        }));
        double[] window = space.tabulate((x, y, z) -> {
            double value = 1;
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                double cosine = Math.cos(2
                        * Math.PI
                        * new double[] {x, y, z}[axis]
                        / grid.length().get(axis));
                value *= (1 + ENDS[axis]) / 2 + (1 - ENDS[axis]) / 2 * cosine;
            }
            return value;
        });
        Field tapered = space.newField();
        taper(space).multiply(u, 0, tapered);
        for (int i = 0; i < window.length; i++) {
            assertEquals(window[i] * u.values(0)[i], tapered.values(0)[i], 1e-13);
        }
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void isSymmetricAndPositiveAndHasAnExactInverse(Space space) {
        CosineTaper taper = taper(space);
        Field a = Fields.noise(space, 1);
        Field b = Fields.noise(space, 2);
        Field ofA = space.newField();
        Field ofB = space.newField();
        taper.multiply(a, 0, ofA);
        taper.multiply(b, 0, ofB);
        assertEquals(a.dot(ofB), b.dot(ofA), 1e-15);
        assertTrue(a.dot(ofA) > 0);
        taper.divide(ofA, 0, ofA);
        assertEquals(0, ofA.add(-1, a).norm(), 1e-13);
    }

    @Test
    void fallsFromOneToItsEnds() {
        CosineTaper taper = new CosineTaper(0.3, 1);
        assertEquals(1, taper.at(0, 0), 1e-15);
        assertEquals(0.65, taper.at(0, 0.25), 1e-15);
        assertEquals(0.3, taper.at(0, -0.5), 1e-15);
        assertEquals(1, taper.at(1, 0.5), 1e-15);
        assertThrows(IllegalArgumentException.class, () -> new CosineTaper(0.0));
        Field line = Spaces.real(Grid.cube(1, 7, 16), 1).newField();
        assertThrows(IllegalArgumentException.class, () -> taper.multiply(line, 0, line));
    }
}
