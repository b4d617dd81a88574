package solitary.spi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValueTypesTest {
    @Test
    void gridPointsFollowTheDocumentedFormulaAndMirrorExactly() {
        double[] x = new Grid(List.of(Math.PI), List.of(7)).coordinates(0);
        for (int j = 1; j < 7; j++) {
            assertEquals(-Math.PI / 2 + j * Math.PI / 7, x[j], 1e-15);
            assertEquals(-x[7 - j], x[j]);
        }
    }

    @Test
    void anImpossibleGridNamesItsKey() {
        assertEquals(
                Optional.of("grid.length"), refusal(() -> Grid.cube(1, -1, 8)).key());
        assertEquals(
                Optional.of("grid.points"), refusal(() -> Grid.cube(2, 1, 1)).key());
        assertTrue(refusal(() -> Grid.cube(3, 1, 100_000)).getMessage().contains("GB"));
    }

    @Test
    void samplesKeepNoReferenceToTheCallersArrays() {
        double[] values = {1, 2};
        Samples samples = Samples.of(List.of(2), values);
        values[0] = 9;
        samples.real()[1] = 9;
        assertArrayEquals(new double[] {1, 2}, samples.real());
        assertTrue(refusal(() -> samples.at(new double[] {1, 1})).getMessage().contains("must increase"));
    }

    @Test
    void aBuiltProblemIsNotChangedByItsBuilder() {
        Problem.Builder builder = Problem.builder().equation("u = 0").parameter("a", 1);
        Problem problem = builder.build();
        builder.parameter("b", 2).model("other");
        assertEquals(Set.of("a"), problem.parameters().keySet());
        assertEquals(List.of("u = 0"), problem.formulas());
    }

    @Test
    void aConstraintNeedsOneUnknownForEachTarget() {
        assertEquals(
                Optional.of("constraint.unknown"),
                refusal(() -> new Constraint(Constraint.Quantity.POWER, List.of(1.0, 2.0), List.of("a", "a")))
                        .key());
    }

    @Test
    void theNearestNameForgivesASwapOrACapitalButNotAnotherWord() {
        List<String> known = List.of("mu", "laplacian", "step");
        assertEquals(Optional.of("laplacian"), Names.nearest("lapalcian", known));
        assertEquals(Optional.of("mu"), Names.nearest("Mu", known));
        assertEquals(Optional.empty(), Names.nearest("gamma", known));
    }

    private static InvalidInputException refusal(Runnable action) {
        return assertThrows(InvalidInputException.class, action::run);
    }
}
