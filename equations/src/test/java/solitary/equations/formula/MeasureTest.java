package solitary.equations.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.equations.formula.Fixtures.LANGUAGE;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.operators.Spaces;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;
import solitary.spi.Value;

/** Extrema between the points of a grid, against closed forms. */
class MeasureTest {
    private static final Map<String, Value> PARAMETERS = Map.of(
            "W", new Value.Computed((x, y, z) -> 3 - Math.abs(x - 0.123)), "top", new Value.Formula("maximum(x)"));

    private static double measure(String formula, String wave, Grid grid) {
        Space space = Spaces.complex(grid, 1);
        double[][] values = Fixtures.evaluate(wave, space, null);
        Field u = space.newField();
        u.setValues(0, values[0]);
        u.setValues(1, values[1]);
        LANGUAGE.measure(formula, List.of("u"), PARAMETERS).on(space).evaluate(u, values[0], null);
        return values[0][0];
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1; 300; maximum(abs(u_x)); sech(x - 0.037); 0.5
            1; 301; minimum(real(u_xx)); sech(x - 0.037); -1
            1; 128; maximum(x*abs(u))^2*2*exp(1); exp(-x^2); 1
            1; 128; minimum(abs(u - 0.3)); exp(-x^2); 0
            1; 128; maximum(x) - minimum(2*x); 0; 75
            1; 128; maximum(W); 0; 3
            1; 256; maximum(abs(u)); exp(-x^2) + 1.001*exp(-(x - 10.06)^2); 1.001
            1; 256; maximum(abs(u)/maximum(abs(u)) + integral(abs(u)^2)/sqrt(pi/2)); 2*exp(-(x - 0.1)^2); 5
            2; 128; maximum(abs(u))*exp(0.5); (x + i*y)/2*exp(-r^2/8); 1
            2; 128; minimum(abs(u) + r^2*max(r - 1, 0)); (x - 0.1 + i*(y + 0.17))*exp(-r^2/8); 0
            2; 128; maximum(abs(u)); exp(-(x + y - 0.3)^2/5 - (x - y - 0.5)^2/60); 1
            3; 48; maximum(abs(u)); exp(-((x - 0.3)^2 + (y + 0.4)^2 + (z - 0.2)^2)/16); 1
            """)
    void extremaLieBetweenThePoints(int dimensions, int points, String formula, String wave, double expected) {
        assertEquals(expected, measure(formula, wave, Grid.cube(dimensions, 50, points)), 1e-7);
    }

    @Test
    void theResultDoesNotDependOnWhereTheGridLies() {
        SplittableRandom random = new SplittableRandom(1);
        Grid grid = Grid.cube(1, 20, 96);
        for (int trial = 0; trial <= 40; trial++) {
            double shift = trial == 0 ? grid.spacing(0) / 2 : random.nextDouble(-1, 1);
            String wave = "exp(-(x - " + shift + ")^2)";
            assertEquals(1, measure("maximum(abs(u))", wave, grid), 1e-12);
            assertEquals(Math.sqrt(2 / Math.E), measure("maximum(abs(u_x))", wave, grid), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            integral(abs(u))*x; 17; varies from point to point
            2*abs(u_x); 6; varies from point to point
            1 + maximum(u); 4; needs real arguments
            maximum(k); 0; cannot hold a wave number
            top; 0; only under [measure]
            maximum(x, 1, 2); 0; one argument in a measure
            """)
    void whatIsNoMeasureIsRefused(String formula, int offset, String cause) {
        InvalidInputException error =
                assertThrows(InvalidInputException.class, () -> measure(formula, "1", Grid.cube(1, 1, 8)));
        assertTrue(error.getMessage().contains(cause), error.getMessage());
        assertEquals(offset, error.offset());
    }

    @Test
    void anEquationHasNoExtremum() {
        String message = assertThrows(InvalidInputException.class, () -> Fixtures.equation("u_xx = u*maximum(u)"))
                .getMessage();
        assertTrue(message.contains("only under [measure]"), message);
    }
}
