package org.growthline.web.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.growthline.program.ByName;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.record.plans.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One part of a report, with everything already worded and rounded. Pages show sections, reviews freeze them, and spreadsheets export them.
 *
 * @param lead the section's answer, in a sentence
 * @param remarks small print
 */
@ByName
public record Section(
        String id,
        String title,
        @Nullable Note badge,
        String lead,
        List<Note> notes,
        List<Fact> facts,
        List<Chart> charts,
        List<Table> tables,
        List<String> remarks,
        List<Working> workings) {

    public List<Note> warnings() {
        return notes.stream().filter(note -> note.tone() != Tone.PLAIN).toList();
    }

    /** The notes that are no warnings. */
    public List<Note> asides() {
        return notes.stream().filter(note -> note.tone() == Tone.PLAIN).toList();
    }

    /** The section as one of several metrics' in a report. */
    public Section of(Metric metric) {
        return SectionBuilder.builder(this)
                .id(id + (metric.id() == 1 ? "" : "-m" + metric.id()))
                .title(metric.name() + ": " + title)
                .tables(tables.stream()
                        .map(table -> table.caption().equals(title)
                                ? new Table(metric.name() + ": " + title, table.columns(), table.rows())
                                : table)
                        .toList())
                .build();
    }

    /** Collects a section's parts. Findings are worded, and labels take the metric's name. Ready-made text is for reviews, which quote users and join several metrics' findings. */
    public static final class Builder {
        private final Measure measure;
        private final String id;
        private final String title;
        private @Nullable Note badge;
        private String lead = "";
        private final Set<Note> notes = new LinkedHashSet<>();
        private final List<Fact> facts = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<String> remarks = new ArrayList<>();
        private final List<Working> workings = new ArrayList<>();

        Builder(Measure measure, String id, String title) {
            this.measure = measure;
            this.id = id;
            this.title = title;
        }

        public Builder badge(String text, Tone tone) {
            badge = new Note(tone, text);
            return this;
        }

        public Builder lead(String text) {
            lead = text;
            return this;
        }

        public Builder lead(Finding finding) {
            return lead(measure.say(finding));
        }

        public Builder lead(List<? extends Finding> findings) {
            return lead(measure.say(findings));
        }

        public Builder note(Finding finding) {
            return note(measure.say(finding));
        }

        public Builder warning(Finding finding) {
            return warning(measure.say(finding));
        }

        public Builder remark(Finding finding) {
            return remark(measure.say(finding));
        }

        public Builder remark(Finding finding, String part) {
            return remark(Wording.say(finding, part, measure));
        }

        public Builder note(String text) {
            notes.add(Note.plain(text));
            return this;
        }

        public Builder warning(String text) {
            notes.add(Note.warning(text));
            return this;
        }

        public Builder fact(Term term, String value, String detail) {
            return fact(term.label(), term, value, detail);
        }

        /** Under a label of its own, since a term's own label has one value on every page. */
        public Builder fact(String label, Term term, String value, String detail) {
            facts.add(new Fact(measure.named(label), value, detail, term.name()));
            return this;
        }

        public Builder fact(String label, String value, String detail) {
            facts.add(new Fact(measure.named(label), value, detail, null));
            return this;
        }

        /** A finding's words have the metric's name already, which may itself hold "MTBF". */
        public Builder fact(Finding label, String value, String detail) {
            facts.add(new Fact(measure.say(label), value, detail, null));
            return this;
        }

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder table(Table.Builder table) {
            return table(table.build());
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder remark(String text) {
            remarks.add(text);
            return this;
        }

        public Builder working(String result, String formula, String pattern, double... numbers) {
            workings.add(Working.of(measure.named(result), measure.named(formula), pattern, numbers));
            return this;
        }

        public Section build() {
            return SectionBuilder.builder()
                    .id(id)
                    .title(title)
                    .badge(badge)
                    .lead(lead)
                    .notes(List.copyOf(notes))
                    .facts(List.copyOf(facts))
                    .charts(List.copyOf(charts))
                    .tables(List.copyOf(tables))
                    .remarks(List.copyOf(remarks))
                    .workings(List.copyOf(workings))
                    .build();
        }
    }
}
