package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A table's headings, from one row or from two.
 *
 * @param lines the rows that they come from; none if there is no header
 */
public record Header(List<String> headings, List<Line> lines) {
    static final Header NONE = new Header(List.of(), List.of());

    static Header of(Line line) {
        return new Header(
                IntStream.range(0, Math.min(line.size(), Limits.TABLE_COLUMNS))
                        .mapToObj(c -> Cells.oneLine(line.cell(c)))
                        .toList(),
                List.of(line));
    }

    /** The header at an index, with the row above or below it where the two make headings together. */
    static Header around(List<Line> lines, int index, Vocabulary vocabulary) {
        Header alone = of(lines.get(index));
        Header below =
                index + 1 < lines.size() ? joined(lines.get(index), lines.get(index + 1), vocabulary, true) : null;
        Header above = index > 0 ? joined(lines.get(index - 1), lines.get(index), vocabulary, false) : null;
        return below != null ? below : above != null && !above.headings.equals(alone.headings) ? above : alone;
    }

    public boolean present() {
        return !headings.stream().allMatch(String::isEmpty);
    }

    public boolean repeatedBy(Line row) {
        return lines.stream().anyMatch(row::sameText);
    }

    /** With empty headings up to a width. */
    Header widened(int width) {
        return new Header(
                Stream.concat(headings.stream(), Stream.generate(() -> ""))
                        .limit(Math.max(width, headings.size()))
                        .toList(),
                lines);
    }

    /**
     * Null if the rows do not belong together.
     *
     * @param upperLeads whether the upper row is the one known to be a header, so that the lower must prove that it is no data
     */
    static @Nullable Header joined(Line upper, Line lower, Vocabulary vocabulary, boolean upperLeads) {
        if (lower.number() != upper.number() + 1
                || upper.hasFigures()
                || lower.hasFigures()
                || upper.sameText(lower)
                || upper.filled().anyMatch(cell -> cell.endsWith(":"))) {
            return null;
        }
        // One cell over several headings is a title, unless it is merged over only some of them.
        boolean title = !upperLeads
                && upper.filled().count() == 1
                && upper.has(0)
                && lower.size() > 1
                && (!upper.is(1, SheetCell.Mark.SPANNED) || upper.is(lower.size() - 1, SheetCell.Mark.SPANNED));
        List<String> headings = new ArrayList<>();
        boolean proven = false;
        String top = "";
        for (int column = 0; column < Math.min(Limits.TABLE_COLUMNS, Math.max(upper.size(), lower.size())); column++) {
            String bottom = Cells.oneLine(lower.cell(column));
            boolean twice = lower.filled()
                            .limit(Limits.TABLE_COLUMNS)
                            .filter(bottom::equals)
                            .count()
                    > 1;
            top = upper.is(column, SheetCell.Mark.SPANNED) || (twice && !upper.has(column))
                    ? top
                    : Cells.oneLine(upper.cell(column));
            boolean hint = hint(bottom);
            String both = top + " " + (hint && !bottom.matches("[(\\[].*") ? "(" + bottom + ")" : bottom);
            if (top.isEmpty()
                    || bottom.isEmpty()
                    || bottom.equalsIgnoreCase(top)
                    || Cells.bare(bottom).isEmpty()) {
                headings.add(top.isEmpty() || (title && bottom.isEmpty()) ? bottom : top);
                proven |= top.isEmpty() && vocabulary.meaning(bottom) != null;
            } else if (vocabulary.meaning(top + " " + bottom) != null && !hint) {
                headings.add(
                        title && Objects.equals(vocabulary.meaning(both), vocabulary.meaning(bottom)) ? bottom : both);
                proven = true;
            } else if (title) {
                headings.add(hint && vocabulary.meaning(both) != null ? both : bottom);
            } else if (hint || twice) {
                headings.add(
                        upperLeads || twice || vocabulary.meaning(both) != null || vocabulary.meaning(bottom) == null
                                ? both
                                : bottom);
                proven |= hint;
            } else if (vocabulary.meaning(top) != null && vocabulary.meaning(bottom) == null) {
                if (upperLeads) {
                    return null;
                }
                headings.add(bottom);
            } else {
                headings.add(bottom);
                proven |= vocabulary.meaning(top) == null && vocabulary.meaning(bottom) != null;
                if (upperLeads && vocabulary.meaning(top) != null) {
                    return null;
                }
            }
        }
        return proven || !upperLeads ? new Header(headings, List.of(upper, lower)) : null;
    }

    /** Whether a cell only qualifies the heading above it, as a unit does. */
    private static boolean hint(String cell) {
        return NumberColumn.unit(Cells.bare(cell)) != null
                || cell.matches(
                        "(?i)[(\\[]\\D*[)\\]]|y(es)?/no?|%|between failures|since last( failure)?|cum(ulative|\\.)?");
    }
}
