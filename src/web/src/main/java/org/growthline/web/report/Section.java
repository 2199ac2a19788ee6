package org.growthline.web.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One part of a report, with everything already worded and rounded. Pages show sections, reviews freeze them, and spreadsheets export them.
 *
 * @param lead the section's answer, in a sentence
 * @param remarks small print
 */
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

    public static Builder of(String id, String title) {
        return new Builder(id, title);
    }

    /** Collects a section's parts. */
    public static final class Builder {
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

        private Builder(String id, String title) {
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

        public Builder note(String text) {
            notes.add(Note.plain(text));
            return this;
        }

        public Builder warning(String text) {
            notes.add(Note.warning(text));
            return this;
        }

        public Builder fact(Term term, String value, String detail) {
            facts.add(Fact.of(term, value, detail));
            return this;
        }

        public Builder fact(String label, String value, String detail) {
            facts.add(Fact.of(label, value, detail));
            return this;
        }

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder table(Table.Builder table) {
            tables.add(table.build());
            return this;
        }

        public Builder remark(String text) {
            remarks.add(text);
            return this;
        }

        public Builder working(String result, String formula, String pattern, double... numbers) {
            workings.add(Working.of(result, formula, pattern, numbers));
            return this;
        }

        public Section build() {
            return new Section(
                    id,
                    title,
                    badge,
                    lead,
                    List.copyOf(notes),
                    List.copyOf(facts),
                    List.copyOf(charts),
                    List.copyOf(tables),
                    List.copyOf(remarks),
                    List.copyOf(workings));
        }
    }
}
