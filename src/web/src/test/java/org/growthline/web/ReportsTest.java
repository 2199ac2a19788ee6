package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.web.InMemory.words;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.forecast.Forecasts;
import org.growthline.web.modes.ModesReport;
import org.growthline.web.overview.OverviewReport;
import org.growthline.web.plan.GrowthChart;
import org.growthline.web.plan.PlanReport;
import org.growthline.web.plan.RealismReport;
import org.growthline.web.projection.ResultReports;
import org.growthline.web.recovery.GapReport;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.sensitivity.SensitivityReport;
import org.growthline.web.uploads.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages and reviews say, section by section. */
class ReportsTest {
    private static final String NODE =
            new String(SampleFiles.read("network-node-phase-1.csv").content(), UTF_8);

    private static Analysis analysis(String metric, PlanInput.Builder plan, String log) {
        return InMemory.analysis(
                InMemory.logged(InMemory.program(metric, PlanDocument.of(plan.build(), 9.0)), 400, log));
    }

    private static Section status(Analysis analysis) {
        return OverviewReport.status(analysis, true)
                .chart(GrowthChart.of(analysis).build(false))
                .build();
    }

    private static List<Section> sections(Analysis analysis) {
        Measure measure = Measure.of(analysis);
        PlanReport plan = new PlanReport(analysis.course(), measure);
        RealismReport realism = new RealismReport(analysis.course(), measure);
        SensitivityReport levers =
                new SensitivityReport(analysis.updated().orElseGet(() -> WhatIf.onPlan(analysis.plan())), measure);
        List<Section> all = new ArrayList<>(List.of(
                status(analysis),
                OverviewReport.phases(analysis),
                plan.summary(analysis.settings()).table(plan.assumptions()).build(),
                plan.phases(),
                realism.realism(),
                realism.risks(analysis.settings()),
                realism.models(),
                levers.tornado(),
                levers.breakEven(),
                ResultReports.of(analysis).projection(),
                ResultReports.of(analysis).tracking(true).orElseThrow()));
        GapReport.of(analysis, ScoredMode::name, true).ifPresent(all::add);
        all.add(new Forecasts().of(analysis).section());
        if (!analysis.ledger().modes().isEmpty()) {
            ModesReport modes = new ModesReport(analysis, ScoredMode::name);
            all.add(modes.summary());
            modes.fixes().ifPresent(all::add);
        }
        return all;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Time|too-early|No failure in 400 h",
                "Time,Mode / 5,BD1|too-early|only 1",
                "Time,Mode / 5,BD1 / 9,BD1|too-early|only 1",
                "Time / 7 / 7 / 7|tracking-only|classified",
                "Time,Mode / 400,BD1 / 400,BD2 / 400,BD3|too-early|very end",
                "Time,Mode / 7,BD1 / 7,BD2 / 7,BD3|on-track|only 3 BD modes",
                "Time,Mode / 399,BD1 / 399.5,BD2 / 399.9,BD3 / 399.9,BC1|out-of-reach|not slowing",
                "Time,Mode / 5,A / 9,A / 80,BC|too-early|none has",
                "T,FC / 100,9 / 200,4 / 300,0 / 400,3|tracking-only|not only counts",
                "T,FC / 400,0|tracking-only|No failure"
            })
    void thinDataSayWhatTheyCan(String log, String status, String words) {
        Analysis analysis = analysis("MTBF", InMemory.node(), log);
        assertThat(analysis.status().id()).isEqualTo(status);
        assertThat(words(status(analysis))).contains(words);
        assertThat(words(sections(analysis))).doesNotContain("NaN", "Infinity", " null ", "NOT_FOUND");
    }

    /** Crow (2015) projects 10.4 h from this log, whatever the plan. */
    @ParameterizedTest
    @EnumSource
    void everyModelsPlanIsReportedBesideTheSameResults(PlanModel model) {
        List<Section> sections = sections(analysis("MTBF", InMemory.node(model), NODE));
        assertThat(words(sections.get(0).facts())).contains("10.4 h");
        // The margin puts the growth potential at 1.25 × 11.5, and the start is that times 1 - 0.95 × 0.7.
        assertThat(words(sections.get(2))).contains(model.label(), "4.82 h", "the goal of 11.5 h");
        assertThat(sections.get(3).tables().get(0).rows()).hasSize(3);
        assertThat(sections)
                .allSatisfy(section -> assertThat(section.tables().size()
                                + section.facts().size()
                                + section.charts().size())
                        .as(section.id())
                        .isPositive());
        assertThat(words(sections)).doesNotContain("NaN", "Infinity", " null ", "NOT_FOUND");
    }

    @ParameterizedTest
    @EnumSource
    void aMetricIsCalledByItsName(PlanModel model) {
        for (String log : List.of(NODE, "Time", "Time / 7 / 90", "T,FC / 100,9 / 200,4 / 400,3")) {
            // A fact also holds its glossary term's key, which is never shown.
            assertThat(words(sections(analysis("MMBSA", InMemory.node(model), log)))
                            .replace("INITIAL_MTBF", ""))
                    .contains("MMBSA")
                    .doesNotContain("MTBF");
        }
    }

    /** Every tile, and every labelled level of a chart, over the pages of a program whose second phase is running. */
    @ParameterizedTest
    @EnumSource
    void aLabelHasOneValueOnEveryPage(PlanModel model) {
        ProgramState first = InMemory.logged(
                InMemory.program("MTBF", PlanDocument.of(InMemory.node(model).build(), 9.0)), 400, NODE);
        FailureLog running = LogFile.read(
                        "Time,Class,Mode\n450,BD,Fan\n520,A,Lamp\n610,BD,2000".getBytes(UTF_8),
                        ReadOptions.AUTOMATIC,
                        PhaseContext.of(ScoredProgram.of(first), 2, 700.0))
                .log();
        for (ProgramState state : List.of(
                first,
                first.withLogs(List.of(new PhaseLog(
                        2, 2, 0, "log.csv", running, new Annotations(true, FixesAtEnd.NONE, List.of())))))) {
            Map<String, Set<String>> values = new TreeMap<>();
            BiConsumer<String, String> seen = (label, value) ->
                    values.computeIfAbsent(label, any -> new TreeSet<>()).add(value.replaceAll("\u00A0.*", ""));
            for (Section section : sections(InMemory.analysis(state))) {
                section.facts().forEach(fact -> seen.accept(fact.label(), fact.value()));
                section.charts().stream()
                        .flatMap(chart -> chart.series().stream())
                        .filter(series -> EnumSet.of(Series.Style.POTENTIAL, Series.Style.GOAL)
                                .contains(series.style()))
                        .flatMap(series -> series.points().stream())
                        .map(Series.Point::label)
                        .filter(Objects::nonNull)
                        .forEach(label -> seen.accept(label.replaceAll(" \\S+$", ""), label.replaceAll(".* ", "")));
            }
            assertThat(values)
                    .containsKeys(
                            "Growth potential",
                            "Projected MTBF",
                            "Demonstrated MTBF",
                            "Projected at the end of test",
                            "Forecast")
                    .allSatisfy((label, shown) -> assertThat(shown).as(label).hasSize(1));
        }
    }

    /** One mode fails 100 times, which AMPM cannot see in the first failures. */
    @Test
    void anAmpmFarFromCrowsProjectionIsExplained() {
        String log = "Time,Class,Mode / 1,BD,Valve / 2,BD,Seal" + InMemory.rows(100, 60, 3, i -> "BD,Pump")
                + " / 390,BD,Hose";
        assertThat(words(
                        ResultReports.of(analysis("MTBF", InMemory.node(), log)).projection()))
                .contains("far from Crow's", "4 open fixes");
        assertThat(words(ResultReports.of(analysis("MTBF", InMemory.node(), NODE))
                        .projection()))
                .contains("AMPM")
                .doesNotContain("far from");
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, 2100, 2200, 2300, 2400, 2500})
    void whatAPlanThatEndsShortIsToldIsEnoughAsItIsPrinted(double end) {
        Analysis analysis = InMemory.analysis(InMemory.program(
                "MTBF",
                PlanDocument.of(
                        InMemory.node().phases(List.of(new Phase("", end, 0))).build(), null)));
        String summary = words(new PlanReport(analysis.course(), Measure.of(analysis))
                .summary(analysis.settings())
                .build());
        double longer = Double.parseDouble(summary.replaceAll(".*have to run ([\\d.]+).*", "$1"));
        double initial = Double.parseDouble(summary.replaceAll(".*enough from an initial MTBF of ([\\d.]+).*", "$1"));
        WhatIf plan = WhatIf.onPlan(analysis.plan());
        assertThat(List.of(plan, plan.with(Lever.TEST_TIME, end + longer), plan.with(Lever.INITIAL_MTBF, initial)))
                .extracting(WhatIf::meetsGoal)
                .containsExactly(false, true, true);
    }
}
