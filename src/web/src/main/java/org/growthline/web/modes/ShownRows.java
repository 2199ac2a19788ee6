package org.growthline.web.modes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.growthline.program.commands.modes.ShownMode;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.http.Form;

/** Compares the rows that a form says its page showed with the modes as they are now. What a script does not send is not compared. */
record ShownRows(Form form, FailureLedger ledger) {

    /** What stands in the way of replacing some fields of the modes in the rows that are {@code touched}. */
    List<String> changedSince(Predicate<ShownMode> touched, List<ModeField> replaced) {
        List<String> changes = new ArrayList<>();
        for (int row = 0; form.has("key." + row); row++) {
            if (touched.test(shown(row))) {
                changes.addAll(changedSince(row, replaced));
            }
        }
        return changes;
    }

    /** The same for one row. A value that the page has in its cell is known to the user, as when the cell's own save went just before. */
    List<String> changedSince(int row, List<ModeField> replaced) {
        ScoredMode mode = ledger.mode(form.value("key." + row));
        if (mode == null) {
            return shown(row).changedSince(null, List.of());
        }
        Map<ModePart, String> values = new EnumMap<>(ModePart.class);
        for (ModeField field : replaced) {
            if (!form.has(field + "." + row) || !field.of(mode).equals(form.value(field + "." + row))) {
                values.put(field.part, field.of(mode));
            }
        }
        return shown(row)
                .changedSince(
                        new ShownMode(mode.key(), mode.name(), mode.merged().keySet(), values), values.keySet());
    }

    private ShownMode shown(int row) {
        String key = form.value("key." + row);
        Map<ModePart, String> values = new EnumMap<>(ModePart.class);
        for (ModeField field : ModeField.values()) {
            if (form.has("was." + field + "." + row)) {
                values.put(field.part, form.value("was." + field + "." + row));
            }
        }
        if (form.has("was.NAME." + row)) {
            return new ShownMode(key, form.value("was.NAME." + row), Set.copyOf(form.all("was.MERGED." + row)), values);
        }
        ScoredMode mode = ledger.mode(key);
        return mode == null || !mode.key().equals(key)
                ? new ShownMode(key, key, Set.of(), values)
                : new ShownMode(key, mode.name(), mode.merged().keySet(), values);
    }
}
