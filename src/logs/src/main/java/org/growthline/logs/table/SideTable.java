package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.program.Words;

/**
 * A table of modes and their fix effectiveness, beside or below a log, and the log without it.
 *
 * @param rows each with the mode and then its effectiveness
 * @param heading that of the effectiveness
 */
public record SideTable(LogTable log, List<Line> rows, String heading) {
    public static SideTable of(LogTable table, ReadingAccount account) {
        List<String> headings = table.header().headings();
        int fef = last(headings, Role.FEF);
        int mode = last(headings, Role.MODE);
        if (mode > 0 && mode < fef && fef - mode <= 2 && standsApart(table, mode, fef)) {
            return beside(table, mode, fef, account);
        }
        for (int i = 0; i < table.rows().size(); i++) {
            Line row = table.rows().get(i);
            List<String> cells = row.size() > 30 || row.filledColumns().anyMatch(row::startsWithDigit)
                    ? List.of()
                    : IntStream.range(0, row.size()).mapToObj(row::cell).toList();
            if (last(cells, Role.FEF) >= 0
                    && last(cells, Role.MODE) >= 0
                    && last(cells, Role.TIME) < 0
                    && !table.header().repeatedBy(row)) {
                return below(table, i, last(cells, Role.MODE), last(cells, Role.FEF), account);
            }
        }
        return new SideTable(table, List.of(), "");
    }

    /** Whether the columns from a mode's on are a table of their own, so that an FEF belongs to that mode and not to its row. */
    private static boolean standsApart(LogTable table, int mode, int fef) {
        List<String> headings = table.header().headings();
        boolean secondModes = last(headings.subList(0, mode), Role.MODE) >= 0;
        boolean afterGap =
                table.profile(mode - 1).empty() && table.heading(mode - 1).isEmpty();
        if (!afterGap) {
            return secondModes && listsOnce(table, mode) && fef == headings.size() - 1;
        }
        return last(headings.subList(mode, headings.size()), Role.TIME) < 0
                && (secondModes || (listsOnce(table, mode) && last(headings.subList(0, mode), Role.CLASS) < 0));
    }

    /** Whether a column names each mode once, in fewer rows than the log has. */
    private static boolean listsOnce(LogTable table, int column) {
        List<String> names = table.profile(column).sample();
        return names.size() < table.rows().size()
                && names.stream().distinct().count() == names.size()
                && table.rows().subList(0, names.size()).stream().allMatch(row -> row.has(column));
    }

    private static SideTable beside(LogTable table, int mode, int fef, ReadingAccount account) {
        List<Line> side = table.rows().stream()
                .filter(row -> row.has(mode) || row.has(fef))
                .toList();
        side.forEach(row -> account.enter(row, Fate.EFFECTIVENESS));
        List<Line> log = new ArrayList<>();
        for (Line row : table.rows()) {
            if (row.filledColumns().anyMatch(column -> column < mode)) {
                log.add(row.with(
                        IntStream.range(0, mode).mapToObj(row::sheetCell).toList()));
            } else {
                account.skip(row, Words.of("skipped.besideTable"));
            }
        }
        account.note(Words.of("layouts.sideTable", Cells.quoted(table.name(mode))));
        return new SideTable(
                new LogTable(
                        table.grid(),
                        new Header(
                                table.header().headings().subList(0, mode),
                                table.header().lines()),
                        log,
                        table.layout()),
                pairs(side, mode, fef),
                table.heading(fef));
    }

    private static SideTable below(LogTable table, int index, int mode, int fef, ReadingAccount account) {
        Line header = table.rows().get(index);
        List<Line> side = table.rows().subList(index + 1, table.rows().size()).stream()
                .takeWhile(row -> row.has(mode) && row.size() <= header.size() && !TotalLabels.opensWithLabel(row))
                .toList();
        account.enter(header, Fate.HEADER);
        side.forEach(row -> account.enter(row, Fate.EFFECTIVENESS));
        return new SideTable(
                table.only(Stream.concat(
                                table.rows().subList(0, index).stream(),
                                table.rows().stream().skip(index + 1L + side.size()))
                        .toList()),
                pairs(side, mode, fef),
                header.cell(fef));
    }

    private static List<Line> pairs(List<Line> rows, int mode, int fef) {
        return rows.stream()
                .map(row -> row.with(List.of(row.sheetCell(mode), row.sheetCell(fef))))
                .toList();
    }

    private static int last(List<String> headings, Role role) {
        return IntStream.range(0, headings.size())
                .filter(column -> Headings.means(headings.get(column), meaning -> meaning.role() == role))
                .max()
                .orElse(-1);
    }
}
