package org.growthline.program.findings.rescoring;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.program.Digits;
import org.growthline.program.Finding;
import org.growthline.program.Lazy;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.Names;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** How plain logs' rows differ between two states of a program. */
record RowComparison(
        ScoredProgram before, ScoredProgram now, Disclosure disclosure, Function<ScoredMode, String> names) {
    /** A row as two reviews can both know it. Its class is left to its mode. */
    private record Identity(
            double time,
            Event.Kind event,
            @Nullable String mode,
            @Nullable Classification nameless,
            boolean counts) {
        static Identity of(Row row, ScoredProgram program, double shift, boolean counts) {
            String name = row.modeKey();
            return new Identity(
                    Digits.rounded(row.time() - shift, 12),
                    row.event(),
                    name == null ? null : program.aliases().owner(name),
                    row.mode() == null ? row.classification() : null,
                    counts);
        }
    }

    void each(Consumer<Rescoring> found) {
        now.phases().forEach(phase -> compare(phase).forEach(found));
    }

    /** The failures among counts are left to {@link CountComparison}. */
    private static @Nullable FailureLog plainLog(ScoredProgram program, int phase) {
        FailureLog log = phase > program.phases().size() || program.phase(phase).dated()
                ? null
                : program.phase(phase).log();
        return log != null && log.hasCounts()
                ? log.withRows(Lazy.filtered(log.rows(), row -> !row.countsAsFailure()))
                : log;
    }

    private List<Rescoring> compare(PhaseData phase) {
        FailureLog was = plainLog(before, phase.number());
        FailureLog is = plainLog(now, phase.number());
        if (Objects.equals(was, is)) {
            return List.of();
        }
        double shift =
                was != null && is != null && is.relative() && was.relative() ? is.startTime() - was.startTime() : 0;
        Map<Identity, Deque<Row>> unmatched = new LinkedHashMap<>();
        for (Row row : was == null ? List.<Row>of() : was.rows()) {
            unmatched
                    .computeIfAbsent(Identity.of(row, before, 0, row.counts()), key -> new ArrayDeque<>(1))
                    .add(row);
        }
        BiFunction<Row, Boolean, @Nullable Row> claim = (row, counts) -> unmatched
                .getOrDefault(Identity.of(row, now, shift, counts), new ArrayDeque<>())
                .poll();
        List<Rescoring> found = new ArrayList<>();
        List<Row> differing = new ArrayList<>();
        for (Row row : is == null ? List.<Row>of() : is.rows()) {
            Row same = claim.apply(row, row.counts());
            String severity = row.particulars().severity();
            if (same == null) {
                differing.add(row);
            } else if (row.counts() && !Names.key(same.particulars().severity()).equals(Names.key(severity))) {
                Finding change =
                        Rescoring.FromTo.named(Names.orBlank(same.particulars().severity()), Names.orBlank(severity));
                found.add(new Rescoring(Rescoring.Kind.SEVERITY, describe(row, phase), change, ""));
            }
        }
        for (Row row : differing) {
            Row flipped = claim.apply(row, !row.counts());
            Annotations.RowEdit edit =
                    requireNonNull(phase.stored()).annotations().editOf(row.line());
            if (!row.counts()
                    || flipped != null
                    || edit != null
                    || (was != null && row.time() - shift <= was.endTime())) {
                Rescoring.Kind kind = !row.counts()
                        ? Rescoring.Kind.EXCLUDED
                        : flipped != null ? Rescoring.Kind.COUNTED_AGAIN : Rescoring.Kind.ADDED;
                found.add(new Rescoring(
                        kind,
                        describe(row, phase),
                        null,
                        disclosure.reason(edit != null ? edit.reason() : row.excluded())));
            }
        }
        unmatched.values().stream()
                .flatMap(Deque::stream)
                .filter(Row::counts)
                .forEach(row -> found.add(new Rescoring(Rescoring.Kind.REMOVED, describe(row, phase), null, "")));
        return found;
    }

    private Finding describe(Row row, PhaseData phase) {
        ScoredMode mode = now.ledger().named(row.modeKey());
        return new Rescoring.Logged(
                row.event() == Event.Kind.I,
                mode != null ? names.apply(mode) : disclosure.modeNames() ? row.mode() : null,
                disclosure.events() && row.time() > 0 ? row.time() : null,
                phase.name());
    }
}
