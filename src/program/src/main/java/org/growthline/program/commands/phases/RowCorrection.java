package org.growthline.program.commands.phases;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.ByName;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.KeepFixesOpen;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * Adds, corrects or excludes a plain log's row. The file's own rows are never changed: an edit stands in front of one.
 *
 * @param line 0 to add a row
 * @param mode empty for none
 * @param failures how many it counts, in a log of counts
 */
@ByName
public record RowCorrection(
        int line,
        double time,
        Event.Kind event,
        @Nullable Classification classification,
        String mode,
        int failures,
        boolean excluded,
        String reason) {
    private static final int MOST = 2000;

    /** A log's annotations with the edit, and the edit in words for the program's history. */
    public record Edited(Annotations annotations, String description) {}

    /** For a phase with a plain log. Throws {@link InvalidInputException} with these faults and any recorded before. */
    public Edited in(ScoredProgram program, PhaseData phase, String author, Instant now, Faults faults) {
        Annotations annotations = requireNonNull(phase.stored()).annotations();
        FailureLog log = phase.data().log();
        if (annotations.rowEdits().size() >= MOST) {
            throw new InvalidInputException("line", Words.of("phaseLogs.tooManyEdits"));
        }
        CountLine was = find(phase, line);
        Row before = was == null ? null : was.row();
        if (log.hasCounts()) {
            checkCount(log, faults);
        }
        int at = before != null ? line : annotations.freeLine();
        Row row = row(program, log, at, before, faults);
        Annotations.RowEdit edit =
                new Annotations.RowEdit(row.at(row.time() - phase.shift()), failures, reason, author, now);
        return new Edited(annotations.with(edit), history(was, row, phase.name()));
    }

    private String history(@Nullable CountLine was, Row row, String phase) {
        String after = describe(row, failures);
        if (was == null) {
            return Words.of("phaseLogs.rowAdded", after, phase, reason);
        }
        String before = describe(was.row(), was.failures());
        if (row.counts() == was.row().counts()) {
            return Words.of("phaseLogs.rowCorrected", before, after, phase, reason);
        }
        return row.counts()
                ? Words.of("phaseLogs.rowCountedAgain", after, phase, reason)
                : Words.of("phaseLogs.rowExcluded", before, phase, reason);
    }

    /** The fixes that stay open although the edit gives their mode a failure in a closed phase. A row that keeps its mode keeps its fix too. */
    public KeepFixesOpen keptOpen(ScoredProgram program, PhaseData phase, Edited edited) {
        CountLine was = find(phase, line);
        if (was != null && mode.equals(was.row().mode())) {
            return new KeepFixesOpen(program.modeEdits(), List.of());
        }
        PhaseLog after = requireNonNull(phase.stored()).with(edited.annotations);
        return KeepFixesOpen.between(
                program, ScoredProgram.of(program.state().withLogs(List.of(after))), closed -> true);
    }

    /** The log's annotations without one edit. */
    public static Annotations undo(PhaseLog stored, int line) {
        return stored.annotations().without(line);
    }

    /** A phase's row as it stands, with the failures that it counts; null if it has no such line. */
    public static @Nullable CountLine find(PhaseData phase, int line) {
        FailureLog log = phase.data().log();
        return line == 0
                ? null
                : log.hasCounts()
                        ? phase.countLines().stream()
                                .filter(one -> one.row().line() == line)
                                .findFirst()
                                .orElse(null)
                        : Optional.ofNullable(log.row(line))
                                .map(row -> new CountLine(row, 1))
                                .orElse(null);
    }

    private void checkCount(FailureLog log, Faults faults) {
        if (failures < 0 || failures > CountLine.MOST_FAILURES) {
            faults.fail("failures", Words.of("phaseLogs.notACount"));
        }
        if (event == Event.Kind.F
                && log.intervals().stream()
                        .noneMatch(one -> Figures.plain(one.endTime()).equals(Figures.plain(time)))) {
            faults.fail("time", Words.of("phaseLogs.noIntervalEnds"));
        }
    }

    public static String describe(Row row, int failures) {
        String time = Figures.exact(row.time());
        return row.mode() == null
                ? Words.of("phaseLogs.rowAt", event(row, failures), time)
                : Words.of("phaseLogs.rowOfModeAt", event(row, failures), row.mode(), time);
    }

    private static String event(Row row, int failures) {
        if (row.event() == Event.Kind.I) {
            return Words.of("phaseLogs.theFix");
        }
        Classification given = row.classification();
        if (failures == 1) {
            return given == null ? Words.of("phaseLogs.theFailure") : Words.of("phaseLogs.theClassedFailure", given);
        }
        String count = Figures.exact(failures);
        return given == null
                ? Words.of("phaseLogs.failures", count)
                : Words.of("phaseLogs.classedFailures", count, given);
    }

    private Row row(ScoredProgram program, FailureLog log, int at, @Nullable Row before, Faults faults) {
        FailureLedger ledger = program.ledger();
        Classification given = classification == null && event == Event.Kind.I && mode.matches("\\d+")
                ? Classification.BD
                : classification;
        if (time <= log.startTime() || time < Magnitudes.SMALLEST || time > log.endTime()) {
            faults.fail(
                    "time",
                    Words.of(
                            "phaseLogs.outsidePhase." + program.state().kind(),
                            Figures.exact(log.startTime()),
                            Figures.exact(log.endTime())));
        }
        ScoredMode known = mode.isEmpty()
                ? null
                : Optional.ofNullable(ledger.named(ModeNames.key(given, mode)))
                        .or(() -> ledger.modes().stream()
                                .filter(one -> one.name().equalsIgnoreCase(mode))
                                .findFirst())
                        .orElse(null);
        boolean sameMode = known != null
                && (given == null || given == known.classification() || given == known.fileClassification());
        if (!excluded) {
            if (mode.isEmpty() && (event == Event.Kind.I || given == Classification.BD)) {
                faults.fail("mode", Words.of("phaseLogs.noMode"));
            }
            if (event == Event.Kind.I
                    && !mode.isEmpty()
                    && (known == null || !known.delayed() || known.firstTime() > time)) {
                faults.fail("mode", Words.of("phaseLogs.nothingToFix"));
            }
            if (known != null && !sameMode && !onlyFailureOf(known, before)) {
                faults.fail(
                        "classification",
                        Words.of(
                                "phaseLogs.otherClass",
                                known.name(),
                                Objects.toString(known.classification(), Words.of("phaseLogs.unclassified"))));
            }
        }
        faults.done();
        return RowBuilder.builder()
                .line(at)
                .time(time)
                .event(event)
                .classification(known != null && sameMode ? known.fileClassification() : given)
                .mode(known != null && sameMode ? known.fileName() : mode.isEmpty() ? null : mode)
                .excluded(excluded ? reason : null)
                .particulars(before == null ? Particulars.NONE : before.particulars())
                .build();
    }

    private static boolean onlyFailureOf(ScoredMode mode, @Nullable Row row) {
        return mode.failures() == 1
                && row != null
                && row.countsAsFailure()
                && mode.key().equals(row.modeKey())
                && mode.edit().classification() == null;
    }
}
