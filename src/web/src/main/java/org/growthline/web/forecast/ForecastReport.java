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
        Section.Builder section = Measure.of(analysis).section("forecast", "The chance of reaching the goal");
        return GoalForecast.of(analysis)
                .map(prospects -> new ForecastReport(
                        describe(section, prospects),
                        analysis.finished() ? List.of() : fan(analysis, prospects.forecast())))
                .orElseGet(() -> new ForecastReport(
                        section.lead(GoalForecast.obstacle(analysis)).build(), List.of()));
    }

    private static Section describe(Section.Builder section, GoalForecast prospects) {
        Analysis analysis = prospects.analysis();
        Measure measure = Measure.of(analysis);
        Distribution end = prospects.atEnd();
        GoalForecast.Chance chance = prospects.chance();
        section.badge("Our own model", Tone.PLAIN).lead(chance).fact("Meeting the goal", Odds.of(chance.chance()), "");
        Double requirement = analysis.metric().plan().requirement();
        Acceptance test = analysis.metric().plan().demonstration();
        if (requirement != null) {
            section.fact(
                    "Meeting the requirement",
                    Odds.of(end.chanceOfAtLeast(requirement)),
                    "of " + measure.givenLevel(requirement)
                            + (test == null || test.degradation() == 0 ? "" : ", before degradation"));
        }
        if (test != null) {
            section.fact(
                    "Passing the operational test",
                    Odds.of(end.chanceOfPassing(test)),
                    "after " + Figures.percent(test.degradation()) + " degradation");
        }
        section.fact(
                Term.FORECAST,
                measure.level(end.quantile(0.5)),
                "median; 80% interval "
                        + measure.bounds(end.quantile(0.1), end.quantile(0.9)).text());

        prospects.disagreement().ifPresent(section::warning);
        prospects.notes().forEach(section::note);
        if (!chance.enough()) {
            section.chart(againstAddedTime(prospects, chance.extra(), measure));
        }
        // A running phase has no row: the forecast credits fixes that it is running without.
        if (analysis.counted().size() < analysis.phases().size()) {
            section.table(steps(analysis, prospects.forecast()));
        }
        List<PhaseWatch> record = PhaseWatch.all(analysis);
        if (!record.isEmpty()) {
            section.table(record(record, measure)).remark(record.get(0), "record");
        }
        return section.remark(MethodNote.OWN_MODEL)
                .working(
                        "Forecast",
                        "4,000 draws from the posterior of the gamma EOS family, given each B-mode's failures before and after its fix",
                        "# B-modes, # failures that no fix reduces, horizon #",
                        prospects.evidence().bModes().size(),
                        prospects.evidence().failuresNeverFixed(),
                        prospects.finalTime())
                .build();
    }

    private static Chart againstAddedTime(GoalForecast prospects, @Nullable Double extra, Measure measure) {
        double finalTime = prospects.finalTime();
        double most = measure.kind().runnable(extra == null ? 2 * finalTime : Math.max(finalTime, 1.3 * extra));
        return Chart.of(
                measure.oneShot() ? "The chance against added trials" : "The chance against added test time",
                Chart.Axis.of(
                                measure.oneShot()
                                        ? "Trials added to the plan"
                                        : "Test time added to the plan (" + measure.unit() + ")")
                        .from(0.0, most),
                Chart.Axis.of("Chance of meeting the goal").from(0.0, 1.0).scaled(Chart.Scale.ODDS),
                List.of(
                        Series.of(
                                "Chance",
                                Series.Style.LINE,
                                IntStream.rangeClosed(0, 11)
                                        .mapToObj(i -> measure.kind().runnable(most * i * i / 121))
                                        .map(added -> chancePoint(
                                                added,
                                                prospects
                                                        .forecast()
                                                        .at(prospects.endTime() - prospects.fixDelay() + added)
                                                        .chanceOfAtLeast(prospects
                                                                .analysis()
                                                                .plan()
                                                                .goalMtbf())))
                                        .toList()),
                        Series.level("80%", Series.Style.POTENTIAL, GoalForecast.WANTED, 0, most)));
    }

    /** Kept off the axis's ends, and labelled for its tooltip. */
    private static Point chancePoint(double added, double chance) {
        return Point.of(added, Math.max(0.01, Math.min(0.99, chance))).labelled(Odds.of(chance));
    }

    private static Table.Builder steps(Analysis analysis, Forecast forecast) {
        Measure measure = Measure.of(analysis);
        Table.Builder table = Table.of(
                "Each phase still to begin",
                "Phase",
                measure.levelHeading("Planned step"),
                measure.heading("Crow's updated step"),
                measure.levelHeading("Forecast median"),
                "80% interval",
                "Chance of meeting the step");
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
        Table.Builder table = Table.of(
                "What was forecast beforehand, and what happened",
                "Phase",
                measure.heading("Run"),
                "Failures",
                "Failures forecast (80% band)",
                "New B-modes",
                "Modes forecast (80% band)",
                "Finding");
        for (PhaseWatch one : phases) {
            table.row(
                    text(one.phase() + (one.running() ? ", so far" : "")),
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
        return Cell.number(
                Figures.exact(band.median()) + " (" + Figures.exact(band.lower()) + " to " + Figures.exact(band.upper())
                        + ")",
                band.median());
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
                Series.of("Forecast median (our own model)", Series.Style.MEDIAN, median),
                Series.of("Forecast 50%", Series.Style.BAND, inner).shaded(1),
                Series.of("Forecast 80%", Series.Style.BAND, outer));
    }
}
