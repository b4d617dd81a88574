package solitary.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvidersTest {
    private record Plain(String name) implements Method {
        @Override
        public String description() {
            return "stands still";
        }

        @Override
        public List<Option> options() {
            return List.of(
                    Option.of("step", Option.Type.NUMBER_OR_AUTO, "").positive().withDefault(Option.AUTO),
                    Option.of("depth", Option.Type.INTEGER, "").within(0, 5).withDefault(2));
        }

        @Override
        public Iteration start(Run run, Options options) {
            return step -> step.change().clear();
        }
    }

    @Test
    void providersAreSortedAndFoundByKindAndName() {
        Providers providers = Providers.of(List.of(new Plain("b"))).with(List.of(new Plain("a")));
        assertEquals(List.of("a", "b"), providers.names(Method.class));
        assertEquals(Optional.empty(), providers.find(Accelerator.class, "a"));
    }

    @Test
    void aDuplicateNameIsAnError() {
        Providers twice = Providers.of(List.of(new Plain("a"), new Plain("a")));
        assertThrows(InvalidInputException.class, () -> twice.all(Method.class));
    }

    @Test
    void optionsTakeTheirDefaults() {
        Options options = Options.check(new Plain("a"), Map.of("depth", 3L), "method");
        assertTrue(options.isAuto("step"));
        assertEquals(3, options.integer("depth"));
    }

    @ParameterizedTest
    @CsvSource({"stpe, 1, did you mean 'step'", "step, 0, above 0", "depth, 2.5, whole number", "depth, 6, up to 5"})
    void aBadOptionNamesItsKeyAndTheCause(String name, double value, String cause) {
        InvalidInputException error = assertThrows(
                InvalidInputException.class, () -> Options.check(new Plain("a"), Map.of(name, value), "method"));
        assertEquals(Optional.of("method." + name), error.key());
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }
}
