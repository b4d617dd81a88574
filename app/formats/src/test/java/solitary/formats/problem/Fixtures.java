package solitary.formats.problem;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import solitary.spi.Accelerator;
import solitary.spi.InvalidInputException;
import solitary.spi.Method;
import solitary.spi.Model;
import solitary.spi.Option;
import solitary.spi.Problem;
import solitary.spi.Provider;
import solitary.spi.Providers;

/** Providers with just enough in them for the reader, and short ways to call it. */
final class Fixtures {
    static final Providers PROVIDERS = Providers.of(List.of(
            new Pair(),
            provider(Method.class, "petviashvili", "step", "alpha"),
            provider(Method.class, "newton-krylov", "c"),
            provider(Method.class, "imaginary-time", "step"),
            provider(Accelerator.class, "mode-elimination", "s", "start", "modes"),
            provider(Accelerator.class, "unstable-modes", "modes"),
            provider(Accelerator.class, "anderson", "depth", "start")));

    private Fixtures() {}

    static ProblemFile file(String text, String... overrides) {
        return ProblemFile.parse(text, List.of(overrides), PROVIDERS);
    }

    static Problem problem(String text, String... overrides) {
        return file(text, overrides).problem();
    }

    static String mistake(String text, String... overrides) {
        return assertThrows(InvalidInputException.class, () -> file(text, overrides))
                .getMessage();
    }

    static String toml(Problem problem) {
        return ProblemWriter.write(problem, Map.of()).toml();
    }

    /** Returns the quoted line of a message from its caret onwards. */
    static String fromCaret(String message) {
        List<String> lines = message.lines().toList();
        return lines.get(lines.size() - 2).substring(lines.get(lines.size() - 1).indexOf('^'));
    }

    static void assertContains(String text, String part) {
        assertTrue(text.contains(part), text);
    }

    private static Provider provider(Class<? extends Provider> kind, String name, String... options) {
        List<Option> declared = Stream.of(options)
                .map(option -> Option.of(option, Option.Type.NUMBER, ""))
                .toList();
        return kind.cast(Proxy.newProxyInstance(
                kind.getClassLoader(),
                new Class<?>[] {kind},
                (proxy, method, arguments) -> method.getName().equals("options") ? declared : name));
    }

    private static final class Pair implements Model {
        @Override
        public String name() {
            return "pair";
        }

        @Override
        public String description() {
            return "Two fields.";
        }

        @Override
        public Problem example() {
            return Problem.builder()
                    .fields("a", "b")
                    .equation("a = g", "b = g")
                    .parameter("g", 1)
                    .build();
        }
    }
}
