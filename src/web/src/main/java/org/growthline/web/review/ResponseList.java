package org.growthline.web.review;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Tone;
import org.growthline.program.Words;
import org.growthline.program.findings.reviews.NameMask;
import org.growthline.program.record.ResponseKind;
import org.growthline.web.http.Clocks;
import org.growthline.web.http.MenuItem;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Formats;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.store.ReviewResponse;
import org.jspecify.annotations.Nullable;

/**
 * The responses to a review, as one reader may see them.
 *
 * @param namesHidden whether the review numbers its modes
 * @param mask for those of the members' responses that were stored without a masked text
 * @param words false for a link that takes no responses, which shows who decided what and nothing else
 * @param lastSeen the last response that the reader had seen before
 */
public record ResponseList(
        Briefing briefing, List<ReviewResponse> all, boolean namesHidden, NameMask mask, boolean words, long lastSeen) {
    static ResponseList none(Briefing briefing) {
        return new ResponseList(
                briefing, List.of(), Boolean.TRUE.equals(briefing.namesHidden()), NameMask.NONE, false, 0);
    }

    ResponseList forReader(boolean seesWords, long seen) {
        return new ResponseList(briefing, all, namesHidden, mask, seesWords, seen);
    }

    /** Its words as the review shows them. */
    public String said(ReviewResponse one) {
        return shown(one, one.maskedWords, one.words);
    }

    public String owner(ReviewResponse one) {
        return shown(one, one.maskedOwner, one.owner);
    }

    public boolean masked(ReviewResponse one) {
        return !said(one).equals(one.words) || !owner(one).equals(one.owner);
    }

    /** A link holder's text is never masked, or they could learn the key by trying names. */
    private String shown(ReviewResponse one, @Nullable String stored, String typed) {
        return stored != null ? stored : one.verified ? mask.apply(typed) : typed;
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

    /** What every reader is told: where decisions share a name, and each removal. */
    public List<String> notices() {
        Stream<String> namesakes = decisions().stream()
                .filter(one -> !one.verified && !one.replacedIn(all))
                .collect(Collectors.groupingBy(
                        one -> one.author, () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER), Collectors.counting()))
                .entrySet()
                .stream()
                .filter(name -> name.getValue() > 1)
                .map(name -> Words.of("reviewPages.namesakes", name.getValue(), name.getKey()));
        Stream<String> removals = all.stream()
                .filter(one -> one.kind == ResponseKind.REMOVED)
                .map(one -> Words.of(
                        "reviewPages.responseRemoved",
                        one.closedBy,
                        one.words.toLowerCase(Locale.ROOT),
                        Formats.stamp(requireNonNull(one.closedAt))));
        return Stream.concat(namesakes, removals).toList();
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
        return one.replacedIn(all) ? Words.of("reviewPages.replaced", one.kind.label()) : one.kind.label();
    }

    public String state(ReviewResponse action) {
        return action.closedAt == null
                ? Words.of("reviewPages.actionOpen")
                : Words.of("reviewPages.actionDone", Clocks.day(action.closedAt));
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
                        Stream.of(new MenuItem("", Words.of("reviewPages.wholeReview"))),
                        briefing.sections().stream().map(one -> new MenuItem(one.id(), one.title())))
                .toList();
    }

    /** For slides; empty if there is no response to show. */
    List<Section> sections() {
        Table.Builder decided = Measure.NONE.table("reviewPages.signaturesTable");
        decisions()
                .forEach(one -> decided.row(
                        text(one.signature()),
                        Cell.badge(decision(one), tone(one)),
                        text(Formats.stamp(one.createdAt)),
                        text(words ? said(one) : "")));
        Table.Builder raised = Measure.NONE.table("reviewPages.actionsTable");
        actions()
                .forEach(one -> raised.row(
                        text(said(one)),
                        text(owner(one)),
                        text(String.valueOf(one.due)),
                        text(state(one)),
                        text(one.signature())));
        Table.Builder said = Measure.NONE.table("reviewPages.commentsTable");
        comments()
                .forEach(one -> said.row(
                        text(subject(one)),
                        text(said(one)),
                        text(one.signature()),
                        text(Formats.stamp(one.createdAt))));
        List<Table> tables = Stream.of(decided, raised, said)
                .map(Table.Builder::build)
                .filter(table -> !table.rows().isEmpty())
                .toList();
        Section.Builder section = Measure.NONE.section("responses", Words.of("reviewPages.responses"));
        tables.forEach(section::table);
        notices().forEach(section::remark);
        return tables.isEmpty() && notices().isEmpty() ? List.of() : List.of(section.build());
    }

    private List<ReviewResponse> only(ResponseKind kind) {
        return all.stream().filter(one -> words && one.kind == kind).toList();
    }
}
