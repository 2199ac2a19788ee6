package org.growthline.web.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.program.ByName;
import org.growthline.program.Words;
import org.growthline.program.record.plans.MetricKind;
import org.jspecify.annotations.Nullable;

/**
 * All that a review's link shows, worded and rounded when it was made. No later upload, edit or release can change it, and what its author left out is not in it.
 *
 * @param zone the installation's time zone when it was made
 * @param namesHidden null if a release made it that did not record this
 * @param version the Growthline that computed it
 * @param front how many of the sections come before the appendices
 * @param ofPlan whether it was made before any test
 */
@ByName
public record Briefing(
        String title,
        String summary,
        String programName,
        String marking,
        String author,
        Instant createdAt,
        ZoneId zone,
        @Nullable Boolean namesHidden,
        String version,
        List<Section> sections,
        int front,
        boolean ofPlan,
        MetricKind metricKind) {
    /** About so many characters make a printed line. */
    public static final int LINE = 110;

    public List<Section> frontPages() {
        return sections.subList(0, front);
    }

    public List<Section> appendices() {
        return sections.subList(front, sections.size());
    }

    /** The author's summary follows the growth chart. */
    public boolean summaryFollows(Section section) {
        Optional<Section> chart =
                sections.stream().filter(one -> !one.charts().isEmpty()).findFirst();
        return section.id().equals(chart.orElse(sections.get(0)).id());
    }

    /** Whether the front pages have so many lines that only smaller print keeps them to two. */
    public boolean crowded() {
        List<Section> counted =
                frontPages().stream().filter(one -> !one.id().equals("actions")).toList();
        int rows = counted.stream()
                .flatMap(one -> one.tables().stream())
                .mapToInt(table -> table.rows().size())
                .sum();
        Stream<String> texts = counted.stream()
                .flatMap(one -> Stream.concat(
                        Stream.of(one.lead()), one.notes().stream().map(Note::text)));
        int lines = Stream.concat(Stream.of(summary), texts)
                .flatMap(String::lines)
                .mapToInt(line -> 1 + line.length() / LINE)
                .sum();
        // The title is set at over twice the size, in width and height together.
        lines += 1 + title.length() / 40;
        return sections.get(0).id().equals("standing") && (rows > 8 || rows + lines > 34);
    }

    /** What its glossary speaks of. */
    public Measure measure() {
        return Measure.usual(metricKind);
    }

    public String kind() {
        return ofPlan ? Words.of("reports.reviewOfPlan") : Words.of("reports.reliabilityGrowthReview");
    }

    public LocalDate date() {
        return LocalDate.ofInstant(createdAt, zone);
    }

    public String stamp() {
        return Formats.stampIn(createdAt, zone);
    }
}
