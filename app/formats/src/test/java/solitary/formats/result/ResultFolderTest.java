package solitary.formats.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitary.formats.problem.ProblemFile;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Samples;
import solitary.spi.Status;
import solitary.spi.Warning;

class ResultFolderTest {
    /** Stored by version 1.0 for {@code u_xx + u^3 = u}. It must always open, so it is never written again. */
    private static final Path FORMAT_1 = Path.of("src/test/resources/result-format-1");

    private static final Problem PROBLEM =
            Problem.builder().equation("u_xx + u^3 = u").build();

    @TempDir
    Path folder;

    private static Result failed(Grid grid) {
        double[] values = IntStream.range(0, grid.size())
                .mapToDouble(index -> index / 3.0)
                .toArray();
        return new StoredResult(
                Status.NOT_FINITE,
                "\"μ\" </script>\n\\ \u0001 \ud800",
                Double.NaN,
                1e-10,
                OptionalDouble.of(3e-9),
                Map.of("power", 4.5, "peak", 1.5),
                3,
                6.5,
                0.25,
                List.of(Double.NaN),
                2,
                OptionalDouble.empty(),
                OptionalInt.of(0),
                OptionalInt.empty(),
                Map.of("width", 0.9, "undefined", Double.NaN),
                Map.of("mu", 0.1),
                grid,
                Domain.periodic(grid.dimensions()),
                Map.of("u", Samples.of(grid.points(), values, values).at(grid)),
                List.of(new Warning("box-too-small", "try 40")),
                List.of(new Progress(0, 1, Double.NaN, 2, 0.125)),
                List.of("one stage"),
                Map.of("c", 1.5));
    }

    @Test
    void aResultOfFormat1Opens() {
        Result result = ResultFolder.read(FORMAT_1);
        assertTrue(result.converged());
        assertEquals(4, result.power(), 1e-6);
        assertEquals(Map.of(), result.measures());
        assertTrue(result.error().isEmpty());
        assertTrue(Json.text(ResultJson.of(result)).contains("\"error\": null"));
        Samples u = result.field("u");
        double[] x = u.coordinates(0);
        for (int j = 0; j < x.length; j++) {
            assertEquals(Math.sqrt(2) / Math.cosh(x[j]), u.real(j), 1e-4);
        }
        assertFalse(result.history().isEmpty());
        assertEquals(
                PROBLEM.formulas(),
                ProblemFile.read(ResultFolder.problemFile(FORMAT_1)).problem().formulas());
    }

    @Test
    void anyTextAndNumberSurviveStoring() {
        Result result = failed(new Grid(List.of(1.0, 2.0), List.of(2, 3)));
        ResultFolder.write(OutputFolder.at(folder), PROBLEM, result, Map.of());
        Result again = ResultFolder.read(folder);
        assertEquals(ResultJson.of(result), ResultJson.of(again));
        assertEquals(OptionalDouble.of(3e-9), again.error());
        assertEquals(result.measures(), again.measures());
        assertEquals(result.history(), again.history());
        assertArrayEquals(result.field("u").imaginary(), again.field("u").imaginary());
        assertTrue(Json.text(ResultJson.of(result)).contains("\"residual\": null"));
    }

    @Test
    void theFilesOfAnEarlierResultGo() {
        Result line = failed(Grid.cube(1, 1, 4));
        ResultFolder.write(
                OutputFolder.at(folder), PROBLEM.toBuilder().guess(line).build(), line, Map.of());
        List<Path> earlier = List.of(folder.resolve("solution.csv"), folder.resolve("problem-data-1.npz"));
        assertTrue(earlier.stream().allMatch(Files::exists));
        ResultFolder.write(OutputFolder.at(folder), PROBLEM, failed(Grid.cube(2, 1, 4)), Map.of());
        assertTrue(earlier.stream().noneMatch(Files::exists));
    }

    @Test
    void aUsersOwnProblemFileIsLeftAlone() throws IOException {
        Path own = Files.writeString(folder.resolve("problem.toml"), "# my notes");
        ResultFolder.write(OutputFolder.at(folder), PROBLEM, failed(Grid.cube(1, 1, 4)), Map.of());
        assertEquals("# my notes", Files.readString(own));
        assertEquals(
                PROBLEM.formulas(),
                ProblemFile.read(ResultFolder.problemFile(folder)).problem().formulas());
    }

    @ParameterizedTest
    @CsvSource({"'\"format\": 1','\"format\": 3',newer version", "'\"peak\"','\"top\"',peak", "},'',not valid JSON"})
    void aNewerOrDamagedResultIsRefused(String from, String to, String cause) throws IOException {
        ResultFolder.write(OutputFolder.at(folder), PROBLEM, failed(Grid.cube(1, 1, 4)), Map.of());
        Path json = folder.resolve("result.json");
        Files.writeString(json, Files.readString(json).replace(from, to));
        String message = assertThrows(InvalidInputException.class, () -> ResultFolder.read(folder))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
