package solitary.packaging;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which parts may use which. ArchUnit fails a rule that matches no class, so none of them can pass by seeing nothing. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("solitary");

    @ParameterizedTest
    @CsvSource({
        "spi, spi",
        "operators, spi",
        "methods, spi operators",
        "acceleration, spi operators",
        "equations, spi operators",
        "formats, spi",
        "report, spi operators",
        "analysis, spi operators methods",
        "sweep, spi methods analysis formats report",
        "testkit, spi operators methods",
        "operators.vector, spi operators"
    })
    void aPartUsesOnlyThoseBelowIt(String part, String below) {
        String[] allowed = Stream.of((part + " " + below).split(" "))
                .map(name -> "solitary." + name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .onlyDependOnClassesThat(
                        resideInAnyPackage(allowed).or(DescribedPredicate.not(resideInAnyPackage("solitary.."))))
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("solitary.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theSizeOfTheHeapOnlyEverRefusesAGrid() {
        noClasses()
                .that()
                .resideOutsideOfPackages("solitary.app..", "solitary.formats..")
                .and()
                .doNotHaveSimpleName("SpaceFactory")
                .should()
                .callMethod(Runtime.class, "maxMemory")
                .check(PRODUCT);
    }

    @Test
    void theStrategiesHaveNoBackDoorIntoTheSolver() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "solitary.methods.auto",
                        "solitary.methods.guess",
                        "solitary.methods.linear",
                        "solitary.methods.energy",
                        "solitary.methods.ground",
                        "solitary.methods.states")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "solitary.methods",
                        "solitary.methods.engine",
                        "solitary.methods.equation",
                        "solitary.methods.iteration",
                        "solitary.methods.verdict")
                .check(PRODUCT);
    }

    @Test
    void theCommandMeetsProvidersOnlyAsServices() {
        noClasses()
                .that()
                .resideInAPackage("solitary.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("solitary.equations..", "solitary.acceleration..", "solitary.methods.iteration..")
                .check(PRODUCT);
    }

    @Test
    void nothingDependsOnTheIncubatingBackEnd() {
        noClasses()
                .that()
                .resideOutsideOfPackage("solitary.operators.vector..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("solitary.operators.vector..", "jdk.incubator..")
                .check(PRODUCT);
    }

    @Test
    void theLibraryNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("solitary.app..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Throwable.class, "printStackTrace")
                .check(PRODUCT);
    }
}
