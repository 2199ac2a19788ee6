package org.growthline.program.commands;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.Remerge;
import org.growthline.program.commands.phases.RowCorrection;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.DecisionsBuilder;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/**
 * Finds what a change has taken away, by comparing the program before and after. Every change passes through here, so no command has to record its own
 * withdrawals.
 */
public final class Withdrawals {
    private static final int NAMED = 10;

    /** The decisions with their list of withdrawn entries up to date, and the entries that are new to it. */
    public record Recorded(Decisions decisions, List<Withdrawn> added) {}

    private final ScoredProgram before;
    private final ProgramState after;
    private final String author;
    private final Instant now;
    private final List<Withdrawn> added = new ArrayList<>();

    private Withdrawals(ScoredProgram before, ProgramState after, String author, Instant now) {
        this.before = before;
        this.after = after;
        this.author = author;
        this.now = now;
    }

    public static Recorded between(ScoredProgram before, ProgramState after, String author, Instant now) {
        Withdrawals found = new Withdrawals(before, after, author, now);
        found.decisions(before.decisions());
        before.modeEdits().byKey().forEach(found::mode);
        before.state().logs().forEach(found::rowEdits);
        List<Withdrawn> all = Stream.concat(
                        after.decisions().withdrawn().stream()
                                .filter(one -> !one.entry().holdsIn(after)),
                        found.added.stream())
                .toList();
        return new Recorded(
                DecisionsBuilder.builder(after.decisions())
                        .withdrawn(latest(all))
                        .build(),
                found.added);
    }

    /** The list is read with the program, so it must not grow without end. The history still says what the oldest were. */
    private static List<Withdrawn> latest(List<Withdrawn> all) {
        int from = all.size();
        for (int size = 0; from > 0 && size < Limits.RULINGS; from--) {
            size += all.get(from - 1).entry() instanceof Withdrawn.Rulings rulings
                    ? rulings.conference().size()
                    : 1;
        }
        return List.copyOf(all.subList(from, all.size()));
    }

    private void decisions(Decisions was) {
        for (Conference conference :
                was.conferences().equals(after.decisions().conferences()) ? List.<Conference>of() : was.conferences()) {
            List<Conference.IncidentRuling> gone = after.decisions().lacking(conference);
            String listed = some(gone.stream()
                    .map(one -> Words.of(
                            "withdrawals.rulingWithReason",
                            one.report(),
                            one.describe(),
                            one.grounds().reason()))
                    .toList());
            add(
                    new Withdrawn.Rulings(new Conference(conference.name(), conference.date(), gone, List.of())),
                    gone.size() == 1
                            ? Words.of("withdrawals.ruling", conference.title(), listed)
                            : Words.of("withdrawals.rulings", Figures.exact(gone.size()), conference.title(), listed));
        }
        was.phaseEnds().forEach(end -> add(new Withdrawn.End(end), describe(end)));
        was.meterChanges().forEach(one -> add(new Withdrawn.Meter(one), describe(one)));
        was.alternatives().forEach(one -> add(new Withdrawn.Fit(one), describe(one)));
    }

    private static String describe(MeterChange change) {
        String oldMeter = Figures.exact(change.oldMeter());
        String newMeter = Figures.exact(change.newMeter());
        return Words.of("withdrawals.meterChange", Names.ofUnit(change.unit()), change.date(), oldMeter, newMeter);
    }

    private static String describe(Alternative fit) {
        String end = Figures.exact(fit.end());
        String reason = fit.grounds().reason();
        return fit.kind() == Alternative.Kind.GAP
                ? Words.of("withdrawals.gap", Figures.exact(fit.start()), end, reason)
                : Words.of("withdrawals.changeOfSlope", end, reason);
    }

    private static String describe(Annotations.RowEdit edit, PhaseData phase) {
        Row row = edit.row();
        String key = !row.counts()
                ? "withdrawals.rowExclusion"
                : row.line() < 0 ? "withdrawals.rowAddition" : "withdrawals.rowCorrection";
        return Words.of(
                key,
                RowCorrection.describe(row.at(row.time() + phase.shift()), edit.failures()),
                phase.name(),
                edit.reason());
    }

    private String describe(PhaseEnd end) {
        List<String> open =
                end.fixes().leftOpen().stream().map(this::name).distinct().toList();
        String phase = before.phase(end.phase()).name();
        return !end.fixes().made() || open.isEmpty()
                ? Words.of(
                        "withdrawals.phaseEnd", phase, end.date(), end.fixes().describe())
                : Words.of("withdrawals.phaseEndLeavingOpen", phase, end.date(), some(open));
    }

    /** A value that is replaced by another is in the history. One that is cleared is withdrawn. */
    private void mode(String key, ModeEntry was) {
        ModeEntry is = after.modeEdits().entry(key);
        ModeEntry kept = was;
        for (ModeEntry.Merge merge : was.merges()) {
            if (!new Withdrawn.Merge(key, merge).holdsIn(after)) {
                String merged = Optional.ofNullable(before.ledger().mode(key))
                        .map(into -> into.merged().get(merge.mode()))
                        .orElse(merge.name().isEmpty() ? merge.mode() : merge.name());
                add(
                        new Withdrawn.Merge(key, Remerge.withdrawn(before, key, merge, is)),
                        Words.of("withdrawals.merge", merged, name(key)));
                kept = kept.withoutMerge(merge.mode());
            }
        }
        ModeEdit cleared = ModeEdit.NONE;
        List<String> values = new ArrayList<>();
        for (ModePart part : was.worked() ? ModePart.setIn(kept.edit()) : List.<ModePart>of()) {
            if (!part.isSetIn(is.edit())) {
                cleared = part.copy(kept.edit(), cleared);
                values.add(part.label() + " “" + part.text(cleared) + "”");
            }
        }
        if (!values.isEmpty()) {
            add(
                    new Withdrawn.Values(key, cleared),
                    Words.of("withdrawals.modeValues", Figures.listed(values), name(key)));
        }
    }

    /** The edits of a log that is replaced stay with its upload. */
    private void rowEdits(PhaseLog was) {
        PhaseLog is = after.log(was.phase());
        if (is == null || is.uploadId() != was.uploadId()) {
            return;
        }
        was.annotations().rowEdits().stream()
                .filter(edit -> is.annotations().editOf(edit.row().line()) == null)
                .forEach(edit -> {
                    Row inFile = was.log().row(edit.row().line());
                    add(
                            new Withdrawn.RowEdit(
                                    was.phase(), was.fileName(), inFile == null ? null : inFile.time(), edit),
                            describe(edit, before.phase(was.phase())));
                });
    }

    private void add(Withdrawn.Entry entry, String what) {
        if (!entry.holdsIn(after)) {
            added.add(new Withdrawn(entry, what, author, now));
        }
    }

    private String name(String key) {
        ScoredMode mode = before.ledger().mode(key);
        Aliases aliases = before.modeEdits().entry(key).aliases();
        return mode != null
                ? mode.merged().getOrDefault(key, mode.name())
                : aliases.spellings().findFirst().orElse(key);
    }

    private static String some(List<String> all) {
        String named = String.join(", ", all.subList(0, Math.min(NAMED, all.size())));
        return all.size() > NAMED ? Words.of("withdrawals.andMore", named, Figures.exact(all.size() - NAMED)) : named;
    }
}
