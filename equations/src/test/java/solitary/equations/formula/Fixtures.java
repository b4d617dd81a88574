package solitary.equations.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import solitary.operators.Spaces;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.FormulaLanguage;
import solitary.spi.Grid;
import solitary.spi.Parameters;
import solitary.spi.Space;
import solitary.spi.Symbol;
import solitary.spi.Value;

/** Compiles formulas on small spaces. */
final class Fixtures {
    static final FormulaLanguage LANGUAGE = new Formulas();

    static final Map<String, Value> PARAMETERS = Map.of(
            "mu", new Value.Constant(1.3),
            "p", new Value.Constant(1.7),
            "d", new Value.Constant(0.6),
            "V", new Value.Formula("d*cos(x)^2 + exp(-r^2/p)"));

    /** Leaves every parameter at the value that it was compiled with. */
    static final Parameters AS_COMPILED = numbers(Map.of());

    private Fixtures() {}

    static Parameters numbers(Map<String, Double> values) {
        return new Parameters() {
            @Override
            public Map<String, Double> numbers() {
                return values;
            }

            @Override
            public double number(String name) {
                return values.get(name);
            }

            @Override
            public double[] values(String name, Space space) {
                return space.tabulate((x, y, z) -> number(name));
            }

            @Override
            public Parameters with(String name, double value) {
                Map<String, Double> changed = new HashMap<>(values);
                changed.put(name, value);
                return Fixtures.numbers(changed);
            }
        };
    }

    /** Compiles equations for u and v, separated by a semicolon. */
    static Equation equation(String text) {
        List<String> texts = List.of(text.split(";", -1));
        return LANGUAGE.equation(List.of("u", "v").subList(0, texts.size()), texts, PARAMETERS);
    }

    static Space space(Equation equation, boolean complex) {
        Grid grid = new Grid(List.of(2 * Math.PI, 5.0), List.of(16, 9));
        int fields = equation.fields().size();
        return complex || equation.isComplex() ? Spaces.complex(grid, fields) : Spaces.real(grid, fields);
    }

    /** Returns a rough field with values between 0.2 and 1. */
    static Field random(Space space, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Field field = space.newField();
        for (int c = 0; c < space.components(); c++) {
            field.setValues(c, random.doubles(space.size(), 0.2, 1).toArray());
        }
        return field;
    }

    static Field residual(DiscreteEquation equation, Field u) {
        Field out = u.space().newField();
        equation.residual(u, out);
        return out;
    }

    /** Returns the real and imaginary values of a formula of the field u, if there is one. */
    static double[][] evaluate(String text, Space space, Field u) {
        double[][] values = new double[2][space.size()];
        LANGUAGE.expression(text, u == null ? List.of() : List.of("u"), PARAMETERS)
                .on(space)
                .evaluate(u, values[0], values[1]);
        return values;
    }

    /** Returns the factor by which an operator multiplies one plane wave. */
    static Complex at(Symbol symbol, double kx, double ky) {
        double[] re = new double[1];
        double[] im = new double[1];
        symbol.tabulate(new double[][] {{kx}, {ky}}, re, im);
        return new Complex(re[0], im[0]);
    }

    static void assertClose(Field expected, Field actual, double tolerance) {
        assertEquals(0, expected.copy().add(-1, actual).norm(), tolerance * (1 + expected.norm()));
    }
}
