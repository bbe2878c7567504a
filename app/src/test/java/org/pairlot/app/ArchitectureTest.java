package org.pairlot.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> MODULES = List.of("solver", "data", "experiment", "analysis", "reports", "app");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("/templates/"))
            .importPackages("org.pairlot");

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        for (int module = 0; module < MODULES.size() - 1; module++) {
            String[] later = MODULES.subList(module + 1, MODULES.size()).stream()
                    .map(name -> "org.pairlot." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.pairlot." + MODULES.get(module) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.pairlot.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theSolverTouchesNeitherFilesNorDatabases() {
        noClasses()
                .that()
                .resideInAPackage("org.pairlot.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.sql..")
                .check(SOURCE);
    }

    @Test
    void reportsAndFacesComputeNoStatisticAndRunNoSql() {
        noClasses()
                .that()
                .resideInAnyPackage("org.pairlot.reports..", "org.pairlot.app.cli..", "org.pairlot.app.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.commons.math3..", "tech.tablesaw..", "org.jdbi..")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        DescribedPredicate<JavaClass> marked = DescribedPredicate.describe(
                "in a @NullMarked package", type -> type.getPackage().isAnnotatedWith(NullMarked.class));
        classes()
                .should(com.tngtech.archunit.lang.conditions.ArchConditions.be(marked))
                .check(SOURCE);
    }
}
