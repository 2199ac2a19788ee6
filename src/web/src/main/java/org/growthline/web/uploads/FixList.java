package org.growthline.web.uploads;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.program.commands.phases.FixAnswer;
import org.growthline.program.commands.phases.OpenFix;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Api;
import org.growthline.web.http.Form;
import org.jspecify.annotations.Nullable;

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

    /** The ticks on the form stand. */
    public static FixList of(ScoredProgram program, double startTime, double endTime, FixesAtEnd fixes, Form form) {
        List<OpenFix> open = OpenFix.at(program, startTime, endTime, fixes);
        List<Item> items = open.stream()
                .limit(MOST)
                .map(one -> new Item(
                        one.mode().key(),
                        one.mode().name(),
                        one.mode().failures(),
                        form.includes("offered", one.mode().key())
                                ? form.includes("fixed", one.mode().key())
                                : one.putIn()))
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

    /** The answer on a form. */
    public static FixAnswer read(Form form) {
        return new FixAnswer.Ticked(form.all("offered"), Set.copyOf(form.all("fixed")));
    }

    /** The answer in the API, which is {@code all} or {@code none}. */
    public static FixAnswer read(@Nullable String fixesAtEnd, FixAnswer ifNotGiven) {
        return fixesAtEnd == null
                ? ifNotGiven
                : new FixAnswer.Given(
                        Api.either("fixesAtEnd", fixesAtEnd, "all", "none") ? FixesAtEnd.NONE : FixesAtEnd.ALL);
    }

    public boolean allTicked() {
        return items.stream().allMatch(Item::ticked);
    }
}
