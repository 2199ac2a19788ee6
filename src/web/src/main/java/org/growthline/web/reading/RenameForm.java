package org.growthline.web.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.commands.modes.ModeRenames;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.report.Measure;

/**
 * The modes that a file renames, as a preview shows them.
 *
 * @param more how many are not listed, and go the usual way
 */
public record RenameForm(List<Item> items, int more) {
    public static final RenameForm NONE = new RenameForm(List.of(), 0);
    private static final int LISTED = 100;

    /** {@code chosen} is empty while a person has still to choose. */
    public record Item(String field, String question, List<MenuItem> choices, String chosen) {}

    /** Those that need an answer come first. */
    public static RenameForm of(FollowRenames.Followed followed, Form form) {
        List<Item> items = followed.settled().stream()
                .sorted(Comparator.comparing(
                                (FollowRenames.Settled one) -> !one.question().doubtful())
                        .thenComparing(one -> one.question().choices().size() == 1))
                .limit(LISTED)
                .map(one -> item(one, form))
                .toList();
        return new RenameForm(items, followed.settled().size() - items.size());
    }

    /** For a caller that cannot be asked: what was done, and how to have it otherwise. */
    public static List<String> notes(FollowRenames.Followed followed) {
        return followed.settled().stream()
                .sorted(Comparator.comparing(one -> !one.question().doubtful()))
                .limit(LISTED)
                .map(one -> one.question().doubtful() ? withChoices(one) : Measure.NONE.say(one))
                .toList();
    }

    private static String withChoices(FollowRenames.Settled one) {
        String choices = one.question().choices().stream()
                .map(choice -> choice.id() + " (" + Measure.NONE.say(choice) + ")")
                .collect(Collectors.joining(", "));
        return Words.of(
                "drafts.chooseOtherwise", Measure.NONE.say(one), one.question().field(), choices);
    }

    /** The answers on a form or in a query, by each question's field. */
    public static Map<String, String> answers(Form form) {
        return form.names().stream()
                .filter(name -> name.startsWith(ModeRenames.FIELD))
                .collect(Collectors.toMap(name -> name, form::value));
    }

    /** What was chosen, so that only what a preview showed can be confirmed. */
    static List<String> settled(FollowRenames.Followed followed) {
        return followed.settled().stream()
                .map(one -> one.question().field() + "=" + one.choice().id())
                .toList();
    }

    private static Item item(FollowRenames.Settled one, Form form) {
        ModeRenames.Question question = one.question();
        boolean open = question.doubtful()
                && !form.value(question.field()).equals(one.choice().id());
        return new Item(
                question.field(),
                Measure.NONE.say(question),
                question.choices().stream()
                        .map(choice -> new MenuItem(choice.id(), Measure.NONE.say(choice)))
                        .toList(),
                open ? "" : one.choice().id());
    }

    public boolean open() {
        return items.stream().anyMatch(item -> item.chosen.isEmpty());
    }
}
