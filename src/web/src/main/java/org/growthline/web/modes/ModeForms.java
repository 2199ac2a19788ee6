package org.growthline.web.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeNames;
import org.growthline.logs.plain.ModeTable;
import org.growthline.program.Limits;
import org.growthline.program.commands.ModeScoring;
import org.growthline.program.commands.Sitting;
import org.growthline.program.findings.ModeFindings;
import org.growthline.program.scoring.Ledger;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.frame.SittingForm;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.store.Change;

/** The three ways to edit modes. Each input in place comes with the value it was shown with, which tells what the user changed and whether someone else has since. */
final class ModeForms {
    private final Change change;
    private final Ledger ledger;
    private final Form form;
    private final ModeScoring scoring;

    ModeForms(Change change, Form form) {
        this.change = change;
        this.ledger = change.scored().ledger();
        this.form = form;
        this.scoring = new ModeScoring(change.scored(), form.checks());
    }

    /** Returns the names that no mode has. */
    List<String> importTable(List<ModeTable.Item> items) {
        List<String> unknown = new ArrayList<>();
        for (ModeTable.Item item : items) {
            // A bare number means the BD mode, unless the table says otherwise.
            ScoredMode mode = Stream.of(item.classification(), Classification.BD, null)
                    .map(c -> ledger.named(ModeNames.key(c, item.name())))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (mode == null) {
                unknown.add(item.name());
                continue;
            }
            if (item.classification() != null) {
                scoring.classify(mode, item.classification());
            }
            if (item.fixEffectiveness() != null) {
                scoring.assess(mode, item.fixEffectiveness(), "file");
            }
            if (item.note() != null) {
                scoring.note(mode, item.note(), "file");
            }
        }
        form.done();
        store();
        return unknown;
    }

    void edit() {
        editInPlace();
        if (form.has("do")) {
            editInBulk();
        }
        store();
    }

    private void store() {
        change.setModeEdits(scoring.edits());
        scoring.minutes().forEach(minute -> change.record(minute.text()));
    }

    private void editInPlace() {
        List<String> conflicts = new ArrayList<>();
        for (int i = 0; form.has("key." + i); i++) {
            ScoredMode mode = ledger.mode(form.value("key." + i));
            for (Field field : Field.values()) {
                String input = field + "." + i;
                if (!form.has(input) || form.value(input).equals(form.value("was." + input))) {
                    continue;
                }
                if (mode == null) {
                    conflicts.add("A mode that you edited is no longer in the logs.");
                } else if (!field.of(mode).equals(form.value("was." + input))
                        && !field.of(mode).equals(form.value(input))) {
                    conflicts.add("Someone changed the " + field.label + " of " + mode.name() + " to “" + field.of(mode)
                            + "” while you had this page open.");
                } else {
                    field.set(scoring, mode, form.value(input), input);
                }
            }
        }
        if (!conflicts.isEmpty()) {
            throw new ConflictException(
                    String.join(" ", conflicts)
                            + " What you typed is kept. Save again to replace their value, or reload the page to take it.",
                    null);
        }
    }

    private void editInBulk() {
        int faults = form.faults().size();
        int minutes = scoring.minutes().size();
        List<ScoredMode> ticked = form.all("ticked").stream()
                .map(ledger::mode)
                .filter(Objects::nonNull)
                .distinct()
                .sorted(ModeFindings.PARETO)
                .toList();
        String name = form.text("newName", "the name", Limits.NAME);
        if (ticked.isEmpty()) {
            form.fail("ticked", "Tick the modes to change first.");
        } else if (form.value("do").equals("reset")) {
            ticked.forEach(scoring::reset);
        } else if (!form.value("do").equals("merge")) {
            Stream.of(Field.values())
                    .filter(field -> !form.value("all." + field).isEmpty())
                    .forEach(field -> ticked.forEach(
                            mode -> field.set(scoring, mode, form.value("all." + field), "all." + field)));
        } else if (ticked.size() == 1 && name.isEmpty()) {
            form.fail("newName", "Type the new name, or tick two or more modes to merge.");
        } else {
            scoring.mergeAndRename(ticked, name, java.util.Map.of());
        }
        // A change to many modes is made to all of them or to none.
        if (form.faults().size() > faults) {
            form.done();
        }
        // Without a reason it is an ordinary edit, although the form may offer the last conference's name.
        if (!form.value("reason").isEmpty()) {
            Sitting sitting = SittingForm.read(form);
            change.setDecisions(scoring.ruled(sitting, minutes, change.author(), change.now()));
        }
    }
}
