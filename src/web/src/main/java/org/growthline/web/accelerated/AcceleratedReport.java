package org.growthline.web.accelerated;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Accelerated;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.Projection;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.findings.fits.EngineNote;
import org.growthline.program.findings.reviews.NameMask;
import org.growthline.program.findings.studies.StudyFindings;
import org.growthline.program.record.Settings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.growthline.web.store.AcceleratedLevel;
import org.growthline.web.store.AcceleratedTest;
import org.growthline.web.store.Upload;
import org.jspecify.annotations.Nullable;

/** An accelerated test's results at each temperature, and carried to the use temperature. */
public final class AcceleratedReport {
    private final Analysis analysis;
    private final AcceleratedTest test;
    private final Measure measure;
    private final List<String> temperatures = new ArrayList<>();
    private final List<Accelerated.LevelInput> levels = new ArrayList<>();

    private final List<FailureLog> logs = new ArrayList<>();

    /** A section for each test. A test gets one for each metric if the metrics count different failures of it. */
    public static List<Section> sections(ProgramAnalysis program, NameMask mask) {
        List<Section> sections = new ArrayList<>();
        for (AcceleratedTest test : AcceleratedTest.of(program.state().id())) {
            Map<List<Accelerated.LevelInput>, AcceleratedReport> distinct = new LinkedHashMap<>();
            program.metrics().stream()
                    .map(analysis -> new AcceleratedReport(analysis, test))
                    .forEach(report -> distinct.putIfAbsent(report.levels, report));
            for (AcceleratedReport report : distinct.values()) {
                Section section = report.section(mask);
                sections.add(distinct.size() == 1 ? section : section.of(report.analysis.metric()));
            }
        }
        return sections;
    }

    public AcceleratedReport(Analysis analysis, AcceleratedTest test) {
        this.analysis = analysis;
        this.test = test;
        this.measure = test.measure(analysis);
        for (AcceleratedLevel level : test.levels()) {
            Upload upload = level.upload();
            if (upload != null) {
                FailureLog whole = upload.failureLog();
                FailureLog log = whole.countedIn(analysis.metric().definition());
                logs.add(whole);
                temperatures.add(test.temperatureScale.describe(level.temperature));
                levels.add(new Accelerated.LevelInput(
                        test.temperatureScale.toCelsius(level.temperature),
                        log.endTime(),
                        log.events(),
                        log.fixEffectiveness()));
            }
        }
    }

    public Section section() {
        return section(NameMask.NONE);
    }

    private Section section(NameMask mask) {
        Section.Builder section =
                measure.titled("accelerated-" + test.id, "acceleratedReport.title", mask.apply(test.name));
        Settings settings = analysis.settings();
        StudyFindings.counted(analysis.metric().definition(), logs).ifPresent(section::note);
        if (levels.stream().map(Accelerated.LevelInput::celsius).distinct().count() < 2) {
            section.lead(new StudyFindings.TooFewLevels(levels.size()));
            if (!levels.isEmpty()) {
                section.table(table(levels.stream().map(this::assessAlone).toList(), null, null));
            }
            return section.build();
        }
        Accelerated result = Accelerated.of(new Accelerated.Input(
                test.temperatureScale.toCelsius(test.useTemperature),
                levels,
                analysis.defaultFixEffectiveness(),
                settings.biasCorrection(),
                settings.confidence()));
        Accelerated.Arrhenius without = result.demonstrated();
        Accelerated.Arrhenius with = result.projected();
        String use = test.temperatureScale.describe(test.useTemperature);
        section.lead(new StudyFindings.AtUse(
                use, without == null ? null : without.useMtbf(), with == null ? null : with.useMtbf()));
        result.notes().forEach(note -> section.warning(new EngineNote(note)));
        for (int i = 0; i < levels.size(); i++) {
            Assessment one = result.levels().get(i).assessment();
            for (Finding warning : EngineNote.warnings(one.tracking())) {
                section.warning(new StudyFindings.AtLevel(temperatures.get(i), warning));
            }
        }
        describe(section, measure.parts("acceleratedReport.withoutFixes"), without, result);
        describe(section, measure.parts("acceleratedReport.withFixes"), with, result);
        if (without != null) {
            section.chart(plot(result));
        }
        List<Assessment> results =
                result.levels().stream().map(Accelerated.Level::assessment).toList();
        return section.table(table(results, without, with))
                .remark(new MethodNote.Arrhenius(levels.size()))
                .build();
    }

    private Assessment assessAlone(Accelerated.LevelInput level) {
        Settings settings = analysis.settings();
        return Assessment.of(new AssessmentInput(
                level.endTime(),
                level.events(),
                level.fixEffectiveness(),
                analysis.defaultFixEffectiveness(),
                null,
                settings.biasCorrection(),
                settings.confidence(),
                null,
                List.of()));
    }

    /** {@code names} are the line's: as a label, inside a sentence, and for its fit. */
    private void describe(
            Section.Builder section, List<String> names, Accelerated.@Nullable Arrhenius line, Accelerated result) {
        if (line != null) {
            String label = names.get(0);
            section.estimate(label, null, analysis.settings(), line.useMtbf(), line.useMtbfLower(), line.useMtbfUpper())
                    .fact(
                            Term.ACTIVATION_ENERGY,
                            measure.words("acceleratedReport.energy", Figures.of(line.activationEnergy())),
                            names.get(1))
                    .working(
                            "acceleratedReport.arrheniusWorking",
                            List.of(label),
                            line.intercept(),
                            line.activationEnergy(),
                            result.useCelsius() + Accelerated.ZERO_CELSIUS,
                            line.useMtbf());
        }
    }

    private Table.Builder table(
            List<Assessment> results, Accelerated.@Nullable Arrhenius without, Accelerated.@Nullable Arrhenius with) {
        String bounds = analysis.settings().boundsLabel();
        Table.Builder table = measure.table("acceleratedReport.levelsTable", bounds);
        for (int i = 0; i < results.size(); i++) {
            Assessment one = results.get(i);
            Projection projection = one.projection();
            table.row(
                    text(temperatures.get(i)),
                    exact(one.endTime()),
                    exact(one.failures()),
                    figure(one.demonstratedMtbf()),
                    Cell.bounds(one.demonstratedMtbfLower(), one.demonstratedMtbfUpper()),
                    figure(
                            without == null
                                    ? null
                                    : without.accelerationFactors().get(i)),
                    figure(projection == null ? null : projection.projectedMtbf()),
                    projection == null
                            ? Cell.bounds(null, null)
                            : Cell.bounds(projection.projectedMtbfLower(), projection.projectedMtbfUpper()),
                    figure(with == null ? null : with.accelerationFactors().get(i)));
        }
        return table;
    }

    private Chart plot(Accelerated result) {
        List<Series> series = new ArrayList<>();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(result.useCelsius()),
                        result.levels().stream().mapToDouble(Accelerated.Level::celsius))
                .summaryStatistics();
        for (boolean fixed : List.of(false, true)) {
            Accelerated.Arrhenius line = fixed ? result.projected() : result.demonstrated();
            if (line == null) {
                continue;
            }
            List<Point> points = new ArrayList<>();
            for (int i = 0; i < levels.size(); i++) {
                Assessment one = result.levels().get(i).assessment();
                Double mtbf = !fixed
                        ? one.demonstratedMtbf()
                        : one.projection() == null
                                ? null
                                : Double.valueOf(one.projection().projectedMtbf());
                if (mtbf != null) {
                    points.add(Point.of(coldness(result.levels().get(i).celsius()), mtbf)
                            .labelled(temperatures.get(i)));
                }
            }
            points.add(Point.of(coldness(result.useCelsius()), line.useMtbf())
                    .labelled(measure.words("acceleratedReport.atUse", measure.of(line.useMtbf()))));
            List<Point> ends = DoubleStream.of(range.getMax(), range.getMin())
                    .mapToObj(celsius -> Point.of(coldness(celsius), line.mtbfAt(celsius)))
                    .toList();
            List<String> names = fixed
                    ? measure.parts("acceleratedReport.withFixes")
                    : measure.parts("acceleratedReport.withoutFixes");
            series.add(Series.of(names.get(0), Series.Style.DOTS, points).shaded(fixed ? 1 : 0));
            series.add(Series.of(names.get(2), Series.Style.LINE, ends).shaded(fixed ? 1 : 0));
        }
        return Chart.of(
                measure.words("acceleratedReport.arrheniusPlot"),
                Chart.Axis.of(measure.words("acceleratedReport.coldnessAxis")),
                measure.levelAxis().scaled(Chart.Scale.LOG),
                series);
    }

    private static double coldness(double celsius) {
        return 1000 / (celsius + Accelerated.ZERO_CELSIUS);
    }
}
