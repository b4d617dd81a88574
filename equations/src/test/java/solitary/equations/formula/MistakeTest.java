package solitary.equations.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.equations.formula.Fixtures.LANGUAGE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.operators.Spaces;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;
import solitary.spi.Value;

/** Any text ends in an equation or in a clear error. */
class MistakeTest {
    private static void assertRefused(String cause, String text, Map<String, Value> parameters) {
        String message = assertThrows(
                        InvalidInputException.class, () -> LANGUAGE.equation(List.of("u"), List.of(text), parameters))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            u_xx + 2x*u; 8; write u_xx + 2*x*u
            |u|^2u; 5; write |u|^2*u
            0.5 u_xx + 2|u|^2 u = mu u; 3; write 0.5*u_xx + 2*|u|^2*u = mu*u
            1/2 ∇²u + 3 sech(x)² u'' = 2 mu (u + 1)(u - 1); 3; write 1/2*∇²u + 3*sech(x)²*u'' = 2*mu*(u + 1)*(u - 1)
            2u + V(x) u + erf(u); 1; write 2*u + V(x)*u + erf(u)
            u_xx = phi*u; 7; give it a value under [parameters]
            psi_xx + u; 0; list 'psi' in the key 'fields'
            u_rr + u; 0; laplacian(u)
            u_xx = 0,5*u; 8; write u_xx = 0.5*u
            exp(-0,5*x)*u; 6; write exp(-0.5*x)*u
            u_xx = Mu*u; 7; Write u_xx = mu*u
            u’’ = u; 1; write u'' = u
            “u_xx = u”; 0; write u_xx = u
            uxx + u; 0; 'u_xx'
            u_xx = μu; 7; 'mu*u'
            u_t + u; 0; stationary
            sehc(x)*u; 0; 'sech'
            V_x*u; 0; 'dx(V)'
            2*(u + 1; 2; never closed
            u + 1); 5; closes no bracket
            u = u^2 = 0; 8; only once
            u +; 2; a value must follow
            fourier(u); 0; two arguments
            fourier(u, k); 0; symbol comes first
            u + k*u; 4; only in the symbol
            u/0; 1; division by zero
            x = 1; 0; any field
            """)
    void mistakesAreLocatedAndMended(String text, int offset, String advice) {
        InvalidInputException error = assertThrows(InvalidInputException.class, () -> Fixtures.equation(text));
        assertTrue(error.getMessage().contains(advice), error.getMessage());
        assertEquals(text, error.formula().orElseThrow());
        assertEquals(offset, error.offset());
    }

    @Test
    void aParameterWithoutAValueIsNotTakenForAMisspeltField() {
        assertRefused("give it a value under [parameters]", "u_xx + u^3 = mu*u", Map.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "π", "sin", "u", "u_xx", "2a", "a b", ""})
    void clashingNamesAreRefused(String name) {
        assertRefused("cannot be called", "u", Map.of(name, new Value.Constant(1)));
    }

    @Test
    void limitsHoldAndCanBeReached() {
        assertRefused("10000 characters", "u+".repeat(5000) + "u", Map.of());
        assertRefused("deeper than 200", "(".repeat(201) + "u" + ")".repeat(201), Map.of());
        assertRefused("deeper than 200", "u^".repeat(4000) + "u", Map.of());
        assertRefused("deeper than 200", "u*sech(x)" + "'".repeat(9000), Map.of());
        assertRefused("is a function", "d/" + "dx ".repeat(3000), Map.of());
        assertRefused("too deeply nested", "tan(".repeat(199) + "i*u" + ")".repeat(199), Map.of());
        assertRefused("a -> b -> a", "a*u", Map.of("a", new Value.Formula("b"), "b", new Value.Formula("2*a")));
        for (String text : List.of(
                "sin(".repeat(200) + "u" + ")".repeat(200),
                "(1+i)*(u+".repeat(200) + "u" + ")".repeat(200),
                "u+x*u+".repeat(1666) + "u",
                "-".repeat(9999) + "u")) {
            Equation equation = Fixtures.equation(text);
            Space space = Fixtures.space(equation, false);
            Field u = Fixtures.random(space, 1);
            assertTrue(Fixtures.residual(equation.discretize(space, Fixtures.AS_COMPILED), u)
                            .norm()
                    > 0);
        }
    }

    @Test
    void parametersThatDoubleStaySmallAndLongChainsAreRefused() {
        Map<String, Value> chain = new HashMap<>(Map.of("a0", new Value.Formula("y")));
        for (int n = 1; n <= 300; n++) {
            chain.put("a" + n, new Value.Formula("a# + sin(a#)*(a# + x)".replace("#", "" + (n - 1))));
        }
        assertEquals(
                2,
                LANGUAGE.equation(List.of("u"), List.of("u_xx + a150*u"), chain).dimensions());
        assertRefused("deeper than 200", "a300*u", chain);
    }

    @Test
    void damagedFormulasCompileOrAreRefusedAtAPlace() {
        String original = "∇²u + fourier(tanh(k)/k, |u|²)*u'' - 1.5e-1j*max(x, V)^p*dx(u_y) = μ·u/(1 + exp(-r**2))";
        SplittableRandom random = new SplittableRandom(6);
        int compiled = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder(original);
            int at = random.nextInt(text.length());
            switch (trial % 4) {
                case 0 -> text.setLength(at);
                case 1 -> text.deleteCharAt(at);
                case 2 -> text.setCharAt(at, original.charAt(random.nextInt(original.length())));
                default -> text.insert(at, (char) random.nextInt(0x2300));
            }
            try {
                compiled += LANGUAGE.equation(List.of("u"), List.of(text.toString()), Fixtures.PARAMETERS)
                        .fields()
                        .size();
            } catch (InvalidInputException error) {
                assertTrue(
                        error.formula().isPresent()
                                && error.offset() <= error.formula().get().length(),
                        text.toString());
            }
        }
        assertTrue(compiled > 100 && compiled < 1500, compiled + " compiled");
    }

    private record Written(String text, double value) {}

    private static Written randomFormula(SplittableRandom random, int depth, double x, double u) {
        if (depth == 0) {
            return List.of(new Written("x", x), new Written("u", u), new Written("mu", 1.3), new Written("2", 2))
                    .get(random.nextInt(4));
        }
        Written a = randomFormula(random, depth - 1, x, u);
        Written b = randomFormula(random, random.nextInt(depth), x, u);
        return switch (random.nextInt(8)) {
            case 0 -> new Written("(" + a.text + " + " + b.text + ")", a.value + b.value);
            case 1 -> new Written("(" + a.text + " - " + b.text + ")", a.value - b.value);
            case 2 -> new Written("(-" + a.text + "*" + b.text + ")", -a.value * b.value);
            case 3 -> new Written("(" + a.text + "/(1 + " + b.text + "^2))", a.value / (1 + b.value * b.value));
            case 4 -> new Written("sin(" + a.text + ")", Math.sin(a.value));
            case 5 -> new Written("exp(-" + a.text + "^2)", Math.exp(-a.value * a.value));
            case 6 -> new Written("(abs(" + a.text + ")^1.5)", Math.pow(Math.abs(a.value), 1.5));
            default -> new Written("(" + a.text + "^3)", Math.pow(a.value, 3));
        };
    }

    @Test
    void simplificationKeepsTheValueOfRandomFormulas() {
        Space space = Spaces.real(Grid.cube(1, 1.4, 2), 1);
        Field u = space.newField();
        u.setValues(0, new double[] {-0.4, 0.3});
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 2000; trial++) {
            Written formula = randomFormula(random, 4, -0.7, -0.4);
            double value = Fixtures.evaluate(formula.text, space, u)[0][0];
            assertEquals(formula.value, value, 1e-9 * (1 + Math.abs(value)), formula.text);
        }
    }
}
