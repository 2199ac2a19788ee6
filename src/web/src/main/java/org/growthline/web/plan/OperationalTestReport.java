package org.growthline.web.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Acceptance;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Term;
import org.growthline.web.report.Wording;

/** The operational test behind a goal: its allowed failures, both risks, and the OC curve. */
public final class OperationalTestReport {
    private OperationalTestReport() {}

    /** Empty if the plan has no such test. */
    public static Optional<Section> of(PlannedCourse course, Measure measure) {
        PlanDocument document = course.document();
        Acceptance test = document.demonstration();
        if (test == null) {
            return Optional.empty();
        }
        double required = requireNonNull(document.requirement());
        double reached = course.plan().goalMtbf() * (1 - test.degradation());
        double chance = test.passProbability(reached);

        PlanParts parts = PlanParts.of(course, measure);

        Section.Builder section = measure.titled("operational-test", "operationalTest.title")
                .lead(PlanFindings.OperationalTest.of(test))
                .fact("operationalTest.allowedFailuresFact", Figures.exact(test.allowedFailures()))
                .fact(
                        "operationalTest.operationalGoalFact",
                        measure.level(test.operationalGoalMtbf()),
                        Figures.percent(test.degradation()),
                        measure.level(reached))
                .fact(Term.CONSUMER_RISK, Wording.finePercent(test.consumerRisk()), "")
                .fact(
                        Term.PRODUCER_RISK,
                        Wording.finePercent(1 - chance),
                        measure.words("operationalTest.atThisPlansGoal"))
                .chart(passingChart(test, required, reached, parts, measure));
        parts.addTestWorkings(section, requireNonNull(document.test()));
        return Optional.of(section.build());
    }

    /** The operating characteristic curve, marked at the requirement and at the level that the plan reaches. */
    private static Chart passingChart(
            Acceptance test, double required, double reached, PlanParts parts, Measure measure) {
        MetricKind kind = measure.kind();
        double least = kind.shown(required / 2);
        double most = parts.endOfPassingCurve(Math.max(test.operationalGoalMtbf(), reached));
        String chance = measure.words("operationalTest.chanceOfPassing");
        String requirement = measure.words("operationalTest.requirement");
        String degraded = measure.words("operationalTest.goalAfterDegradation");
        String goal = measure.words("operationalTest.goal");
        Series curve =
                Series.curve(chance, Series.Style.ACTUAL, least, most, shown -> test.passProbability(kind.mtbf(shown)));
        Series atRequirement = dot(requirement, requirement, kind.shown(required), test.consumerRisk());
        Series atGoal = dot(degraded, goal, kind.shown(reached), test.passProbability(reached));
        return Chart.of(
                measure.words("operationalTest.passingChart"),
                Chart.Axis.of(measure.words("operationalTest.levelAxis"))
                        .scaled(measure.levelAxis().scale())
                        .from(least, most),
                Chart.Axis.of(chance).from(0.0, 1.0).scaled(Chart.Scale.PERCENT),
                List.of(curve, atRequirement.shaded(1), atGoal.shaded(2)));
    }

    private static Series dot(String name, String label, double level, double chance) {
        return Series.of(
                name, Series.Style.DOTS, List.of(Series.Point.of(level, chance).labelled(label)));
    }
}
