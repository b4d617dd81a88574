package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.methods.Waves.soliton;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.methods.problem.Setup;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Samples;
import solitary.spi.Value;

/** A mistake in a problem names its key and its cause. */
class BadInputTest {
    private static Stream<Arguments> mistakes() {
        List<Value> oblong = List.of(new Value.Data(Samples.of(List.of(4, 6), new double[24])));
        return Stream.of(
                Arguments.of(
                        soliton().method(Choice.of("petviashvilli")), "method.name", "did you mean 'petviashvili'"),
                Arguments.of(soliton().method(Choice.of("auto").with("step", 1)), "method.step", "unknown auto option"),
                Arguments.of(soliton().accelerators(Choice.of("andersen")), "accelerator.name", "'anderson'"),
                Arguments.of(soliton().model("nlss"), "model", "unknown model"),
                Arguments.of(soliton().fields("u", "v"), "equation", "one entry for each"),
                Arguments.of(soliton().guess("1", "2"), "guess", "one entry for each"),
                Arguments.of(soliton().constraint(Constraint.power(1, "nu")), "constraint.unknown", "'mu'"),
                Arguments.of(soliton().guess("exp(-y^2)").dimensions(1), "dimensions", "axis y"),
                Arguments.of(Waves.equation("i*u_z + u_xx + |u|^2*u = 0"), "equation", "put -mu*u for i*u_z"),
                Arguments.of(Waves.equation("u_zz + u^3 = u"), "equation", "nothing uses x or y"),
                Arguments.of(soliton().length(1, 2).points(8, 8, 8), "grid.length", "3 axes"),
                Arguments.of(soliton().length(-1), "grid.length", "positive"),
                Arguments.of(soliton().points(1200, 1200, 1200), "grid.points", "GB of memory"),
                Arguments.of(soliton().guess(oblong).points(6, 4), "guess", "transposed"),
                Arguments.of(Waves.equation("u_xx + u^3 = u").guess(oblong), "guess", "grid.length"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"laplacian(u) + z^2*u", "u_xx + u_zz + r*u", "u_z + fourier(k^2, u)", "u_xx + u_zz + V*u"})
    void anAxisThatIsUsedIndirectlyIsNoMistake(String equation) {
        Problem problem = Waves.equation(equation).parameter("V", "y^2").build();
        assertEquals(3, new Setup(problem, Providers.installed()).grid().dimensions());
    }

    @Test
    void anUnusedAxisIsNoMistakeIfItWasAskedFor() {
        Problem problem = Waves.equation("u_yy + u^3 = u").dimensions(2).build();
        assertEquals(2, new Setup(problem, Providers.installed()).grid().dimensions());
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("mistakes")
    void isRefused(Problem.Builder problem, String key, String cause) {
        InvalidInputException error = assertThrows(InvalidInputException.class, () -> Waves.solve(problem));
        assertEquals(Optional.of(key), error.key());
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }
}
