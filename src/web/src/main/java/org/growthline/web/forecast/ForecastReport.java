package org.growthline.web.forecast;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.forecast.Distribution;
import org.growthline.engine.forecast.Forecast;
import org.growthline.engine.planning.Acceptance;
import org.growthline.program.Tone;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.forecast.PhaseWatch;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Odds;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.growthline.web.report.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The forecast in words, and its fan for the growth chart.
 *
 * @param fan empty without a forecast, or when the test is over
 */
public record ForecastReport(Section section, List<Series> fan) {
    static ForecastReport of(Analysis analysis) {
        Section.Builder section = Measure.of(analysis).titled("forecast", "forecast.title");
        return GoalForecast.of(analysis)
                .map(goalForecast -> new ForecastReport(
                        describe(section, goalForecast),
                        analysis.finished() ? List.of() : fan(analysis, goalForecast.forecast())))
                .orElseGet(() -> new ForecastReport(
                        section.lead(GoalForecast.obstacle(analysis)).build(), List.of()));
    }

    private static Section describe(Section.Builder section, GoalForecast goalForecast) {
        Analysis analysis = goalForecast.analysis();
        Measure measure = Measure.of(analysis);
        Distribution end = goalForecast.atEnd();
        GoalForecast.Chance chance = goalForecast.chance();
        section.badge(measure.words("forecast.ourOwnModel"), Tone.PLAIN)
                .lead(chance)
                .fact("forecast.meetingGoalFact", Odds.of(chance.chance()));
        Double requirement = analysis.metric().plan().requirement();
        Acceptance test = analysis.metric().plan().demonstration();
        if (requirement != null) {
            section.fact(
                    test == null || test.degradation() == 0
                            ? "forecast.requirementFact"
                            : "forecast.undegradedRequirementFact",
                    Odds.of(end.chanceOfAtLeast(requirement)),
                    measure.givenLevel(requirement));
        }
        if (test != null) {
            section.fact(
                    "forecast.passingFact", Odds.of(end.chanceOfPassing(test)), Figures.percent(test.degradation()));
        }
        String interval = measure.bounds(end.quantile(0.1), end.quantile(0.9)).text();
        section.fact(
                Term.FORECAST, measure.level(end.quantile(0.5)), measure.words("forecast.medianAndInterval", interval));

        goalForecast.disagreement().ifPresent(section::warning);
        goalForecast.notes().forEach(section::note);
        if (!chance.enough()) {
            section.chart(againstAddedTime(goalForecast, chance.extra(), measure));
        }
        // A running phase has no row: the forecast credits fixes that it is running without.
        if (analysis.counted().size() < analysis.phases().size()) {
            section.table(steps(analysis, goalForecast.forecast()));
        }
        List<PhaseWatch> record = PhaseWatch.all(analysis);
        if (!record.isEmpty()) {
            section.table(record(record, measure)).remark(record.get(0), "record");
        }
        return section.remark(MethodNote.OWN_MODEL)
                .working(
                        "forecast.forecastWorking",
                        goalForecast.evidence().bModes().size(),
                        goalForecast.evidence().failuresNeverFixed(),
                        goalForecast.finalTime())
                .build();
    }

    private static Chart againstAddedTime(GoalForecast goalForecast, @Nullable Double extra, Measure measure) {
        double finalTime = goalForecast.finalTime();
        double most = measure.kind().runnable(extra == null ? 2 * finalTime : Math.max(finalTime, 1.3 * extra));
        double goal = goalForecast.analysis().plan().goalMtbf();
        double laggedEnd = goalForecast.endTime() - goalForecast.fixDelay();
        List<Point> chances = IntStream.rangeClosed(0, 11)
                .mapToObj(i -> measure.kind().runnable(most * i * i / 121))
                .map(added -> chancePoint(
                        added, goalForecast.forecast().at(laggedEnd + added).chanceOfAtLeast(goal)))
                .toList();
        return Chart.of(
                measure.words("forecast.addedTimeChart"),
                Chart.Axis.of(measure.words("forecast.addedTimeAxis")).from(0.0, most),
                Chart.Axis.of(measure.words("forecast.chanceOfMeetingGoal"))
                        .from(0.0, 1.0)
                        .scaled(Chart.Scale.ODDS),
                List.of(
                        Series.of(measure.words("forecast.chance"), Series.Style.LINE, chances),
                        Series.level(
                                Figures.percent(GoalForecast.WANTED),
                                Series.Style.POTENTIAL,
                                GoalForecast.WANTED,
                                0,
                                most)));
    }

    /** Kept off the axis's ends, and labelled for its tooltip. */
    private static Point chancePoint(double added, double chance) {
        return Point.of(added, Math.max(0.01, Math.min(0.99, chance))).labelled(Odds.of(chance));
    }

    private static Table.Builder steps(Analysis analysis, Forecast forecast) {
        Measure measure = Measure.of(analysis);
        Table.Builder table = measure.table("forecast.stepsTable");
        for (int i = analysis.counted().size(); i < analysis.phases().size(); i++) {
            Distribution step = forecast.at(analysis.stepTime(i));
            table.row(
                    text(analysis.phase(i + 1).name()),
                    measure.cell(analysis.course().step(i)),
                    figure(analysis.updatedStep(i)),
                    measure.cell(step.quantile(0.5)),
                    measure.bounds(step.quantile(0.1), step.quantile(0.9)),
                    text(Odds.of(step.chanceOfAtLeast(analysis.course().step(i)))));
        }
        return table;
    }

    private static Table.Builder record(List<PhaseWatch> phases, Measure measure) {
        Table.Builder table = measure.table("forecast.recordTable");
        for (PhaseWatch one : phases) {
            table.row(
                    one.running() ? measure.text("forecast.phaseSoFar", one.phase()) : text(one.phase()),
                    Cell.time(one.time()),
                    Cell.exact(one.failures()),
                    band(one.expected().failures()),
                    Cell.exact(one.newModes()),
                    band(one.expected().newModes()),
                    Cell.badge(Wording.say(one, "side", measure), one.outside() ? Tone.WARN : Tone.GOOD));
        }
        return table;
    }

    private static Cell band(Forecast.Band band) {
        String median = Figures.exact(band.median());
        String words = Words.of("forecast.band", median, Figures.exact(band.lower()), Figures.exact(band.upper()));
        return Cell.number(words, band.median());
    }

    private static List<Series> fan(Analysis analysis, Forecast forecast) {
        double start = forecast.endTime();
        List<Point> outer = new ArrayList<>();
        List<Point> inner = new ArrayList<>();
        List<Point> median = new ArrayList<>();
        for (int i = 0; i <= 11; i++) {
            double time = start + Math.max(0, analysis.timeline().last().endTime() - start) * Math.pow(i / 11.0, 1.5);
            Distribution mtbf = forecast.at(analysis.timeline().lagged(time));
            outer.add(Point.between(time, null, mtbf.quantile(0.1), mtbf.quantile(0.9)));
            inner.add(Point.between(time, null, mtbf.quantile(0.25), mtbf.quantile(0.75)));
            median.add(Point.of(time, mtbf.quantile(0.5)));
        }
        return List.of(
                Series.of(Words.of("forecast.fanMedian"), Series.Style.MEDIAN, median),
                Series.of(Words.of("forecast.innerFan"), Series.Style.BAND, inner)
                        .shaded(1),
                Series.of(Words.of("forecast.outerFan"), Series.Style.BAND, outer));
    }
}
