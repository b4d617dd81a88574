package solitary.equations.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;
import solitary.spi.Value;

/** Other notations are read, or answered with a text that means the same, or refused without one. */
class NotationTest {
    private static final Pattern CORRECTION = Pattern.compile("[Ww]rite (.*)");

    private static void assertSameEquation(String expected, String typed) {
        Equation meant = Fixtures.equation(expected);
        Equation read = Fixtures.equation(typed);
        assertEquals(meant.dimensions(), read.dimensions(), typed);
        Space space = Fixtures.space(meant, true);
        Field u = Fixtures.random(space, 1);
        Fixtures.assertClose(
                Fixtures.residual(meant.discretize(space, Fixtures.AS_COMPILED), u),
                Fixtures.residual(read.discretize(space, Fixtures.AS_COMPILED), u),
                1e-12);
    }

    private static String refusal(String text) {
        return assertThrows(InvalidInputException.class, () -> Fixtures.equation(text))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            lap(u^2); laplacian(u^2)
            ∂x(∂x(u)) + ∂_y u; dx(dx(u)) + u_y
            ∂xx u + ∂x^2(u^2) + ∂²y u + ∂_{xy}u; dx(dx(u)) + dx(dx(u^2)) + dy(dy(u)) + dy(dx(u))
            u_{xx} + u^{3} + |u|^{2*p}*u^{-1}; u_xx + u^3 + abs(u)^(2*p)/u
            u''(x) + V(x)*u(x)^3; u'' + V*u^3
            lap(u(x, y)); laplacian(u) + 0*y
            (u^3)_x + |u|_{xy} + sin(u)_x^2; dx(u^3) + dy(dx(abs(u))) + dx(sin(u))^2
            """)
    void whatIsUnambiguousIsRead(String typed, String expected) {
        assertSameEquation(expected, typed);
    }

    @Test
    void aParameterMayStillBeCalledLapOrLookLikeASubscript() {
        Map<String, Value> parameters = Map.of("lap", new Value.Constant(2), "_x", new Value.Constant(3));
        assertEquals(
                6,
                Fixtures.LANGUAGE
                        .expression("lap*_x", List.of(), parameters)
                        .constant()
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            \\nabla^2 u + u^3 = u; laplacian(u) + u^3 = u
            $-\\frac{1}{2}\\Delta u + \\frac{x^2}{2 p} u + |u|^{2}u = \\mu u$; -laplacian(u)/2 + x^2/(2*p)*u + abs(u)^2*u = mu*u
            \\frac{\\partial^2 u}{\\partial x \\partial y} + \\partial_x^2 u; u_xy + u_xx
            \\partial_x \\left( u^2 \\right) + \\operatorname{sech}^2(x)\\,\\bar{u}; dx(u^2) + sech(x)^2*conj(u)
            e^{-x^2} u + \\sqrt{1 + u^2} \\cdot u^*; exp(-x^2)*u + sqrt(1 + u^2)*conj(u)
            u''[x] + u[x]^3 == u[x]; u'' + u^3 = u
            D[u[x], {x, 2}] + 2 I Abs[u[x]]^2 u[x] == \\[Mu] u[x]; u_xx + 2*i*abs(u)^2*u = mu*u
            Laplacian[u[x, y], {x, y}] + D[u[x, y]^2, y]; u_xx + u_yy + dy(u^2)
            diff(u, x, 2) + ∂²u/∂y² + u; u_xx + u_yy + u
            uxx + uyy + 2[u + 1] + Sech(x) u(1 - u); u_xx + u_yy + 2*(u + 1) + sech(x)*u*(1 - u)
            """)
    void aCorrectionParsesAndMeansWhatWasTyped(String typed, String expected) {
        Matcher correction = CORRECTION.matcher(refusal(typed));
        assertTrue(correction.find(), refusal(typed));
        assertSameEquation(expected, correction.group(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            dt(u) + u; put -mu*u for i*u_t
            i\\partial_t u + u_{xx}; put -c*u_x for u_t
            u(x, t) + u; stationary
            sec(x)*u; sec(f) is 1/cos(f)
            sinc(x)*u; unknown function 'sinc'
            del2(u); unknown function 'del2'
            V(x - 1)*u; not a function
            u(0) + u; not a function
            y''(x) + u; not a function
            exp(-x^2/2p)*u; brackets around
            |u|^2p*u; brackets around
            ∂x u u; brackets around
            ∂x u^2; ambiguous
            u^(2)_x; ambiguous
            u^{(4)}; a power or a derivative
            1,000*u; decimals or thousands
            1.5d0*u; unknown name 'd0'
            nu*u; give it a value
            u/(1 + I); give it a value
            2u + erfc(u); erfc(f) is 1 - erf(f)
            \\int u dx; no spelling of ours
            Log[2, x] u[x]; takes one argument
            """)
    void nothingIsOfferedThatMayChangeTheEquation(String typed, String advice) {
        String message = refusal(typed);
        assertTrue(message.contains(advice), message);
        assertFalse(CORRECTION.matcher(message).find(), message);
    }
}
