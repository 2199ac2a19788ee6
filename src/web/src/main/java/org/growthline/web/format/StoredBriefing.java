package org.growthline.web.format;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.growthline.program.Tone;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.BriefingBuilder;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Fact;
import org.growthline.web.report.Note;
import org.growthline.web.report.Section;
import org.growthline.web.report.SectionBuilder;
import org.growthline.web.report.Table;
import org.growthline.web.report.Working;
import org.jspecify.annotations.Nullable;

/** A frozen {@link Briefing}, since version 1. One without {@code front} has no appendices, and one without {@code zone} is dated in UTC. */
public record StoredBriefing(
        String title,
        String summary,
        String programName,
        String marking,
        String author,
        Instant createdAt,
        String version,
        List<Part> sections,
        @Nullable Integer front,
        @Nullable Boolean ofPlan,
        @Nullable Boolean oneShot,
        @Nullable String zone,
        @Nullable Boolean namesHidden) {
    public record Remark(Tone tone, String text) {
        static Remark of(Note note) {
            return new Remark(note.tone(), note.text());
        }

        Note working() {
            return new Note(tone, text);
        }
    }

    public record Tile(
            String label,
            String value,
            String detail,
            @Nullable String term) {}

    public record Step(String result, String formula, String values) {}

    public record Part(
            String id,
            String title,
            @Nullable Remark badge,
            String lead,
            List<Remark> notes,
            List<Tile> facts,
            List<StoredChart> charts,
            List<Grid> tables,
            List<String> remarks,
            List<Step> workings) {
        static Part of(Section one) {
            return new Part(
                    one.id(),
                    one.title(),
                    one.badge() == null ? null : Remark.of(one.badge()),
                    one.lead(),
                    Mapping.each(one.notes(), Remark::of),
                    Mapping.each(one.facts(), fact -> new Tile(fact.label(), fact.value(), fact.detail(), fact.term())),
                    Mapping.each(one.charts(), StoredChart::of),
                    Mapping.each(one.tables(), Grid::of),
                    one.remarks(),
                    Mapping.each(one.workings(), step -> new Step(step.result(), step.formula(), step.values())));
        }

        Section working() {
            return SectionBuilder.builder()
                    .id(id)
                    .title(title)
                    .badge(badge == null ? null : badge.working())
                    .lead(lead)
                    .notes(Mapping.each(notes, Remark::working))
                    .facts(Mapping.each(facts, tile -> new Fact(tile.label, tile.value, tile.detail, tile.term)))
                    .charts(Mapping.each(charts, StoredChart::working))
                    .tables(Mapping.each(tables, Grid::working))
                    .remarks(remarks)
                    .workings(Mapping.each(workings, step -> new Working(step.result, step.formula, step.values)))
                    .build();
        }
    }

    public record Heading(String heading, boolean numeric) {}

    public record Box(
            String text, @Nullable Double value, @Nullable Tone tone) {}

    public record Grid(String caption, List<Heading> columns, List<List<Box>> rows) {
        static Grid of(Table table) {
            return new Grid(
                    table.caption(),
                    Mapping.each(table.columns(), one -> new Heading(one.heading(), one.numeric())),
                    Mapping.each(
                            table.rows(),
                            row -> Mapping.each(row, cell -> new Box(cell.text(), cell.value(), cell.tone()))));
        }

        Table working() {
            return new Table(
                    caption,
                    Mapping.each(columns, one -> new Table.Column(one.heading, one.numeric)),
                    Mapping.each(rows, row -> Mapping.each(row, box -> new Cell(box.text, box.value, box.tone))));
        }
    }

    public static StoredBriefing of(Briefing one) {
        return new StoredBriefing(
                one.title(),
                one.summary(),
                one.programName(),
                one.marking(),
                one.author(),
                one.createdAt(),
                one.version(),
                Mapping.each(one.sections(), Part::of),
                one.front(),
                one.ofPlan(),
                one.metricKind() == MetricKind.ONE_SHOT,
                one.zone().getId(),
                one.namesHidden());
    }

    public Briefing working() {
        return BriefingBuilder.builder()
                .title(title)
                .summary(summary)
                .programName(programName)
                .marking(marking)
                .author(author)
                .createdAt(createdAt)
                .zone(ZoneId.of(requireNonNullElse(zone, "UTC")))
                .namesHidden(namesHidden)
                .version(version)
                .sections(Mapping.each(sections, Part::working))
                .front(requireNonNullElse(front, sections.size()))
                .ofPlan(Boolean.TRUE.equals(ofPlan))
                .metricKind(Boolean.TRUE.equals(oneShot) ? MetricKind.ONE_SHOT : MetricKind.TIME)
                .build();
    }
}
