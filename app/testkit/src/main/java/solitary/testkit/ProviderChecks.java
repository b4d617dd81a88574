package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import solitary.methods.Solver;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Provider;
import solitary.spi.Providers;

/** What holds for a provider of any kind. */
final class ProviderChecks {
    private ProviderChecks() {}

    static DynamicTest description(Provider provider) {
        return DynamicTest.dynamicTest("it describes itself", () -> {
            assertFalse(provider.name().isBlank(), "the name is blank");
            assertFalse(provider.description().isBlank(), "the description is blank");
            assertEquals(1, provider.description().lines().count(), "lines in the description");
            Set<String> keys = new HashSet<>(Set.of("name"));
            for (Option option : provider.options()) {
                assertTrue(keys.add(option.name()), "the key '" + option.name() + "' is taken");
                assertFalse(option.description().isBlank(), option.name() + " has no description");
                option.defaultValue()
                        .ifPresent(value -> assertDoesNotThrow(
                                () -> Options.check(provider, Map.of(option.name(), value), provider.name()),
                                "an option must accept its own default"));
            }
        });
    }

    /** Returns a solver with these providers, in place of any installed ones of their kinds and names. */
    static Solver solverWith(Provider... subjects) {
        Providers given = Providers.of(List.of(subjects));
        // A class that provides two kinds is found twice, and must count once.
        Map<Class<?>, Provider> others = new HashMap<>();
        for (Class<? extends Provider> kind : Providers.KINDS) {
            for (Provider installed : Providers.installed().all(kind)) {
                if (given.find(kind, installed.name()).isEmpty()) {
                    others.put(installed.getClass(), installed);
                }
            }
        }
        return Solver.create().withProviders(given.with(others.values()));
    }
}
