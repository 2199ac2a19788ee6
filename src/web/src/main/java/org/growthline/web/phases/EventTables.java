package org.growthline.web.phases;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.Lazy;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.PhaseSource;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Sheet;
import org.jspecify.annotations.Nullable;

/** A program's events as it scores them, in a layout that the log reader takes back. */
public final class EventTables {
    private final Analysis analysis;
    private final Function<ScoredMode, String> names;
    private final boolean withNotes;

    private EventTables(Analysis analysis, Function<ScoredMode, String> names, boolean withNotes) {
        this.analysis = analysis;
        this.names = names;
        this.withNotes = withNotes;
    }

    static List<Sheet> forExport(Analysis analysis) {
        return sheets(analysis, ScoredMode::name, true);
    }

    /**
     * The events, and the counts if a phase has any.
     *
     * @param withNotes whether to include notes and reasons, which may give a hidden mode's name away
     */
    public static List<Sheet> sheets(Analysis analysis, Function<ScoredMode, String> names, boolean withNotes) {
        return new EventTables(analysis, names, withNotes).sheets();
    }

    private List<Sheet> sheets() {
        List<List<List<Cell>>> rows = new ArrayList<>();
        List<List<List<Cell>>> intervals = new ArrayList<>();
        boolean byMode = byMode();
        for (PhaseData phase : analysis.phases()) {
            PhaseSource source = phase.source();
            if (source instanceof PhaseSource.TrialCounts) {
                intervals.add(configurations(phase, source.log()));
            } else if (source instanceof PhaseSource.CountLog) {
                intervals.add(byMode ? countsByMode(phase, source.log()) : counts(phase, source.log()));
            } else if (source instanceof PhaseSource.TrialLog) {
                rows.add(trials(phase, source.log()));
            } else if (source != null) {
                FailureLog log = source.log();
                rows.add(Lazy.mapped(scored(phase, log), row -> cells(phase, row, withNotes)));
                if (phase.closed()) {
                    rows.add(List.of(withoutMode(phase, Cell.time(log.endTime()), "End")));
                }
            }
        }
        Measure measure = Measure.of(analysis);
        Sheet events = sheet(measure.parts("phasePages.eventsSheet"), rows);
        Sheet counts =
                sheet(measure.parts(byMode ? "phasePages.countsByModeSheet" : "phasePages.countsSheet"), intervals);
        return counts.rows().isEmpty()
                ? List.of(events)
                : events.rows().isEmpty() ? List.of(counts) : List.of(events, counts);
    }

    private static Sheet sheet(List<String> captionAndHeadings, List<List<List<Cell>>> rows) {
        return new Sheet(
                captionAndHeadings.get(0), captionAndHeadings.subList(1, captionAndHeadings.size()), Lazy.joined(rows));
    }

    private boolean byMode() {
        return analysis.phases().stream()
                .anyMatch(phase -> phase.source() instanceof PhaseSource.CountLog counts
                        && counts.log().rows().stream().anyMatch(Row::countsAsFailure));
    }

    private static List<List<Cell>> counts(PhaseData phase, FailureLog log) {
        return Lazy.mapped(
                log.totals(), one -> List.of(text(phase.name()), exact(one.endTime()), exact(one.failures())));
    }

    /** Each with its own number of trials, and not the cumulative one. */
    private static List<List<Cell>> configurations(PhaseData phase, FailureLog log) {
        List<Interval> totals = log.totals();
        return Lazy.of(
                totals.size(),
                i -> List.of(
                        text(phase.name()),
                        exact(totals.get(i).endTime()
                                - (i == 0 ? log.startTime() : totals.get(i - 1).endTime())),
                        exact(totals.get(i).failures())));
    }

    private List<List<Cell>> countsByMode(PhaseData phase, FailureLog log) {
        List<CountLine> lines =
                Lazy.filtered(CountLine.of(log, List.of()), line -> line.row().countsAsFailure());
        return Lazy.mapped(lines, line -> {
            List<Cell> event = cells(phase, line.row(), false);
            return List.of(
                    event.get(0), event.get(1), exact(line.failures()), event.get(3), event.get(4), event.get(5));
        });
    }

    /** A row for each success, each mode that failed, and each fix. One that was no test has no number. */
    private List<List<Cell>> trials(PhaseData phase, FailureLog log) {
        Set<Double> failed = DoubleStream.of(log.failureTimes()).boxed().collect(Collectors.toSet());
        double[] passed = IntStream.rangeClosed((int) log.startTime() + 1, (int) log.endTime())
                .asDoubleStream()
                .filter(trial -> !failed.contains(trial))
                .toArray();
        List<Row> rows = scored(phase, log);
        List<List<Cell>> successes = Lazy.of(passed.length, i -> withoutMode(phase, exact(passed[i]), "Success"));
        List<List<Cell>> others = Lazy.mapped(rows, row -> {
            List<Cell> cells = new ArrayList<>(cells(phase, row, withNotes));
            cells.set(1, row.time() == 0 ? text("") : cells.get(1));
            cells.set(2, text(!row.counts() ? "Excluded" : row.event() == Event.Kind.I ? "Fix" : "Failure"));
            return cells;
        });
        DoubleStream times = rows.stream().mapToDouble(row -> row.time() == 0 ? log.endTime() : row.time());
        return Lazy.picked(
                Lazy.joined(List.of(successes, others)),
                Lazy.order(DoubleStream.concat(DoubleStream.of(passed), times).toArray()));
    }

    private static List<Cell> withoutMode(PhaseData phase, Cell time, String event) {
        return List.of(text(phase.name()), time, text(event), text(""), text(""), text(""), text(""));
    }

    private List<Cell> cells(PhaseData phase, Row row, boolean noted) {
        ScoredMode mode = analysis.program().ledger().named(row.modeKey());
        Classification classification = mode == null ? row.classification() : mode.classification();
        Double effectiveness = mode == null || !mode.fixable() ? null : mode.fixEffectiveness();
        return List.of(
                text(phase.name()),
                Cell.time(row.time()),
                text((row.counts() ? "" : "X") + row.event()),
                text(classification == null ? "" : classification.name()),
                text(mode != null ? names.apply(mode) : noted ? row.mode() : ""),
                effectiveness == null ? text("") : exact(effectiveness),
                text(noted ? note(row) : ""));
    }

    private static @Nullable String note(Row row) {
        return row.excluded() == null
                ? row.fullNote()
                : (row.particulars().report() + " Excluded: " + row.excluded()).strip();
    }

    /** The phase's rows, with the fixes that count in place of those that the file gives. */
    private List<Row> scored(PhaseData phase, FailureLog log) {
        // A metric may first count a mode after its fix, and a log must not fix a mode before it has failed.
        Stream<Row> fixes = analysis.ledger().modes().stream()
                .filter(mode -> mode.delayed() && mode.fixTime() != null)
                .map(mode -> RowBuilder.builder()
                        .line(0)
                        .time(Math.max(requireNonNull(mode.fixTime()), mode.firstTime()))
                        .event(Event.Kind.I)
                        .classification(null)
                        .mode(mode.key())
                        .excluded(null)
                        .particulars(Particulars.NONE)
                        .build())
                .filter(fix -> fix.time() > log.startTime() && fix.time() <= log.endTime());
        List<Row> all = Lazy.joined(List.of(
                Lazy.filtered(log.rows(), row -> row.event() == Event.Kind.F || !row.counts() || !phase.counted()),
                fixes.toList()));
        return Lazy.picked(all, Lazy.order(all.stream().mapToDouble(Row::time).toArray()));
    }
}
