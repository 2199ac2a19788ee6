package org.growthline.web.reading;

import java.util.List;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.web.http.MenuItem;

/**
 * A question as a form asks it. Of the three lists, only the one for its kind is filled.
 *
 * @param allTicked the outcome if every row counts
 */
public record Asked(
        String parameter, String text, List<Reply> buttons, List<Tick> ticks, List<Word> words, String allTicked) {
    /** {@code query} is what it sets. */
    public record Reply(String label, String outcome, String query) {
        static Reply of(Question.Option option) {
            String outcome = option.outcome();
            return new Reply(
                    option.label(),
                    outcome.isEmpty() ? "" : Character.toUpperCase(outcome.charAt(0)) + outcome.substring(1),
                    ReadingForm.query(option.settings()));
        }
    }

    /** A value whose rows count while it is ticked. {@code outcome} is what the file gives without them. */
    public record Tick(String label, String outcome, String value) {
        static Tick of(Question.Option option) {
            return new Tick(
                    option.label(), option.outcome(), option.settings().get(0).value());
        }
    }

    /** A word of a coded column, with what it could mean. */
    public record Word(String value, int count, List<MenuItem> meanings) {}

    static Asked of(Question question) {
        List<Reply> replies = question.options().stream().map(Reply::of).toList();
        boolean some = question.kind() == Question.Kind.SOME;
        List<Tick> ticks =
                some ? question.options().stream().skip(1).map(Tick::of).toList() : List.of();
        List<Word> words = question.words().stream()
                .map(word -> new Word(word.value(), word.count(), meanings(word.value(), question)))
                .toList();
        return new Asked(
                question.parameter(),
                question.text(),
                question.kind() == Question.Kind.ONE ? replies : List.of(),
                ticks,
                words,
                some ? question.options().get(0).outcome() : "");
    }

    public String field() {
        return ReadingForm.PICK + parameter;
    }

    private static List<MenuItem> meanings(String word, Question question) {
        return question.options().stream().map(option -> meaning(word, option)).toList();
    }

    private static MenuItem meaning(String word, Question.Option option) {
        Question.Setting any = option.settings().get(0);
        String value = word + any.value().substring(ReadOptions.ANY.length());
        return new MenuItem(ReadingForm.query(List.of(new Question.Setting(any.parameter(), value))), option.label());
    }
}
