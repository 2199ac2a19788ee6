package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.program.record.plans.MetricKind;
import org.junit.jupiter.api.Test;

/** Whether a metric goes by time or by trial is decided in a few places, and carried from there by types. */
class KindsTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.growthline.program", "org.growthline.logs", "org.growthline.web");

    /** Each chooses a type for the kind. */
    private static final List<String> CHOOSERS = List.of(
            "MetricKind",
            "PhaseSource",
            "Results",
            "ResultFindings",
            "ResultReports",
            "Notation",
            "PlanParts",
            "LogFile",
            "LogDraft",
            "PhaseTexts",
            "EventTables");

    /** Here a kind comes in or goes out: by a form, the API, a stored document or a sample. */
    private static final List<String> EDGES = List.of(
            "PlanForm", "NewMetric", "ProgramApi", "AssessmentApi", "StoredPlan", "StoredBriefing", "SamplePages");

    /** Each gives a new value its kind, and asks nothing. */
    private static final List<String> DEFAULTS = List.of("PlanDocument", "PhaseContext", "Measure", "Chart", "Formats");

    private static boolean namesAKind(JavaClass type) {
        return type.getAccessesFromSelf().stream()
                        .anyMatch(access -> access.getTargetOwner().isEquivalentTo(MetricKind.class)
                                && access.getName().matches("TIME|ONE_SHOT|name|ordinal|toString|equals|values"))
                || type.getInstanceofChecks().stream()
                        .anyMatch(
                                check -> check.getRawType()
                                        .getName()
                                        .matches(
                                                ".*(\\.(Time|Trial)(Results|Reports|ResultFindings|PlanParts)|\\.TrialData|Notation\\$\\w+|PhaseSource\\$Trial\\w+)"));
    }

    @Test
    void onlyTheseClassesNameAKind() {
        assertThat(ALL.stream()
                        .filter(KindsTest::namesAKind)
                        .map(type -> type.getName().replaceAll(".*\\.|\\$.*", ""))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Stream.of(CHOOSERS, EDGES, DEFAULTS)
                        .flatMap(List::stream)
                        .toList());
    }
}
