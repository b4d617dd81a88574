package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import solitary.spi.Model;
import solitary.spi.Problem;
import solitary.spi.Result;

/** Checks a model's equation, and that its example solves as it stands. */
public abstract class ModelContract extends EquationContract {
    private final Model model;

    /** Checks this model. */
    protected ModelContract(Model model) {
        super(model.example());
        this.model = model;
    }

    @Override
    List<DynamicTest> list() {
        List<DynamicTest> checks = new ArrayList<>(super.list());
        checks.add(ProviderChecks.description(model));
        checks.add(DynamicTest.dynamicTest("it describes only parameters that it has", () -> {
            for (String name : model.parameterDescriptions().keySet()) {
                assertTrue(model.example().parameters().containsKey(name), "the example lacks " + name);
            }
        }));
        checks.add(DynamicTest.dynamicTest("its example solves", () -> {
            Result result = ProviderChecks.solverWith(model)
                    .solve(Problem.builder().model(model.name()).build());
            assertTrue(result.converged(), result.message());
        }));
        return checks;
    }
}
