package solitary.formats.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static solitary.formats.problem.Fixtures.assertContains;
import static solitary.formats.problem.Fixtures.file;
import static solitary.formats.problem.Fixtures.mistake;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Between double quotes, a backslash may begin an escape of TOML or a command of LaTeX. */
class BackslashTest {
    private static String equation(String formula) {
        return "equation = \"" + formula + "\"\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\nabla^2 u", "\\tau*u", "\\beta*u", "\\frac{u}{2}", "\\rho*u", "\\mu\\,u", "\\upsilon"})
    void latexReachesTheFormulaWhole(String formula) {
        assertEquals(List.of(formula), file(equation(formula)).problem().formulas());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equation = \"u_xx = \\nu*u\"",
                "equation = \"\"\"u_xx =\n\\nu*u\"\"\"",
                "model = 'pair'\nguess = \"\\nu\"",
                "model = 'pair'\ndynamics = \"\\nu*R\"",
                "model = 'pair'\nparameters.g = \"2*\\nu\"",
                "model = 'pair'\nmeasure.m = \"integral(\\nu)\""
            })
    void nuIsNeverTakenForALineEndAndAField(String text) {
        assertContains(mistake(text), "\\nu may be a Greek letter, or a line end");
    }

    @Test
    void anEscapeStillCountsAsASpaceAndIsPointedOutBeforeALetter() {
        ProblemFile spaced = file(equation("u_xx\\n + u^3\\t= u"));
        assertEquals(List.of("u_xx\n + u^3\t= u"), spaced.problem().formulas());
        assertEquals(List.of(), spaced.warnings());

        ProblemFile doubtful = file(equation("u_xx + u^3 = \\tu"));
        assertEquals(List.of("u_xx + u^3 = \tu"), doubtful.problem().formulas());
        assertContains(doubtful.warnings().get(0).message(), "problem:1:26: \\t is an escape");
    }

    @Test
    void aPathStillNeedsSingleQuotes() {
        assertContains(mistake("model = 'pair'\nparameters.g = \"data\\g.npy\""), "'single quotes'");
    }

    @Test
    void correctedQuotesKeepThePrimes() {
        assertContains(mistake("equation = “u’’ = u”"), "write \"u'' = u\"");
        assertEquals(
                "problem:1:12: text and formulas need quotes",
                mistake("equation = u\" = u").lines().findFirst().orElseThrow());
    }
}
