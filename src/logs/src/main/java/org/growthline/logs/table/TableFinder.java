package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.DateColumn;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.containers.Grid;
import org.growthline.program.Limits;
import org.growthline.program.Words;

/** Finds the table among a file's lines, and accounts for the lines above it. */
public final class TableFinder {
    static final String REQUESTED = Words.of("skipped.onRequest");
    public static final String COMMENT = Words.of("skipped.comment");
    public static final String ABOVE = Words.of("skipped.aboveTable");

    private TableFinder() {}

    public static LogTable find(Grid grid, ReadOptions options, Vocabulary vocabulary, ReadingAccount account) {
        if (grid.lines().isEmpty()) {
            throw Grid.refusal(Words.of("reader.emptyFile"));
        }
        grid.notes().forEach(account::note);
        grid.lines().stream()
                .filter(Line::hasLongestCell)
                .findFirst()
                .ifPresent(line ->
                        account.note(Words.of("reader.cellsCut", Figures.exact(Line.LONGEST_CELL), line.number())));
        BitSet unwanted = LineNumbers.parse(options.skipLines());
        grid.lines().stream()
                .filter(line -> unwanted.get(line.number()))
                .forEach(line -> account.skip(line, REQUESTED));
        List<Line> lines = unwanted.isEmpty()
                ? grid.lines()
                : grid.lines().stream()
                        .filter(line -> !unwanted.get(line.number()))
                        .toList();
        Integer chosen = options.headerLine();
        int index = chosen != null ? chosen(lines, chosen) : search(lines, vocabulary);
        Header header = index < 0 ? Header.NONE : Header.around(lines, index, vocabulary);
        int top = index < 0
                ? (vocabulary == Vocabulary.TRIALS ? 0 : firstRow(lines))
                : lines.indexOf(header.lines().get(0));
        List<Line> above = lines.subList(0, top);
        List<Line> rows = withoutDittos(lines.subList(top + header.lines().size(), lines.size()));
        header.lines().forEach(line -> account.enter(line, Fate.HEADER));
        above.forEach(line -> account.skip(line, ABOVE));
        if (chosen == null && options.skipLines() == null) {
            doubtAbove(above, rows, account);
        }
        return new LogTable(grid, header, rows, Layout.ROWS);
    }

    private static int chosen(List<Line> lines, int number) {
        int index = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).number() == number)
                .findFirst()
                .orElse(-1);
        if (index < 0 && number != 0) {
            throw new InvalidInputException("headerLine", Words.of("reader.headerLineEmpty", number));
        }
        return index;
    }

    /** The index of the header, or -1: by its known headings, or else by standing over the first row. */
    private static int search(List<Line> lines, Vocabulary vocabulary) {
        int own = vocabulary == Vocabulary.TRIALS ? trialHeader(lines) : -1;
        if (own >= 0
                || (vocabulary == Vocabulary.TRIALS
                        && lines.stream()
                                .limit(1)
                                .flatMap(Line::filled)
                                .anyMatch(cell -> Codes.result(cell) != null))) {
            return own;
        }
        int dated = vocabulary == Vocabulary.DATED ? datedHeader(lines) : -1;
        int known = dated >= 0 ? dated : Headings.find(lines);
        if (known < 0) {
            known = Headings.find(
                    lines, line -> Headings.known(line) == line.filled().count() || Headings.known(line) > 1);
        }
        int first = firstRow(lines);
        if (known >= 0 && !title(lines, known)) {
            return known;
        }
        // A row of words as wide as the data is a header whose words are unknown; a narrower one is a title.
        int over = first - 1;
        while (over >= 0 && Cells.bare(lines.get(over).toString()).isEmpty()) {
            over--;
        }
        return over >= 0
                        && (first == lines.size()
                                || lines.get(over).filled().count()
                                        >= Math.min(2, lines.get(first).filled().count()))
                        && !lines.get(over).hasFigures()
                ? over
                : -1;
    }

    /** Whether one known word stands over a table that it does not head: one of several figures to a row, or one with a wider header of its own. */
    private static boolean title(List<Line> lines, int index) {
        List<Line> below = lines.subList(index + 1, Math.min(lines.size(), index + 21));
        return lines.get(index).width() == 1
                && !below.isEmpty()
                && (2
                                        * below.stream()
                                                .filter(row -> row.filled()
                                                                .filter(Cells::figure)
                                                                .count()
                                                        > 1)
                                                .count()
                                > below.size()
                        || (below.size() > 1
                                && below.get(0).filled().count() > 1
                                && !below.get(0).hasFigures()
                                && below.get(1).size() > 1));
    }

    /**
     * A row of trials may have no figure, and may have words such as Success that could be headings too. So the header is the first of the rows with the
     * most known headings.
     */
    private static int trialHeader(List<Line> lines) {
        int best = -1;
        long most = 0;
        for (int i = 0; i < Math.min(lines.size(), Headings.SEARCHED); i++) {
            Line line = lines.get(i);
            long known = line.filled()
                    .limit(Limits.TABLE_COLUMNS)
                    .map(Headings::trialMeaning)
                    .filter(Objects::nonNull)
                    .count();
            if (known > most
                    && !line.hasFigures()
                    && (line.filled()
                                    .anyMatch(cell -> Codes.result(cell) == null && Headings.trialMeaning(cell) != null)
                            || (i + 1 < lines.size() && headsCounts(line, lines.get(i + 1))))) {
                best = i;
                most = known;
            }
        }
        return best;
    }

    /** Whether words such as Pass and Fail stand over numbers, as no trial's result does. */
    private static boolean headsCounts(Line line, Line below) {
        int[] results = line.filledColumns()
                .filter(column -> Codes.result(line.cell(column)) != null)
                .toArray();
        return results.length > 1 && IntStream.of(results).allMatch(below::startsWithDigit);
    }

    /** A wide report's headings may be numbers or dates, which a log's never are. */
    private static int datedHeader(List<Line> lines) {
        int best = -1;
        long most = 0;
        for (int i = 0; i < Math.min(lines.size(), Headings.SEARCHED); i++) {
            Line line = lines.get(i);
            List<Role> roles = line.filled()
                    .limit(Limits.TABLE_COLUMNS)
                    .map(Headings::datedMeaning)
                    .filter(Objects::nonNull)
                    .map(Headings.Meaning::role)
                    .toList();
            long dates = line.filled()
                    .limit(Limits.TABLE_COLUMNS)
                    .filter(DateColumn::looksLikeDate)
                    .count();
            boolean heads = dates == 0
                    ? roles.contains(Role.DATE) && line.filled().count() > 1
                    : roles.equals(List.of(Role.UNIT)) && dates == line.filled().count() - 1;
            if (heads && roles.size() > most) {
                best = i;
                most = roles.size();
            }
        }
        return best;
    }

    /** The first line with figures that is no label with its value, such as "Test hours: 400". */
    private static int firstRow(List<Line> lines) {
        List<Line> figured = lines.stream().filter(Line::hasFigures).limit(1000).toList();
        boolean ledByFigures = 2
                        * figured.stream()
                                .filter(line -> Cells.figure(line.opening()))
                                .count()
                > figured.size();
        return figured.stream()
                .filter(line -> !line.opening().startsWith("#")
                        && (Cells.figure(line.opening())
                                || (!ledByFigures && !line.opening().endsWith(":"))))
                .findFirst()
                .map(lines::indexOf)
                .orElse(Math.min(1, lines.size()));
    }

    /** Lines above the header that are shaped like the rows below it may be rows too. */
    private static void doubtAbove(List<Line> above, List<Line> rows, ReadingAccount account) {
        Set<List<Integer>> shapes = rows.stream()
                .limit(100)
                .filter(Line::hasFigures)
                .map(TableFinder::figures)
                .collect(Collectors.toSet());
        List<Line> alike = above.stream()
                .filter(line -> line.hasFigures()
                        && (Cells.figure(line.opening())
                                ? shapes.isEmpty() || shapes.contains(figures(line))
                                : line.filled().count() > 2
                                        && !line.opening().endsWith(":")
                                        && shapes.contains(figures(line))
                                        && Headings.known(line) == 0))
                .toList();
        if (!alike.isEmpty()) {
            int first = above.indexOf(alike.get(0));
            account.ask(Question.of(
                    "headerLine",
                    Words.of(
                            "reader.dataAboveHeader",
                            LineNumbers.named(alike),
                            Cells.quoted(alike.get(0).toString())),
                    List.of(
                            Question.Option.of(
                                    Words.of("reader.skipAboveHeader"),
                                    "skipLines",
                                    LineNumbers.with(null, alike.stream().mapToInt(Line::number))),
                            Question.Option.of(
                                    Words.of("reader.tableBeginsThere"),
                                    "headerLine",
                                    Integer.toString(
                                            first > 0
                                                            && above.get(first - 1)
                                                                            .size()
                                                                    >= alike.get(0)
                                                                            .size()
                                                    ? above.get(first - 1).number()
                                                    : 0)))));
        }
    }

    private static List<Integer> figures(Line line) {
        return line.filledColumns()
                .limit(Limits.TABLE_COLUMNS)
                .filter(column -> Cells.figure(line.cell(column)))
                .boxed()
                .toList();
    }

    private static List<Line> withoutDittos(List<Line> rows) {
        List<Line> filled = new ArrayList<>(rows);
        long copied = 0;
        for (int i = 1; i < filled.size(); i++) {
            Line row = filled.get(i);
            Line above = filled.get(i - 1);
            if (row.hasDitto()) {
                filled.set(
                        i,
                        row.with(IntStream.range(0, row.width())
                                .mapToObj(column ->
                                        Cells.ditto(row.cell(column)) ? above.sheetCell(column) : row.sheetCell(column))
                                .toList()));
                copied += filled.get(i).characters();
            }
            if (copied > Limits.BYTES) {
                throw Limits.tooWide();
            }
        }
        return filled;
    }
}
