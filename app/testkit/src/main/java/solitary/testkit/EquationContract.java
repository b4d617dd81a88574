package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Symbol;

/**
 * Checks that an equation's derivatives, adjoint and declared symmetries are true to its residual. It works on a small
 * grid, at smooth fields that have no symmetry and solve nothing: real ones if the equation allows them, and complex ones.
 */
public abstract class EquationContract extends Contract {
    private final Problem problem;

    /** Checks the equation of a problem, at that problem's parameters and in its dimensions. */
    protected EquationContract(Problem problem) {
        this.problem = problem;
    }

    @Override
    List<DynamicTest> list() {
        return List.of(
                check("the linearisation passes a Taylor test", EquationContract::linearization),
                check("the adjoint identity holds", EquationContract::adjoint),
                check("a declared symmetrizer makes it self-adjoint", EquationContract::symmetrizer),
                check("a declared action has the residual as its gradient", EquationContract::action),
                check("a linear part that is declared even is so", EquationContract::evenness),
                check("the projection agrees with the linearisation", EquationContract::projection),
                check("parameters can be changed and differentiated", EquationContract::parameters),
                check("the largest terms bound the residual", EquationContract::largestTerms));
    }

    private DynamicTest check(String name, Consumer<Probe> check) {
        return DynamicTest.dynamicTest(name, () -> Probe.all(problem).forEach(check));
    }

    private static void linearization(Probe at) {
        Differences.assertDerivative("the linearisation " + at, at.linearized(at.v()), h -> at.residual(at.moved(h)));
    }

    private static void adjoint(Probe at) {
        Field forward = at.linearized(at.v());
        Field back = at.space().newField();
        at.equation().linearize(at.u()).applyAdjoint(at.w(), back);
        assertProducts("<w, L v> and <L* w, v> " + at, at.w(), forward, at.v(), back);
    }

    private static void symmetrizer(Probe at) {
        at.equation().symmetrizer().ifPresent(factors -> {
            assertEquals(at.space().fields(), factors.size(), "factors in the symmetrizer");
            assertTrue(factors.stream().allMatch(factor -> factor.abs() > 0), "a factor of the symmetrizer is zero");
            assertProducts(
                    "<w, S L v> and <S L w, v> " + at,
                    at.w(),
                    symmetrized(at, at.linearized(at.v())),
                    at.v(),
                    symmetrized(at, at.linearized(at.w())));
        });
    }

    private static Field symmetrized(Probe at, Field image) {
        assertTrue(at.equation().symmetrizer().isPresent(), "an action needs a symmetrizer");
        return Fields.scale(image, at.equation().symmetrizer().orElseThrow(), image);
    }

    private static void assertProducts(String what, Field a, Field b, Field c, Field d) {
        double scale = a.norm() * b.norm() + c.norm() * d.norm();
        assertTrue(Double.isFinite(scale), what + " are not finite");
        assertEquals(a.dot(b), c.dot(d), Differences.ROUND_OFF * scale, what);
    }

    private static void action(Probe at) {
        if (at.equation().action(at.u()).isPresent()) {
            Field gradient = symmetrized(at, at.residual(at.u()));
            Differences.assertSlope(
                    "the gradient of the action " + at,
                    gradient.dot(at.v()),
                    gradient.norm() * at.v().norm(),
                    h -> at.equation().action(at.moved(h)).orElseThrow());
        }
    }

    private static void evenness(Probe at) {
        int dimensions = at.space().grid().dimensions();
        for (int field = 0; field < at.space().fields(); field++) {
            Symbol symbol = at.equation().linearPart(field);
            for (int axis = 0; axis < dimensions; axis++) {
                if (symbol.isEven(axis)) {
                    double[][] waves = Arrays.copyOf(new double[][] {{0.7}, {1.3}, {0.4}}, dimensions);
                    waves[axis] = new double[] {waves[axis][0], -waves[axis][0]};
                    double[] re = new double[2];
                    double[] im = new double[2];
                    symbol.tabulate(waves, re, im);
                    assertTrue(
                            Math.hypot(re[0] - re[1], im[0] - im[1])
                                    <= Differences.ROUND_OFF * Math.hypot(re[0], im[0]),
                            "the linear part is not even along " + Grid.AXES.get(axis));
                }
            }
        }
    }

    private static void projection(Probe at) {
        Field[] basis = {at.v(), at.w()};
        double[][] matrix = at.equation().linearize(at.u()).project(basis);
        for (int j = 0; j < basis.length; j++) {
            Field image = at.linearized(basis[j]);
            for (int i = 0; i < basis.length; i++) {
                double tolerance = Differences.ROUND_OFF * basis[i].norm() * image.norm();
                assertEquals(basis[i].dot(image), matrix[i][j], tolerance, "entry " + i + ", " + j + " " + at);
            }
        }
    }

    private static void parameters(Probe at) {
        at.variables().forEach((name, value) -> {
            double unit = value == 0 ? 1 : Math.abs(value);
            Field derivative = at.space().newField();
            at.equation().parameterDerivative(name, at.u(), derivative);
            Differences.assertDerivative(
                    "the derivative by " + name + " " + at,
                    derivative.scale(unit),
                    h -> at.residualWith(name, value + h * unit));

            double changed = value + 0.01 * unit;
            Field expected = at.residualWith(name, changed);
            at.equation().setParameter(name, changed);
            double error = at.residual(at.u()).add(-1, expected).norm();
            assertTrue(error <= Differences.ROUND_OFF * expected.norm(), "setting " + name + " is off by " + error);
            at.equation().setParameter(name, value);
        });
    }

    private static void largestTerms(Probe at) {
        double[] terms = at.equation().largestTerms(at.u());
        assertEquals(at.space().fields(), terms.length, "the number of largest terms");
        Field residual = at.residual(at.u());
        int mostTerms = 100;
        for (int field = 0; field < terms.length; field++) {
            double norm = Math.sqrt(Fields.dot(residual, residual, field));
            assertTrue(
                    Double.isFinite(terms[field]) && norm <= mostTerms * terms[field],
                    "a residual of " + norm + " has a largest term of " + terms[field] + " " + at);
        }
    }
}
