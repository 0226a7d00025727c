package org.accessio;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.stream.Stream;
import org.accessio.register.Register;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.accessio");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.accessio.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exchange", "web"})
    void norHaveThoseWithin(String outer) {
        slices().matching("org.accessio." + outer + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void whatOnlyWritesTablesKnowsNothingElseOfExchange() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("report sparql exchange.table"))
                .should()
                .dependOnClassesThat(resideInAPackage("org.accessio.exchange..")
                        .and(resideOutsideOfPackages(packages("exchange.table"))))
                .check(CLASSES);
    }

    @Test
    void onlyThoseThatWorkOnWholeGraphsReachTheStore() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("register app backup check"))
                .and()
                .haveNameNotMatching(".*\\.(ChangeLog|Catalogue|Snapshot|Index|OperationsRoutes)")
                .should()
                .callMethod(Register.class, "store")
                .check(CLASSES);
    }

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "text, text",
        "measure, measure text",
        "pdf, pdf text",
        "account, account store text",
        "schema, schema measure text",
        "store, store schema measure text",
        "change, change schema text",
        "holding, holding schema measure text",
        "register, register change holding store schema measure text",
        "changeset, changeset register change holding store schema measure text"
    })
    void theCoreDependsOnlyOnWhatIsBeneathIt(String layer, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("org.accessio." + layer + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.accessio..").and(resideOutsideOfPackages(packages(allowed))))
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @ParameterizedTest(name = "{0} is used only by {1}")
    @CsvSource({"cli, cli", "web, web cli", "app, app web cli"})
    void theOuterLayersAreUsedOnlyFromAbove(String layer, String allowed) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(allowed))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.accessio." + layer + "..")
                .check(CLASSES);
    }

    @Test
    void theWebFoundationKnowsNoFeature() {
        noClasses()
                .that()
                .resideInAPackage("org.accessio.web")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.accessio.web.*..")
                .check(CLASSES);
    }

    @Test
    void noRouteGoesAroundTheGate() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.accessio.web")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin", "io.javalin.config..", "io.javalin.apibuilder..")
                .check(CLASSES);
    }

    @Test
    void onlyTheEntryPointTouchesTheStandardStreams() {
        noClasses()
                .that()
                .haveNameNotMatching("org\\.accessio\\.cli\\.(Main|Terminal)")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    private static String[] packages(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> "org.accessio." + name + "..")
                .toArray(String[]::new);
    }
}
