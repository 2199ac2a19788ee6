package org.growthline.web.modes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeNames;
import org.growthline.logs.plain.ModeTable;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.MergeModes;
import org.growthline.program.commands.modes.ModeScoring;
import org.growthline.program.commands.modes.ShownMode;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.frame.ConferenceForm;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.store.Change;

/**
 * Edits modes in the three ways that the page offers: in the table's cells, in bulk, and from an imported table. Each cell is sent with the value that
 * it was shown with, which tells what the user changed and whether someone else has changed it since.
 */
final class ModeForms {
    private final Change change;
    private final FailureLedger ledger;
    private final Form form;
    private final ModeScoring scoring;
    private final ShownRows shown;
    private final OpenQuestions questions;

    ModeForms(Change change, Form form, OpenQuestions questions) {
        this.questions = questions;
        this.change = change;
        this.ledger = change.scored().ledger();
        this.form = form;
        this.shown = new ShownRows(form, ledger);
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

    /** An autosave leaves the page as it is, with whatever else is typed on it. */
    void edit(boolean autosave) {
        editInPlace(autosave);
        if (!autosave) {
            refuseUnusedText();
        }
        int minutes = scoring.minutes().size();
        if (form.has("separate")) {
            requireAsShown(row -> row.merged().contains(form.value("separate")), List.of(ModeField.values()));
            Optional.ofNullable(ledger.mode(form.value("separate")))
                    .ifPresent(mode -> scoring.separate(mode, form.value("separate")));
        } else if (!action().isEmpty()) {
            editInBulk();
        }
        // Without a reason it is an ordinary edit, although the form may offer the last conference's name.
        if (scoring.minutes().size() > minutes && !form.value("reason").isEmpty()) {
            change.setDecisions(scoring.ruled(ConferenceForm.read(form), minutes, change.author(), change.now()));
        }
        store();
    }

    /** Without scripts, Enter presses the form's first button, and what was typed tells which one was meant. */
    private String action() {
        return !form.value("do").equals("typed")
                ? form.value("do")
                : !form.value("newName").isEmpty() || form.has("asked")
                        ? "merge"
                        : bulkFields().isEmpty() ? "" : "set";
    }

    private boolean savesTable() {
        return action().isEmpty() && !form.has("separate");
    }

    private List<ModeField> bulkFields() {
        return Stream.of(ModeField.values())
                .filter(field -> !form.value("all." + field).isEmpty())
                .toList();
    }

    private void store() {
        change.setModeEdits(scoring.edits());
        scoring.minutes().forEach(minute -> change.record(minute.text()));
    }

    /** A cell whose mode has changed is held back, and stays so through later autosaves until the user presses a button that saves the table. */
    private void editInPlace(boolean autosave) {
        boolean insisted = !autosave && savesTable();
        for (int i = 0; form.has("key." + i); i++) {
            String key = form.value("key." + i);
            for (ModeField field : ModeField.values()) {
                String input = field + "." + i;
                String typed = form.value(input);
                if (!form.has(input) || typed.equals(form.value("was." + input))) {
                    continue;
                }
                ScoredMode mode = ledger.mode(key);
                String cell = String.join(" ", field.name(), key, typed);
                List<String> changes = shown.changedSince(i, List.of(field));
                String changed = String.join(" ", changes);
                String label = field.part.label();
                if (mode == null || !mode.key().equals(key)) {
                    hold(cell, Words.of("modeEditor.cellWithoutMode", changed, label, typed));
                } else if (!changes.isEmpty()) {
                    hold(cell, Words.of("modeEditor.cellHeld", changed, label, typed));
                } else if (!insisted && form.includes("shown.held", cell)) {
                    hold(cell, Words.of("modeEditor.cellStillHeld", label, typed, mode.name(), field.of(mode)));
                } else {
                    field.set(scoring, mode, typed, input);
                }
            }
        }
    }

    private void hold(String cell, String reason) {
        questions.heldCells().add(cell);
        form.fail("shown.held", reason);
    }

    private void requireAsShown(Predicate<ShownMode> touched, List<ModeField> replaced) {
        List<String> changes = shown.changedSince(touched, replaced);
        if (!changes.isEmpty()) {
            throw new ConflictException(Words.of("modeEditor.pressAgain", String.join(" ", changes)));
        }
    }

    private void editInBulk() {
        int faults = form.faults().size();
        Set<String> keys = Set.copyOf(form.all("ticked"));
        List<ScoredMode> ticked = form.all("ticked").stream()
                .map(ledger::mode)
                .filter(Objects::nonNull)
                .distinct()
                .sorted(ModeFindings.PARETO)
                .toList();
        boolean merging = action().equals("merge");
        boolean resetting = action().equals("reset");
        requireAsShown(
                row -> keys.contains(row.key()),
                resetting || (merging && ticked.size() > 1) ? List.of(ModeField.values()) : bulkFields());
        String name = form.text("newName", Words.of("modeEditor.nameField"), Limits.NAME);
        if (ticked.isEmpty()) {
            form.fail("ticked", Words.of("modeEditor.nothingTicked"));
        } else if (resetting) {
            ticked.forEach(scoring::reset);
        } else if (!merging && bulkFields().isEmpty()) {
            form.fail("all.FEF", Words.of("modeEditor.nothingToSet"));
        } else if (merging && ticked.size() == 1 && name.isEmpty()) {
            form.fail("newName", Words.of("modeEditor.nothingToMerge"));
        } else {
            bulkFields()
                    .forEach(field -> ticked.forEach(
                            mode -> field.set(scoring, mode, form.value("all." + field), "all." + field)));
            if (merging) {
                merge(ticked, name);
            }
        }
        // A change to many modes is made to all of them or to none.
        if (form.faults().size() > faults) {
            form.done();
        }
    }

    /** Text that the pressed button has no use for would be lost with the page, so the button does nothing. Saving the table still saves its cells. */
    private void refuseUnusedText() {
        int faults = form.faults().size();
        String action = form.has("separate") ? "" : action();
        if (!action.equals("merge") && !form.value("newName").isEmpty()) {
            form.fail("newName", Words.of("modeEditor.nameUnused"));
        }
        if (action.isEmpty() || action.equals("reset")) {
            bulkFields()
                    .forEach(
                            field -> form.fail("all." + field, Words.of("modeEditor.valueUnused", field.part.label())));
        }
        if (savesTable() && !form.value("reason").isEmpty()) {
            form.fail("reason", Words.of("modeEditor.reasonUnused"));
        }
        if (!savesTable() && form.faults().size() > faults) {
            form.done();
        }
    }

    private void merge(List<ScoredMode> ticked, String name) {
        Map<ModePart, String> kept = new EnumMap<>(ModePart.class);
        Stream.of(ModePart.values()).forEach(part -> kept.put(part, form.value("keep." + part)));
        List<MergeModes.Clash> found = scoring.mergeAndRename(ticked, name, kept);
        if (!found.isEmpty() && form.ticked("asks")) {
            questions.clashes().addAll(found);
            form.fail("keep", Words.of("modeEditor.valuesDiffer"));
        } else if (!found.isEmpty()) {
            // A script cannot be asked, and gets the values of the mode with most failures.
            found.forEach(clash -> kept.put(clash.part(), clash.sides().get(0).key()));
            scoring.mergeAndRename(ticked, name, kept);
        }
    }
}
