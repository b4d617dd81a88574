package solitary.formats.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static solitary.formats.problem.Fixtures.problem;
import static solitary.formats.problem.Fixtures.toml;
import static solitary.formats.problem.ProblemFileTest.FULL;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;

class ProblemPropertiesTest {
    private static final String SYNTAX = "\"'[]{}=,.#\\\n\t -+_eu019μ";

    @Property(seed = "1", tries = 300)
    void whatIsWrittenReadsBackExactly(@ForAll @StringLength(max = 30) String text, @ForAll long bits) {
        double number = Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) : 0;
        Problem problem = problem(FULL).toBuilder()
                .equation(text, "v")
                .parameter("p", number)
                .build();
        Problem again = problem(toml(problem));
        assertEquals(problem.formulas(), again.formulas());
        assertEquals(problem.parameters(), again.parameters());
        assertEquals(toml(problem), toml(again));
        assertEquals(text, Toml.parse(toml(problem)).getArray("equation").getString(0));
    }

    /** Wherever tomlj accepts a damaged file the values must agree, and nothing but a clear error may be thrown. */
    @Property(seed = "2", tries = 1500)
    void aDamagedFileIsReadAsTomlSaysOrRefused(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(FULL);
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            char typed = SYNTAX.charAt(random.nextInt(SYNTAX.length()));
            switch (random.nextInt(7)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.deleteCharAt(at);
                case 3, 4 -> text.insert(at, typed);
                default -> text.setCharAt(at, typed);
            }
        }
        TomlParseResult expected = Toml.parse(text.toString());
        if (!expected.hasErrors()) {
            assertEquals(
                    plain(expected),
                    plain(new TomlParser(new Source("p", text.toString(), Path.of(""), false)).document()));
        }
        assertReadOrRefused(text.toString());
    }

    @Property(seed = "3", tries = 1000)
    void anyOverrideIsAppliedOrRefused(
            @ForAll long seed,
            @ForAll @StringLength(max = 8) @Chars({'[', ']', '{', '}', '=', ',', '.', '"', '0', 's', '\\', '(', '\n'})
                    String tail) {
        String key = Schema.TOP.get(Math.floorMod(seed, Schema.TOP.size()));
        assertReadOrRefused(FULL, key + tail);
        assertReadOrRefused(FULL, key + "=" + tail);
        assertReadOrRefused(FULL, key + tail + "=1");
    }

    private static void assertReadOrRefused(String text, String... overrides) {
        Problem problem;
        try {
            problem = problem(text, overrides);
        } catch (InvalidInputException refusal) {
            assertFalse(refusal.getMessage().isBlank());
            return;
        }
        assertEquals(toml(problem), toml(problem(toml(problem))));
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable || value instanceof Node.Table) {
            Map<String, ?> entries = value instanceof TomlTable table ? table.toMap() : ((Node.Table) value).entries();
            Map<String, Object> plain = new HashMap<>();
            entries.forEach((key, inner) -> plain.put(key, plain(inner)));
            return plain;
        }
        if (value instanceof TomlArray || value instanceof Node.Array) {
            List<?> items = value instanceof TomlArray array ? array.toList() : ((Node) value).items();
            return items.stream().map(ProblemPropertiesTest::plain).toList();
        }
        return value instanceof Node.Text text
                ? text.value
                : value instanceof Node.Literal literal ? literal.value : value;
    }
}
