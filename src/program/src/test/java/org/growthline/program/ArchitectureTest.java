package org.growthline.program;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .importUrl(Finding.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void isPlainJavaOverTheEnginesApi() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.growthline.program..",
                        "org.growthline.engine..",
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.nio.charset",
                        "java.time..",
                        "org.jspecify..",
                        "io.soabase..",
                        "")
                .check(PROGRAM);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..engine.internal")
                .check(PROGRAM);
    }

    @Test
    void readsNoClock() {
        noClasses()
                .should()
                .callMethodWhere(target(nameMatching("now|currentTimeMillis|nanoTime"))
                        .and(target(owner(resideInAPackage("java..")))))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(java.time.Clock.class, java.util.Date.class)
                .check(PROGRAM);
    }

    @Test
    void dataFlowOneWay() {
        List<String> order = List.of("record", "scoring", "analysis", "findings", "commands");
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("..program." + order.get(i - 1) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.stream()
                            .skip(i)
                            .map(later -> "..program." + later + "..")
                            .toArray(String[]::new))
                    .check(PROGRAM);
        }
    }
}
