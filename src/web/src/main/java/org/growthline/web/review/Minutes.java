package org.growthline.web.review;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.growthline.program.Tone;
import org.growthline.program.record.ResponseKind;
import org.growthline.web.http.MenuItem;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Formats;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;

/**
 * The responses to a review, as one reader may see them.
 *
 * @param words false for a link that takes no responses, which shows who decided what and nothing else
 * @param lastSeen the last response that the reader had seen before
 */
public record Minutes(Briefing briefing, List<ReviewResponse> all, boolean words, long lastSeen) {
    static Minutes none(Briefing briefing) {
        return new Minutes(briefing, List.of(), false, 0);
    }

    static Minutes byLink(Review review) {
        return new Minutes(
                review.briefing().working(), ReviewResponse.of(review.id), review.linkResponds, Long.MAX_VALUE);
    }

    public List<ReviewResponse> decisions() {
        return all.stream().filter(one -> one.kind.decision()).toList();
    }

    public List<ReviewResponse> comments() {
        return only(ResponseKind.COMMENT);
    }

    public List<ReviewResponse> actions() {
        return only(ResponseKind.ACTION);
    }

    /** Each removal, to every reader. */
    public List<String> removals() {
        return all.stream()
                .filter(one -> one.kind == ResponseKind.REMOVED)
                .map(one -> one.closedBy + " removed a link holder's response (" + one.words.toLowerCase(Locale.ROOT)
                        + ") at " + Formats.stamp(requireNonNull(one.closedAt)) + ".")
                .toList();
    }

    public boolean fresh(ReviewResponse one) {
        return one.id > lastSeen;
    }

    public Tone tone(ReviewResponse one) {
        return one.replacedIn(all)
                ? Tone.PLAIN
                : one.kind == ResponseKind.DO_NOT_CONCUR
                        ? Tone.BAD
                        : one.kind == ResponseKind.CONCUR ? Tone.GOOD : Tone.WARN;
    }

    public String decision(ReviewResponse one) {
        return one.kind.label() + (one.replacedIn(all) ? " (replaced)" : "");
    }

    public String state(ReviewResponse action) {
        return action.closedAt == null ? "Open" : "Done, " + LocalDate.ofInstant(action.closedAt, ZoneOffset.UTC);
    }

    public List<ReviewResponse> commentsOn(Section section) {
        return comments().stream()
                .filter(one -> one.section.equals(section.id()))
                .toList();
    }

    public String subject(ReviewResponse comment) {
        return subjects().stream()
                .filter(item -> item.value().equals(comment.section))
                .findFirst()
                .orElse(subjects().get(0))
                .label();
    }

    public List<MenuItem> subjects() {
        return Stream.concat(
                        Stream.of(new MenuItem("", "The whole review")),
                        briefing.sections().stream().map(one -> new MenuItem(one.id(), one.title())))
                .toList();
    }

    /** For slides; empty if there is no response to show. */
    List<Section> sections() {
        Table.Builder decided = Table.of("Signatures", "Reviewer", "Decision", "Time", "Comment");
        decisions()
                .forEach(one -> decided.row(
                        text(one.signature()),
                        Cell.badge(decision(one), tone(one)),
                        text(Formats.stamp(one.createdAt)),
                        text(words ? one.words : "")));
        Table.Builder raised = Table.of("Actions raised", "Action", "Owner", "Due", "State", "Raised by");
        actions()
                .forEach(one -> raised.row(
                        text(one.words),
                        text(one.owner),
                        text(String.valueOf(one.due)),
                        text(state(one)),
                        text(one.signature())));
        Table.Builder said = Table.of("Comments", "On", "Comment", "By", "Time");
        comments()
                .forEach(one -> said.row(
                        text(subject(one)),
                        text(one.words),
                        text(one.signature()),
                        text(Formats.stamp(one.createdAt))));
        List<Table> tables = Stream.of(decided, raised, said)
                .map(Table.Builder::build)
                .filter(table -> !table.rows().isEmpty())
                .toList();
        Section.Builder section = Measure.NONE.section("responses", "Responses");
        tables.forEach(section::table);
        removals().forEach(section::remark);
        return tables.isEmpty() && removals().isEmpty() ? List.of() : List.of(section.build());
    }

    private List<ReviewResponse> only(ResponseKind kind) {
        return all.stream().filter(one -> words && one.kind == kind).toList();
    }
}
