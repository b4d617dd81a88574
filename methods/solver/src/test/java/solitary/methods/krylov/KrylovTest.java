package solitary.methods.krylov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import solitary.operators.Spaces;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;
import solitary.spi.Symbol;

class KrylovTest {
    private static final Space SPACE = Spaces.real(Grid.cube(1, 2 * Math.PI, 32), 1);

    /** Solves {@code u'' + drift u' + 5.5 u = f}, which is indefinite, for {@code u = cos x + sin 3x + 1}. */
    private static void check(Krylov solver, double drift) {
        Symbol symbol = Symbol.of((k, ky, kz) -> 5.5 - k * k, (k, ky, kz) -> drift * k);
        Symbol smoothing = Symbol.of((k, ky, kz) -> 1 / (1 + k * k));
        Field f = SPACE.newField();
        f.setValues(
                0,
                SPACE.tabulate((x, y, z) ->
                        4.5 * Math.cos(x) - 3.5 * Math.sin(3 * x) + 5.5 + drift * (3 * Math.cos(3 * x) - Math.sin(x))));
        Field u = SPACE.newField();
        double reached = solver.solve(
                (v, out) -> out.set(Spectra.apply(symbol, v)),
                (v, out) -> out.set(Spectra.apply(smoothing, v)),
                f,
                u,
                new Krylov.Target(1e-11, 6, () -> false));
        assertTrue(reached <= 1e-11);
        assertArrayEquals(SPACE.tabulate((x, y, z) -> Math.cos(x) + Math.sin(3 * x) + 1), u.values(0), 1e-10);
    }

    @Test
    void minresEndsWithinTheNumberOfModes() {
        check(new Minres(SPACE), 0);
    }

    @Test
    void gmresNeedsNoSymmetry() {
        check(new Gmres(SPACE), 0.7);
    }
}
