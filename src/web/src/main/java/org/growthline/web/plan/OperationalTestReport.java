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
        MetricKind kind = measure.kind();
        double least = kind.shown(required / 2);
        PlanParts parts = PlanParts.of(course, measure);
        double most = parts.endOfPassingCurve(Math.max(test.operationalGoalMtbf(), reached));
        Section.Builder section = measure.section("operational-test", "Operational test")
                .lead(PlanFindings.OperationalTest.of(test))
                .fact("Allowed failures", Figures.exact(test.allowedFailures()), "")
                .fact(
                        "Operational goal",
                        measure.level(test.operationalGoalMtbf()),
                        "needed after " + Figures.percent(test.degradation()) + " degradation; this plan gives "
                                + measure.level(reached))
                .fact(Term.CONSUMER_RISK, Wording.finePercent(test.consumerRisk()), "")
                .fact(Term.PRODUCER_RISK, Wording.finePercent(1 - chance), "at this plan's goal")
                .chart(Chart.of(
                        "Operating characteristic curve",
                        Chart.Axis.of("True " + measure.noun() + " in the operational test"
                                        + (kind.oneShot() ? "" : " (" + measure.unit() + ")"))
                                .scaled(measure.levelAxis().scale())
                                .from(least, most),
                        Chart.Axis.of("Chance of passing").from(0.0, 1.0).scaled(Chart.Scale.PERCENT),
                        List.of(
                                Series.curve(
                                        "Chance of passing",
                                        Series.Style.ACTUAL,
                                        least,
                                        most,
                                        shown -> test.passProbability(kind.mtbf(shown))),
                                Series.of(
                                                "Requirement",
                                                Series.Style.DOTS,
                                                List.of(Series.Point.of(kind.shown(required), test.consumerRisk())
                                                        .labelled("Requirement")))
                                        .shaded(1),
                                Series.of(
                                                "Goal, after degradation",
                                                Series.Style.DOTS,
                                                List.of(Series.Point.of(kind.shown(reached), chance)
                                                        .labelled("Goal")))
                                        .shaded(2))));
        parts.addTestWorkings(section, requireNonNull(document.test()));
        return Optional.of(section.build());
    }
}
