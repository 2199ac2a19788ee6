package org.growthline.web.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.program.Tone;
import org.jspecify.annotations.Nullable;

/** A table for a page, a review or a spreadsheet. */
public record Table(String caption, List<Column> columns, List<List<Cell>> rows) {

    /** A heading, and whether its column is set flush right. */
    public record Column(String heading, boolean numeric) {}

    /** A cell with its style class, which is slow to work out in a template. */
    public record Styled(String text, String css, @Nullable Tone tone) {}

    public List<List<Styled>> styledRows() {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> styled(row.get(i), columns.get(i)))
                        .toList())
                .toList();
    }

    private static Styled styled(Cell cell, Column column) {
        return new Styled(cell.text(), column.numeric() ? "n" : cell.brief() ? "whole" : "", cell.tone());
    }

    public static Builder of(String caption, String... headings) {
        return of(caption, List.of(headings));
    }

    public static Builder of(String caption, List<String> headings) {
        return new Builder(caption, headings);
    }

    /** Collects rows. A column that holds a number is numeric, and one that holds nothing is dropped. */
    public static final class Builder {
        private final String caption;
        private final List<String> headings;
        private final List<List<Cell>> rows = new ArrayList<>();

        private Builder(String caption, List<String> headings) {
            this.caption = caption;
            this.headings = headings;
        }

        public Builder row(Cell... cells) {
            return row(List.of(cells));
        }

        public Builder row(List<Cell> cells) {
            if (cells.size() != headings.size()) {
                throw new IllegalArgumentException("Expected " + headings.size() + " cells in " + caption);
            }
            rows.add(List.copyOf(cells));
            return this;
        }

        public boolean isEmpty() {
            return rows.isEmpty();
        }

        public Table build() {
            return keeping(column -> rows.isEmpty() || rows.stream().anyMatch(row -> filled(row.get(column))));
        }

        /** With every column, for a file that other programs read. */
        public Table buildWhole() {
            return keeping(column -> true);
        }

        private static boolean filled(Cell cell) {
            return !cell.text().isEmpty() && !cell.text().equals(Figures.ABSENT);
        }

        private Table keeping(IntPredicate keep) {
            int[] kept = IntStream.range(0, headings.size()).filter(keep).toArray();
            List<Column> columns = IntStream.of(kept).mapToObj(this::column).toList();
            UnaryOperator<List<Cell>> narrowed = row -> kept.length == row.size()
                    ? row
                    : IntStream.of(kept).mapToObj(row::get).toList();
            return new Table(caption, columns, rows.stream().map(narrowed).toList());
        }

        private Column column(int index) {
            boolean numeric = rows.stream().anyMatch(row -> row.get(index).numeric());
            return new Column(headings.get(index), numeric);
        }
    }
}
