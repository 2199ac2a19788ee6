package org.growthline.web.briefing;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.findings.rescoring.Rescoring;
import org.growthline.program.findings.rescoring.ScoringComparison;
import org.growthline.program.findings.reviews.BoardFindings;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.findings.reviews.SinceLastReview;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.format.SharedRows;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Fact;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.ReviewBasis;
import org.growthline.web.report.ReviewBasis.Figure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;
import org.jspecify.annotations.Nullable;

/** What has changed since the last review, and where the scoring differs from the files. */
final class Changes {
    private static final List<Figure> HEADLINE =
            List.of(Figure.STATUS, Figure.TEST_TIME, Figure.PROJECTED, Figure.GOAL);

    private final ProgramAnalysis now;
    private final Measure first;
    private final Optional<Last> last;
    private final ScoringComparison sinceUpload;
    /** Since the last review, or for a first one since the files were read. */
    private final ScoringComparison rescorings;

    private record Last(
            LocalDate date, ReviewBasis basis, ProgramAnalysis program, List<String> decisions, boolean renumbered) {}

    Changes(ProgramAnalysis now, @Nullable Review review, Disclosure disclosure) {
        this.now = now;
        this.first = Measure.of(now.metrics().get(0));
        this.last = Optional.ofNullable(review).map(one -> {
            ReviewBasis basis = one.basis(SharedRows.undescribed(now.state())).working();
            Briefing briefing = one.briefing().working();
            ProgramAnalysis then = ProgramAnalysis.of(basis.state());
            return new Last(
                    briefing.date(),
                    basis,
                    then,
                    ReviewResponse.tallies(one.id),
                    !disclosure.modeNames()
                            && briefing.namesHidden() == null
                            && ReviewKeys.Frozen.of(briefing, then.scored()).misleadsIn(now.scored()));
        });
        this.sinceUpload =
                ScoringComparison.between(ScoredProgram.of(now.state().unedited()), now.scored(), disclosure);
        this.rescorings = last.map(one -> ScoringComparison.between(one.program.scored(), now.scored(), disclosure))
                .orElse(sinceUpload);
    }

    /** Empty for a plan's first review. It also counts all that differs from the files, since a review made in between would otherwise hide a rescoring. */
    Optional<Section> front(Analysis worst, boolean ofPlan) {
        Measure measure = Measure.of(worst);
        Section.Builder section = measure.titled("changed", "briefing.changedTitle")
                .lead(BoardFindings.Rescored.of(last.map(Last::date).orElse(null), rescorings, sinceUpload.size()));
        last.ifPresent(one -> {
            Map<Figure, String> then = one.basis.figures(worst.metric().id());
            Map<Figure, String> figures = ReviewBasis.figuresOf(worst);
            for (Figure figure : ofPlan ? List.<Figure>of() : HEADLINE) {
                String value = requireNonNull(figures.get(figure));
                section.fact(new Fact(measure.say(figure), value, change(then.get(figure), value), null));
            }
            if (one.renumbered) {
                section.warning(new ModeNumbers.Renumbered());
            }
            if (!one.decisions.isEmpty()) {
                section.note(new BoardFindings.Decided(one.decisions));
            }
            List<String> moved = moved(one, finding -> !(finding instanceof SinceLastReview.PhaseMoved));
            if (!moved.isEmpty()) {
                section.note(FrontPages.cut(String.join(" ", moved), 240));
            }
        });
        return ofPlan && last.isEmpty() && rescorings.size() == 0 ? Optional.empty() : Optional.of(section.build());
    }

    /** {@code then} is null if the last review did not have the figure. */
    private static String change(@Nullable String then, String now) {
        if (now.equals(then)) {
            return Words.of("briefing.asBefore");
        }
        return then == null || then.equals(Figures.ABSENT) ? Words.of("briefing.new") : Words.of("briefing.was", then);
    }

    /** Empty for a first review in which nothing was rescored. */
    Optional<Section> appendix() {
        LocalDate since = last.map(Last::date).orElse(null);
        String title = since != null
                ? first.words("briefing.sinceLastReview")
                : first.words("briefing.whereThisDiffersFromLogs");
        Section.Builder section = first.section("since", title).lead(new Rescoring.Count(rescorings.size(), since));
        last.ifPresent(one -> {
            moved(one, any -> true).forEach(section::note);
            section.table(figures(one));
        });
        if (rescorings.size() > rescorings.listed().size()) {
            section.remark(new MethodNote.FirstOfEachKind(ScoringComparison.LISTED));
        }
        Table.Builder table = first.table("briefing.rescoringTable");
        rescorings
                .listed()
                .forEach(one -> table.row(
                        text(first.say(one.kind())),
                        text(first.say(one.subject())),
                        text(one.change() == null ? "" : first.say(one.change())),
                        text(one.reason())));
        return rescorings.size() == 0
                ? last.map(one -> section.build())
                : Optional.of(section.table(table).build());
    }

    private List<String> moved(Last then, Predicate<Finding> wanted) {
        // Phases are shared, so most of what moves is the same for every metric, and is said once.
        Map<Finding, List<Analysis>> found = new LinkedHashMap<>();
        for (Analysis analysis : now.metrics()) {
            then.program.metric(analysis.metric().id()).stream()
                    .flatMap(was -> SinceLastReview.of(was, analysis).stream())
                    .filter(wanted)
                    .forEach(moved -> found.computeIfAbsent(moved, any -> new ArrayList<>())
                            .add(analysis));
        }
        Stream<String> own = found.entrySet().stream()
                .flatMap(one -> one.getValue().size() == now.metrics().size()
                        ? Stream.of(first.say(one.getKey()))
                        : one.getValue().stream()
                                .map(analysis -> Measure.of(analysis).say(new SinceLastReview.OfMetric(one.getKey()))));
        return Stream.concat(
                        SinceLastReview.shared(then.program.state(), now.state()).stream()
                                .map(first::say),
                        own)
                .toList();
    }

    private Table.Builder figures(Last then) {
        Table.Builder table = first.table("briefing.figuresThenAndNowTable");
        for (Analysis analysis : now.metrics()) {
            Measure measure = Measure.of(analysis);
            Map<Figure, String> was = then.basis.figures(analysis.metric().id());
            ReviewBasis.figuresOf(analysis)
                    .forEach((figure, value) -> table.row(
                            text(now.metrics().size() > 1 ? measure.metric() : ""),
                            text(measure.say(figure)),
                            text(was.getOrDefault(figure, Figures.ABSENT)),
                            text(value)));
        }
        return table;
    }
}
