package org.growthline.web.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.oneshot.TrialAcceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.program.findings.fits.TrialFindings;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Table;
import org.growthline.web.report.Wording;

/** What a pass or fail operational test adds: the goal against its number of trials, which falls only where one more failure is allowed. */
final class TrialTestReport {
    private static final int STEPS_EACH_WAY = 3;
    private static final int POINTS = 120;

    private TrialTestReport() {}

    static void addTo(Section.Builder section, Demonstration.Input input, Measure measure) {
        TrialAcceptance test = TrialAcceptance.of(input);
        int trials = test.test().trials();
        List<Integer> best = IntStream.rangeClosed(
                        Math.max(0, test.allowedFailures() - STEPS_EACH_WAY), test.allowedFailures() + STEPS_EACH_WAY)
                .mapToObj(allowed -> TrialAcceptance.fewestTrials(input, allowed))
                .filter(Objects::nonNull)
                .toList();
        int first = best.get(0);
        int last = Math.max(trials, best.get(best.size() - 1));
        IntFunction<Series.Point> goal = length ->
                Series.Point.of(length, TrialFindings.lasting(input, length).goalMtbf());
        List<Series.Point> all = IntStream.concat(
                        IntStream.rangeClosed(0, POINTS).map(i -> first + (int) ((long) (last - first) * i / POINTS)),
                        best.stream().flatMapToInt(length -> IntStream.of(length - 1, length)))
                .filter(length -> length >= first)
                .sorted()
                .distinct()
                .mapToObj(goal)
                .toList();
        Table.Builder table = measure.table("operationalTest.worthBuyingTable");
        best.stream()
                .map(length -> TrialFindings.lasting(input, length))
                .forEach(one -> table.row(
                        Cell.exact(one.testTime()),
                        Cell.exact(one.allowedFailures()),
                        measure.cell(one.goalMtbf()),
                        Cell.number(Wording.finePercent(one.consumerRisk()), one.consumerRisk())));
        TrialFindings.WorthBuying.of(input)
                .ifPresent(worth -> section.lead(List.of(PlanFindings.OperationalTest.of(test), worth)));
        double required = Reliabilities.of(requireNonNull(input.requiredMtbf()));
        List<Series.Point> steps = best.stream().map(goal::apply).toList();
        List<Series> series = List.of(
                Series.of(measure.words("operationalTest.goal"), Series.Style.LINE, all),
                Series.of(measure.words("operationalTest.oneMoreFailureIsAllowed"), Series.Style.DOTS, steps)
                        .shaded(2),
                Series.of(measure.words("operationalTest.thisPlan"), Series.Style.HERE, List.of(goal.apply(trials))));
        Chart.Axis x = Chart.Axis.of(measure.words("operationalTest.trialsInOperationalTest"))
                .scaled(Chart.Scale.COUNT);
        section.chart(measure.chart(measure.words("operationalTest.goalAgainstNumberOfTrials"), x, series))
                .table(table)
                .working(
                        "operationalTest.allowedTrialsWorking",
                        test.allowedFailures(),
                        trials,
                        required,
                        test.consumerRisk())
                .working(
                        "operationalTest.goalReliabilityWorking",
                        test.test().operationalGoalReliability(),
                        test.degradation(),
                        test.test().goalReliability());
    }
}
