package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import solitary.spi.Accelerator;
import solitary.spi.FourierBackend;
import solitary.spi.Method;
import solitary.spi.Model;
import solitary.spi.Provider;
import solitary.spi.Providers;

/** Every provider that the product ships passes the kit. They are found as services, so a new one joins by itself. */
class BuiltInProvidersTest {
    private static <P extends Provider> Stream<DynamicContainer> each(Class<P> kind, Function<P, Contract> contract) {
        List<P> providers = Providers.installed().all(kind);
        assertFalse(providers.isEmpty(), "no provider of " + kind);
        return providers.stream()
                .map(provider -> DynamicContainer.dynamicContainer(
                        provider.name(), contract.apply(provider).checks()));
    }

    @TestFactory
    Stream<DynamicContainer> models() {
        return each(Model.class, model -> new ModelContract(model) {});
    }

    @TestFactory
    Stream<DynamicContainer> methods() {
        return each(Method.class, method -> new MethodContract(method) {});
    }

    @TestFactory
    Stream<DynamicContainer> accelerators() {
        return each(Accelerator.class, accelerator -> new AcceleratorContract(accelerator) {});
    }

    @TestFactory
    Stream<DynamicContainer> transforms() {
        return each(FourierBackend.class, backend -> new TransformContract(backend) {});
    }
}
