package solitary.testkit;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.FormulaLanguage;
import solitary.spi.Grid;
import solitary.spi.Linearization;
import solitary.spi.Model;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Symbol;
import solitary.spi.Value;

/** Each check of an equation fails on the mistake that it is there for, and none fails without one. */
class BrokenEquationsTest {
    private static final String SYMMETRIC = "u_xx + u^3 = a*u";
    private static final String DRIFTING = "u_xx + u_x + u^3 = a*u";

    /** Checks the equation of a formula, with the result of one of its methods replaced. */
    private static Contract spoilt(
            String formula, String method, BiFunction<DiscreteEquation, Object[], Object> instead) {
        Equation sound = Providers.installed()
                .all(FormulaLanguage.class)
                .get(0)
                .equation(List.of("u"), List.of(formula), Map.of("a", new Value.Constant(1)));
        Equation broken = (space, parameters) -> {
            DiscreteEquation inner = sound.discretize(space, parameters);
            return (DiscreteEquation) Proxy.newProxyInstance(
                    DiscreteEquation.class.getClassLoader(),
                    new Class<?>[] {DiscreteEquation.class},
                    (proxy, called, args) ->
                            called.getName().equals(method) ? instead.apply(inner, args) : called.invoke(inner, args));
        };
        return new EquationContract(
                Problem.builder().equation(broken).parameter("a", 1).build()) {};
    }

    /** Takes itself for its adjoint, and scales its projection. */
    private record Careless(Linearization inner, double factor) implements Linearization {
        @Override
        public void apply(Field v, Field out) {
            inner.apply(v, out);
        }

        @Override
        public void applyAdjoint(Field v, Field out) {
            inner.apply(v, out);
        }

        @Override
        public double[][] project(Field... basis) {
            double[][] matrix = inner.project(basis);
            matrix[0][1] *= factor;
            return matrix;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {SYMMETRIC, DRIFTING})
    void soundEquationsPass(String formula) {
        Failures.assertFails("", spoilt(formula, "nothing", (inner, args) -> null));
    }

    @Test
    void aLinearizationThatIsSlightlyOff() {
        Failures.assertFails(
                "Taylor",
                spoilt(
                        SYMMETRIC,
                        "linearize",
                        (inner, args) ->
                                inner.linearize(((Field) args[0]).copy().scale(1.00001))));
    }

    @Test
    void aWrongAdjoint() {
        Failures.assertFails(
                "adjoint identity",
                spoilt(DRIFTING, "linearize", (inner, args) -> new Careless(inner.linearize((Field) args[0]), 1)));
    }

    @Test
    void aWrongProjection() {
        Failures.assertFails(
                "projection",
                spoilt(SYMMETRIC, "linearize", (inner, args) -> new Careless(inner.linearize((Field) args[0]), 2)));
    }

    @Test
    void aFalseClaimOfSymmetry() {
        Failures.assertFails(
                "symmetrizer", spoilt(DRIFTING, "symmetrizer", (inner, args) -> Optional.of(List.of(Complex.ONE))));
    }

    @Test
    void aFalseClaimOfEvenness() {
        Failures.assertFails("declared even", spoilt(DRIFTING, "linearPart", (inner, args) -> new Symbol() {
            @Override
            public void tabulate(double[][] waveNumbers, double[] real, double[] imaginary) {
                inner.linearPart(0).tabulate(waveNumbers, real, imaginary);
            }

            @Override
            public boolean isEven(int axis) {
                return true;
            }
        }));
    }

    @Test
    void aWrongAction() {
        Failures.assertFails(
                "action", spoilt(SYMMETRIC, "action", (inner, args) -> OptionalDouble.of(((Field) args[0]).norm())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"setParameter", "parameterDerivative"})
    void aParameterThatIsIgnored(String method) {
        Failures.assertFails("parameters", spoilt(SYMMETRIC, method, (inner, args) -> null));
    }

    @Test
    void noScaleForTheResidual() {
        Failures.assertFails("largest terms", spoilt(SYMMETRIC, "largestTerms", (inner, args) -> new double[1]));
    }

    private record Named(String name, String description, Problem example, Map<String, String> parameterDescriptions)
            implements Model {}

    @ParameterizedTest
    @CsvSource({"example solves", "describes itself", "parameters that it has"})
    void aCarelessModel(String check) {
        Problem defocusing = Problem.builder()
                .equation("u_xx - u^3 = u")
                .grid(Grid.cube(1, 20, 32))
                .build();
        Failures.assertFails(
                check, new ModelContract(new Named("careless", "", defocusing, Map.of("mu", "absent"))) {});
    }
}
