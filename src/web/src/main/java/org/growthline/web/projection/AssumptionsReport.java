package org.growthline.web.projection;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Estimate;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Mode;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.Termination;
import org.growthline.engine.tracking.Tracking;
import org.growthline.web.logs.FailureLog;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.PhaseData;
import org.growthline.web.program.Settings;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Tone;
import org.jspecify.annotations.Nullable;

/** The plan's parameters beside those that the data give, to show which assumption is failing. */
public final class AssumptionsReport {
    private final Table.Builder table;
    private final List<String> failing = new ArrayList<>();
    private final List<String> doubtful = new ArrayList<>();

    private AssumptionsReport(Analysis analysis) {
        table = Table.of(
                "Planned against estimated",
                "Parameter",
                "Planned",
                "Estimated",
                analysis.state().settings().boundsLabel(),
                "Finding",
                "Estimated from");
    }

    public static Optional<Section> of(Analysis analysis) {
        return analysis.counted().isEmpty()
                ? Optional.empty()
                : Optional.of(new AssumptionsReport(analysis).build(analysis));
    }

    private Section build(Analysis analysis) {
        // After a replan the plan in force was made from the data, and only the baseline still holds assumptions.
        boolean replanned = analysis.plan().input().discoveryLambda() != null
                && analysis.state().baselineVersion() != analysis.state().version();
        Plan plan = replanned ? Plan.solve(analysis.state().baseline().input()) : analysis.plan();
        Settings settings = analysis.state().settings();
        PhaseData first = analysis.counted().get(0);
        FailureLog log = requireNonNull(first.log());
        MtbfEstimate initial =
                MtbfEstimate.constantRate(log.failures(), log.endTime(), settings.confidence(), Termination.TIME);
        row(
                analysis.unit().heading("Initial MTBF"),
                "the initial MTBF",
                plan.initialMtbf(),
                initial.mtbf() == null
                        ? null
                        : new Estimate(initial.mtbf(), initial.lower(), requireNonNull(initial.upper())),
                true,
                "The first phase's average. Fixes made during it raise this.");
        row(
                "Management strategy",
                "the management strategy",
                plan.managementStrategy(),
                analysis.grouped() ? null : analysis.managementStrategy(),
                true,
                "The B-modes' share of the first phase's failures.");
        Projection projection = analysis.projection();
        row(
                "Discovery beta",
                "the discovery beta",
                plan.model() == PlanModel.CROW_EXTENDED ? plan.input().discoveryBeta() : null,
                projection == null
                        ? null
                        : Estimate.beta(
                                projection.discoveryBeta(),
                                projection.bdModes(),
                                settings.biasCorrection(),
                                settings.confidence()),
                false,
                "The BD modes' first failures. Lower is better.");
        Evaluation evaluation = analysis.evaluation();
        double[] firsts = evaluation == null
                ? new double[0]
                : evaluation.evidence().bModes().stream()
                        .mapToDouble(Mode::firstTime)
                        .toArray();
        Tracking discovery = Tracking.fit(
                firsts, analysis.closedTime(), Termination.TIME, settings.biasCorrection(), settings.confidence());
        row(
                analysis.unit().heading("Time between new B-modes, now"),
                "the rate at which new modes still appear",
                plan.curve() instanceof DiscoveryCurve curve && discovery != null
                        ? 1 / curve.discovery().rate(analysis.closedTime())
                        : null,
                discovery == null ? null : new Estimate(discovery.mtbf(), discovery.mtbfLower(), discovery.mtbfUpper()),
                true,
                "The B-modes' first failures. Shorter means that more is still unseen.");
        Double assessed = projection == null ? null : projection.averageFixEffectiveness();
        row(
                "Fix effectiveness",
                "the fix effectiveness",
                plan.fixEffectiveness(),
                assessed == null ? null : new Estimate(assessed, assessed, assessed),
                true,
                "Your assessments of the open fixes, and not the test.");
        row(
                analysis.unit().heading("Growth potential"),
                "the growth potential",
                plan.growthPotentialMtbf(),
                projection == null
                        ? null
                        : new Estimate(
                                projection.growthPotentialMtbf(),
                                projection.growthPotentialMtbfLower(),
                                projection.growthPotentialMtbfUpper()),
                true,
                "Crow's projection. It follows from the others.");
        Section.Builder section = Section.of("assumptions", "Planned against estimated")
                .table(table)
                .lead(
                        !failing.isEmpty()
                                ? "The data contradict the plan on " + listed(failing) + "."
                                : !doubtful.isEmpty()
                                        ? "No assumption is contradicted, though the data are a little worse than planned on "
                                                + listed(doubtful) + "."
                                        : "No assumption that can be estimated is failing.");
        return replanned
                ? section.remark(
                                "The planned values are the baseline's, since the plan in force was itself made from the data.")
                        .build()
                : section.build();
    }

    private void row(
            String label,
            String name,
            @Nullable Double planned,
            @Nullable Estimate estimate,
            boolean moreIsBetter,
            String source) {
        Cell finding = text(estimate == null ? "Not yet known" : "Not in this plan");
        if (estimate != null && planned != null) {
            double sign = moreIsBetter ? 1 : -1;
            double best = moreIsBetter ? estimate.upper() : estimate.lower();
            double worst = moreIsBetter ? estimate.lower() : estimate.upper();
            // A gap of under 2% would not show in the plan's own digits.
            double slack = 0.02 * planned;
            if (best == worst && Math.abs(planned - best) > slack) {
                // An assessment is no measurement, so it cannot contradict the plan.
                finding = best < planned
                        ? Cell.badge("Assessed lower", Tone.WARN)
                        : Cell.badge("Assessed higher", Tone.PLAIN);
            } else if (sign * (planned - best) > 0 && sign * (planned - estimate.value()) > slack) {
                failing.add(name);
                finding = Cell.badge("Worse", Tone.BAD);
            } else if (sign * (planned - estimate.value()) > slack) {
                doubtful.add(name);
                finding = Cell.badge("Worse, within bounds", Tone.WARN);
            } else {
                finding = Cell.badge(
                        sign * (estimate.value() - planned) <= slack
                                ? "As planned"
                                : sign * (worst - planned) > 0 ? "Better" : "Better, within bounds",
                        Tone.GOOD);
            }
        }
        table.row(
                text(label),
                figure(planned),
                figure(estimate == null ? null : estimate.value()),
                estimate == null || estimate.lower() == estimate.upper()
                        ? Cell.bounds(null, null)
                        : Cell.bounds(estimate.lower(), estimate.upper()),
                finding,
                text(source));
    }

    private static String listed(List<String> names) {
        return names.size() == 1
                ? names.get(0)
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }
}
