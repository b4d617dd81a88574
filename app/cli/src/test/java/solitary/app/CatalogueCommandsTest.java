package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.app.Outcome.solitary;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitary.formats.problem.ProblemFile;
import solitary.formats.problem.ProblemWriter;
import solitary.spi.Model;
import solitary.spi.Problem;
import solitary.spi.Providers;

class CatalogueCommandsTest {
    @Test
    void listShowsEveryKindWithItsOptions() {
        String text = solitary("list").expect(0).out();
        for (String part : List.of("photonic-lattice", "auto", "gamma-start", "mode-elimination", "transforms:")) {
            assertTrue(text.contains(part), part);
        }
        List<?> methods = (List<?>) solitary("list", "--json").expect(0).json().get("methods");
        assertEquals("auto", ((Map<?, ?>) methods.get(0)).get("name"));
    }

    static List<Model> models() {
        return Providers.installed().all(Model.class);
    }

    /** The catalogue's own tests solve the examples, so it is enough that the file says the same. */
    @ParameterizedTest
    @MethodSource("models")
    void newPrintsTheModelsExampleWithComments(Model model) {
        String file = solitary("new", model.name()).expect(0).out();
        Problem read = ProblemFile.parse(file, List.of(), Providers.installed()).problem();
        assertEquals(
                ProblemWriter.write(model.example(), Map.of()).toml(),
                ProblemWriter.write(read, Map.of()).toml());
        model.parameterDescriptions().values().forEach(text -> assertTrue(file.contains("# " + text), text));
    }

    @Test
    void newNamesTheNearestModel() {
        solitary("new", "photonic-latice").expectRefusal("did you mean 'photonic-lattice'?");
    }
}
