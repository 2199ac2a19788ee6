package org.growthline.web.accelerated;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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

    /** Each test's section: one for each metric that counts other failures of it. */
    public static List<Section> sections(ProgramAnalysis program, NameMask mask) {
        List<Section> sections = new ArrayList<>();
        for (AcceleratedTest test : AcceleratedTest.of(program.state().id())) {
            Map<List<Accelerated.LevelInput>, AcceleratedReport> distinct = new LinkedHashMap<>();
            program.metrics().stream()
                    .map(analysis -> new AcceleratedReport(analysis, test))
                    .forEach(report -> distinct.putIfAbsent(report.levels, report));
            distinct.values()
                    .forEach(report -> sections.add(
                            distinct.size() == 1
                                    ? report.section(mask)
                                    : report.section(mask).of(report.analysis.metric())));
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
                measure.section("accelerated-" + test.id, "Accelerated test: " + mask.apply(test.name));
        Settings settings = analysis.settings();
        StudyFindings.counted(analysis.metric().definition(), logs).ifPresent(section::note);
        if (levels.stream().map(Accelerated.LevelInput::celsius).distinct().count() < 2) {
            section.lead(new StudyFindings.TooFewLevels(levels.size()));
            return levels.isEmpty()
                    ? section.build()
                    : section.table(table(
                                    levels.stream()
                                            .map(level -> Assessment.of(new AssessmentInput(
                                                    level.endTime(),
                                                    level.events(),
                                                    level.fixEffectiveness(),
                                                    analysis.defaultFixEffectiveness(),
                                                    null,
                                                    settings.biasCorrection(),
                                                    settings.confidence(),
                                                    null,
                                                    List.of())))
                                            .toList(),
                                    null,
                                    null))
                            .build();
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
        describe(section, "Without the fixes", without, result, settings);
        describe(section, "With the fixes", with, result, settings);
        if (without != null) {
            section.chart(plot(result));
        }
        return section.table(table(
                        result.levels().stream()
                                .map(Accelerated.Level::assessment)
                                .toList(),
                        without,
                        with))
                .remark(new MethodNote.Arrhenius(levels.size()))
                .build();
    }

    private void describe(
            Section.Builder section,
            String label,
            Accelerated.@Nullable Arrhenius line,
            Accelerated result,
            Settings settings) {
        if (line != null) {
            section.fact(
                            label,
                            measure.of(line.useMtbf()),
                            settings.boundsLabel() + " "
                                    + Cell.bounds(line.useMtbfLower(), line.useMtbfUpper())
                                            .text())
                    .fact(
                            Term.ACTIVATION_ENERGY,
                            Figures.of(line.activationEnergy()) + " eV",
                            label.toLowerCase(Locale.ROOT))
                    .working(
                            label,
                            "ln MTBF = a + Ea / (k T), fitted by least squares, with T in kelvin and k = 8.617333e-5 eV/K",
                            "exp(# + # / (k × #)) = #",
                            line.intercept(),
                            line.activationEnergy(),
                            result.useCelsius() + Accelerated.ZERO_CELSIUS,
                            line.useMtbf());
        }
    }

    private Table.Builder table(
            List<Assessment> results, Accelerated.@Nullable Arrhenius without, Accelerated.@Nullable Arrhenius with) {
        String bounds = analysis.settings().boundsLabel();
        Table.Builder table = Table.of(
                "Each temperature",
                "Temperature",
                measure.heading("Test time"),
                "Failures",
                measure.heading("Demonstrated"),
                bounds,
                "Acceleration factor",
                measure.heading("Projected"),
                bounds,
                "Acceleration factor, with fixes");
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
        double hottest = result.levels().stream()
                .mapToDouble(Accelerated.Level::celsius)
                .max()
                .orElseThrow();
        double coldest = Math.min(
                result.useCelsius(),
                result.levels().stream()
                        .mapToDouble(Accelerated.Level::celsius)
                        .min()
                        .orElseThrow());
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
                    .labelled("Use: " + measure.of(line.useMtbf())));
            series.add(Series.of(fixed ? "With the fixes" : "Without the fixes", Series.Style.DOTS, points)
                    .shaded(fixed ? 1 : 0));
            series.add(Series.of(
                            fixed ? "Fit, with the fixes" : "Fit, without",
                            Series.Style.LINE,
                            DoubleStream.of(Math.max(hottest, result.useCelsius()), coldest)
                                    .mapToObj(celsius -> Point.of(coldness(celsius), line.mtbfAt(celsius)))
                                    .toList())
                    .shaded(fixed ? 1 : 0));
        }
        return Chart.of(
                "Arrhenius plot",
                Chart.Axis.of("1,000 / temperature in kelvin (colder to the right)"),
                measure.levelAxis().scaled(Chart.Scale.LOG),
                series);
    }

    private static double coldness(double celsius) {
        return 1000 / (celsius + Accelerated.ZERO_CELSIUS);
    }
}
