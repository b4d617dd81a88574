package solitary.equations.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.equations.formula.Fixtures.AS_COMPILED;
import static solitary.equations.formula.Fixtures.LANGUAGE;
import static solitary.equations.formula.Fixtures.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.operators.Spaces;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.PointFunction;
import solitary.spi.Providers;
import solitary.spi.Space;

/** What an equation tells the solver about itself, and what that costs. */
class EquationTest {
    private Space space;

    private DiscreteEquation discretize(String text, boolean complex) {
        Equation equation = Fixtures.equation(text);
        space = Fixtures.space(equation, complex);
        return equation.discretize(space, AS_COMPILED);
    }

    private Field field(PointFunction function) {
        Field field = space.newField();
        field.setValues(0, space.tabulate(function));
        return field;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_xx + V*u + u^3 = mu*u | 1 | 0
            i*u_xx + i*abs(u)^2*u - i*u | 0 | -1
            u_xx + u*v = u; v_xx + u^2 = d*v | 0.5 | 0
            u_xx + conj(u)*v = u; 2*i*(v_xx + u^2/2 - v) | 0 | -0.5
            laplacian(u) + abs(u)^2*u + i*d*(x*u_y - y*u_x) = u | 1 | 0
            dx(V*u_x) + u*fourier(1/k^2, abs(u)^2) + i*u_x = u | 1 | 0
            u_xx - fourier(ky^2/kx^2, u) + u^2 = u | 1 | 0
            u_xx + u*u_x = u | |
            u_xx + u^3 + 1e-6*u_x = u | |
            u_xx + abs(u)^2*u + i*exp(-900*(x - 0.3)^2)*u = u | |
            i*u_xx + i*abs(u)^2*u - (1 + i)*u + d | |
            u_xx + v = u; v_xx + u^2 = v | |
            """)
    void symmetrizerOfTheLastField(String text, Double re, Double im) {
        assertEquals(
                Optional.ofNullable(re).map(part -> new Complex(re, im)),
                discretize(text, false).symmetrizer().map(factors -> factors.get(factors.size() - 1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            laplacian(u) + V*u + abs(u)^p*u = mu*u | -14.3 | 0
            dx((2 + cos(x))*u_x) + u*u_xx + u/(1 + u^2) + u*log(u^2) | -7 | 0
            i*u_yy - (1 + i*mu)*u + conj(u) + d | -1 | -10.3
            dx(u_xx + u^2 - u) + fourier(ky, u) | 3 | -10
            """)
    void linearPartAtOneWaveVector(String text, double re, double im) {
        for (boolean complex : List.of(false, true)) {
            Complex value = Fixtures.at(discretize(text, complex).linearPart(0), 2, 3);
            assertEquals(0, value.minus(new Complex(re, im)).abs(), 1e-12, value.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"i*R, 0, 1", "-R_x, 0, -2", "(i + d)*R, 0.6, 1", "'fourier(1/k^2, dy(R))*13', 0, 3"})
    void dynamicsIsASymbol(String text, double re, double im) {
        Complex value = Fixtures.at(LANGUAGE.dynamics(text, Fixtures.PARAMETERS), 2, 3);
        assertEquals(0, value.minus(new Complex(re, im)).abs(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"R^2", "x*R", "R + 1", "conj(R)", "abs(R)", "0*R", "i", "integral(R)", "u"})
    void otherDynamicsAreRefused(String text) {
        assertThrows(InvalidInputException.class, () -> LANGUAGE.dynamics(text, Fixtures.PARAMETERS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"u*log(abs(u)^2)", "abs(u)*u", "abs(u)^d*u", "sqrt(abs(u))*u", "u^1.5"})
    void termsAreFiniteWhereTheFieldVanishes(String text) {
        for (boolean complex : List.of(false, true)) {
            DiscreteEquation equation = discretize(text, complex);
            Field u = field((x, y, z) -> x > 0 ? 0 : y > 0 ? 1e-160 : -1e-30);
            Field out = residual(equation, u);
            assertEquals(0, out.norm(), 1e-20);
            equation.linearize(u).apply(Fixtures.random(space, 1), out);
            assertTrue(Double.isFinite(out.norm()));
        }
    }

    @Test
    void singularModesOfTheFieldAreHeldAtZero() {
        DiscreteEquation equation = discretize("fourier(ky^2/kx^2, u) + u^2", false);
        Field u = field((x, y, z) -> 1 + Math.cos(x) + Math.sin(0.4 * Math.PI * y));
        equation.restrict(u);
        Fixtures.assertClose(field((x, y, z) -> Math.cos(2 * x) / 2), residual(equation, u), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6*(u_xx + 4*u)/2", "dx(u_x + 6*u)", "(V - V + 12 + 0*u)*u = 11*u"})
    void largestTermIsFoundInsideBrackets(String text) {
        DiscreteEquation equation = discretize(text, false);
        Field u = field((x, y, z) -> Math.cos(2 * x));
        assertEquals(12 * u.norm(), equation.largestTerms(u)[0], 1e-11);
    }

    @Test
    void actionOfSaturableAndLogarithmicTerms() {
        DiscreteEquation equation = discretize("u/(1 + u^2) + u*log(u^2)", false);
        double exact =
                (Math.log(901) + 900 * (Math.log(900) - 1)) / 2 * space.grid().volume();
        assertEquals(exact, equation.action(field((x, y, z) -> 30)).orElseThrow(), 1e-11 * exact);
    }

    @Test
    void onlyResidualsAndImagesCostATransform() {
        Grid grid = Grid.cube(2, 10, 16);
        try (Spaces spaces = new Spaces(Providers.installed(), 1)) {
            space = spaces.space(grid, 1, false);
            DiscreteEquation equation =
                    Fixtures.equation("2*(u_xx + u_yy + (V + u^2)*u) = mu*u").discretize(space, AS_COMPILED);
            Field u = Fixtures.random(space, 1);
            Field v = Fixtures.random(space, 2);
            Field out = space.newField();
            double before = spaces.transforms(grid);
            equation.setParameter("mu", 2);
            equation.parameterDerivative("mu", u, out);
            equation.largestTerms(u);
            equation.action(u);
            equation.linearize(u).project(u, v);
            assertEquals(before, spaces.transforms(grid));
            equation.residual(u, out);
            equation.linearize(u).apply(v, out);
            assertEquals(before + 2, spaces.transforms(grid));
        }
    }

    @Test
    void resultsDoNotDependOnTheThreads() {
        List<double[]> results = new ArrayList<>();
        for (int threads : List.of(1, 3)) {
            try (Spaces spaces = new Spaces(Providers.installed(), threads)) {
                space = spaces.space(Grid.cube(3, 10, 48), 1, false);
                DiscreteEquation equation =
                        Fixtures.equation("laplacian(u) + sin(r)/r*u + V*u^3").discretize(space, AS_COMPILED);
                results.add(residual(equation, Fixtures.random(space, 1)).coefficients(0));
            }
        }
        assertArrayEquals(results.get(0), results.get(1));
    }
}
