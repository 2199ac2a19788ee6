package org.growthline.web.modes;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.percent;
import static org.growthline.web.report.Cell.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Breakdown;
import org.growthline.program.analysis.Breakdown.Subsystem;
import org.growthline.program.analysis.Breakdown.TestUnit;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Table;

/** Failures by subsystem and by test unit. */
public final class BreakdownReport {
    private static final int BARS = 10;
    private static final int ROWS = 50;

    private BreakdownReport() {}

    /** Empty if the data name no subsystem. */
    public static Optional<Section> subsystems(Analysis analysis) {
        List<Subsystem> all = Breakdown.bySubsystem(analysis);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Measure measure = Measure.of(analysis);
        Table.Builder table = measure.table("modeReports.bySubsystemTable");
        double failures = analysis.ledger().failures().size();
        all.stream()
                .limit(ROWS)
                .forEach(one -> table.row(
                        text(one.name()),
                        exact(one.failures()),
                        percent(one.failures() / failures),
                        figure(one.mtbf())));

        Chart chart = bars(measure.words("modeReports.failuresBySubsystem"), all, Subsystem::name, Subsystem::failures);
        Section.Builder section = measure.titled("subsystems", "modeReports.bySubsystemTitle")
                .lead(Breakdown.worst(all))
                .chart(chart)
                .table(table);
        Double worst = all.get(0).mtbf();
        if (worst != null) {
            section.working(
                    "modeReports.averageLevelWorking",
                    analysis.timeReported(),
                    all.get(0).failures(),
                    worst);
        }
        return Optional.of(section.build());
    }

    /** Empty without two units' meters. */
    public static Optional<Section> units(Analysis analysis) {
        List<TestUnit> all = Breakdown.byUnit(analysis).stream()
                .sorted(Comparator.comparing(TestUnit::standsOut)
                        .thenComparing(TestUnit::failures)
                        .reversed())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Measure measure = Measure.of(analysis);
        Table.Builder table = measure.table("modeReports.byTestUnitTable");
        all.stream()
                .limit(ROWS)
                .forEach(one -> table.row(
                        text(one.name()),
                        Cell.time(one.time()),
                        exact(one.failures()),
                        figure(one.expected()),
                        figure(one.mtbf()),
                        one.standsOut() ? Cell.badge(measure.words("modeReports.standsOut"), Tone.BAD) : text("")));
        List<Finding> findings = Breakdown.findings(all);
        Section.Builder section =
                measure.titled("test-units", "modeReports.byTestUnitTitle").lead(findings.get(0));
        findings.stream().skip(1).forEach(section::warning);
        if (analysis.counted().stream().anyMatch(phase -> !phase.dated())) {
            section.remark(MethodNote.PLAIN_LOGS_LEFT_OUT);
        }
        TestUnit first = Collections.min(all, Comparator.comparingDouble(TestUnit::chance));
        Chart chart = bars(measure.words("modeReports.failuresByTestUnit"), all, TestUnit::name, TestUnit::failures);
        return Optional.of(section.chart(chart)
                .table(table)
                .working("modeReports.unitFurthestOutWorking", first.failures(), first.expected(), first.chance())
                .build());
    }

    private static <T> Chart bars(String title, List<T> all, Function<T, String> name, ToDoubleFunction<T> failures) {
        List<T> items = all.subList(0, Math.min(BARS, all.size()));
        return Chart.of(
                title,
                Chart.Axis.count(Words.of("modeReports.failures")),
                Chart.Axis.rows(items.stream().map(name).toList()),
                List.of(Series.bars(
                        Words.of("modeReports.failures"),
                        items.stream().mapToDouble(failures).toArray())));
    }
}
