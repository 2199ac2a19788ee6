package org.growthline.logs.plain;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.growthline.engine.Figures;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Codes;
import org.growthline.program.Words;

/** Recognises the rows of a whole-history export that earlier phases hold already. */
final class EarlierRows {
    static final String REASON = Words.of("skipped.earlierPhase");

    private final PhaseContext context;
    private final boolean grouped;

    EarlierRows(PhaseContext context, boolean grouped) {
        this.context = context;
        this.grouped = grouped;
    }

    /** Whether most of these times are stored ones. */
    boolean sameTimes(double[] early) {
        return !grouped
                && early.length > 0
                && 2
                                * DoubleStream.of(early)
                                        .filter(time -> context.stores(time, 0))
                                        .count()
                        > early.length;
    }

    /** Whether the failures up to the phase's start are as many as the earlier phases hold. It also serves where those hold counts, or rounded times. */
    boolean sameNumber(List<Entry> early) {
        double stored = requireNonNullElse(context.earlierFailures(), -1);
        if (!grouped) {
            return !early.isEmpty() && (double) early.size() == stored;
        }
        return early.stream().anyMatch(e -> e.time == context.startTime())
                && (early.stream().mapToDouble(e -> e.count).sum() == stored
                        || early.stream().anyMatch(e -> e.time == context.startTime() && e.count == stored));
    }

    /** Whether it is beyond chance that these rows are the stored ones. */
    boolean certain(List<Entry> early) {
        return grouped
                ? sameNumber(early)
                : early.size() > 2
                        && (sameTimes(times(early))
                                || (sameNumber(early) && early.stream().allMatch(e -> context.stores(e.time, 0.5))));
    }

    boolean possible(List<Entry> early) {
        return sameTimes(times(early)) || sameNumber(early) || context.earlierFailures() == null;
    }

    /** The failures and counts up to the phase's start. */
    List<Entry> early(List<Entry> entries) {
        return entries.stream()
                .filter(e -> e.countsAsFailure() && e.time > 0 && e.time <= context.startTime())
                .toList();
    }

    /** Moves the repeated rows from {@code entries}, whose times are cumulative by now, to the list that it returns. */
    List<Entry> takeRepeats(List<Entry> entries, ReadingAccount account) {
        double start = context.startTime();
        if (start == 0) {
            return List.of();
        }
        boolean all = sameNumber(early(entries));
        boolean history = all || sameTimes(times(early(entries)));
        Predicate<Entry> repeated = e -> e.time <= start
                && (e.marker()
                        || (history
                                && (e.kind != Codes.Kind.FIX || e.time < start)
                                && (all || e.excluded != null || context.stores(e.time, 0))));
        List<Entry> repeats = entries.stream().filter(repeated).toList();
        entries.removeIf(repeated);
        // A Start row is used, although it stands at the phase's start.
        repeats.forEach(e -> account.enter(
                e.line,
                e.kind == Codes.Kind.START ? Fate.MARKER : Fate.SKIPPED,
                e.kind == Codes.Kind.START ? e.describe(grouped) : REASON));
        if (history) {
            account.note(Words.of(
                    "logTimes.earlierRowsRepeated",
                    Figures.count(
                            repeats.stream()
                                    .filter(e -> e.kind != Codes.Kind.START)
                                    .count(),
                            "row"),
                    Figures.exact(start)));
        }
        return repeats;
    }

    private static double[] times(List<Entry> entries) {
        return entries.stream().mapToDouble(e -> e.time).toArray();
    }
}
