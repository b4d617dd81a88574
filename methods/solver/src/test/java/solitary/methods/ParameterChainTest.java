package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.FormulaLanguage;
import solitary.spi.FourierBackend;
import solitary.spi.Method;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Result;

/** A long chain of parameters is worked out once, and not again on each grid. */
class ParameterChainTest {
    private static final int LINKS = 199;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachLinkIsCompiledAFewTimes(boolean inOrder) {
        Providers all = Providers.installed();
        FormulaLanguage language = all.all(FormulaLanguage.class).get(0);
        AtomicLong compiled = new AtomicLong();
        FormulaLanguage counting = (FormulaLanguage) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {FormulaLanguage.class}, (proxy, method, arguments) -> {
                    compiled.addAndGet(method.getName().equals("expression") ? 1 : 0);
                    return method.invoke(language, arguments);
                });
        Problem.Builder chain =
                Waves.equation("u_xx + u^3 = a" + LINKS + "/50*u").parameter("a0", 1);
        for (int count = 1; count <= LINKS; count++) {
            int link = inOrder ? count : LINKS + 1 - count;
            chain.parameter("a" + link, "a" + (link - 1) + " + 1");
        }
        Result result = Solver.create()
                .withProviders(Providers.of(List.of(counting))
                        .with(all.all(Method.class))
                        .with(all.all(FourierBackend.class)))
                .solve(chain.build());
        assertEquals(8, result.power(), 1e-7);
        assertEquals(101, result.parameters().get("a100"));
        assertTrue(compiled.get() <= 4 * LINKS, compiled + " compilations");
    }
}
