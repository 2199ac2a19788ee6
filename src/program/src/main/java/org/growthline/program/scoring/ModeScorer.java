package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.ModeNames;
import org.growthline.engine.projection.ModeTally;
import org.growthline.program.Finding;
import org.growthline.program.Lazy;
import org.growthline.program.record.Names;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.jspecify.annotations.Nullable;

/**
 * Gives each mode its name, class, FEF and fix, from the chargeable rows of every severity and from the mode edits.
 *
 * <p>An edit or a new upload can leave a fix without its mode. Such a fix is left out with a note, so that no change locks a user out of the program.
 */
final class ModeScorer {
    private static final int MOST_NOTES = 5;

    /** What the files say of a mode. */
    private static final class Written {
        final Map<String, String> merged = new TreeMap<>();
        boolean ownName;

        @Nullable
        Classification classification;

        @Nullable
        Double fixEffectiveness;
    }

    /** A ledger, and the edits that it was scored with, in which each of its modes has a number. */
    record Scored(FailureLedger ledger, ModeEdits edits) {}

    private final ModeEdits edits;
    private final ModeAliases aliases;
    private final ModeTally tally;
    private final Map<ModeTally.Count, Written> written = new HashMap<>();
    private final Set<ModeTally.Count> timedOnPage = new HashSet<>();
    private final List<Finding> notes = new ArrayList<>();

    private ModeScorer(List<ModeAliases.Spelling> spellings, int failures, ModeEdits edits) {
        this.edits = edits;
        this.aliases = new ModeAliases(spellings, edits);
        this.tally = new ModeTally(failures, aliases::resolve);
    }

    /** For the counted phases, in order. */
    static Scored score(List<PhaseData> phases, ModeEdits stored, Decisions decisions) {
        ModeEdits edits = stored.following(phases.stream()
                .filter(PhaseData::closed)
                .map(PhaseData::endTime)
                .toList());
        List<FailureLog> logs = phases.stream().map(phase -> phase.data().log()).toList();
        List<Row> rows = Lazy.joined(logs.stream().map(FailureLog::rows).toList());
        List<Row> failures = Lazy.filtered(rows, Row::countsAsFailure);
        List<Row> fixes = Lazy.filtered(rows, row -> row.counts() && row.event() == Event.Kind.I);
        List<ModeAliases.Spelling> failed = spellings(failures);
        ModeScorer scorer = new ModeScorer(fixes.isEmpty() ? failed : spellings(rows), failures.size(), edits);
        failed.forEach(scorer::enter);
        List<@Nullable String> keys = new ArrayList<>(failures.size());
        failures.forEach(row -> keys.add(scorer.count(row)));
        logs.forEach(log -> log.fixEffectiveness().forEach(scorer::assess));
        double end = logs.isEmpty() ? 0 : logs.get(logs.size() - 1).endTime();
        scorer.tally.named().forEach(mode -> scorer.applyEdit(mode, end));
        fixes.forEach(scorer::fixFromLog);
        phases.stream()
                .filter(PhaseData::closed)
                .forEach(phase -> scorer.fixAtEnd(phase, decisions.end(phase.number())));
        ModeEdits numbered = stored.numbering(
                scorer.tally.named().stream().map(ModeTally.Count::key).toList());
        Map<String, ScoredMode> modes = scorer.modes(numbered);
        modes.values().stream()
                .filter(mode -> mode.edit().secondFixTime() != null
                        && (mode.secondFixTime() == null || mode.secondFixTime() > end))
                .forEach(mode -> scorer.note(new DataNotes.SecondFixOutside(mode.name())));
        return new Scored(
                new FailureLedger(
                        Lazy.of(failures.size(), i -> new FailureLedger.Failure(failures.get(i), keys.get(i))),
                        modes,
                        scorer.aliases,
                        List.copyOf(scorer.notes)),
                numbered);
    }

    private static List<ModeAliases.Spelling> spellings(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.counts() && row.mode() != null)
                .map(row -> new ModeAliases.Spelling(row.classification(), requireNonNull(row.mode())))
                .distinct()
                .toList();
    }

    private void enter(ModeAliases.Spelling spelling) {
        ModeTally.Count mode = tally.identify(spelling.classification(), spelling.name());
        Written file = written.computeIfAbsent(mode, any -> new Written());
        String key = aliases.owner(spelling.key());
        Classification given = spelling.classification();
        if (!key.equals(mode.key())) {
            file.merged.putIfAbsent(key, spelling.shown());
        } else if (!file.ownName) {
            // The mode that others were merged into gives the name and the class, even if one of those failed first.
            file.ownName = true;
            mode.rename(spelling.name());
            file.classification = given;
        } else if (file.classification != null
                && given != null
                && file.classification != given
                && edits.of(key).classification() == null) {
            note(new DataNotes.TwoClasses(mode.name(), file.classification, given));
        }
        if (file.classification == null && (key.equals(mode.key()) || !file.ownName)) {
            file.classification = given;
        }
    }

    /** Returns the key of its mode. */
    private @Nullable String count(Row row) {
        if (row.mode() == null) {
            return null;
        }
        ModeTally.Count mode = tally.identify(row.classification(), row.mode());
        tally.fail(row.time(), mode);
        return mode.key();
    }

    /** A later log's value replaces an earlier one's. A mode that was merged into another does not replace that one's own. */
    private void assess(String name, double value) {
        String classed = ModeNames.key(Classification.BD, name);
        String key = tally.find(classed) != null ? classed : ModeNames.key(null, name);
        ModeTally.Count mode = tally.find(key);
        if (mode == null) {
            return;
        }
        Written file = requireNonNull(written.get(mode));
        if (file.fixEffectiveness == null
                || !file.merged.containsKey(aliases.owner(key))
                || key.equals(ModeNames.key(
                        Classification.BD,
                        requireNonNullElse(edits.of(mode.key()).name(), "")))) {
            file.fixEffectiveness = value;
        }
    }

    private void applyEdit(ModeTally.Count mode, double end) {
        ModeEdit edit = edits.of(mode.key());
        mode.classify(
                edit.classification() != null
                        ? edit.classification()
                        : requireNonNull(written.get(mode)).classification);
        if (edit.fixTime() != null && edit.fixTime() >= mode.firstTime() && edit.fixTime() <= end) {
            mode.fixAt(edit.fixTime());
            timedOnPage.add(mode);
        } else if (edit.fixTime() != null) {
            note(new DataNotes.FixTimeOutside(requireNonNullElse(edit.name(), mode.name())));
        }
    }

    private void fixFromLog(Row row) {
        ModeTally.Count mode = row.mode() == null ? null : tally.find(requireNonNull(row.modeKey()));
        if (mode == null || mode.firstTime() > row.time()) {
            note(new DataNotes.FixWithoutFailure(Names.orBlank(requireNonNullElse(row.mode(), "")), row.time()));
        } else {
            fix(mode, row.time());
        }
    }

    private void fixAtEnd(PhaseData phase, @Nullable PhaseEnd end) {
        Set<String> recorded = end == null || !phase.dated()
                ? Set.of()
                : end.fixed().stream().map(aliases::survivor).collect(Collectors.toSet());
        Set<String> leftOpen =
                phase.fixes().leftOpen().stream().map(aliases::settled).collect(Collectors.toSet());
        tally.named().stream()
                .filter(mode -> phase.fixes().made()
                        && (mode.firstTime() <= phase.endTime() || recorded.contains(mode.key()))
                        && !leftOpen.contains(mode.key())
                        && !edits.of(mode.key()).openAfter(phase.startTime()))
                .forEach(mode -> fix(mode, phase.endTime()));
        if (end != null && phase.dated()) {
            doubtRenamed(phase, recorded);
        }
    }

    /** A mode that comes back under new report numbers and a new name is not recognized, and would get the fix that was left open. */
    private void doubtRenamed(PhaseData phase, Set<String> recorded) {
        Set<String> counting = tally.named().stream().map(ModeTally.Count::key).collect(Collectors.toSet());
        if (phase.fixes().leftOpen().stream().map(aliases::survivor).allMatch(counting::contains)) {
            return;
        }
        List<String> unasked = tally.named().stream()
                .filter(mode -> mode.classification() == Classification.BD
                        && Objects.equals(mode.fixTime(), phase.endTime())
                        && !recorded.contains(mode.key())
                        && !timedOnPage.contains(mode))
                .map(ModeTally.Count::name)
                .toList();
        DataNotes.Some.ifAny(unasked).ifPresent(some -> note(new DataNotes.OpenFixGone(phase.name(), some)));
    }

    private void fix(ModeTally.Count mode, double time) {
        if (!timedOnPage.contains(mode)
                && time > requireNonNullElse(edits.of(mode.key()).notFixedThrough(), 0.0)) {
            mode.fixAt(time);
        }
    }

    private Map<String, ScoredMode> modes(ModeEdits numbered) {
        ToIntFunction<ModeTally.Count> recurrences = tally.recurrences();
        Map<String, ScoredMode> modes = new LinkedHashMap<>();
        for (ModeTally.Count mode : tally.named()) {
            Written file = requireNonNull(written.get(mode));
            ModeEdit edit = edits.of(mode.key());
            List<ModeEntry> members =
                    edits.members(mode.key()).stream().map(edits::entry).toList();
            members.stream()
                    .flatMap(member -> member.merges().stream())
                    .filter(merge -> !merge.name().isEmpty())
                    .forEach(merge -> file.merged.put(
                            merge.mode(),
                            requireNonNullElse(
                                    edits.of(merge.mode()).name(),
                                    file.merged.getOrDefault(merge.mode(), merge.name()))));
            List<String> otherNames = members.stream()
                    .flatMap(member -> Stream.concat(
                            member.aliases().spellings(),
                            Stream.ofNullable(member.own().name())))
                    .toList();
            Double effectiveness = edit.fixEffectiveness() != null ? edit.fixEffectiveness() : file.fixEffectiveness;
            modes.put(
                    mode.key(),
                    ScoredModeBuilder.builder()
                            .key(mode.key())
                            .number(numbered.entry(mode.key()).number())
                            .otherNames(otherNames)
                            .fileName(mode.name())
                            .fileClassification(file.classification)
                            .fileFixEffectiveness(file.fixEffectiveness)
                            .edit(edit)
                            .failures(mode.failures())
                            .firstTime(mode.firstTime())
                            .fixes(FixHistory.of(mode.fixTime(), effectiveness, edit))
                            .recurrences(recurrences.applyAsInt(mode))
                            .merged(file.merged)
                            .build());
        }
        return modes;
    }

    private void note(Finding note) {
        if (notes.size() < MOST_NOTES) {
            notes.add(note);
        }
    }
}
