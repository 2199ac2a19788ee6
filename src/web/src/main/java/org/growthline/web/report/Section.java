package org.growthline.web.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.growthline.program.ByName;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.record.Settings;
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

    /** Collects a section's parts. Facts and workings take a key of the bundles. Ready-made text is for reviews, which quote users and join several metrics' findings. */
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

        public Builder fact(Fact fact) {
            facts.add(fact);
            return this;
        }

        /** Under the term's own label. */
        public Builder fact(Term term, String value, String detail) {
            return fact(new Fact(term.label(measure), value, detail, term.name()));
        }

        /** The key's text is the label and the detail, parted by a bar. */
        public Builder fact(String key, String value, Object... values) {
            return fact(worded(key, null, value, values));
        }

        /** The same with a term to explain it. It needs a label of its own, since a term's label has one value on every page. */
        public Builder fact(String key, Term term, String value, Object... values) {
            return fact(worded(key, term.name(), value, values));
        }

        private Fact worded(String key, @Nullable String term, String value, Object... values) {
            List<String> parts = measure.parts(key, values);
            return new Fact(parts.get(0), value, parts.get(1), term);
        }

        /** A level with its bounds, under the term's own label. */
        public Builder estimate(
                Term term, Settings settings, @Nullable Double level, @Nullable Double lower, @Nullable Double upper) {
            return estimate(term.label(measure), term, settings, level, lower, upper);
        }

        /** A level with its bounds. {@code level} is null while nothing has failed. */
        public Builder estimate(
                String label,
                @Nullable Term term,
                Settings settings,
                @Nullable Double level,
                @Nullable Double lower,
                @Nullable Double upper) {
            return fact(new Fact(
                    label,
                    level == null ? measure.words("reports.noFailure") : measure.level(level),
                    settings.boundsLabel() + " " + measure.bounds(lower, upper).text(),
                    term == null ? null : term.name()));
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

        /** The key's text is the result, the formula and the values, parted by bars. Each {@code #} in the values takes one number. */
        public Builder working(String key, double... numbers) {
            return working(key, List.of(), numbers);
        }

        /** The same, with texts for the numbered places. */
        public Builder working(String key, List<String> texts, double... numbers) {
            List<String> parts = measure.parts(key, texts.toArray());
            return working(Working.of(parts.get(0), parts.get(1), parts.get(2), numbers));
        }

        public Builder working(Working working) {
            workings.add(working);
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
