package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.TOWNES_POWER;
import static solitary.methods.Waves.assertRelative;
import static solitary.methods.Waves.codes;
import static solitary.methods.Waves.converged;
import static solitary.methods.Waves.equation;
import static solitary.methods.Waves.pair;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.operators.Spaces;
import solitary.operators.Spectra;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.FormulaLanguage;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Result;

/** The default method against closed forms, published values and identities. */
class KnownWavesTest {
    private static double exact(String formula) {
        return Providers.installed()
                .all(FormulaLanguage.class)
                .get(0)
                .expression(formula, List.of(), Map.of())
                .constant()
                .orElseThrow();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u_xx + u^3 = u                                             | 4                | sqrt(2)
            u_xx + u^3 = 1e-4*u                                        | 0.04             | sqrt(2e-4)
            u_xx + u^3 = 1e4*u                                         | 400              | sqrt(2e4)
            1e-14*u_xx + 1e-12*u^3 = 1e-2*u                            | 4e4              | sqrt(2e10)
            u_xx - u^2 = u                                             | 6                | 1.5
            i*u_xx + i*abs(u)^2*u = i*u                                | 4                | sqrt(2)
            u_xx + u^5 = u                                             | sqrt(3)*pi/2     | 3^0.25
            u_xx + u^3 - u^5 = 0.18*u                                  | sqrt(3)*log(5 + sqrt(24)) | sqrt(0.6)
            u_xx + u*log(u^2) = u                                      | exp(2)*sqrt(pi)  | exp(1)
            u_xx - u_xxxx + u^2/2 = 36/169*u                           | (105/169)^2*32/35*2*sqrt(13) | 105/169
            u_xx - u_xxxx + 30*u^3/25 = 4/25*u                         | (1/2)^2*4/3*sqrt(20) | 1/2
            2*u_xx - u + u^2/2 = 0                                     | 24*sqrt(2)       | 3
            u_xx - 2*i*u_x + abs(u)^2*u = 2*u                          | 4                | sqrt(2)
            u_xx + i*abs(u)^2*u_x = u                                  | 2*pi             | 2
            u_xxx + 6*u*u_x - u_x = 0                                  | 2/3              | 1/2
            dx(dx(u_xx + 3*u^2 - u)) = 0                               | 2/3              | 1/2
            (2 + cos(x))*(u_xx + u^3 - u) = 0                          | 4                | sqrt(2)
            u_xx + sech(x)^2*u + u^3 = u                               | 2                | 1
            u_xx + 3*sech(x)^2*u - u^3 = u                             | 2                | 1
            u_xx + (sech(x)^2 + i*sech(x)*tanh(x)/2 + abs(u)^2)*u = u  | 37/18            | sqrt(37/36)
            u_xx + u^3 = integral(u^2)*u/8 + u/2                  | 4                | sqrt(2)
            """)
    void withNoGuessAndNoGrid(String text, String power, String peak) {
        Result result = converged(equation(text));
        assertRelative(exact(power), result.power(), 1e-7);
        assertRelative(exact(peak), result.peak(), 1e-7);
        assertEquals(List.of(), codes(result));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u_xx + u^7 = u                                          | 4^(1/6)
            u_xx + u^3 - u^5 = 0.187*u                              | sqrt(0.75*(1 - sqrt(1 - 16*0.187/3)))
            u_xx + u^3/(1 + u^2) = (1 - log(10)/9)*u                | 3
            u_xx + abs(u)*u = u                                     | 1.5
            u_xx + u^2 + u^3 = u                                    | (sqrt(22) - 2)/3
            u_xx + 0.3*u*laplacian(u^2) + u^3 = u                   | sqrt(2)
            3*(u_xx - u) + 2*u + 1.5*u^2 - u*u_xx - u_x^2/2 = 0     | 1
            """)
    void theFirstIntegralGivesThePeak(String text, String peak) {
        assertRelative(exact(peak), converged(equation(text)).peak(), 1e-6);
    }

    @ParameterizedTest(name = "{0}, {1}")
    @CsvSource(delimiter = '|', textBlock = """
            u_xx + u*v = u               | v_xx + u^2/2 = v               | 18
            u_xx + u*v = u               | -5*v_xx - 2.5*u^2 = -5*v       | 18
            u_xx + 1e3*u*v = u           | v_xx + 5e-4*u^2 = v            | 12 + 6e-6
            u_xx + 1e-9*u*v = u          | v_xx + 5e8*u^2 = v             | 12 + 6e18
            u_xx + u*v = u               | v = u^2                        | 4 + 16/3
            u_xx + (u^2 + 2*v^2)*u = u   | v_xx + (v^2 + 2*u^2)*v = v     | 8/3
            """)
    void coupledFields(String first, String second, String power) {
        assertRelative(exact(power), converged(pair(first, second)).power(), 1e-7);
    }

    @Test
    void aFieldThatTheGuessLeavesAtZeroIsFilledIn() {
        assertRelative(
                18,
                converged(pair("u_xx + u*v = u", "v_xx + u^2/2 = v").guess("sech(x)", "0"))
                        .power(),
                1e-7);
    }

    @Test
    void aFieldThatCannotSurviveVanishesWithAWarning() {
        Result result = converged(pair("u_xx + u^3 = u", "v_xx + u^2*v/10 = v")
                .guess("sech(x)", "sech(x)")
                .length(50)
                .points(256));
        assertEquals(0, result.powers().get(1));
        assertRelative(4, result.power(), 1e-8);
        assertEquals(List.of("unlike-guess"), codes(result));
    }

    @Test
    void theTownesSolitonHasNoEnergy() {
        Result result = converged(equation("laplacian(u) + u^3 = u").dimensions(2));
        assertRelative(TOWNES_POWER, result.power(), 1e-7);
        assertEquals(0, result.energy().orElseThrow(), 1e-7);
    }

    @Test
    void theEnergyOfTheSolitonIsMinusFourThirds() {
        assertRelative(-4.0 / 3, converged(Waves.soliton()).energy().orElseThrow(), 1e-9);
    }

    @Test
    void eachAxisGetsItsOwnScale() {
        assertRelative(
                100 * TOWNES_POWER,
                converged(equation("u_xx + 1e4*u_yy + u^3 = u")).power(),
                1e-7);
    }

    @Test
    void aGuessAtTheWrongScaleIsStretched() {
        assertRelative(
                0.04,
                converged(equation("u_xx + u^3 = 1e-4*u").guess("exp(-x^2)")).power(),
                1e-7);
    }

    @Test
    void oddOblongGridsAndOffCentreGuessesServe() {
        Problem.Builder townes = equation("laplacian(u) + u^3 = u").length(30, 33);
        assertRelative(TOWNES_POWER, converged(townes.points(149, 175)).power(), 1e-7);
        Result moved = converged(townes.points(128, 144).guess("exp(-(x - 2.3)^2 - (y + 1)^2)"));
        assertRelative(TOWNES_POWER, moved.power(), 1e-6);
        assertTrue(moved.iterations() < 80, moved.toString());
    }

    /** The powers of the first excited state and of the vortex of charge one come from radial shooting. */
    @ParameterizedTest
    @CsvSource({"(1 - 2*r^2)*exp(-r^2), 77.17", "(x + i*y)*exp(-r^2), 48.298"})
    void nodesAndVorticityAreKept(String guess, double power) {
        Problem.Builder problem =
                equation("laplacian(u) + abs(u)^2*u = u").guess(guess).grid(Grid.cube(2, 40, 192));
        assertRelative(power, converged(problem).power(), 1e-4);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u_xx + u^3 = p*u                           |                         | 8 | 4
            p*u_xx + u^3 = u                           |                         | 8 | 4
            u_xx + p*u^3 = u                           |                         | 8 | 0.5
            -u_xx/2 + p^2*x^2*u/2 = 3*u                |                         | 1 | 6
            -u_xx + x^4*u = p*u                        |                         | 1 | 1.0603620904841829
            -u_xx/2 + (x - 30)^2*u/2 = p*u              |                         | 1 | 0.5
            -u_xx/2 + x^2*u/2 = p*u                    | (x^2 - 1)*exp(-x^2/3)   | 1 | 2.5
            -laplacian(u)/2 + r^2*u/2 = p*u            | (x + i*y)^2*exp(-r^2)   | 1 | 3
            -u_xx/2 + x^2*u/2 + 400*u^3 = p*u          |                         | 1 | 35.5774608891
            """)
    void anyParameterMayBeTheUnknown(String text, String guess, double power, double value) {
        Problem.Builder problem = equation(text).constraint(Constraint.power(power, "p"));
        Result result = converged(guess == null ? problem : problem.guess(guess));
        assertRelative(value, result.parameters().get("p"), 1e-7);
        assertRelative(power, result.power(), 1e-12);
        assertEquals(List.of(), codes(result));
    }

    /** A lithium soliton of 5000 atoms has {@code μ = -m g² N²/(8ħ²)}, and a light pulse the peak {@code √(2κ/γ)}. */
    @Test
    void siUnitsServe() {
        Result atoms = converged(equation("-hbar^2/(2*m)*u_xx + g*abs(u)^2*u = mu*u")
                .parameter("hbar", 1.0546e-34)
                .parameter("m", 1.165e-26)
                .parameter("g", -1e-40)
                .constraint(Constraint.power(5000, "mu")));
        assertRelative(
                -1.165e-26 * Math.pow(1e-40 * 5000 / 1.0546e-34, 2) / 8,
                atoms.parameters().get("mu"),
                1e-7);
        assertRelative(
                Math.sqrt(2e4 / 1.3e-3),
                converged(equation("1e-26*u_xx + 1.3e-3*abs(u)^2*u = 1e4*u")).peak(),
                1e-7);
    }

    /** The Gausson of {@code a u_xx + b u_yy + g u log(u²/A²) = 0} has the power {@code π e² A² √(ab)/g}. */
    @Test
    void aGivenBoxInSmallUnitsGetsAGuessOfTheRightWidth() {
        Result result = converged(equation("3e-9*u_xx + 1.2e-8*u_yy + 50*u*log(u^2/4e6) = 0")
                .length(1.3e-4, 2.9e-4)
                .points(75, 98));
        assertRelative(Math.PI * Math.exp(2) * 4e6 * 6e-9 / 50, result.power(), 1e-7);
    }

    @Test
    void aSupercriticalWaveOfFixedPowerIsNoSpike() {
        Result result = converged(equation("u_xx + u^7 = mu*u").constraint(Constraint.power(2, "mu")));
        assertRelative(Math.pow(4 * result.parameters().get("mu"), 1.0 / 6), result.peak(), 1e-7);
    }

    @Test
    void aFixedPeak() {
        Result result = converged(equation("u_xx + u^3 = mu*u").constraint(Constraint.peak(3, "mu")));
        assertRelative(4.5, result.parameters().get("mu"), 1e-8);
    }

    @Test
    void aPowerForEachField() {
        Result result = converged(pair("u_xx + (u^2 + v^2)*u = a*u", "v_xx + (u^2 + v^2)*v = b*v")
                .constraint(new Constraint(Constraint.Quantity.POWER, List.of(1.0, 3.0), List.of("a", "b"))));
        assertRelative(1, result.parameters().get("a"), 1e-8);
        assertRelative(3, result.powers().get(1), 1e-12);
    }

    /** The gap soliton of the coupled-mode equations has the power (8/3) arccos ω. */
    @Test
    void aBraggSoliton() {
        Result result = converged(pair(
                        "i*u_x + u/2 + v + (abs(u)^2/2 + abs(v)^2)*u = 0",
                        "-i*v_x + v/2 + u + (abs(v)^2/2 + abs(u)^2)*v = 0")
                .guess("sech(x)", "-sech(x)")
                .length(50)
                .points(256));
        assertRelative(8 * Math.acos(0.5) / 3, result.power(), 1e-7);
    }

    @Test
    void aParametricallyDrivenDampedSoliton() {
        Result result = converged(
                equation("u_xx + 2*abs(u)^2*u - u + 0.3*i*u = 0.5*conj(u)").guess("sech(x)*exp(-0.3*i)"));
        assertRelative(Math.sqrt(1.4), result.peak(), 1e-7);
    }

    @Test
    void aForcedWaveAndADipInABackground() {
        assertRelative(
                0.1, converged(equation("u_xx - u + u^3 + 0.199*sech(x)^3 = 0")).peak(), 1e-7);
        Result dip = converged(equation("u_xx + u - u^3 = F")
                .parameter("w", "1 - sech(x)^2/2")
                .parameter("F", "-2*sech(x)^2 + 3*sech(x)^4 + w - w^3")
                .guess("1 - 0.4*sech(x)"));
        assertEquals(0.5, Arrays.stream(dip.field("u").real()).min().orElseThrow(), 1e-7);
        assertEquals(List.of(), codes(dip));
    }

    /** Multiplying by u and by x u_x gives two identities for any solution of -u_xxxx + b u_xx + u³ = u. */
    @ParameterizedTest
    @ValueSource(doubles = {0, -1, -1.9})
    void oscillatingTailsObeyTheVirialIdentities(double b) {
        Result result = converged(equation("-u_xxxx + b*u_xx + u^3 = u").parameter("b", b));
        Field u = Spaces.real(result.grid(), 1).newField();
        u.setValues(0, result.field("u").real());
        Field slope = Spectra.derivative(u, 0);
        double bend = Math.pow(Spectra.derivative(slope, 0).norm(), 2);
        assertRelative(result.power(), 7 * bend + 3 * b * slope.dot(slope), 1e-7);
    }

    @Test
    void theMissingHalfOfAGridIsChosen() {
        Result counted = converged(equation("u_xx + u^3 = u").points(200));
        Result boxed = converged(equation("u_xx + u^3 = u").length(45));
        assertEquals(List.of(200), counted.grid().points());
        assertEquals(List.of(45.0), boxed.grid().length());
        assertRelative(4, counted.power(), 1e-7);
        assertRelative(4, boxed.power(), 1e-7);
    }

    @Test
    void aLatticeGetsABoxOfWholePeriods() {
        Result result = converged(equation("u_xx - 6*sin(x)^2*u + u^3 + 2.06*u = 0"));
        double periods = result.grid().length().get(0) / Math.PI;
        assertEquals(Math.rint(periods), periods, 1e-9);
        assertEquals(List.of(), codes(result));
    }

    @Test
    void aGapSolitonOfASquareLatticeNeedsNoGuess() {
        String lattice = "laplacian(u) - 6*(sin(x)^2 + sin(y)^2)*u - u^3 + 5*u = 0";
        Result guessed = converged(equation(lattice).guess("exp(-x^2 - y^2)"));
        assertRelative(guessed.power(), converged(equation(lattice)).power(), 1e-7);
    }

    @Test
    void algebraicDecayStopsAndWarns() {
        Result result = converged(equation("u^2 - fourier(k, u) = u"));
        assertRelative(2 * Math.PI, result.power(), 1e-7);
        assertEquals(List.of("box-too-small"), codes(result));
        assertTrue(result.warnings().get(0).message().contains("decays slowly"));
    }

    @Test
    void theBandEdgeWaveIsReachedFromTwentyRandomGaussians() {
        SplittableRandom random = new SplittableRandom(7061615);
        for (int trial = 0; trial < 20; trial++) {
            Result result = converged(Waves.lattice()
                    .parameter("h", Math.pow(10, random.nextDouble(-1, 1)))
                    .parameter("a", random.nextDouble(0.5, 2.5))
                    .parameter("b", random.nextDouble(0.5, 2.5))
                    .guess("h*exp(-(x/a)^2 - (y/b)^2)"));
            assertRelative(2.18934940837, result.power(), 1e-7);
        }
    }
}
