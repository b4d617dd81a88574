package solitary.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The descriptors of the built jars. */
class ModulesIT {
    static final Path FOLDER = Path.of("target/modules").toAbsolutePath();
    private static final ModuleFinder MODULES = ModuleFinder.of(FOLDER);

    private static ModuleReference module(String part) {
        return MODULES.find("solitary." + part).orElseThrow();
    }

    @Test
    void everyJarIsAnExplicitModule() {
        assertTrue(MODULES.find("JTransforms").isPresent());
        MODULES.findAll().forEach(module -> assertFalse(module.descriptor().isAutomatic(), module.toString()));
    }

    @ParameterizedTest
    @CsvSource({
        "spi, ''",
        "operators, spi",
        "methods, operators spi",
        "acceleration, operators spi",
        "equations, operators spi",
        "analysis, methods operators spi",
        "formats, spi",
        "report, operators spi",
        "sweep, analysis formats methods report spi"
    })
    void aModuleReadsOnlyThoseBelowIt(String part, String below) {
        for (ModuleDescriptor.Requires requires : module(part).descriptor().requires()) {
            if (requires.name().startsWith("solitary.")) {
                assertTrue(
                        List.of(below.split(" ")).contains(requires.name().substring("solitary.".length())),
                        requires.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "acceleration, ''",
        "equations, ''",
        "app, ''",
        "operators, solitary.operators",
        "methods, solitary.methods"
    })
    void aModuleExportsOnlyWhatCallersNeed(String part, String exported) {
        assertEquals(
                exported,
                module(part).descriptor().exports().stream()
                        .filter(exports -> !exports.isQualified())
                        .map(ModuleDescriptor.Exports::source)
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"operators", "methods", "acceleration", "equations"})
    void providersAreHiddenAndDeclaredForTheClassPathToo(String part) throws IOException {
        ModuleDescriptor descriptor = module(part).descriptor();
        assertFalse(descriptor.provides().isEmpty());
        for (ModuleDescriptor.Provides provides : descriptor.provides()) {
            try (ModuleReader reader = module(part).open();
                    InputStream in = reader.open("META-INF/services/" + provides.service())
                            .orElseThrow()) {
                assertEquals(
                        Set.copyOf(provides.providers()),
                        new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .lines()
                                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                                .collect(Collectors.toSet()));
            }
            for (String provider : provides.providers()) {
                String home = provider.substring(0, provider.lastIndexOf('.'));
                assertTrue(
                        descriptor.exports().stream()
                                .noneMatch(exports -> exports.source().equals(home)),
                        provider);
            }
        }
    }
}
