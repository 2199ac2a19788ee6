package org.growthline.web.uploads;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param unlisted the answers on modes that are not listed just now, as while the phase's end is being retyped. The form carries them along
 */
public record FixList(List<Item> items, int more, List<Unlisted> unlisted) {
    /** The field for an unlisted mode that was ticked. It is not among those offered, so it overrules nothing unseen. */
    private static final String WAS_FIXED = "was.fixed";

    private static final int MOST = 200;

    /** One open mode, with its failures up to the phase's end. */
    public record Item(String key, String name, int failures, boolean ticked) {}

    /** A hidden field. */
    public record Unlisted(String field, String key) {}

    /** For a form that can list no mode just now. */
    public static FixList carried(Form form) {
        return new FixList(List.of(), 0, unlisted(form, Set.of()));
    }

    private static List<Unlisted> unlisted(Form form, Set<String> listed) {
        Set<String> ticked = ticked(form);
        return Stream.concat(form.all("offered").stream(), form.all(WAS_FIXED).stream())
                .filter(key -> !listed.contains(key))
                .distinct()
                .limit(MOST)
                .map(key -> new Unlisted(ticked.contains(key) ? WAS_FIXED : "offered", key))
                .toList();
    }

    private static Set<String> ticked(Form form) {
        return Stream.concat(form.all("fixed").stream(), form.all(WAS_FIXED).stream())
                .collect(Collectors.toSet());
    }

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
                                : (form.includes(WAS_FIXED, one.mode().key()) || one.putIn())))
                .toList();
        Set<String> listed = items.stream().map(Item::key).collect(Collectors.toSet());
        return new FixList(items, Math.max(0, open.size() - MOST), unlisted(form, listed));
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
        return new FixAnswer.Ticked(form.all("offered"), ticked(form));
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
