package solitary.equations.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static solitary.equations.formula.Fixtures.AS_COMPILED;
import static solitary.equations.formula.Fixtures.assertClose;
import static solitary.equations.formula.Fixtures.random;
import static solitary.equations.formula.Fixtures.residual;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Space;
import solitary.spi.Value;

/** Everything derived from a formula, against differences and identities, on real and complex fields. */
class DerivativeTest {
    private static final double STEP = 1e-6;

    static Stream<Arguments> equations() {
        return Stream.of(
                        "laplacian(u) + V*u + u^3 = mu*u",
                        "u_xx + u_yy - u_xxxx/9 + abs(u)^p*u = mu*u",
                        "2*(u_xx + (V + abs(u)^2)*u)/d = mu*u",
                        "laplacian(u) - mu*u/(1 + V + 50*abs(u)^2) + u*log(abs(u)^2)",
                        "u_xx + u*u_x + dx(V*u_x) + dy(u^2) + laplacian(u^3)*u = mu*u + cos(x)",
                        "laplacian(u) + u*fourier(1/(1 + d*k^2), abs(u)^2) = mu*u",
                        "u_xx - fourier(ky^2/kx^2, u) + u^2/2 = mu*u",
                        "u*fourier(3*ky^2/k^2 - 1, abs(u)^2) + fourier(sqrt(tanh(d*k)/k), u)",
                        "(1 + d*integral(abs(u_x)^2))*u_xx + u^p = mu*u",
                        "-laplacian(u)/2 + r^2*u/2 + abs(u)^2*u + i*d*(x*u_y - y*u_x) = mu*u",
                        "i*u_xx + i*abs(u)^2*u - (1 + i*mu)*u + d",
                        "i*u_xx + i*abs(u)^2*u - i*u",
                        "fourier(exp(-(kx - d)^2), u) + conj(u)^2 + real(u)*imag(u) + u^(1 + i)",
                        "sin(u) + cos(d*u)*tan(u) + sinh(u)/cosh(p*u) + tanh(u)*sech(u) + exp(-u) + atan(u/2)",
                        "sqrt(u) + sign(u)*u^-2 + p^u + u^u + erf(real(u)) + besselj(1, abs(u)) + besselj(0.3, abs(u))",
                        "u_xx + asin(d*u) + acos(u/2) + asinh(p*u) + atanh(u/2) + acosh(mu + u^2)",
                        "fourier(k*coth(d*k), u) + coth(1 + u) + log10(p + u)",
                        "min(abs(u), d) + max(real(u), V)*u + atan2(abs(u), x)",
                        "u_xx + conj(u)*v = u; v_xx + u^2 = d*v",
                        "u_xx + u*v_x = mu*u; i*v_y + integral(u*V)*v^2 = fourier(k, u*v)")
                .flatMap(text -> Stream.of(Arguments.of(text, false), Arguments.of(text, true)));
    }

    private Space space;
    private DiscreteEquation equation;
    private Field u;
    private Field v;
    private Field w;
    private Field out;

    private void prepare(String text, boolean complex) {
        Equation compiled = Fixtures.equation(text);
        space = Fixtures.space(compiled, complex);
        equation = compiled.discretize(space, AS_COMPILED);
        u = random(space, 1);
        v = random(space, 2);
        w = random(space, 3);
        List.of(u, v, w).forEach(equation::restrict);
        out = space.newField();
    }

    @ParameterizedTest
    @MethodSource("equations")
    void linearizationIsTheDerivativeAndHasItsAdjoint(String text, boolean complex) {
        prepare(text, complex);
        Linearization linear = equation.linearize(u);
        linear.apply(w, out);
        Field difference = residual(equation, u.copy().add(STEP, v))
                .add(-1, residual(equation, u.copy().add(-STEP, v)))
                .scale(0.5 / STEP);
        double[][] matrix = linear.project(v, w);
        assertEquals(v.dot(out), matrix[0][1], 1e-12 * v.norm() * out.norm());
        linear.apply(v, out);
        assertClose(difference, out, 1e-7);
        double scale = 1e-12 * w.norm() * out.norm();
        assertEquals(w.dot(out), matrix[1][0], scale);
        assertEquals(v.dot(out), matrix[0][0], scale);
        linear.applyAdjoint(w, out);
        assertEquals(matrix[1][0], v.dot(out), scale);
    }

    @ParameterizedTest
    @MethodSource("equations")
    void parametersCanBeChangedAndDifferentiated(String text, boolean complex) {
        prepare(text, complex);
        for (String name : List.of("mu", "p", "d")) {
            double value = ((Value.Constant) Fixtures.PARAMETERS.get(name)).number();
            equation.parameterDerivative(name, u, out);
            equation.setParameter(name, value + STEP);
            Field above = residual(equation, u);
            equation.setParameter(name, value);
            Field below = residual(Fixtures.equation(text).discretize(space, AS_COMPILED.with(name, value - STEP)), u);
            assertClose(above.add(-1, below).scale(0.5 / STEP), out, 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("equations")
    void actionHasTheSymmetrizedResidualAsItsGradient(String text, boolean complex) {
        prepare(text, complex);
        Optional<List<Complex>> factors = equation.symmetrizer();
        assertEquals(factors.isPresent(), equation.action(u).isPresent());
        // A pole at zero leaves no functional that vanishes there, and a kink defeats the quadrature.
        if (factors.isPresent() && !text.contains("u^-2") && !text.contains("min(")) {
            double slope =
                    Fields.scale(residual(equation, u), factors.get(), out).dot(v);
            double above = equation.action(u.copy().add(1e-5, v)).orElseThrow();
            double below = equation.action(u.copy().add(-1e-5, v)).orElseThrow();
            assertEquals(slope, (above - below) / 2e-5, 1e-7 * (1 + Math.abs(slope)));
        }
    }
}
