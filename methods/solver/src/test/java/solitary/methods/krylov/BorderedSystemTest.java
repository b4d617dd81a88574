package solitary.methods.krylov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitary.methods.krylov.BorderedSystem.Condition;
import solitary.operators.Spaces;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.LinearOperator;
import solitary.spi.PointFunction;
import solitary.spi.Space;
import solitary.spi.Symbol;

/** Borders {@code L = -d²/dx² - 1}, which is singular on a period of 2π: it takes cos x and sin x to zero. */
class BorderedSystemTest {
    private static final LinearOperator OPERATOR = multiplier((k, ky, kz) -> k * k - 1);
    private static final LinearOperator PRECONDITION = multiplier((k, ky, kz) -> 1 / (k * k + 1));
    private static final Krylov.Target TARGET = new Krylov.Target(1e-13, 8, () -> false);

    private final Space space = Spaces.real(Grid.cube(1, 2 * Math.PI, 32), 1);
    private final Field sine = field((x, y, z) -> Math.sin(x));
    private final Field f = field((x, y, z) -> 3 * Math.cos(2 * x) + 5 * Math.cos(x));
    private final Field delta = space.newField();

    private static LinearOperator multiplier(PointFunction symbol) {
        return (v, out) -> out.set(Spectra.apply(Symbol.of(symbol), v));
    }

    private Field field(PointFunction function) {
        Field field = space.newField();
        field.setValues(0, space.tabulate(function));
        return field;
    }

    private Condition condition(Field gradient, Double... slopes) {
        Field test = space.newField();
        PRECONDITION.apply(gradient, test);
        return new Condition(gradient, List.of(slopes), test);
    }

    private void assertSolves(
            BorderedSystem system, Krylov krylov, double[] g, PointFunction expected, double... numbers) {
        system.solve(krylov, PRECONDITION, f, g, delta, TARGET);
        assertArrayEquals(numbers, system.numbersOf(f, g, delta), 1e-11);
        assertEquals(0, field(expected).add(-1, delta).norm(), 1e-11);
    }

    @Test
    void conditionsMayHoldTheNumbersAndNeedNotBeHomogeneous() {
        Field cosine = field((x, y, z) -> Math.cos(x));
        BorderedSystem system = new BorderedSystem(
                OPERATOR,
                List.of(field((x, y, z) -> Math.cos(x) + 8 * Math.sin(3 * x)), sine),
                List.of(condition(cosine, 1.0, 7.0), condition(sine, 2.0, 0.0)));
        assertSolves(
                system,
                new Gmres(space),
                new double[] {5 + 2 * Math.PI, 10 - Math.PI},
                (x, y, z) -> Math.cos(2 * x) - 5 * Math.sin(3 * x) + 2 * Math.cos(x) - Math.sin(x),
                5,
                0);
    }

    @Test
    void multipliersKeepTheSystemSelfAdjoint() {
        Field normal = field((x, y, z) -> Math.cos(x) + Math.cos(2 * x));
        BorderedSystem system = new BorderedSystem(
                OPERATOR, List.of(normal, sine), List.of(condition(normal, 0.0, 0.0), condition(sine, 0.0, 0.0)));
        assertSolves(
                system, new Minres(space), new double[2], (x, y, z) -> 2 * (Math.cos(x) - Math.cos(2 * x)) / 3, 5, 0);
    }

    @Test
    void eachConditionNeedsAnUnknown() {
        assertThrows(
                IllegalArgumentException.class,
                () -> new BorderedSystem(OPERATOR, List.of(), List.of(condition(sine))));
    }
}
