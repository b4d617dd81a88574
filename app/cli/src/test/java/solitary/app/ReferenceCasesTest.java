package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import solitary.formats.problem.ProblemFile;
import solitary.methods.Solver;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Warning;

/** The examples whose answers, iteration counts and transform budgets are known from elsewhere. */
class ReferenceCasesTest {
    private static final Path EXAMPLES = Outcome.ROOT.resolve("docs/examples");

    /** Returns the rows of a folder's table, each with its problem. */
    private static Stream<Arguments> rows(String folder) throws IOException {
        List<String> lines = Files.readAllLines(EXAMPLES.resolve(folder).resolve("expected.tsv"));
        String[] header = lines.get(0).split("\t", -1);
        return lines.stream().skip(1).map(line -> {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int column = 0; column < cells.length; column++) {
                row.put(header[column], cells[column]);
            }
            Path file = EXAMPLES.resolve(folder).resolve(row.get("case") + ".toml");
            return Arguments.of(Named.of(row.get("case"), ProblemFile.read(file).problem()), row);
        });
    }

    private static Stream<Arguments> cases() throws IOException {
        return rows("cases");
    }

    private static Stream<Arguments> paper() throws IOException {
        return rows("paper");
    }

    private static Stream<Arguments> field() throws IOException {
        return rows("field", false);
    }

    private static Stream<Arguments> slowField() throws IOException {
        return rows("field", true);
    }

    private static Stream<Arguments> domains() throws IOException {
        return rows("domains", false);
    }

    private static Stream<Arguments> slowDomains() throws IOException {
        return rows("domains", true);
    }

    private static Stream<Arguments> selection() throws IOException {
        return rows("selection", false);
    }

    private static Stream<Arguments> slowSelection() throws IOException {
        return rows("selection", true);
    }

    /** Returns the rows of a table that its column {@code slow} marks, or the others. */
    private static Stream<Arguments> rows(String folder, boolean slow) throws IOException {
        return rows(folder).filter(row -> slow == "slow".equals(((Map<?, ?>) row.get()[1]).get("slow")));
    }

    private static Result solveAndCheck(Problem problem, Map<String, String> row) {
        Result result = Solver.create().solve(problem);
        String quantity = row.get("quantity");
        assertEquals(!quantity.equals("fails"), result.converged(), result::toString);
        if (result.converged()) {
            double value = switch (quantity) {
                case "power" -> result.power();
                case "peak" -> result.peak();
                case "energy" -> result.energy().orElseThrow();
                default ->
                    result.measures().getOrDefault(quantity, result.parameters().get(quantity));
            };
            assertEquals(1, value / Double.parseDouble(row.get("value")), Double.parseDouble(row.get("tolerance")));
        }
        return result;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"field", "domains", "selection"})
    void aProblemOfAnotherFieldGetsItsWaveAndJustItsWarnings(Problem problem, Map<String, String> row) {
        Result result = solveAndCheck(problem, row);
        assertEquals(
                row.get("warnings"),
                result.warnings().stream().map(Warning::code).collect(Collectors.joining(" ")));
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @MethodSource({"slowField", "slowDomains", "slowSelection"})
    void aLargeProblemDoesToo(Problem problem, Map<String, String> row) {
        aProblemOfAnotherFieldGetsItsWaveAndJustItsWarnings(problem, row);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theDefaultMethodKeepsItsBudget(Problem problem, Map<String, String> row) {
        Result result = solveAndCheck(problem, row);
        if (!row.get("transforms").isEmpty()) {
            assertTrue(result.transforms() <= Double.parseDouble(row.get("transforms")), "" + result.transforms());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("paper")
    void thePapersRunsTakeThePapersCountsAndAnAutomaticStepDoesAboutAsWell(Problem problem, Map<String, String> row) {
        Result result = solveAndCheck(problem, row);
        if (!result.converged()) {
            return;
        }
        String[] range = row.get("iterations").split("-", -1);
        assertTrue(result.iterations() >= Integer.parseInt(range[0]), result::toString);
        assertTrue(result.iterations() <= Integer.parseInt(range[1]), result::toString);
        Result automatic = solveAndCheck(
                problem.toBuilder()
                        .method(problem.method().with("step", "auto"))
                        .build(),
                row);
        if (problem.accelerators().isEmpty()) {
            assertTrue(automatic.iterations() <= 1.3 * result.iterations(), automatic::toString);
        }
    }
}
