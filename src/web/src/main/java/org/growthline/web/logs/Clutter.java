package org.growthline.web.logs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the rows inside a table that hold no event. Anything doubtful is left in, to be refused by line. */
final class Clutter {
    private static final Pattern SUMMARY = Pattern.compile(
            "(grand |sub ?)?(totals?|sum|summe|gesamt|count|average|mean)( (of|test|operating|number|rows|records|failures?|events?|hours|miles|time))*\\s*([:=].*|\\(.*|[\\d.,]+( \\p{L}+)?)?",
            Pattern.CASE_INSENSITIVE);

    private Clutter() {}

    static boolean summary(Line row) {
        for (int column = 0; column < row.size(); column++) {
            String cell = row.cell(column);
            if (!cell.isEmpty()) {
                return Character.isLetter(cell.charAt(0))
                        && SUMMARY.matcher(cell).matches();
            }
        }
        return false;
    }

    /** The rows that should hold events; the others are added to {@code skipped}. */
    static List<Line> remove(LogTable table, Columns columns, List<Skipped> skipped) {
        List<Line> rows = table.rows();
        int time = columns.index(Role.TIME);
        int last = rows.size() - 1;
        while (last >= 0
                && (summary(rows.get(last))
                        || !NumberColumn.numeric(rows.get(last).cell(time)))) {
            last--;
        }
        List<Line> kept = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            String reason = reason(table, columns, row, i == 0, i > last);
            // A template's rows may be numbered beforehand. Above the last event, such a row has lost its time.
            if (reason == null
                    && last >= 0
                    && i > last
                    && row.size() == 1
                    && row.cell(0).matches("\\d+")
                    && Stream.of(Role.values()).noneMatch(role -> columns.index(role) == 0)) {
                reason = "only a row number";
            }
            if (reason == null) {
                kept.add(row);
            } else {
                skipped.add(Skipped.of(row, reason));
            }
        }
        if (kept.size() > Limits.ROWS) {
            throw Limits.tooManyRows();
        }
        return kept;
    }

    private static @Nullable String reason(
            LogTable table, Columns columns, Line row, boolean first, boolean belowTable) {
        String time = row.cell(columns.index(Role.TIME));
        if (summary(row) && Codes.classification(row.cell(columns.index(Role.CLASS))) == null) {
            return "a total";
        }
        if (!time.isEmpty() && Character.isDigit(time.charAt(0)) && !belowTable) {
            return null;
        }
        if (table.header() != null && row.sameText(table.header())) {
            return "the header again";
        }
        if (row.filled().allMatch(cell -> Cells.bare(cell).isEmpty())) {
            return "only punctuation";
        }
        if (first
                && row.filled()
                        .allMatch(cell -> Cells.bare(cell).isEmpty()
                                || NumberColumn.unit(Cells.bare(cell)) != null
                                || cell.matches("[(\\[]\\D*[)\\]]"))) {
            return "a row of units";
        }
        if (NumberColumn.numeric(time)) {
            return null;
        }
        String opening = row.filled().findFirst().orElse("");
        if (opening.equals("#") || opening.startsWith("# ")) {
            return "a comment";
        }
        if (belowTable
                && row.filled().count() == 1
                && (opening.contains(": ")
                        || opening.chars().filter(c -> c == ' ').count() > 2
                        || opening.chars().noneMatch(Character::isDigit))
                && opening.contains(" ")
                && !Cells.date(opening)
                && (row.cell(0).equals(opening) || !time.isEmpty())
                && columns.index(Role.MODE) != 0) {
            return "a note below the table";
        }
        return null;
    }
}
