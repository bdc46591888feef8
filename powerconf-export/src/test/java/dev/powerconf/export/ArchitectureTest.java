package dev.powerconf.export;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String API = "dev.powerconf.export";

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(API);

    /** Each package may use only those before it, so there can be no cycle. The last is the API. */
    private static final List<String> LAYERS = List.of(
            "internal",
            "files",
            "problems",
            "units",
            "nodes",
            "formats",
            "data",
            "code",
            "templates",
            "sweeps",
            "extensions",
            "export");

    private static String layer(JavaClass type) {
        return type.getBaseComponentType().getPackageName().replaceFirst(".*\\.", "");
    }

    @Test
    void packagesUseEachOtherOneWay() {
        assertThat(CLASSES.stream().map(ArchitectureTest::layer).distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass()
                                .getBaseComponentType()
                                .getPackageName()
                                .startsWith(API))
                        .filter(use -> LAYERS.indexOf(layer(use.getTargetClass()))
                                > LAYERS.indexOf(layer(use.getOriginClass()))))
                .isEmpty();
    }

    @Test
    void thePublicPackageHoldsOnlyTheApi() {
        classes()
                .that()
                .resideInAPackage(API)
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(CLASSES);
    }

    @Test
    void thereIsNoStaticVariable() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({"com.fasterxml.., data", "com.samskivert.., templates"})
    void eachLibraryStaysInItsPackage(String library, String layer) {
        noClasses()
                .that()
                .resideOutsideOfPackage(API + ".internal." + layer)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }
}
