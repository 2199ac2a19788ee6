package org.growthline.program.commands.modes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.growthline.program.record.modes.ModePart.plain;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.commands.ConferenceAndReason;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * Gathers changes to modes, so that they are stored together. A change that is at fault is left out, and its fault is recorded under the name of its
 * input field.
 */
public final class ModeScoring {
    /** A change, in words for the program's history. */
    public record Minute(String modeKey, String text, Conference.Effect effect) {}

    private final ScoredProgram program;
    private final Faults faults;
    private final Map<String, ModeEntry> entries = new HashMap<>();
    private final List<Minute> minutes = new ArrayList<>();

    public ModeScoring(ScoredProgram program, Faults faults) {
        this.program = program;
        this.faults = faults;
    }

    /** Null goes back to the files' class. */
    public void classify(ScoredMode mode, @Nullable Classification chosen) {
        ModeEdit edit = edit(mode.key());
        edit = edit.withClassification(
                chosen == mode.fileClassification() && edit.classification() == null ? null : chosen);
        // An A-mode was never fixed, so the phases that have ended did not put its fix in, unless that is on record.
        boolean recorded = edit.fixTime() != null
                || program.decisions().phaseEnds().stream()
                        .anyMatch(end -> end.fixed().contains(mode.key()));
        edit = mode.classification() == Classification.A && chosen == Classification.BD && !recorded
                ? edit.withFix(null, program.timeSoFar())
                : edit;
        set(
                mode,
                edit,
                ModePart.CLASS,
                chosen == null ? Words.of("modeScoring.filesOrDefault") : chosen.name(),
                mode.classLabel());
    }

    /** Null goes back to the files' value, or the default. */
    public void assess(ScoredMode mode, @Nullable Double effectiveness, String input) {
        if (isShare(mode, effectiveness, input)) {
            set(
                    mode,
                    edit(mode.key()).withFixEffectiveness(effectiveness),
                    ModePart.FEF,
                    effectiveness == null ? Words.of("modeScoring.filesOrDefault") : plain(effectiveness),
                    plain(mode.fixEffectiveness()));
        }
    }

    /** Null says that the fix is not in. */
    public void fixAt(ScoredMode mode, @Nullable Double typed, String input) {
        Double time = meant(typed, mode);
        ModeEdit edit = edit(mode.key());
        double end = program.timeSoFar();
        String was = mode.delayed() ? plain(mode.fixTime()) : "";
        if (time == null) {
            set(mode, edit.withFix(null, end), ModePart.FIX, Words.of("modeScoring.notIn"), was);
        } else if ((edit.classification() != null ? edit.classification() : mode.fileClassification())
                != Classification.BD) {
            refuse(input, Words.of("modeScoring.fixTimeNeedsBd", mode.name()));
        } else if (!(time >= mode.firstTime() && time <= end)) {
            String first = Figures.exact(mode.firstTime());
            refuse(input, Words.of("modeScoring.fixTimeOutOfRange", mode.name(), first, Figures.exact(end)));
        } else {
            set(mode, edit.withFixAt(time, program.phaseEndingAt(time)), ModePart.FIX, plain(time), was);
        }
    }

    /** Null says that there is no second fix. */
    public void fixAgainAt(ScoredMode mode, @Nullable Double typed, String input) {
        ModeEdit edit = edit(mode.key());
        Double time = meant(typed, mode);
        double end = program.timeSoFar();
        if (time != null && mode.fixTime() == null) {
            refuse(input, Words.of("modeScoring.secondFixNeedsFirst", mode.name()));
        } else if (time != null && !(time > requireNonNull(mode.fixTime()) && time <= end)) {
            String first = Figures.exact(requireNonNull(mode.fixTime()));
            refuse(input, Words.of("modeScoring.secondFixOutOfRange", mode.name(), first, Figures.exact(end)));
        } else {
            set(
                    mode,
                    edit.withSecondFixAt(time, program.phaseEndingAt(time)),
                    ModePart.SECOND_FIX,
                    time == null ? Words.of("modeScoring.noSecondFix") : plain(time),
                    plain(mode.edit().secondFixTime()));
        }
    }

    /** Null goes back to the default. */
    public void assessSecondFix(ScoredMode mode, @Nullable Double effectiveness, String input) {
        ModeEdit edit = edit(mode.key());
        if (isShare(mode, effectiveness, input)) {
            set(
                    mode,
                    edit.withSecondFixEffectiveness(effectiveness),
                    ModePart.SECOND_FEF,
                    effectiveness == null ? Words.of("modeScoring.default") : plain(effectiveness),
                    plain(edit.secondFixEffectiveness()));
        }
    }

    /** Pages round times. A phase's end that is typed as shown means that end, since a fix just before it would count as tested. */
    private @Nullable Double meant(@Nullable Double typed, ScoredMode mode) {
        if (typed == null || !Double.isFinite(typed)) {
            return typed;
        }
        int decimals =
                Math.max(0, BigDecimal.valueOf(typed).stripTrailingZeros().scale());
        double rounding = 0.5 * Math.pow(10, -decimals);
        DoubleStream ends = program.phases().stream()
                .filter(PhaseData::counted)
                .mapToDouble(phase -> phase.data().log().endTime());
        return DoubleStream.concat(ends, DoubleStream.of(mode.firstTime()).filter(first -> typed < first))
                .filter(shown -> Math.abs(shown - typed) <= Math.min(rounding, shown / 200))
                .findFirst()
                .orElse(typed);
    }

    private boolean isShare(ScoredMode mode, @Nullable Double effectiveness, String input) {
        boolean share = effectiveness == null || (effectiveness >= 0 && effectiveness <= 1);
        if (effectiveness != null && !share) {
            refuse(input, Words.of("modeScoring.effectivenessOutOfRange", mode.name(), Figures.exact(effectiveness)));
        }
        return share;
    }

    public void note(ScoredMode mode, String text, String input) {
        if (text.length() > 500) {
            refuse(input, Words.of("modeScoring.noteTooLong", mode.name()));
        } else {
            set(
                    mode,
                    edit(mode.key()).withNote(text.isEmpty() ? null : text),
                    ModePart.NOTE,
                    text.isEmpty() ? Words.of("modeScoring.noNote") : text,
                    requireNonNullElse(mode.edit().note(), ""));
        }
    }

    public void refuse(String input, String message) {
        faults.fail(input, message);
    }

    /**
     * Merges modes into the first, and gives it a new name if there is one. While any clash is not settled,
     * nothing is changed and all are returned.
     */
    public List<MergeModes.Clash> mergeAndRename(List<ScoredMode> modes, String name, Map<ModePart, String> kept) {
        ScoredMode target = modes.get(0);
        ScoredProgram now = program.with(edits());
        List<MergeModes.Side> sides = new ArrayList<>(modes.stream()
                .map(mode -> MergeModes.Side.of(now, mode.key(), mode.name()))
                .toList());
        boolean renames = !name.isEmpty() && !name.equals(target.name());
        String nameKey = ModeNames.key(target.classification(), name);
        String holder = now.aliases().resolve(nameKey);
        boolean foreign = renames && sides.stream().noneMatch(side -> side.key().equals(holder));
        ScoredMode other = now.ledger().mode(holder);
        if (foreign && other != null) {
            faults.fail("newName", Words.of("modeScoring.nameTaken", other.name()));
            return List.of();
        }
        // The name may be that of a mode without failures, whose work is then taken up again.
        boolean revives = foreign && new ModeWork(now).includes(holder);
        if (revives) {
            sides.add(MergeModes.Side.of(now, holder, Words.of("modeScoring.earlierMode", name)));
        }
        MergeModes merge = new MergeModes(sides, kept);
        if (!merge.open().isEmpty()) {
            return merge.clashes();
        }
        entries.put(target.key(), merge.in(now).entry(target.key()));
        sides.stream()
                .skip(1)
                .forEach(side -> minutes.add(new Minute(
                        target.key(),
                        Words.of("modeScoring.merged", side.name(), target.name()) + settled(merge, side),
                        Conference.Effect.merging(side.key()))));
        if (foreign && !revives) {
            alias(target, nameKey, name, now.aliases().owner(nameKey));
        }
        if (renames) {
            entries.put(
                    target.key(), entry(target.key()).edited(edit(target.key()).withName(name)));
            minutes.add(new Minute(
                    target.key(),
                    Words.of("modeScoring.renamed", target.name(), name),
                    Conference.Effect.setting(ModePart.NAME, edit(target.key()))));
        }
        return List.of();
    }

    /** Says which value was kept for each clash. It is added only to the history line of the last mode that is merged. */
    private static String settled(MergeModes merge, MergeModes.Side side) {
        return merge.sides().indexOf(side) < merge.sides().size() - 1
                ? ""
                : merge.clashes().stream()
                        .flatMap(clash -> clash.sides().stream()
                                .filter(one -> one.key().equals(merge.kept().get(clash.part())))
                                .map(one -> " "
                                        + Words.of(
                                                "modeScoring.keptInMerge",
                                                clash.part().label(),
                                                one.name(),
                                                clash.value(one))))
                        .collect(Collectors.joining());
    }

    /** A later file that uses the new name means the same mode. */
    private void alias(ScoredMode mode, String nameKey, String name, String formerOwner) {
        ModeEntry former = entry(formerOwner);
        if (former.aliases().present().containsKey(nameKey)) {
            entries.put(formerOwner, former.with(former.aliases().without(nameKey, name)));
        }
        ModeEntry entry = entry(mode.key());
        entries.put(
                mode.key(),
                entry.with(entry.aliases().spelt(mode.key(), mode.fileName()).with(nameKey, name)));
    }

    /** Undoes one merge. The mode that leaves has its own values again, and the other has what its remaining merges give. */
    public void separate(ScoredMode mode, String merged) {
        if (mode.merged().containsKey(merged)) {
            ModeEdits separated = Remerge.separating(program.with(edits()), merged);
            edits().mergedInto(merged).forEach(into -> entries.put(into, separated.entry(into)));
            minutes.add(new Minute(
                    mode.key(),
                    Words.of("modeScoring.separated", mode.merged().get(merged), mode.name()),
                    Conference.Effect.separating(merged)));
        }
    }

    /** Takes back everything set on the page, merges included. */
    public void reset(ScoredMode mode) {
        ModeEntry entry = entry(mode.key());
        if (entry.worked()) {
            entries.put(mode.key(), new ModeEntry(entry.number(), entry.aliases(), ModeEdit.NONE, List.of()));
            minutes.add(new Minute(
                    mode.key(),
                    Words.of("modeScoring.reset", mode.name()),
                    Conference.Effect.clearing(
                            ModePart.setIn(entry.edit()),
                            entry.merges().stream().map(ModeEntry.Merge::mode).toList())));
        }
    }

    public ModeEdits edits() {
        return program.modeEdits().withEntries(entries);
    }

    public List<Minute> minutes() {
        return List.copyOf(minutes);
    }

    /** The decisions with the changes entered as a conference's rulings, leaving out the first {@code fromMinute} of them. */
    public Decisions ruled(ConferenceAndReason conference, int fromMinute, String author, Instant now) {
        Conference.Grounds grounds = new Conference.Grounds(conference.reason(), author, now);
        List<Conference.ModeRuling> rulings = minutes.stream()
                .skip(fromMinute)
                .map(one -> new Conference.ModeRuling(one.modeKey, one.text, grounds, one.effect))
                .toList();
        int earlierFaults = faults.list().size();
        rulings.forEach(ruling -> refuseIfOverruled(conference, ruling));
        if (faults.list().size() > earlierFaults) {
            faults.done();
        }
        return rulings.isEmpty() ? program.decisions() : conference.record(program.decisions(), List.of(), rulings);
    }

    /** A mode has one value at a time, so an earlier conference's cannot be entered over a later one's. */
    private void refuseIfOverruled(ConferenceAndReason conference, Conference.ModeRuling ruling) {
        for (Conference later : program.decisions().conferences()) {
            later.modes().stream()
                    .filter(other -> later.date().isAfter(conference.date())
                            && other.modeKey().equals(ruling.modeKey())
                            && other.effect() != null
                            && other.effect().meets(requireNonNull(ruling.effect()))
                            && other.holds(program.modeEdits()))
                    .forEach(other -> faults.fail(
                            "conferenceDate", Words.of("rulings.ruledLater", later.title(), other.change())));
        }
    }

    private void set(ScoredMode mode, ModeEdit edit, ModePart part, String to, String was) {
        if (!edit.equals(edit(mode.key()))) {
            entries.put(mode.key(), entry(mode.key()).edited(edit));
            minutes.add(new Minute(
                    mode.key(),
                    was.isEmpty()
                            ? Words.of("modeScoring.set", part.label(), mode.name(), to)
                            : Words.of("modeScoring.setInPlaceOf", part.label(), mode.name(), to, was),
                    Conference.Effect.setting(part, edit)));
        }
    }

    private ModeEdit edit(String key) {
        return entry(key).edit();
    }

    private ModeEntry entry(String key) {
        return entries.getOrDefault(key, program.modeEdits().entry(key));
    }
}
