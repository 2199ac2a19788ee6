package org.growthline.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void featuresHaveNoCycles() {
        slices().matching("org.growthline.web.(*)..").should().beFreeOfCycles().check(Routes.WEB);
    }

    @Test
    void theLogReaderKnowsNothingOfTheApplication() {
        classes()
                .that()
                .resideInAPackage("..web.logs")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..web.logs",
                        "org.growthline.engine..",
                        "java..",
                        "org.apache.commons..",
                        "org.dhatim..",
                        "org.jspecify..",
                        "")
                .check(Routes.WEB);
    }

    @Test
    void timeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .check(Routes.WEB);
    }
}
