package org.growthline.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.quarkus.qute.Expression;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.growthline.program.Finding;
import org.growthline.program.findings.forecast.GapToPlan;
import org.growthline.program.findings.reviews.BoardFindings;
import org.growthline.program.findings.status.StatusWarnings;
import org.growthline.program.findings.studies.StudyFindings;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.Meters;
import org.junit.jupiter.api.Test;

/** Holds the bundle against the findings, so that a renamed component fails here and not on a page. */
class WordingTest {
    private static final Map<String, Class<?>> FINDINGS = new TreeMap<>();

    static {
        new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.growthline.program", "org.growthline.web.report")
                        .stream()
                        .filter(type -> type.isAssignableTo(Finding.class) && !type.isInterface())
                        .map(JavaClass::reflect)
                        .forEach(type -> {
                            if (type.isEnum()) {
                                Stream.of(type.getEnumConstants())
                                        .forEach(constant -> FINDINGS.put(((Finding) constant).key(), type));
                            } else {
                                FINDINGS.put(
                                        type.getName()
                                                .substring(type.getPackageName().length() + 1)
                                                .replace('$', '.'),
                                        type);
                            }
                        });
    }

    @Test
    void everyFindingHasWordsAndAllWordsHaveAFinding() {
        assertThat(Wording.keys().stream().map(key -> key.replaceAll("/.*", "")).distinct())
                .containsExactlyInAnyOrderElementsOf(FINDINGS.keySet());
    }

    @Test
    void everyExpressionNamesSomethingThatItsFindingHas() {
        List<String> unknown = new ArrayList<>();
        Wording.keys()
                .forEach(key -> Wording.template(key).getExpressions().forEach(expression -> {
                    if (!resolves(expression, FINDINGS.get(key.replaceAll("/.*", "")))) {
                        unknown.add(key + ": " + expression.toOriginalString());
                    }
                }));
        assertThat(unknown).isEmpty();
    }

    private static boolean resolves(Expression expression, Class<?> finding) {
        Class<?> type = finding;

        for (Expression.Part part : expression.isLiteral() ? List.<Expression.Part>of() : expression.getParts()) {
            String name = part.getName();
            if (Wording.formats().contains(name)
                    || Set.of("MTBF", "Metric", "units").contains(name)) {
                return !part.isVirtualMethod()
                        || part.asVirtualMethod().getParameters().stream().allMatch(one -> resolves(one, finding));
            }
            Optional<Method> accessor = Stream.of(type.getMethods())
                    .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
                    .findFirst();
            if (accessor.isEmpty()) {
                return isConstantOfAComponent(name, finding);
            }
            type = accessor.get().getReturnType();
        }
        return true;
    }

    /** As in {@code {#is GROWING}}. */
    private static boolean isConstantOfAComponent(String name, Class<?> finding) {
        return Stream.of(finding.getMethods())
                .map(Method::getReturnType)
                .filter(Class::isEnum)
                .flatMap(type -> Stream.of(type.getEnumConstants()))
                .anyMatch(constant -> ((Enum<?>) constant).name().equals(name));
    }

    @Test
    void noComponentIsHiddenByAFormat() {
        assertThat(FINDINGS.values().stream()
                        .filter(Class::isRecord)
                        .flatMap(type -> Stream.of(type.getRecordComponents()))
                        .map(component -> component.getName()))
                .doesNotContainAnyElementsOf(Wording.formats())
                .doesNotContain("units");
    }

    @Test
    void aChanceThatFallsShortDoesNotReadAsEnough() {
        assertThat(Stream.of(0.77, 0.78, 0.8, 0.82).map(Odds::of)).containsExactly("75%", "nearly 80%", "80%", "80%");
    }

    @Test
    void bothSidesOfACloseComparisonHaveTheSameDigits() {
        Measure measure = new Measure("MTBF", "hours");
        assertThat(Stream.of(
                                new StudyFindings.Outcome(List.of(), 11.4996, 11.5),
                                new StudyFindings.Outcome(List.of(), 11.53, 11.52),
                                new StudyFindings.Outcome(List.of(), 10.36, 10.3812345678),
                                new StudyFindings.Outcome(List.of(), 9, 12))
                        .map(outcome -> measure.say(outcome)
                                .replaceAll("[^\\d.]", " ")
                                .replaceAll(" +", " ")
                                .strip()))
                .containsExactly("11.4996 11.5000 .", "11.5 11.5 .", "10.36 10.38 .", "9.00 12 .");
    }

    @Test
    void aClearCauseIsNamedThoughAnotherMayCostMore() {
        assertThat(new Measure("MTBF", "hours")
                        .say(new GapToPlan.CannotTell(GapToPlan.Reason.FIXES, GapToPlan.Reason.STRATEGY, false)))
                .startsWith("It is clear that too much is never fixed, but")
                .endsWith("The likeliest cause is that the fixes remove less.");
    }

    @Test
    void aLowerGoalIsNamedHoweverManyActionsComeWithIt() {
        List<Finding> actions = Stream.<Finding>concat(
                        Stream.of("a", "b", "c", "d", "e").map(RecoveryActions.FixAMode::new),
                        Stream.of(new RecoveryActions.LowerGoal(416)))
                .toList();
        assertThat(new Measure("MTBF", "hours").say(new BoardFindings.Proposal(true, false, actions, 0.8, false, true)))
                .contains("Lower the goal to 416", "and 2 more");
    }

    @Test
    void testTimeAddedSinceTheBaselineIsSaid() {
        assertThat(Stream.of(new GapToPlan.Size(50, 42, true, 1200), new GapToPlan.Size(50, 42, false, 0))
                        .map(new Measure("MTBF", "hours")::say)
                        .map(words -> words.replace('\u00A0', ' ')))
                .containsExactly(
                        "The final MTBF is 50.0 h in the baseline, and 42.0 h in the forecast. The gain from the added 1,200 h of test counts under “How fast modes surface”.",
                        "The final MTBF is 50.0 h in the plan, and 42.0 h in the forecast.");
    }

    @Test
    void staleMetersAreWordedWithTheTimeMissing() {
        assertThat(new Measure("MTBSA", "hours")
                        .say(new DataNotes.MetersStale(
                                new Meters.Unread(LocalDate.of(2026, 7, 19), 800), LocalDate.of(2026, 9, 16))))
                .contains("2026-07-19", "2026-09-16", "about 800", "understates the MTBSA");
    }

    @Test
    void aUsersTextIsNeitherATemplateNorRenamed() {
        assertThat(new Measure("MMBSA", "miles").say(new StatusWarnings.NoSeverity(1)))
                .isEqualTo(
                        "Plain logs give no severity for 1 failure. Such failures count in MMBSA, as in every metric.");
        assertThat(new Measure("MMBSA", "miles").say(new DataNotes.LogWaiting("{units} MTBF <b>")))
                .startsWith("The log of {units} MTBF <b> is stored");
    }

    @Test
    void theEnginesSentencesTakeTheMetricsOwnWords() {
        String sentence = "MTBF is 5. Test time: raise the test time, or the goal MTBF's time to goal.";
        assertThat(EngineText.inTermsOf(new Measure("MTBF-A", "miles"), sentence))
                .isEqualTo("MTBF-A is 5. Test time: raise the test time, or the goal MTBF-A's time to goal.");
        assertThat(EngineText.inTermsOf(Measure.usual(MetricKind.ONE_SHOT), sentence))
                .isEqualTo(
                        "Reliability is 5. Trials: raise the number of trials, or the goal reliability's trials to goal.");
    }
}
