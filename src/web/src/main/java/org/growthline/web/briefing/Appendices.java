package org.growthline.web.briefing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.reviews.Appendix;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.reviews.BoardFindings;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.accelerated.AcceleratedReport;
import org.growthline.web.forecast.Forecasts;
import org.growthline.web.modes.BreakdownReport;
import org.growthline.web.modes.ModesReport;
import org.growthline.web.overview.OverviewReport;
import org.growthline.web.phases.EventTables;
import org.growthline.web.plan.OperationalTestReport;
import org.growthline.web.plan.PlanReport;
import org.growthline.web.plan.RealismReport;
import org.growthline.web.projection.ResultReports;
import org.growthline.web.recovery.GapReport;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.sensitivity.SensitivityReport;
import org.growthline.web.store.AcceleratedTest;
import org.growthline.web.store.PlanVersion;
import org.jspecify.annotations.Nullable;

/** One metric's part of each appendix. */
record Appendices(Analysis analysis, Disclosure disclosure, Forecasts forecasts) {
    private static final int MOST_EVENTS = 2000;

    /** Empty where there is nothing to say, and for the appendices that are not one metric's alone. */
    List<Section> of(Appendix appendix) {
        Measure measure = Measure.of(analysis);
        return switch (appendix) {
            case STATUS, CHANGES, ACCELERATED -> List.of();
            case PLAN -> plan(measure);
            case OPERATIONAL_TEST ->
                OperationalTestReport.of(analysis.course(), measure).stream().toList();
            case FORECAST ->
                GoalForecast.of(analysis).isPresent()
                        ? List.of(forecasts.of(analysis).section())
                        : List.of();
            case CAUSES ->
                GapReport.of(analysis, names(), disclosure.modeNames()).stream().toList();
            case MODES -> modes();
            case TRACKING -> ResultReports.of(analysis).tracking(false).stream().toList();
            case PROJECTION ->
                analysis.latest().map(latest -> ResultReports.of(analysis).projection()).stream()
                        .toList();
            case SENSITIVITY -> {
                SensitivityReport report = new SensitivityReport(
                        analysis.updated().orElseGet(() -> WhatIf.onPlan(analysis.plan())), measure);
                yield List.of(report.tornado(), report.breakEven());
            }
            case METHODS -> List.of(Methods.of(analysis));
            case EVENTS ->
                analysis.latest().map(latest -> events(measure)).stream().toList();
        };
    }

    /** {@code chart} is null where the front pages have it. */
    List<Section> status(@Nullable Chart chart) {
        Section.Builder status = OverviewReport.status(analysis, disclosure.modeNames());
        return List.of((chart == null ? status : status.chart(chart)).build(), OverviewReport.phases(analysis));
    }

    static List<Section> accelerated(Analysis analysis) {
        return AcceleratedTest.of(analysis.state().id()).stream()
                .map(test -> new AcceleratedReport(analysis, test).section())
                .toList();
    }

    private Function<ScoredMode, String> names() {
        return disclosure.names(analysis.program());
    }

    private List<Section> plan(Measure measure) {
        Metric metric = analysis.metric();
        PlanReport plan = new PlanReport(analysis.course(), measure);
        RealismReport realism = new RealismReport(analysis.course(), measure);
        String reason = disclosure.modeNames() && metric.version() > 1
                ? PlanVersion.numbered(analysis.state().id(), metric.id(), metric.version()).reason
                : null;
        return List.of(
                plan.summary(analysis.settings())
                        .table(plan.assumptions())
                        .remark(new MethodNote.Version(metric.version(), reason))
                        .build(),
                plan.phases(),
                realism.realism(),
                realism.risks(analysis.settings()));
    }

    /** Only where the front pages could not list it all. */
    Optional<Section> recovery() {
        Measure measure = Measure.of(analysis);
        return BoardFindings.proposal(analysis, names())
                .filter(proposal -> proposal.more() > 0)
                .map(proposal -> {
                    Table.Builder table = measure.table("briefing.recoveryInFullTable");
                    proposal.actions().forEach(action -> table.row(Cell.text(measure.say(action))));
                    return measure.titled("recovery-actions", "briefing.recoveryInFullTitle")
                            .table(table)
                            .build();
                });
    }

    private List<Section> modes() {
        List<Section> sections = new ArrayList<>();
        if (!analysis.ledger().modes().isEmpty()) {
            ModesReport modes = new ModesReport(analysis, names());
            sections.add(modes.summary());
            modes.fixes().ifPresent(sections::add);
        }
        // A subsystem's name would give away the modes that the author hid.
        if (disclosure.modeNames()) {
            BreakdownReport.subsystems(analysis).ifPresent(sections::add);
        }
        BreakdownReport.units(analysis).ifPresent(sections::add);
        return sections;
    }

    private Section events(Measure measure) {
        List<Table> tables = EventTables.sheets(analysis, names(), disclosure.modeNames()).stream()
                .map(sheet -> sheet.table(MOST_EVENTS))
                .toList();
        boolean cut = tables.stream().anyMatch(table -> table.rows().size() >= MOST_EVENTS);
        Section.Builder events =
                measure.titled("events", "briefing.eventsTitle").lead(new MethodNote.Events(cut ? MOST_EVENTS : null));
        tables.forEach(events::table);
        return events.build();
    }
}
