package org.growthline.web.briefing;

import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.reviews.NewReview;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.findings.forecast.GapToPlan;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.findings.plans.PlanRating;
import org.growthline.program.findings.plans.PlanRealism;
import org.growthline.program.findings.plans.PlanRisks;
import org.growthline.program.findings.reviews.BoardFindings;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.findings.status.RankedWarnings;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.overview.OverviewReport;
import org.growthline.web.plan.GrowthChart;
import org.growthline.web.plan.PlanReport;
import org.growthline.web.recovery.GapReport;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/**
 * All that a board needs, which the author cannot leave out. It must print on two pages, so every part has a bound: it speaks of the worst
 * metric, and gives each of the others a line.
 */
final class FrontPages {
    private static final int MOST_PHASES = 8;
    private static final int TOP_MODES = 5;
    private static final int LONGEST_NAME = 60;

    private static final int SUMMARY_LINES = 6;

    private final ProgramAnalysis program;
    private final NewReview asked;
    private final Changes changes;
    private final List<Analysis> ranked;
    private final Measure measure;
    private final Function<ScoredMode, String> names;

    FrontPages(ProgramAnalysis program, NewReview asked, Changes changes) {
        this.program = program;
        this.asked = asked;
        this.changes = changes;
        this.ranked = MetricStatus.worstFirst(program);
        this.measure = Measure.of(worst());
        this.names = asked.disclosure().names(program.scored()).andThen(name -> cut(name, LONGEST_NAME));
    }

    /** As much of a summary as its place holds. */
    static String excerpt(String summary) {
        StringBuilder kept = new StringBuilder();
        int left = SUMMARY_LINES;
        for (String line : summary.lines().toList()) {
            int needed = Math.max(1, (line.length() + Briefing.LINE - 1) / Briefing.LINE);
            if (needed > left) {
                String start = kept + (left == 0 ? "" : cut(line, left * Briefing.LINE));
                return Words.of("briefing.continued", start.strip());
            }
            kept.append(line).append('\n');
            left -= needed;
        }
        return summary;
    }

    static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
    }

    Analysis worst() {
        return ranked.get(0);
    }

    /** Whether no test has run yet. */
    boolean ofPlan() {
        return ranked.stream().allMatch(one -> one.latest().isEmpty());
    }

    Chart chart(Analysis analysis) {
        return GrowthChart.of(analysis).boxed(asked.box()).build(asked.calendar());
    }

    List<Section> sections() {
        Chart chart = chart(worst());
        Section.Builder growth = measure.section("growth", chart.title()).chart(chart);

        MethodNote.ofThePast(worst()).forEach(growth::remark);
        List<Section> sections = new ArrayList<>(List.of(standing(), growth.build(), realistic()));
        if (!ofPlan() || concerns(false).findAny().isPresent()) {
            sections.add(data());
        }
        sections.addAll(ofPlan() ? List.of() : List.of(causes(), recovery()));
        changes.front(worst(), ofPlan()).ifPresent(sections::add);
        sections.add(decisions());
        if (ofPlan()) {
            sections.add(schedule());
        }
        return sections;
    }

    private Section standing() {
        Analysis worst = worst();
        if (ofPlan()) {
            return measure.titled("standing", "briefing.planTitle")
                    .lead(about(worst, measure.say(PlanFindings.outcome(worst.course()))))
                    .table(MetricsTable.planned(program))
                    .build();
        }
        Section.Builder section = measure.titled("standing", "briefing.statusTitle");
        GoalForecast.of(worst).flatMap(GoalForecast::withProposed).ifPresent(section::note);
        return section.badge(worst.status().label(), MetricStatus.tone(worst.status()))
                .lead(about(worst, OverviewReport.headline(worst)))
                .table(MetricsTable.inTest(program))
                .remark(new BoardFindings.Grounds(
                        worst.timeReported(),
                        worst.closedTime(),
                        worst.position().isPresent(),
                        GoalForecast.of(worst)
                                .map(BoardFindings.ForecastEnd::of)
                                .orElse(null)))
                .build();
    }

    private Section realistic() {
        Analysis weakest = ranked.stream()
                .min(Comparator.comparing(one -> PlanRating.of(one).grade()))
                .orElseThrow();
        PlanRating rating = PlanRating.of(weakest);
        List<Finding> said = rating.against().isEmpty()
                ? List.of(rating.time(), PlanRisks.of(weakest.course(), weakest.settings()))
                : rating.against();
        Section.Builder section = measure.titled("realistic", "briefing.realismTitle")
                .badge(measure.say(rating.grade()), rating.grade().tone)
                .lead(about(weakest, Measure.of(weakest).say(said)));
        PlanRealism.ownPace(weakest.plan(), rating.time()).ifPresent(section::note);
        concerns(true).limit(1).forEach(section::warning);
        if (!ofPlan() && rating.grade() == PlanRating.Grade.REALISTIC) {
            section.remark(MethodNote.PLAN_AS_WRITTEN);
        }
        return section.build();
    }

    private Section data() {
        List<String> all = concerns(false).toList();
        Section.Builder section = measure.titled("data", "briefing.dataTitle");
        if (all.isEmpty()) {
            return section.lead(new BoardFindings.NoConcern()).build();
        }
        String more = all.size() == 1 ? "" : " " + measure.say(new BoardFindings.MoreConcerns(all.size() - 1));
        return section.lead(all.get(0) + more).build();
    }

    /** Over every metric, the worst first. One that they all share is said once. */
    private Stream<String> concerns(boolean ofPlan) {
        Map<Finding, List<Analysis>> found = new LinkedHashMap<>();
        for (Analysis one : ranked) {
            RankedWarnings.of(one, asked.modeNames()).stream()
                    .filter(concern -> RankedWarnings.ofPlan(concern) == ofPlan)
                    .forEach(concern -> found.computeIfAbsent(concern, any -> new ArrayList<>())
                            .add(one));
        }
        return found.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(RankedWarnings.ORDER))
                .map(shared -> {
                    Analysis first = shared.getValue().get(0);
                    String words = Measure.of(first).say(shared.getKey());
                    return shared.getValue().size() == 1 ? about(first, words) : words;
                });
    }

    private Section schedule() {
        Section phases = new PlanReport(worst().course(), measure).phases();
        Table all = phases.tables().get(0);
        Section.Builder section = measure.titled("schedule", "briefing.testTitle")
                .remark(phases.remarks().get(0))
                .table(new Table(
                        measure.words("briefing.testTitle"),
                        all.columns(),
                        all.rows().stream().limit(MOST_PHASES).toList()));
        Optional.ofNullable(worst().metric().plan().demonstration())
                .map(PlanFindings.OperationalTest::of)
                .ifPresent(test -> section.lead(about(worst(), measure.say(test))));
        int count = all.rows().size();
        if (count > MOST_PHASES) {
            section.remark(new MethodNote.FirstPhases(MOST_PHASES, count));
        }
        return section.build();
    }

    private Section causes() {
        Analysis worst = worst();
        Optional<GapToPlan> gap = GoalForecast.of(worst).flatMap(GapToPlan::of);
        int failures = worst.ledger().failures().size();
        List<ScoredMode> top = worst.ledger().modes().stream()
                .sorted(ModeFindings.PARETO)
                .limit(TOP_MODES)
                .toList();
        Finding size = gap.map(GapToPlan::size)
                .orElseGet(() ->
                        GoalForecast.of(worst).isPresent() ? new GapToPlan.NoCauses() : GoalForecast.obstacle(worst));
        List<Finding> said = Stream.concat(Stream.of(size), OverviewReport.cause(worst).stream())
                .toList();
        Section.Builder section =
                measure.titled("causes", "briefing.causesTitle").lead(about(worst, measure.say(said)));
        gap.ifPresent(one -> GapReport.effects(section, one));
        Table.Builder table = measure.table("briefing.topModesTable");
        top.forEach(mode -> table.row(
                text(names.apply(mode)),
                text(mode.classLabel()),
                Cell.exact(mode.failures()),
                Cell.percent((double) mode.failures() / failures),
                text(fix(worst, mode))));
        return (top.isEmpty() ? section : section.table(table)).build();
    }

    private static String fix(Analysis worst, ScoredMode mode) {
        if (!mode.fixable()) {
            return ModeFindings.proposed(worst, mode)
                    ? Words.of("briefing.proposed")
                    : Words.of("briefing.nonePlanned");
        }
        if (!mode.delayed()) {
            return Words.of("briefing.madeDuringTest");
        }
        if (!mode.fixes().any()) {
            return Words.of("briefing.notInYet");
        }
        return mode.fixes().fixedBefore(worst.timeReported())
                ? Words.of("briefing.failuresSinceFix", Figures.count(mode.recurrences(), "failure"))
                : Words.of("briefing.inNotYetTested");
    }

    private Section recovery() {
        List<String> proposals = ranked.stream()
                .flatMap(one ->
                        BoardFindings.proposal(one, names)
                                .map(proposal -> about(one, Measure.of(one).say(proposal)))
                                .stream())
                .limit(2)
                .toList();
        Section.Builder section = measure.titled("recovery", "briefing.recoveryTitle");
        Finding remedy = MetricStatus.of(worst()).remedy();
        if (proposals.isEmpty()) {
            if (remedy != null) {
                section.note(MethodNote.REMEDY_BY_PROJECTION);
            } else {
                remedy = GoalForecast.of(worst()).isPresent()
                        ? new BoardFindings.NoRecoveryNeeded()
                        : new BoardFindings.NoRecoveryYet();
            }
            return section.lead(about(worst(), measure.say(remedy))).build();
        }
        proposals.stream().skip(1).forEach(section::note);
        return section.lead(proposals.get(0)).build();
    }

    private Section decisions() {
        Section.Builder section = measure.titled("decisions", "briefing.decisionsTitle");
        IntStream.range(0, asked.decisions().size())
                .forEach(i -> section.note((i + 1) + ". " + asked.decisions().get(i)));
        return (asked.decisions().isEmpty() ? section.lead(MethodNote.NO_DECISIONS) : section).build();
    }

    /** Begins with the metric's name where there are several metrics. */
    private String about(Analysis analysis, String words) {
        return ranked.size() == 1 ? words : analysis.metric().name() + ": " + words;
    }
}
