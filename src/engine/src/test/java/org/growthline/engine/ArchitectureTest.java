package org.growthline.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .importUrl(Figures.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void hasNoFrameworkNoInputOutputAndNoClock() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.growthline.engine..",
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.text",
                        "org.apache.commons.math3..",
                        "org.jspecify..",
                        "")
                .check(ENGINE);
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(System.class, java.util.Date.class, java.util.Calendar.class)
                .check(ENGINE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.growthline.(**)").should().beFreeOfCycles().check(ENGINE);
    }
}
