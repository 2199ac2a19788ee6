package org.growthline.program.commands;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Limits;
import org.growthline.program.commands.phases.RowCorrection;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.DecisionsBuilder;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/** Finds what a change has taken away, by comparing the program before and after. Every change passes here, so none can forget to. */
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
        found.decisions(before.state().decisions());
        before.state().modeEdits().byKey().forEach(found::mode);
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
            add(
                    new Withdrawn.Rulings(new Conference(conference.name(), conference.date(), gone, List.of())),
                    "the " + (gone.size() == 1 ? "ruling" : Figures.count(gone.size(), "ruling")) + " of "
                            + conference.title() + " on "
                            + some(gone.stream()
                                    .map(one -> one.report() + " (" + one.describe() + "; reason: "
                                            + one.grounds().reason() + ")")
                                    .toList()));
        }
        was.phaseEnds().forEach(end -> add(new Withdrawn.End(end), describe(end)));
        was.meterChanges()
                .forEach(one -> add(
                        new Withdrawn.Meter(one),
                        "the replacement of the meter of " + Names.ofUnit(one.unit()) + " on " + one.date() + ", at "
                                + Figures.exact(one.oldMeter()) + " for one at " + Figures.exact(one.newMeter())));
        was.alternatives()
                .forEach(one -> add(
                        new Withdrawn.Fit(one),
                        "the alternative fit with "
                                + (one.kind() == Alternative.Kind.GAP
                                        ? "a gap from " + Figures.exact(one.start()) + " to "
                                        : "a change of slope at ")
                                + Figures.exact(one.end()) + " (reason: "
                                + one.grounds().reason() + ")"));
    }

    private String describe(PhaseEnd end) {
        List<String> open =
                end.fixes().leftOpen().stream().map(this::name).distinct().toList();
        return "the end of " + before.phase(end.phase()).name() + " on " + end.date() + ", with "
                + (!end.fixes().made() || open.isEmpty()
                        ? end.fixes().describe() + " put in"
                        : "the fix of " + some(open) + " left open");
    }

    /** A value that is replaced by another is in the history. One that is cleared is withdrawn. */
    private void mode(String key, ModeEntry was) {
        ModeEntry is = after.modeEdits().entry(key);
        ModeEntry kept = was;
        for (ModeEntry.Merge merge : was.merges()) {
            Withdrawn.Merge entry = new Withdrawn.Merge(key, merge);
            if (!entry.holdsIn(after)) {
                ScoredMode into = before.ledger().mode(key);
                add(
                        entry,
                        "the merge of mode "
                                + Optional.ofNullable(into)
                                        .map(one -> one.merged().get(merge.mode()))
                                        .orElse(merge.name().isEmpty() ? merge.mode() : merge.name())
                                + " into " + name(key));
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
            add(new Withdrawn.Values(key, cleared), "the " + Figures.listed(values) + " of mode " + name(key));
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
                            "the "
                                    + (!edit.row().counts()
                                            ? "exclusion"
                                            : edit.row().line() < 0 ? "addition" : "correction")
                                    + " of "
                                    + RowCorrection.describe(
                                            edit.row()
                                                    .at(edit.row().time()
                                                            + before.phase(was.phase())
                                                                    .shift()),
                                            edit.failures())
                                    + " in " + before.phase(was.phase()).name() + " (reason: " + edit.reason() + ")");
                });
    }

    private void add(Withdrawn.Entry entry, String what) {
        if (!entry.holdsIn(after)) {
            added.add(new Withdrawn(entry, what, author, now));
        }
    }

    private String name(String key) {
        ScoredMode mode = before.ledger().mode(key);
        return mode != null
                ? mode.merged().getOrDefault(key, mode.name())
                : before.state()
                        .modeEdits()
                        .entry(key)
                        .aliases()
                        .spellings()
                        .findFirst()
                        .orElse(key);
    }

    private static String some(List<String> all) {
        return String.join(", ", all.subList(0, Math.min(NAMED, all.size())))
                + (all.size() > NAMED ? " and " + Figures.exact(all.size() - NAMED) + " more" : "");
    }
}
