package org.growthline.logs.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.logs.Role;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.cells.SheetCell;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.TableFinder;
import org.growthline.logs.table.TotalLabels;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows inside a table that hold no event, such as totals, notes and repeated headers. A row with figures is skipped only for a definite
 * reason, and the user is asked about a doubtful one.
 */
final class Clutter {
    private static final Pattern FOOTER = Pattern.compile(
            "(?i)page \\d+.*|\\(?\\d+ (rows?|records?|items?|entries)\\b.*|(printed|generated|exported|form|rev(ision)?) .*|[\\p{L} ]{3,30}: .*");

    private final Columns columns;
    private final LogTable table;
    private final ReadingAccount account;
    private final int key;
    private final UsualRows usual;

    Clutter(Columns columns, ReadingAccount account) {
        this.columns = columns;
        this.table = columns.table();
        this.account = account;
        this.key = columns.index(columns.vocabulary().key());
        this.usual = new UsualRows(columns);
    }

    /** The rows that should hold events. */
    List<Line> sift() {
        List<Line> rows = table.rows();
        int last = rows.size() - 1;
        while (last >= 0 && (TotalLabels.opensWithLabel(rows.get(last)) || !placed(rows.get(last)))) {
            last--;
        }
        List<Line> kept = new ArrayList<>(rows.size());
        List<Line> doubtful = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            boolean atFoot = i >= Math.min(last, rows.size() - UsualRows.FOOT);
            String reason = reason(row, i > last, last >= 0, atFoot);
            if (reason != null) {
                account.skip(row, reason);
                continue;
            }
            kept.add(row);
            if (!coded(row) && (usual.unlike(row, atFoot) || (i == last && closes(row)))) {
                doubtful.add(row);
            } else {
                // A data row follows, so the rows above were not the table's foot. Only those that are shaped unlike
                // the data stay in doubt.
                doubtful.removeIf(earlier -> !usual.misfit(earlier));
                usual.add(row, coded(row));
            }
        }
        if (!doubtful.isEmpty() && columns.options().skipLines() == null) {
            String key = doubtful.size() == 1 ? "reader.unlikeRow" : "reader.unlikeRows";
            account.ask(LineNumbers.skipOrRead(
                    doubtful,
                    Words.of(
                            key,
                            LineNumbers.named(doubtful),
                            Cells.quoted(doubtful.get(0).toString()))));
        }
        return kept;
    }

    private boolean closes(Line row) {
        return columns.vocabulary() == Vocabulary.PLAIN
                && !columns.has(Role.COUNT)
                && row.filledColumns()
                        .noneMatch(column -> columns.describes(row, column) && !Codes.suggestsEnd(row.cell(column)))
                && row.filledColumns()
                        .anyMatch(column -> Codes.suggestsEnd(row.cell(column))
                                && (columns.role(column) != null || !Codes.workflow(row.cell(column))));
    }

    private boolean placed(Line row) {
        return key < 0 ? row.hasFigures() : columns.vocabulary().places(row.cell(key));
    }

    /** Whether a row has an event code or a class of its own, which no summary has. */
    private boolean coded(Line row) {
        String event = columns.cell(row, Role.EVENT);
        return (!Cells.missing(event) && (Codes.kind(event) != null || Codes.flag(event) != null))
                || Codes.classification(columns.cell(row, Role.CLASS)) != null
                || Codes.coded(columns.cell(row, Role.MODE)) != null
                || columns.endsInWords(row);
    }

    private @Nullable String reason(Line row, boolean below, boolean anyAbove, boolean atFoot) {
        if (!coded(row) && total(row, atFoot)) {
            return Words.of("skipped.total");
        }
        if (continues(row)) {
            return Words.of("skipped.mergedRow");
        }
        if (atFoot && !coded(row) && usual.filledDown(row)) {
            return Words.of("skipped.filledDown");
        }
        String opening = row.opening();
        if (opening.equals("#") || (opening.startsWith("# ") && !placed(row))) {
            return table.header().repeatedBy(row) ? Words.of("skipped.headerAgain") : TableFinder.COMMENT;
        }
        if (placed(row)) {
            return null;
        }
        if (table.header().repeatedBy(row)) {
            return Words.of("skipped.headerAgain");
        }
        if (row.filled().allMatch(cell -> Cells.bare(cell).isEmpty() || NumberColumn.unit(Cells.bare(cell)) != null)) {
            return Words.of("skipped.punctuationOrUnits");
        }
        if (anyAbove && row.filledColumns().allMatch(this::beside)) {
            return Words.of("skipped.besideTable");
        }
        // A form's rows may be numbered beforehand and left empty. Above the last event, such a row is more likely an
        // event whose time is missing.
        if (below && anyAbove && row.size() == 1 && opening.matches("\\d+") && columns.role(0) == null) {
            return Words.of("skipped.rowNumber");
        }
        if (below
                && anyAbove
                && row.filled().allMatch(cell -> FOOTER.matcher(cell).matches())) {
            return Words.of("skipped.footer");
        }
        return (below || columns.vocabulary() == Vocabulary.DATED) && note(row) ? Words.of("skipped.note") : null;
    }

    private boolean total(Line row, boolean atFoot) {
        if (row.is(key, SheetCell.Mark.TOTAL)
                || (!row.has(key) && row.filledColumns().anyMatch(column -> row.is(column, SheetCell.Mark.TOTAL)))) {
            return true;
        }
        if (columns.has(Role.COUNT) && TotalLabels.addsUp(columns.cell(row, Role.MODE))) {
            return true;
        }
        int label = row.filledColumns()
                .filter(column -> !row.startsWithDigit(column) && TotalLabels.label(row.cell(column)))
                .findFirst()
                .orElse(-1);
        if (label < 0) {
            return atFoot && usual.addedUpBy(row);
        }
        String mode = columns.cell(row, Role.MODE);
        boolean named = !mode.isEmpty() && label != columns.index(Role.MODE) && !NumberColumn.numeric(mode);
        boolean leads = row.cell(label).equals(row.opening()) || label == columns.index(Role.MODE);
        return label == key
                || (!named
                        && (!placed(row) || usual.lacking(row) || (leads && !TotalLabels.everyday(row.cell(label)))));
    }

    /** A record may be merged over two rows, with only its description running on. */
    private boolean continues(Line row) {
        return row.is(key, SheetCell.Mark.REPEATED)
                && row.filledColumns()
                        .allMatch(column -> row.is(column, SheetCell.Mark.REPEATED)
                                || columns.role(column) == null
                                || columns.role(column) == Role.NOTE);
    }

    /** Whether an empty column separates this one from all the columns that have a role. */
    private boolean beside(int column) {
        return IntStream.range(0, column)
                .anyMatch(gap -> table.heading(gap).isEmpty()
                        && table.profile(gap).empty()
                        && table.columns().skip(gap).allMatch(later -> columns.role(later) == null));
    }

    /** A sentence in a cell of its own. */
    private boolean note(Line row) {
        String text = row.opening();
        List<String> words = List.of(Cells.oneLine(text).split(" ", -1));
        long figures = words.stream().filter(Cells::hasDigit).count();
        return row.filled().count() == 1
                && words.size() > 1
                && !Cells.figure(words.get(0))
                && !Cells.date(text)
                && (text.contains(": ") || figures == 0 || (words.size() > 3 && 2 * figures < words.size()))
                && (row.has(0) || row.has(key))
                && !(row.has(columns.index(Role.MODE)) && !text.contains(": ") && words.size() < 6);
    }
}
