package solitary.formats.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static solitary.formats.problem.Fixtures.assertContains;
import static solitary.formats.problem.Fixtures.mistake;
import static solitary.formats.problem.Fixtures.problem;
import static solitary.formats.problem.ProblemFileTest.FULL;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.Problem;
import solitary.spi.Stop;
import solitary.spi.Value;

class OverridesTest {
    @Test
    void oneValueForEveryAxisKeepsTheDimensions() {
        String cube = "equation = 'laplacian(u) + u^3 = u'\n[grid]\nlength = [9, 9, 9]\npoints = [8, 8, 8]";
        assertEquals(
                3,
                problem(cube, "grid.points=64", "grid.length=14").dimensions().orElseThrow());
    }

    @Test
    void aBareNameIsAParameterOfTheFileTheFormulasOrTheModel() {
        assertEquals(new Value.Constant(5), problem(FULL, "μ=5").parameters().get("mu"));
        assertEquals(
                new Value.Constant(-1), problem(FULL, "nu = -1").parameters().get("nu"));
        assertEquals(
                new Value.Constant(2),
                problem(FULL, "g=2", "model=pair").parameters().get("g"));
        assertEquals(
                new Value.Constant(3),
                problem(FULL, "parameters.extra=3").parameters().get("extra"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            muu=5               | did you mean 'mu'?
            Mu=5                | did you mean 'mu'?
            points=64           | write grid.points
            gird.points=64      | did you mean 'grid'?
            mu=4,95             | write 4.95
            mu                  | KEY=VALUE
            mu=                 | expected a value
            accelerator.modes=2 | accelerator[0].modes
            accelerator[2].s=1  | from 0 to 1
            """)
    void aSlipIsRefused(String override, String cause) {
        assertContains(mistake(FULL, override), cause);
    }

    @Test
    void valuesNeedNoQuotes() {
        Problem problem = problem(
                FULL, "V=atan2(x, y)", "grid.length=[2*pi, 3]", "grid.points=32,48", "equation=u'' = u, v = max(u, 1)");
        assertEquals(new Value.Formula("atan2(x, y)"), problem.parameters().get("V"));
        assertEquals(List.of(new Value.Formula("2*pi"), new Value.Constant(3)), problem.length());
        assertEquals(List.of(32, 48), problem.points());
        assertEquals(List.of("u'' = u", "v = max(u, 1)"), problem.formulas());
        assertEquals(
                new Value.Constant(7),
                problem(FULL, "grid.length[1]=7").length().get(1));
    }

    @Test
    void anOverrideDisplacesWhatItContradicts() {
        assertEquals(
                new Stop(Stop.Test.RESIDUAL, 1e-6, 1000, 60),
                problem(FULL, "stop.residual=1e-6").stop());
        assertEquals(
                Constraint.peak(1, "mu"),
                problem(FULL, "constraint.peak=1", "constraint.unknown=mu")
                        .constraint()
                        .orElseThrow());
        assertEquals(Optional.empty(), problem(FULL, "constraint={}").constraint());
        assertEquals(List.of(), problem(FULL, "model=pair").formulas());
    }

    @Test
    void anotherMethodKeepsOnlyTheOptionsThatItHas() {
        assertEquals(Choice.of("auto"), problem(FULL, "method.name=auto").method());
        assertEquals(
                Choice.of("imaginary-time").with("step", 1.5),
                problem(FULL, "method=imaginary-time").method());
        assertEquals(
                Choice.of("newton-krylov").with("c", 2L),
                problem(FULL, "method.c=2", "method.name=newton-krylov").method());
    }

    @Test
    void stackedAcceleratorsAreChangedByOptionIndexOrName() {
        assertEquals(
                0.5,
                problem(FULL, "accelerator.s=0.5")
                        .accelerators()
                        .get(1)
                        .options()
                        .get("s"));
        assertEquals(
                "auto",
                problem(FULL, "accelerator[0].modes=auto")
                        .accelerators()
                        .get(0)
                        .options()
                        .get("modes"));
        assertEquals(
                List.of(Choice.of("none")),
                problem(FULL, "accelerator.name=none").accelerators());
        assertEquals(
                List.of(Choice.of("mode-elimination").with("s", 0.7)),
                problem(FULL, "accelerator=mode-elimination").accelerators());
    }
}
