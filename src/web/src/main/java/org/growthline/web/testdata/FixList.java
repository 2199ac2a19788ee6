package org.growthline.web.testdata;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.web.http.Form;
import org.growthline.web.logs.FailureLog;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Annotations;
import org.growthline.web.program.Change;
import org.growthline.web.program.ModeEdits;
import org.growthline.web.program.ScoredMode;

/**
 * The question that closing a phase asks: which of the open fixes went in at its end.
 *
 * @param more how many further open modes there are, too many to list
 */
public record FixList(List<Item> items, int more) {
    private static final int MOST = 200;

    /** One open mode. */
    public record Item(String key, String name, int failures, boolean ticked) {}

    /** The BD modes seen by a phase's end and not fixed before it. */
    static FixList of(Analysis analysis, FailureLog log, Annotations annotations) {
        double endTime = log.endTime();
        List<ScoredMode> open = analysis.ledger().modes().stream()
                .filter(mode -> mode.delayed()
                        && mode.firstTime() <= endTime
                        && (mode.fixTime() == null || mode.fixTime() >= endTime))
                .sorted(Comparator.comparingInt(ScoredMode::failures).reversed())
                .toList();
        Set<String> leftOpen = new HashSet<>(annotations.leftOpen());
        return new FixList(
                open.stream()
                        .limit(MOST)
                        .map(mode -> new Item(
                                mode.key(),
                                mode.name(),
                                mode.failures(),
                                annotations.fixesAtEnd()
                                        && !leftOpen.contains(mode.key())
                                        && !mode.edit().openAfter(log.startTime())))
                        .toList(),
                Math.max(0, open.size() - MOST));
    }

    /** The answer on a form, or what stood before if the form did not ask. With nothing ticked, the modes not listed are not fixed either. */
    static Annotations read(Form form, Annotations before, boolean running) {
        if (!form.has("offered")) {
            return new Annotations(running, before.fixesAtEnd(), before.leftOpen(), before.rowEdits());
        }
        Set<String> fixed = new HashSet<>(form.all("fixed"));
        return new Annotations(
                running,
                !fixed.isEmpty(),
                fixed.isEmpty()
                        ? List.of()
                        : form.all("offered").stream()
                                .filter(key -> !fixed.contains(key))
                                .toList(),
                before.rowEdits());
    }

    /** A tick overrules an earlier word, on the Failure modes page, that the fix was not in by then. */
    static void overrule(Change change, Form form, double startTime) {
        ModeEdits edits = change.analysis().state().modeEdits();
        change.setModeEdits(edits.with(form.all("fixed").stream()
                .distinct()
                .filter(key -> edits.of(key).openAfter(startTime))
                .collect(Collectors.toMap(key -> key, key -> edits.of(key).withFix(null, startTime)))));
    }

    public boolean allTicked() {
        return items.stream().allMatch(Item::ticked);
    }
}
