package solitary.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import solitary.methods.problem.Setup;
import solitary.spi.Accelerator;
import solitary.spi.Choice;
import solitary.spi.Problem;
import solitary.spi.Providers;

/**
 * Checks an accelerator on a one-dimensional ground state with a closed form: on {@code petviashvili} at a fixed
 * parameter, and on {@code imaginary-time} at fixed power. The accelerator may refuse one of the two methods.
 */
public abstract class AcceleratorContract extends Contract {
    private final Accelerator accelerator;
    private final Map<String, Object> options;

    /** Checks this accelerator with its default options. */
    protected AcceleratorContract(Accelerator accelerator) {
        this(accelerator, Map.of());
    }

    /** Checks this accelerator with some options set. */
    protected AcceleratorContract(Accelerator accelerator, Map<String, Object> options) {
        this.accelerator = accelerator;
        this.options = Map.copyOf(options);
    }

    @Override
    List<DynamicTest> list() {
        List<Problem> problems = Well.problems().stream()
                .map(problem -> problem.toBuilder()
                        .method(new Setup(problem, Providers.installed()).plainMethod())
                        .accelerators(new Choice(accelerator.name(), options))
                        .build())
                .toList();
        List<DynamicTest> checks =
                new ArrayList<>(new SchemeChecks(ProviderChecks.solverWith(accelerator), problems).list());
        checks.add(ProviderChecks.description(accelerator));
        return checks;
    }
}
