package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.operators.Spaces;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Space;
import solitary.spi.Status;

/** Each built-in model, solved as it stands and with a parameter changed, against a value found in another way. */
class CatalogueTest {
    private static Result solve(Problem.Builder problem) {
        Result result = Solver.create().withThreads(1).solve(problem.build());
        assertEquals(Status.CONVERGED, result.status(), result.message());
        return result;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Closed forms. The saturable peak solves p^2/2 = log(1 + p^2); the lump's is for the whole plane.
            nls,                       ,       , power, 4,              1e-7
            nls,                       sigma, 2, power, 2.72069904635,  1e-7
            cubic-quintic,             ,       , power, 2.50044999062,  1e-7
            saturable,                 ,       , peak,  1.58520106524,  1e-7
            coupled-nls,               ,       , power, 2.66666666667,  1e-7
            coupled-nls,               beta,  3, power, 2,              1e-7
            second-harmonic,           ,       , power, 18,             1e-7
            kdv,                       ,       , power, 6,              1e-7
            kdv,                       p,     3, power, 4,              1e-7
            kawahara,                  ,       , power, 2.54500590712,  1e-7
            benjamin-ono,              ,       , power, 6.28318530718,  1e-7
            benjamin-ono,              c,     3, power, 18.8495559215,  1e-7
            kp-i,                      ,       , power, 301.592894745,  0.03
            gross-pitaevskii,          g,     0, mu,    0.5,            1e-7
            kink,                       ,     ,    tension, 0.942809041582, 1e-7
            kink,                       a,    4,   tension, 7.54247233266,  1e-7
            dark-soliton,               ,     ,    depth, 0.5,            1e-7
            dark-soliton,               c,    0.9, depth, 0.9,            1e-7
            # Independent computations in NumPy.
            discrete-nls,               ,     ,    power, 3.1222057522,   1e-7
            quantum-droplet,            ,     ,    mu,    -0.41875287741, 1e-7
            photonic-lattice,          ,       , power, 2.18934940837,  1e-7
            double-well,               ,       , power, 9.98157660816,  1e-7
            nonlocal,                  ,       , power, 42.10313621,    1e-6
            lugiato-lefever,           ,       , power, 16.0563093169,  1e-7
            whitham,                   ,       , power, 0.123649672051, 1e-7
            gross-pitaevskii,          ,       , mu,    35.5774608891,  1e-7
            rotating-gross-pitaevskii, ,       , mu,    5.55136837999,  1e-7
            """)
    void modelGivesTheKnownWave(
            String model, String parameter, Double value, String quantity, double expected, double tolerance) {
        Problem.Builder problem = Problem.builder().model(model);
        Result result = solve(parameter == null ? problem : problem.parameter(parameter, value));
        double found = switch (quantity) {
            case "power" -> result.power();
            case "peak" -> result.peak();
            default ->
                result.measures().getOrDefault(quantity, result.parameters().get(quantity));
        };
        assertEquals(expected, found, tolerance * Math.abs(expected), model);
    }

    /** The power of the Choquard ground state, 3.50532970266 at unit eigenvalue, gives this by scaling. */
    @Test
    void schroedingerNewtonIsAScaledChoquardGroundState() {
        assertEquals(
                -2 / Math.pow(3.50532970266, 2),
                solve(Problem.builder().model("schroedinger-newton"))
                        .parameters()
                        .get("mu"),
                1e-9);
    }

    @Test
    void nlsInTwoDimensionsIsTheTownesSoliton() {
        assertEquals(
                11.7008965246,
                solve(Problem.builder().model("nls").dimensions(2)).power(),
                1e-6);
    }

    /** With {@code 2K - 2P + 3I = 0} and {@code μ = K + P + 2I}; the periodic images cost a little. */
    @Test
    void dipolarCondensateObeysTheVirialTheoremAndStretchesAlongItsDipoles() {
        Result result = solve(Problem.builder().model("dipolar-gross-pitaevskii"));
        Space space = Spaces.real(result.grid(), 1);
        Field u = space.newField();
        double[] values = result.fields().get("u").real();
        u.setValues(0, values);
        double kinetic = 0;
        for (int axis = 0; axis < 3; axis++) {
            kinetic += Math.pow(Spectra.derivative(u, axis).norm(), 2) / 2;
        }
        double across = space.integral(values, values, space.tabulate((x, y, z) -> x * x));
        double along = space.integral(values, values, space.tabulate((x, y, z) -> z * z));
        assertEquals(3 * result.parameters().get("mu"), 7 * (across + along / 2) - kinetic, 5e-3);
        assertTrue(along > 1.2 * across);
    }
}
