package org.growthline.logs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.growthline.logs.plain.LogFile;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LOGS = new ClassFileImporter()
            .importUrl(LogFile.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void knowsTheProgramsRecordAndNothingOfItsResultsOrTheApplication() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.growthline.logs..",
                        "org.growthline.program..",
                        "org.growthline.engine..",
                        "java..",
                        "org.apache.commons..",
                        "javax.xml.stream..",
                        "org.apache.poi..",
                        "org.jsoup..",
                        "org.jspecify..",
                        "io.soabase.recordbuilder.core",
                        "")
                .check(LOGS);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine.internal", "..program.analysis..", "..program.findings..")
                .check(LOGS);
    }

    @Test
    void aStepUsesOnlyThoseBeforeIt() {
        List<String> steps = List.of("cells", "containers", "account", "table", "columns", "attempt", "plain", "dated");
        for (int i = 0; i < steps.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("..logs." + steps.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(steps.stream()
                            .skip(i + 1)
                            .map(later -> "..logs." + later)
                            .toArray(String[]::new))
                    .check(LOGS);
        }
    }
}
