package org.growthline.web.modes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeNames;
import org.growthline.logs.plain.ModeTable;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.MergeModes;
import org.growthline.program.commands.modes.ModeScoring;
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
    private final List<MergeModes.Clash> clashes;

    /** A merge that is refused leaves what it must ask in {@code clashes}. */
    ModeForms(Change change, Form form, List<MergeModes.Clash> clashes) {
        this.clashes = clashes;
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
        int minutes = scoring.minutes().size();
        if (form.has("separate")) {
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

    private List<ModeField> bulkFields() {
        return Stream.of(ModeField.values())
                .filter(field -> !form.value("all." + field).isEmpty())
                .toList();
    }

    private void store() {
        change.setModeEdits(scoring.edits());
        scoring.minutes().forEach(minute -> change.record(minute.text()));
    }

    private void editInPlace() {
        List<String> conflicts = new ArrayList<>();
        for (int i = 0; form.has("key." + i); i++) {
            ScoredMode mode = ledger.mode(form.value("key." + i));
            for (ModeField field : ModeField.values()) {
                String input = field + "." + i;
                if (!form.has(input) || form.value(input).equals(form.value("was." + input))) {
                    continue;
                }
                if (mode == null || !mode.key().equals(form.value("key." + i))) {
                    throw new ConflictException(
                            mode == null
                                    ? Words.of("modeEditor.modeGone", field.label, form.value(input))
                                    : Words.of("modeEditor.modeMerged", field.label, form.value(input), mode.name()));
                } else if (!field.of(mode).equals(form.value("was." + input))
                        && !field.of(mode).equals(form.value(input))) {
                    conflicts.add(changedSince(mode, field));
                } else {
                    field.set(scoring, mode, form.value(input), input);
                }
            }
        }
        refuse(conflicts, "modeEditor.saveAgain");
    }

    private static String changedSince(ScoredMode mode, ModeField field) {
        return Words.of("modeEditor.changedMeanwhile", field.label, mode.name(), field.of(mode));
    }

    private static void refuse(List<String> conflicts, String refusalKey) {
        if (!conflicts.isEmpty()) {
            throw new ConflictException(Words.of(refusalKey, String.join(" ", conflicts)));
        }
    }

    /** The ticked modes must still have the values that the page showed, in the fields that are about to be replaced. */
    private void requireAsShown(List<ScoredMode> ticked, List<ModeField> fields) {
        List<String> conflicts = new ArrayList<>();
        for (int i = 0; form.has("key." + i); i++) {
            ScoredMode mode = ledger.mode(form.value("key." + i));
            for (ModeField field : fields) {
                String shown = "was." + field + "." + i;
                // A cell's own save may have gone just before, and left the page showing the new value.
                if (mode != null
                        && ticked.contains(mode)
                        && form.has(shown)
                        && Stream.of(shown, field + "." + i, "all." + field)
                                .filter(name ->
                                        name.equals(shown) || !form.value(name).isEmpty())
                                .noneMatch(name -> form.value(name).equals(field.of(mode)))) {
                    conflicts.add(changedSince(mode, field));
                }
            }
        }
        refuse(conflicts, "modeEditor.pressAgain");
    }

    private void editInBulk() {
        int faults = form.faults().size();
        List<ScoredMode> ticked = form.all("ticked").stream()
                .map(ledger::mode)
                .filter(Objects::nonNull)
                .distinct()
                .sorted(ModeFindings.PARETO)
                .toList();
        String name = form.text("newName", Words.of("modeEditor.nameField"), Limits.NAME);
        if (ticked.isEmpty()) {
            form.fail("ticked", Words.of("modeEditor.nothingTicked"));
        } else if (action().equals("reset")) {
            requireAsShown(ticked, List.of(ModeField.values()));
            ticked.forEach(scoring::reset);
        } else if (!action().equals("merge") && bulkFields().isEmpty()) {
            form.fail("all.FEF", Words.of("modeEditor.nothingToSet"));
        } else if (!action().equals("merge")) {
            requireAsShown(ticked, bulkFields());
            bulkFields()
                    .forEach(field -> ticked.forEach(
                            mode -> field.set(scoring, mode, form.value("all." + field), "all." + field)));
        } else if (ticked.size() == 1 && name.isEmpty()) {
            form.fail("newName", Words.of("modeEditor.nothingToMerge"));
        } else {
            merge(ticked, name);
        }
        // A change to many modes is made to all of them or to none.
        if (form.faults().size() > faults) {
            form.done();
        }
    }

    private void merge(List<ScoredMode> ticked, String name) {
        Map<ModePart, String> kept = new EnumMap<>(ModePart.class);
        Stream.of(ModePart.values()).forEach(part -> kept.put(part, form.value("keep." + part)));
        List<MergeModes.Clash> found = scoring.mergeAndRename(ticked, name, kept);
        if (!found.isEmpty() && form.ticked("asks")) {
            clashes.addAll(found);
            form.fail("keep", Words.of("modeEditor.valuesDiffer"));
        } else if (!found.isEmpty()) {
            // A script cannot be asked, and gets the values of the mode with most failures.
            found.forEach(clash -> kept.put(clash.part(), clash.sides().get(0).key()));
            scoring.mergeAndRename(ticked, name, kept);
        }
    }
}
