package org.growthline.logs.plain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.logs.Choices.Inclusion;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.table.SideTable;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.logs.FailureLogBuilder;

/** Numbers the trials that count over the whole program. A no-test is not numbered, so a trial's place can be lower than its number in the file. */
final class TrialOrder {
    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount account;
    private final double start;

    TrialOrder(Columns columns, PhaseContext context, ReadingAccount account) {
        this.columns = columns;
        this.context = context;
        this.account = account;
        this.start = context.startTime();
    }

    static Unanswered repeatsOrNot(double start, boolean likely) {
        Question.Option again =
                Question.Option.of(Words.of("trialLogs.leaveOutEarlier"), "times", TimeBase.CUMULATIVE.id());
        Question.Option fresh =
                Question.Option.of(Words.of("trialLogs.allThisPhase"), "times", TimeBase.SINCE_PHASE_START.id());
        return new Unanswered(Question.of(
                "times",
                Words.of("trialLogs.beginsWithEarlier", Figures.count((long) start, "trial")),
                likely ? List.of(again, fresh) : List.of(fresh, again)));
    }

    static String repeated(double start) {
        return Words.of("trialLogs.earlierLeftOut", Figures.exact(start));
    }

    ReadLog read(List<TrialRows.Trial> all, SideTable side) {
        // One that is left out needs no number.
        Map<Boolean, List<TrialRows.Trial>> placed = all.stream()
                .collect(Collectors.partitioningBy(trial -> !Double.isNaN(trial.number())
                        || trial.entries().stream().anyMatch(e -> e.excluded == null)));
        List<TrialRows.Trial> listed = requireNonNull(placed.get(true));
        boolean numbered = !listed.isEmpty()
                && listed.stream().noneMatch(trial -> Double.isNaN(trial.number()))
                && listed.stream().map(TrialRows.Trial::number).distinct().count() == listed.size();
        List<TrialRows.Trial> trials = numbered
                ? listed.stream()
                        .sorted(Comparator.comparingDouble(TrialRows.Trial::number))
                        .toList()
                : listed;
        if (!numbered && trials.size() > 1) {
            account.note(Words.of("trialLogs.takenInOrder"));
        }
        boolean filled = fillsGaps(trials, numbered);
        if (numbered && !filled) {
            doubtFirstNumber(trials);
        }
        double[] places = places(trials, filled);
        boolean history = repeatsHistory(trials, places, numbered, filled);
        List<Entry> entries = new ArrayList<>(requireNonNull(placed.get(false)).stream()
                .flatMap(trial -> trial.entries().stream())
                .toList());
        List<Entry> repeats = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            double place = history ? places[i] : start + places[i];
            boolean early = history
                    && (place < start || (place == start && trials.get(i).counts()));
            for (Entry entry : trials.get(i).entries()) {
                entry.time = entry.excluded != null && !trials.get(i).counts() ? 0 : place;
                (early ? repeats : entries).add(entry);
            }
        }
        if (!repeats.isEmpty()) {
            account.note(repeated(start));
        }
        repeats.forEach(entry -> account.skip(entry.line, EarlierRows.REASON));
        double end = end(
                places.length == 0 ? start : Math.max(start, (history ? 0 : start) + places[places.length - 1]),
                filled && trials.stream().noneMatch(trial -> trial.counts() && !trial.failed()));
        Map<String, Double> effectiveness = new ModeChecks(context, account).settle(entries, repeats, side);
        entries.forEach(this::enterFate);
        return new ReadLog(
                FailureLogBuilder.builder()
                        .startTime(start)
                        .endTime(end)
                        .rows(LogFile.rows(entries, any -> 1))
                        .intervals(List.of())
                        .fixEffectiveness(effectiveness)
                        .analysisPoints(List.of())
                        .relative(true)
                        .build(),
                history ? TimeBase.CUMULATIVE : TimeBase.SINCE_PHASE_START,
                phaseEnds(entries));
    }

    /** Whether the numbers that the file passes over were successes. A list of failures alone would otherwise read as a system that never works. */
    private boolean fillsGaps(List<TrialRows.Trial> trials, boolean numbered) {
        boolean successes = trials.stream().anyMatch(trial -> trial.counts() && !trial.failed());
        boolean gaps = numbered
                && trials.get(trials.size() - 1).number() - trials.get(0).number() >= trials.size();
        Inclusion said = columns.options().unlisted();
        if (said == null && (gaps || (!successes && trials.stream().anyMatch(TrialRows.Trial::failed)))) {
            Question.Option passed =
                    Question.Option.of(Words.of("trialLogs.unlistedSucceeded"), "unlisted", Inclusion.COUNT.id());
            Question.Option none =
                    Question.Option.of(Words.of("trialLogs.onlyListed"), "unlisted", Inclusion.EXCLUDE.id());
            throw new Unanswered(Question.of(
                    "unlisted",
                    !successes
                            ? numbered ? Words.of("trialLogs.noSuccess") : Words.of("trialLogs.noSuccessOrNumbers")
                            : Words.of(
                                    "trialLogs.numbersMissing",
                                    Figures.exact(trials.get(0).number()),
                                    Figures.exact(trials.get(trials.size() - 1).number()),
                                    Figures.exact(trials.size())),
                    !numbered ? List.of(none) : successes ? List.of(none, passed) : List.of(passed, none)));
        }
        return numbered && said == Inclusion.COUNT;
    }

    /**
     * Asks about a file whose first number is one that earlier phases have used. No-tests only raise the file's numbers, so such a trial is an earlier
     * phase's, unless the file begins again at 1.
     */
    private void doubtFirstNumber(List<TrialRows.Trial> trials) {
        double first = trials.get(0).number();
        String begins = Words.of("trialLogs.beginsAt", Figures.exact(first), Figures.exact(start));
        if (first > 1
                && first <= start
                && columns.options().times() != TimeBase.SINCE_PHASE_START
                && columns.options().skipLines() == null) {
            throw new Unanswered(Question.of(
                    "times",
                    begins,
                    List.of(
                            Question.Option.of(
                                    Words.of("trialLogs.leaveOutUpTo", Figures.exact(start)),
                                    "skipLines",
                                    LineNumbers.with(
                                            null,
                                            trials.stream()
                                                    .filter(trial -> trial.number() <= start)
                                                    .flatMap(trial -> trial.entries().stream())
                                                    .mapToInt(entry -> entry.line.number()))),
                            Question.Option.of(
                                    Words.of("trialLogs.allThisPhase"), "times", TimeBase.SINCE_PHASE_START.id()))));
        }
        if (start > 0 && first > start + 1) {
            account.note(begins + " " + Words.of("trialLogs.betweenAreNoTest"));
        }
    }

    /** For each trial, how many count up to and with it. */
    private static double[] places(List<TrialRows.Trial> trials, boolean filled) {
        double[] places = new double[trials.size()];
        for (int i = 0; i < places.length; i++) {
            double unlisted = !filled
                    ? 0
                    : Math.max(
                            0,
                            trials.get(i).number()
                                    - (i == 0 ? 0 : trials.get(i - 1).number())
                                    - 1);
            places[i] = (i == 0 ? 0 : places[i - 1]) + unlisted + (trials.get(i).counts() ? 1 : 0);
        }
        return places;
    }

    /** Whether the places count from the program's first trial, and not from the phase's. */
    private boolean repeatsHistory(List<TrialRows.Trial> trials, double[] places, boolean numbered, boolean filled) {
        if (start == 0
                || places.length == 0
                || (numbered && !filled && trials.get(0).number() > 1)) {
            return false;
        }
        TimeBase said = columns.options().times();
        List<Double> failed = IntStream.range(0, places.length)
                .filter(i -> places[i] <= start && trials.get(i).failed())
                .mapToObj(i -> places[i])
                .toList();
        boolean reaches = places[places.length - 1] >= start;
        boolean alike = reaches && !failed.isEmpty() && failed.stream().allMatch(place -> context.stores(place, 0));
        if (said == null && filled && reaches) {
            throw new Unanswered(Question.of(
                    "times", Words.of("trialLogs.numberedFromWhere"), TimeBase.CUMULATIVE, TimeBase.SINCE_PHASE_START));
        }
        if (said == null && (alike || places[places.length - 1] > start)) {
            throw repeatsOrNot(start, alike);
        }
        return said == TimeBase.CUMULATIVE && reaches;
    }

    /** {@code open} says that successes may follow the last trial listed. */
    private double end(double last, boolean open) {
        Double given = context.endTime();
        if (open && given == null) {
            account.refuse("endTime", Words.of("trialLogs.endMissing"));
        }
        double end = columns.options().unlisted() == Inclusion.COUNT && given != null
                ? Math.max(last, Math.floor(given))
                : last;
        TrialLog.requireEnd(context, end, account);
        return end;
    }

    private void enterFate(Entry entry) {
        if (entry.excluded != null) {
            account.enter(entry.line, Fate.EXCLUDED, entry.excluded);
        } else if (entry.kind == Codes.Kind.FIX) {
            account.enter(entry.line, Fate.FIX, Words.of("trialLogs.afterTrial", Figures.exact(entry.time)));
        } else {
            account.enter(
                    entry.line,
                    entry.marker() ? Fate.SUCCESS : Fate.FAILURE,
                    Words.of("trialLogs.trial", Figures.exact(entry.time)));
        }
    }

    /** Where the Phase column changes, and the end; empty if it names one phase. */
    private List<Double> phaseEnds(List<Entry> entries) {
        Map<String, Double> ends = new LinkedHashMap<>();
        entries.stream()
                .filter(e -> e.line.has(columns.index(Role.PHASE)) && e.time > start)
                .forEach(e -> ends.merge(Names.key(columns.cell(e.line, Role.PHASE)), e.time, Math::max));
        if (ends.size() > 1) {
            account.note(Words.of("trialLogs.severalPhases", ends.size()));
        }
        return ends.size() < 2
                ? List.of()
                : ends.values().stream().distinct().sorted().toList();
    }
}
