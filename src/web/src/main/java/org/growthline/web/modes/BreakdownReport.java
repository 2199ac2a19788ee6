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
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Breakdown;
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
        List<Breakdown.Subsystem> all = Breakdown.bySubsystem(analysis);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Measure measure = Measure.of(analysis);
        Table.Builder table =
                Table.of("By subsystem", "Subsystem", "Failures", "Share", measure.heading("Average MTBF"));
        all.stream()
                .limit(ROWS)
                .forEach(one -> table.row(
                        text(one.name()),
                        exact(one.failures()),
                        percent((double) one.failures()
                                / analysis.ledger().failures().size()),
                        figure(one.mtbf())));
        List<Breakdown.Subsystem> top = all.subList(0, Math.min(BARS, all.size()));
        Section.Builder section = measure.section("subsystems", "By subsystem")
                .lead(Breakdown.worst(all))
                .chart(bars("Failures by subsystem", top, Breakdown.Subsystem::name, Breakdown.Subsystem::failures))
                .table(table);
        Double worst = all.get(0).mtbf();
        return Optional.of(
                worst == null
                        ? section.build()
                        : section.working(
                                        "Average MTBF",
                                        "all the test time so far, over the subsystem's failures; it allows nothing for growth",
                                        "# / # = #",
                                        analysis.timeReported(),
                                        all.get(0).failures(),
                                        worst)
                                .build());
    }

    /** Empty without two units' meters. */
    public static Optional<Section> units(Analysis analysis) {
        List<Breakdown.TestUnit> all = Breakdown.byUnit(analysis).stream()
                .sorted(Comparator.comparing(Breakdown.TestUnit::standsOut)
                        .thenComparing(Breakdown.TestUnit::failures)
                        .reversed())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Measure measure = Measure.of(analysis);
        Table.Builder table = Table.of(
                "By test unit",
                "Test unit",
                measure.heading("Test time"),
                "Failures",
                "Expected",
                measure.heading("Average MTBF"),
                "Finding");
        all.stream()
                .limit(ROWS)
                .forEach(one -> table.row(
                        text(one.name()),
                        Cell.time(one.time()),
                        exact(one.failures()),
                        figure(one.expected()),
                        figure(one.mtbf()),
                        one.standsOut() ? Cell.badge("Stands out", Tone.BAD) : text("")));
        List<Finding> findings = Breakdown.findings(all);
        Section.Builder section = measure.section("test-units", "By test unit").lead(findings.get(0));
        findings.stream().skip(1).forEach(section::warning);
        if (analysis.counted().stream().anyMatch(phase -> !phase.dated())) {
            section.remark(MethodNote.PLAIN_LOGS_LEFT_OUT);
        }
        Breakdown.TestUnit first = Collections.min(all, Comparator.comparingDouble(Breakdown.TestUnit::chance));
        return Optional.of(section.chart(bars(
                        "Failures by test unit",
                        all.subList(0, Math.min(BARS, all.size())),
                        Breakdown.TestUnit::name,
                        Breakdown.TestUnit::failures))
                .table(table)
                .working(
                        "The unit furthest out",
                        "Each phase's failures are shared among the units by their test time in it. A unit stands out if the binomial chance of as many, times the number of units, is under 5%",
                        "# failures against # expected: chance #",
                        first.failures(),
                        first.expected(),
                        first.chance())
                .build());
    }

    private static <T> Chart bars(String title, List<T> items, Function<T, String> name, ToIntFunction<T> failures) {
        return Chart.of(
                title,
                Chart.Axis.count("Failures"),
                Chart.Axis.rows(items.stream().map(name).toList()),
                List.of(Series.of(
                        "Failures",
                        Series.Style.BARS,
                        IntStream.range(0, items.size())
                                .mapToObj(i -> Series.Point.of(i, (double) failures.applyAsInt(items.get(i))))
                                .toList())));
    }
}
