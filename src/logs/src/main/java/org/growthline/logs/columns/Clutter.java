package org.growthline.logs.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.cells.SheetCell;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.Tables;
import org.growthline.logs.table.TotalLabels;
import org.growthline.logs.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Tells the rows inside a table that hold no event. A row with figures needs a reason to be one, and a doubtful one is asked about. */
final class Clutter {
    private static final Pattern FOOTER = Pattern.compile(
            "(?i)page \\d+.*|\\(?\\d+ (rows?|records?|items?|entries)\\b.*|(printed|generated|exported|form|rev(ision)?) .*|[\\p{L} ]{3,30}: .*");

    private final Columns columns;
    private final LogTable table;
    private final ReadingAccount remarks;
    private final int key;
    private final UsualRows usual;

    Clutter(Columns columns, ReadingAccount remarks) {
        this.columns = columns;
        this.table = columns.table();
        this.remarks = remarks;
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
                remarks.skip(row, reason);
                continue;
            }
            kept.add(row);
            if (!coded(row) && (usual.unlike(row, atFoot) || (i == last && closes(row)))) {
                doubtful.add(row);
            } else {
                // What only follows a gap is doubted at the foot alone.
                doubtful.removeIf(earlier -> !usual.misfit(earlier));
                usual.add(row, coded(row));
            }
        }
        if (!doubtful.isEmpty() && columns.options().skipLines() == null) {
            remarks.ask(Question.of(
                    "skipLines",
                    LineNumbers.named(doubtful) + (doubtful.size() == 1 ? " is" : " are")
                            + " unlike the rows above, and could be a summary or the end of the test: "
                            + Cells.quoted(doubtful.get(0).toString()) + ".",
                    List.of(
                            Question.Option.of(
                                    doubtful.size() == 1 ? "Skip it" : "Skip them",
                                    "skipLines",
                                    LineNumbers.with(null, doubtful.stream().mapToInt(Line::number))),
                            Question.Option.of(
                                    doubtful.size() == 1 ? "Read it like the others" : "Read them like the others",
                                    "skipLines",
                                    ReadOptions.NONE))));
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
            return "a total";
        }
        if (continues(row)) {
            return "part of the merged row above";
        }
        if (atFoot && !coded(row) && usual.filledDown(row)) {
            return "a formula filled down past the last row";
        }
        String opening = row.opening();
        if (opening.equals("#") || (opening.startsWith("# ") && !placed(row))) {
            return table.header().repeatedBy(row) ? "the header again" : Tables.COMMENT;
        }
        if (placed(row)) {
            return null;
        }
        if (table.header().repeatedBy(row)) {
            return "the header again";
        }
        if (row.filled().allMatch(cell -> Cells.bare(cell).isEmpty() || NumberColumn.unit(Cells.bare(cell)) != null)) {
            return "only punctuation or units";
        }
        if (anyAbove && row.filledColumns().allMatch(this::beside)) {
            return "beside the table";
        }
        // A template's rows may be numbered beforehand. Above the last event, such a row has lost its time.
        if (below && anyAbove && row.size() == 1 && opening.matches("\\d+") && columns.role(0) == null) {
            return "only a row number";
        }
        if (below
                && anyAbove
                && row.filled().allMatch(cell -> FOOTER.matcher(cell).matches())) {
            return "a footer";
        }
        return (below || columns.vocabulary() == Vocabulary.DATED) && note(row) ? "a note" : null;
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

    /** Whether an empty column parts this one from all that have a role. */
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
