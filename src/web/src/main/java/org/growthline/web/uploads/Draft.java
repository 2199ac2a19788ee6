package org.growthline.web.uploads;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Role;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.Annotations.RowEdit;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.http.Form;
import org.growthline.web.report.Measure;
import org.growthline.web.store.AcceleratedLevel;
import org.growthline.web.store.AcceleratedTest;
import org.jspecify.annotations.Nullable;

/**
 * A file read as a preview's form says, and not yet stored.
 *
 * @param parts one for each phase that the file is split across; for an accelerated level, one with phase 0
 * @param after the program as it would then be; unchanged for a level
 * @param droppedEdits the row edits of the present logs that would not carry over
 * @param followed what becomes of the modes that it renames
 */
record Draft(
        ReadLog reading, List<Uploads.Part> parts, Analysis after, int droppedEdits, FollowRenames.Followed followed) {

    /** The program's, or that of the accelerated test that the log is for. */
    static Measure measure(Analysis analysis, Form form) {
        long program = analysis.state().id();
        return form.has("level")
                ? AcceleratedTest.in(program, AcceleratedLevel.in(program, form.integer("level", 0)).testId)
                        .measure(analysis)
                : Measure.of(analysis);
    }

    /** What the form says of the phase. Throws {@link InvalidInputException} if an end is at fault, or the phase takes no plain log. */
    static PhaseContext context(Analysis analysis, Form form) {
        Double end = form.number("endTime");
        if (form.has("level")) {
            form.done();
            return PhaseContext.separateTest(end, measure(analysis, form).unit());
        }
        List<Double> ends = splitEnds(analysis, form, form.integer("phase", 0), end);
        return Uploads.context(
                analysis.program(), form.integer("phase", 0), ends.isEmpty() ? end : ends.get(ends.size() - 1));
    }

    /** Throws {@link InvalidInputException} with whatever stands in the way. */
    static Draft of(Analysis analysis, ReadLog reading, Form form) {
        int phase = form.integer("phase", 0);
        Double end = form.number("endTime");
        if (form.has("level")) {
            form.done();
            if (reading.log().hasCounts()) {
                throw new InvalidInputException(
                        Role.COUNT.parameter(),
                        "An accelerated test needs each failure's time, and this file has counts. Upload a log with a row for each failure.");
            }
            return new Draft(
                    reading,
                    List.of(new Uploads.Part(0, reading.log(), Annotations.CLOSED)),
                    analysis,
                    0,
                    FollowRenames.Followed.nothing(analysis.state()));
        }
        List<Double> ends = splitEnds(analysis, form, phase, end);

        if (ends.isEmpty()) {
            ends.add(reading.log().endTime());
        }
        List<Uploads.Part> parts = new ArrayList<>();
        int dropped = 0;
        for (int i = 0; i < ends.size(); i++) {
            FailureLog log = ends.size() == 1
                    ? reading.log()
                    : reading.log().part(i == 0 ? reading.log().startTime() : ends.get(i - 1), ends.get(i));
            PhaseData present = Uploads.phase(analysis.program(), phase + i);
            Annotations before = present.stored() == null
                    ? Annotations.CLOSED
                    : present.stored().annotations();
            List<RowEdit> edits = form.ticked("dropEdits") ? List.of() : carried(present, log);
            dropped += before.rowEdits().size() - edits.size();
            boolean last = i == ends.size() - 1;
            FixesAtEnd fixes = Uploads.fixes(analysis.program(), phase + i);
            parts.add(new Uploads.Part(
                    phase + i,
                    log,
                    new Annotations(
                            last && form.ticked("running"),
                            last ? FixList.read(form, fixes, analysis.state()) : fixes,
                            edits)));
        }
        FollowRenames.Followed followed =
                FollowRenames.of(analysis.program(), Uploads.tried(analysis.state(), parts), form::value);
        return new Draft(
                reading,
                parts,
                ProgramAnalysis.of(followed.after())
                        .metric(analysis.metric().id())
                        .orElseThrow(),
                dropped,
                followed);
    }

    Uploads.Part last() {
        return parts.get(parts.size() - 1);
    }

    /** The ends of the phases that the file is split across; empty if it is not split. */
    private static List<Double> splitEnds(Analysis analysis, Form form, int phase, @Nullable Double first) {
        int last = IntStream.rangeClosed(phase + 1, analysis.phases().size())
                .filter(n -> !form.value("end" + n).isEmpty())
                .max()
                .orElse(phase);
        List<Double> ends = new ArrayList<>();
        double before = Uploads.phase(analysis.program(), phase).startTime();
        for (int n = phase; n <= last && last > phase; n++) {
            String field = n == phase ? "endTime" : "end" + n;
            double end = n == phase && first != null
                    ? first
                    : form.requiredNumber(
                            field,
                            "the end of " + Uploads.phase(analysis.program(), n).name() + ", to split the file there");
            if (end <= before) {
                form.fail(
                        field,
                        Uploads.phase(analysis.program(), n).name() + " must end after " + Figures.exact(before)
                                + ". End times are cumulative.");
            }
            ends.add(end);
            before = end;
        }
        form.done();
        return ends;
    }

    /** The present log's row edits that still apply: those whose row is in the new log unchanged, and added rows that it still lacks. */
    private static List<RowEdit> carried(PhaseData present, FailureLog next) {
        PhaseLog stored = present.stored();
        if (stored == null
                || stored.annotations().rowEdits().isEmpty()
                || next.hasCounts()
                || stored.log().hasCounts()) {
            return List.of();
        }
        double shift = present.shift();
        Map<Integer, Row> originals =
                stored.log().rows().stream().collect(Collectors.toMap(Row::line, row -> row, (a, b) -> a));
        Map<Row, Deque<Row>> unclaimed = new HashMap<>();
        next.rows()
                .forEach(row -> unclaimed
                        .computeIfAbsent(identity(row), r -> new ArrayDeque<>())
                        .add(row));
        List<RowEdit> carried = new ArrayList<>();
        for (RowEdit edit : stored.annotations().rowEdits()) {
            Row row = edit.row().at(edit.row().time() + shift);
            Row original = originals.get(row.line());
            Row match = unclaimed
                    .getOrDefault(
                            identity(original == null ? row : original.at(original.time() + shift)), new ArrayDeque<>())
                    .poll();
            if (match == null && original != null) {
                match = renamed(
                        original.at(original.time() + shift), stored.log().rowsAt(original.time()), next);
                row = match != null && Objects.equals(row.modeKey(), original.modeKey())
                        ? RowBuilder.builder(row)
                                .mode(match.mode())
                                .classification(match.classification())
                                .build()
                        : row;
            }
            if ((original == null) == (match == null)
                    && row.time() >= next.startTime()
                    && row.time() <= next.endTime()) {
                carried.add(new RowEdit(
                        RowBuilder.builder(row)
                                .line(match == null ? row.line() : match.line())
                                .particulars((match == null ? row : match).particulars())
                                .build(),
                        1,
                        edit.reason(),
                        edit.author(),
                        edit.at()));
            }
        }
        return carried;
    }

    /** A row that is alone at its time in both logs is the same event, whatever its mode is called now. */
    private static @Nullable Row renamed(Row original, List<Row> storedThen, FailureLog next) {
        List<Row> then = next.rowsAt(FailureLog.tidy(original.time()));
        return storedThen.size() == 1 && then.size() == 1 && then.get(0).event() == original.event()
                ? then.get(0)
                : null;
    }

    /** What makes two rows of different files the same event. */
    static Row identity(Row row) {
        return RowBuilder.builder()
                .line(0)
                .time(BigDecimal.valueOf(row.time()).round(new MathContext(12)).doubleValue())
                .event(row.event())
                .classification(null)
                .mode(row.modeKey())
                .excluded(null)
                .particulars(Particulars.NONE)
                .build();
    }
}
