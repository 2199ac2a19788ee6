package org.growthline.web.modes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.IntensityShares;
import org.growthline.engine.projection.Projection;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** The Pareto of modes, where the intensity sits, what each open fix buys, and which fixes have failed. */
public final class ModesReport {
    private static final int TOP = 10;

    private final Analysis analysis;
    private final Function<ScoredMode, String> names;
    private final Measure measure;

    public ModesReport(Analysis analysis, Function<ScoredMode, String> names) {
        this.analysis = analysis;
        this.names = names;
        this.measure = Measure.of(analysis);
    }

    public Section summary() {
        List<ScoredMode> top = analysis.ledger().modes().stream()
                .sorted(ModeFindings.PARETO)
                .limit(TOP)
                .toList();
        Section.Builder section = measure.titled("modes", "modeReports.topFailureModesTitle");
        if (top.isEmpty()) {
            return section.lead(MethodNote.NO_MODES).build();
        }
        section.lead(ModeFindings.concentration(analysis.ledger())).chart(pareto(top));
        analysis.position()
                .ifPresent(now -> section.fact(
                        Term.PROJECTED,
                        measure.level(now.mtbf()),
                        analysis.status().label()));
        analysis.crow().ifPresent(crow -> {
            Projection projection = crow.projection();
            String averaged = projection.openModes() == 0
                    ? Figures.count(projection.bdModes(), "BD mode")
                    : Figures.count(projection.openModes(), "open mode");
            String goal = measure.words(
                    "modeReports.goalIs", measure.exact(analysis.plan().goalMtbf()));
            section.fact(Term.GROWTH_POTENTIAL, measure.of(projection.growthPotentialMtbf()), goal)
                    .fact(
                            Term.FIX_EFFECTIVENESS,
                            Figures.of(projection.averageFixEffectiveness()),
                            measure.words("modeReports.meanOf", averaged))
                    .chart(intensity(crow));
            ModeFindings.largestAMode(analysis, crow, names).ifPresent(section::warning);
        });

        return section.build();
    }

    /** The open fixes ranked, and the modes that came back; empty if there is neither. */
    public Optional<Section> fixes() {
        List<ModeFindings.OpenFix> open = ModeFindings.openFixes(analysis);
        List<ScoredMode> back = ModeFindings.cameBack(analysis.ledger());
        Section.Builder section = measure.titled("fixes", "modeReports.fixesTitle")
                .lead(new ModeFindings.Fixes(
                        open.size(),
                        open.isEmpty() ? null : names.apply(open.get(0).mode()),
                        back.size()));
        if (!open.isEmpty()) {
            Table.Builder table = measure.table("modeReports.openFixesTable");
            open.stream().limit(TOP).forEach(fix -> addOpenFix(table, fix));
            FitFindings.cutOff(analysis).ifPresent(cutOff -> section.remark(cutOff, "ranking"));
            section.table(table).remark(MethodNote.OPEN_FIXES);
        }
        if (!back.isEmpty()) {
            Table.Builder table = measure.table("modeReports.cameBackTable");
            back.stream()
                    .limit(TOP)
                    .forEach(mode -> table.row(
                            text(names.apply(mode)),
                            Cell.time(requireNonNull(mode.fixTime())),
                            exact(mode.failures() - mode.recurrences()),
                            exact(mode.recurrences()),
                            figure(requireNonNullElse(mode.fixEffectiveness(), analysis.defaultFixEffectiveness())),
                            mode.secondFixTime() == null ? text("") : Cell.time(mode.secondFixTime())));
            section.table(table);
        }
        return open.isEmpty() && back.isEmpty() ? Optional.empty() : Optional.of(section.build());
    }

    private void addOpenFix(Table.Builder table, ModeFindings.OpenFix fix) {
        Double putIn = fix.mode().fixTime();
        table.row(
                text(names.apply(fix.mode())),
                exact(fix.failures()),
                figure(fix.effectiveness()),
                Cell.number(Figures.of(fix.buys(), measure.notation().digitsOfChange()), fix.buys()),
                fix.mode().fixEffectiveness() == null
                        ? Cell.badge(measure.words("modeReports.default"), Tone.WARN)
                        : measure.text("modeReports.assessed"),
                putIn == null
                        ? measure.text("modeReports.notYet")
                        : measure.text("modeReports.putInAt", measure.exact(putIn)));
    }

    private Chart pareto(List<ScoredMode> top) {
        List<@Nullable Classification> classes =
                Arrays.asList(Classification.BD, Classification.A, Classification.BC, null);
        List<String> rows = top.stream()
                .map(mode -> {
                    String name = names.apply(mode);
                    return name.startsWith(mode.classLabel()) ? name : name + " (" + mode.classLabel() + ")";
                })
                .toList();
        List<Series> bars = Series.shades(
                measure.parts("modeReports.classes"),
                Series.Style.BARS,
                shade -> IntStream.range(0, top.size())
                        .filter(i -> top.get(i).classification() == classes.get(shade))
                        .mapToObj(i -> Point.of(i, (double) top.get(i).failures()))
                        .toList());
        return Chart.of(
                measure.words("modeReports.failuresByMode"),
                Chart.Axis.count(measure.words("modeReports.failures")),
                Chart.Axis.rows(rows),
                bars);
    }

    private Chart intensity(CrowProjection crow) {
        IntensityShares shares = IntensityShares.of(crow.evidence(), crow.fit());
        double[] parts = DoubleStream.of(shares.neverFixed(), shares.fixed(), shares.open(), shares.unseen())
                .map(part -> part / crow.fit().demonstratedIntensity())
                .toArray();
        return Chart.of(
                measure.words("modeReports.whereFailureIntensitySits"),
                Chart.Axis.fromZero(measure.words("modeReports.intensityAxis")).scaled(Chart.Scale.PERCENT),
                Chart.Axis.rows(measure.parts("modeReports.partsOfIntensity")),
                List.of(Series.bars(measure.words("modeReports.share"), parts)));
    }
}
