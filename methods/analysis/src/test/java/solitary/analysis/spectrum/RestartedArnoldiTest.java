package solitary.analysis.spectrum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitary.analysis.linear.Ritz;
import solitary.operators.DiagonalPreconditioner;
import solitary.operators.Spaces;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

class RestartedArnoldiTest {
    private static final int SIZE = 300;
    private final Space space = Spaces.real(Grid.cube(1, 1, SIZE), 1);

    /** An operator on coefficients: a band from -1 to -0.5, the value 0.3 three times, and the pair -0.1 ± 0.8i. */
    private static void apply(Field v, Field out) {
        double[] from = v.coefficients(0);
        double[] to = out.editCoefficients(0);
        Arrays.setAll(to, i -> (i < 5 ? 0.3 : -0.5 - 0.5 * i / (SIZE - 1)) * from[i]);
        to[0] = -0.1 * from[0] + 0.4 * from[1];
        to[1] = -1.6 * from[0] - 0.1 * from[1];
    }

    private RestartedArnoldi search() {
        Preconditioner identity =
                new DiagonalPreconditioner(space, new double[1][SIZE], new double[] {1}, new double[] {1});
        return new RestartedArnoldi(space, RestartedArnoldiTest::apply, identity, v -> {});
    }

    @Test
    void findsAMultipleEigenvalueAComplexPairAndTheEdgeOfABand() {
        RestartedArnoldi search = search();
        WantedEigenvalues ends = new WantedEigenvalues(1, 1, true);
        assertTrue(search.converge(ends, () -> false));
        List<Ritz> found = ends.among(search.ritzPairs());
        double[] real = found.stream().mapToDouble(pair -> pair.value().re()).toArray();
        assertArrayEquals(new double[] {0.3, 0.3, 0.3, -0.1, -1}, real, 1e-3);
        assertEquals(0.8, found.get(3).value().im(), 1e-6);
        for (Ritz pair : found) {
            assertEquals(pair.residual(), search.residual(pair, RestartedArnoldi.mode(pair)), 1e-6);
        }
    }

    @Test
    void aCancelledSearchSaysThatItHasNotSettled() {
        assertFalse(search().converge(new WantedEigenvalues(1, 1, true), () -> true));
    }

    /** For one pair, {@code |1 + ΔτΛ|} is least at {@code -Re Λ/|Λ|²}, where it is {@code Im Λ/|Λ|}. */
    @Test
    void theBestStepAllowsForComplexEigenvalues() {
        Rate best = Rate.best(List.of(new Eigenvalue(new Complex(-3, 4), 0, "", Eigenvalue.Kind.ORDINARY)))
                .orElseThrow();
        assertEquals(0.12, best.step(), 1e-6);
        assertEquals(0.8, best.factor(), 1e-12);
    }
}
