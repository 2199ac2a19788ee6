package org.growthline.web.uploads;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Form;
import org.growthline.web.store.Change;

/**
 * The question that closing a phase asks: which of the open fixes went in at its end.
 *
 * @param more how many further open modes there are, too many to list
 * @param unlisted the keys of those that were unticked and are not listed just now, as after trying an earlier date
 */
public record FixList(List<Item> items, int more, List<String> unlisted) {
    private static final int MOST = 200;

    /** One open mode, with its failures up to the phase's end. */
    public record Item(String key, String name, int failures, boolean ticked) {}

    /** The BD modes seen by a phase's end and not fixed before it, whichever metric counts them. The ticks on the form stand. */
    public static FixList of(ScoredProgram program, double startTime, double endTime, FixesAtEnd fixes, Form form) {
        // An end that is being moved takes its fixes along.
        double present = program.phases().stream()
                .filter(phase -> phase.closed() && phase.startTime() == startTime)
                .mapToDouble(PhaseData::endTime)
                .findFirst()
                .orElse(endTime);
        double earliest = Math.min(present, endTime);
        List<ScoredMode> open = program.ledger().only(row -> row.time() <= endTime).modes().stream()
                .filter(mode -> mode.delayed() && (mode.fixTime() == null || mode.fixTime() >= earliest))
                .sorted(ModeFindings.PARETO)
                .toList();
        Set<String> leftOpen = new HashSet<>(fixes.leftOpen());
        Predicate<ScoredMode> fixed = mode -> {
            Double typed = mode.edit().fixTime();
            if (typed != null && typed.equals(mode.fixTime())) {
                return typed <= Math.max(endTime, present);
            }
            return fixes.made()
                    && !leftOpen.contains(mode.key())
                    && !mode.edit().openAfter(startTime);
        };
        List<Item> items = open.stream()
                .limit(MOST)
                .map(mode -> new Item(
                        mode.key(),
                        mode.name(),
                        mode.failures(),
                        form.includes("offered", mode.key()) ? form.includes("fixed", mode.key()) : fixed.test(mode)))
                .toList();
        Set<String> listed = items.stream().map(Item::key).collect(Collectors.toSet());
        return new FixList(
                items,
                Math.max(0, open.size() - MOST),
                form.all("offered").stream()
                        .filter(key -> !listed.contains(key) && !form.includes("fixed", key))
                        .distinct()
                        .limit(MOST)
                        .toList());
    }

    /** What the Failure modes page has said of fixes and merges, which ticks from before would overrule unseen. */
    public static String seen(ProgramState state) {
        ModeEdits edits = state.modeEdits();
        return edits.byKey().keySet().stream()
                .filter(key -> ModePart.FIX.isSetIn(edits.of(key))
                        || edits.members(key).size() > 1)
                .sorted()
                .map(key -> edits.members(key) + " " + edits.of(key).fixTime() + " "
                        + edits.of(key).notFixedThrough())
                .collect(Collectors.joining());
    }

    /** The answer on a form, or what stood before if the form did not ask. */
    public static FixesAtEnd read(Form form, FixesAtEnd before, ProgramState state) {
        return form.has("offered")
                ? before.answered(form.all("offered"), form.all("fixed"), state.modeEdits())
                : before;
    }

    /** The ticks overrule an earlier word on the Failure modes page: that a fix was not in by then, or that it went in at this very end. */
    public static void overrule(Change change, ProgramState state, Form form, int phase, double startTime) {
        double earlier =
                change.scored().closedBy(startTime).map(PhaseData::wellInside).orElse(startTime);
        Map<String, ModeEdit> changed = new HashMap<>();
        for (String key : form.all("offered")) {
            ModeEdit edit = state.modeEdits().of(key);
            boolean ticked = form.includes("fixed", key);
            if (ticked ? edit.openAfter(startTime) : Objects.equals(edit.fixPhase(), phase)) {
                changed.put(key, edit.withFix(null, earlier));
                change.record((ticked ? "Put in" : "Left open") + " the fix of mode "
                        + Optional.ofNullable(change.scored().ledger().mode(key))
                                .map(ScoredMode::name)
                                .orElse(key) + " at the phase's end (was " + ModePart.FIX.text(edit) + ").");
            }
        }
        change.setModeEdits(state.modeEdits().with(changed));
    }

    public boolean allTicked() {
        return items.stream().allMatch(Item::ticked);
    }
}
