package org.growthline.web;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import java.time.Clock;
import org.growthline.web.http.Clocks;
import org.growthline.web.http.Form;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void featuresHaveNoCycles() {
        slices().matching("org.growthline.web.(*)..").should().beFreeOfCycles().check(Routes.WEB);
    }

    @Test
    void usesOnlyTheEnginesApi() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..engine.internal")
                .check(Routes.WEB);
    }

    @Test
    void formsStopAtTheEdge() {
        noClasses()
                .that()
                .resideInAnyPackage("..web.store", "..web.format", "..web.report", "..web.database")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Form.class)
                .check(Routes.WEB);
        // JSON becomes a command directly, and never by way of a form.
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Api")
                .should()
                .callConstructor(Form.class)
                .check(Routes.WEB);
    }

    @Test
    void reportsTakeTheirSentencesFromTheBundles() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..web.report", "..web.briefing", "..web.review")
                .should()
                .accessTargetWhere(describe(
                        "gives a section a ready-made sentence",
                        access -> access.getTarget()
                                .getFullName()
                                .matches(".*Section\\$Builder\\.(lead|note|warning|remark)\\(java.lang.String\\)")))
                .check(Routes.WEB);
    }

    @Test
    void timeComesFromTheOneClock() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Clocks.class)
                .should()
                .accessTargetWhere(describe(
                        "reads the system's clock",
                        access -> access instanceof JavaCodeUnitAccess<?> call && readsTheClock(call.getTarget())))
                .check(Routes.WEB);
    }

    private static boolean readsTheClock(CodeUnitAccessTarget target) {
        return target.getFullName()
                        .matches(
                                "java\\.(lang\\.System\\.currentTimeMillis|time\\.\\w+\\.(now|system|tick)|util\\.(Date\\.<init>\\(\\)|Calendar\\.getInstance)).*")
                && target.getRawParameterTypes().stream().noneMatch(type -> type.isEquivalentTo(Clock.class));
    }
}
