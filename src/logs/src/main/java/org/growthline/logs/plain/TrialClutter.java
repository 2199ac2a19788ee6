package org.growthline.logs.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.TableFinder;
import org.growthline.logs.table.TotalLabels;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a one-shot system's table that are neither a trial nor a configuration. The user is asked about a row that may only add up others. */
final class TrialClutter {

    private TrialClutter() {}

    /** The rows that should hold trials. */
    static List<Line> sift(LogTable table, ReadOptions options, ReadingAccount account) {
        List<Line> kept = new ArrayList<>();
        for (Line row : table.rows()) {
            String reason = reason(table, row);
            if (reason == null) {
                kept.add(row);
            } else {
                account.skip(row, reason);
            }
        }
        if (options.skipLines() == null) {
            List<Line> foot = labelledFoot(kept);
            if (foot.isEmpty()) {
                doubtTotals(tallies(kept), account);
            } else {
                doubt(foot, foot.size() == 1 ? "trialLogs.labelledRow" : "trialLogs.labelledRows", account);
            }
        }
        return kept;
    }

    /** Asks about the rows whose numbers are the sums of all the others, of all above, or of those since the last such row. */
    static void doubtSums(List<Line> rows, double[] trials, double[] failures, ReadingAccount account) {
        Tally all = new Tally(
                rows.size(),
                DoubleStream.of(trials).sum(),
                DoubleStream.of(failures).sum());
        Tally above = Tally.NONE;
        Tally run = Tally.NONE;
        List<Line> sums = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Tally own = new Tally(1, trials[i], failures[i]);
            boolean labelled =
                    TotalLabels.everyday(rows.get(i).opening()) || !rows.get(i).has(0);
            if (Stream.of(above, run, new Tally(all.rows - 1, all.trials - own.trials, all.failures - own.failures))
                    .anyMatch(sum -> sum.rows > (labelled ? 0 : 1)
                            && sum.trials > 0
                            && sum.trials == own.trials
                            && sum.failures == own.failures)) {
                sums.add(rows.get(i));
                run = Tally.NONE;
            } else {
                above = above.plus(own);
                run = run.plus(own);
            }
        }
        doubtTotals(sums, account);
    }

    private record Tally(int rows, double trials, double failures) {
        static final Tally NONE = new Tally(0, 0, 0);

        Tally plus(Tally other) {
            return new Tally(rows + other.rows, trials + other.trials, failures + other.failures);
        }
    }

    /** The last rows that hold only a label and a figure, where every row above has a number. */
    private static List<Line> labelledFoot(List<Line> rows) {
        int from = rows.size();
        while (from > 0
                && rows.get(from - 1).filled().count() == 2
                && !Cells.hasDigit(rows.get(from - 1).opening())
                && rows.get(from - 1).startsWithDigit(rows.get(from - 1).size() - 1)) {
            from--;
        }
        return from > 0 && rows.stream().limit(from).allMatch(row -> !row.has(0) || Cells.hasDigit(row.cell(0)))
                ? rows.subList(from, rows.size())
                : List.of();
    }

    /** The last rows that hold only a result, and how often it stands above them, where the rows above have no number. */
    private static List<Line> tallies(List<Line> rows) {
        int from = rows.size();
        while (from > 0
                && rows.get(from - 1).filled().count() == 2
                && Codes.result(rows.get(from - 1).opening()) != null
                && rows.get(from - 1).cell(rows.get(from - 1).size() - 1).matches("\\d{1,7}")) {
            from--;
        }
        List<Line> above = rows.subList(0, from);
        return rows.subList(from, rows.size()).stream()
                .filter(row -> !above.isEmpty())
                .limit(TrialResult.values().length)
                .filter(row -> Integer.parseInt(row.cell(row.size() - 1))
                        == above.stream()
                                .filter(one -> one.filled()
                                        .anyMatch(cell -> Codes.result(cell) == Codes.result(row.opening())))
                                .count())
                .toList();
    }

    private static void doubtTotals(List<Line> sums, ReadingAccount account) {
        doubt(sums, sums.size() == 1 ? "trialLogs.sumRow" : "trialLogs.sumRows", account);
    }

    private static void doubt(List<Line> lines, String questionKey, ReadingAccount account) {
        if (!lines.isEmpty()) {
            account.ask(LineNumbers.skipOrRead(
                    lines,
                    Words.of(
                            questionKey,
                            LineNumbers.named(lines),
                            Cells.quoted(lines.get(0).toString()))));
        }
    }

    private static @Nullable String reason(LogTable table, Line row) {
        String opening = row.opening();
        if (table.header().repeatedBy(row)) {
            return Words.of("skipped.headerAgain");
        }
        if (opening.equals("#") || opening.startsWith("# ")) {
            return TableFinder.COMMENT;
        }
        if ((TotalLabels.opensWithLabel(row) && row.has(0))
                || (TotalLabels.addsUp(opening) && row.filled().noneMatch(cell -> Codes.result(cell) != null))) {
            return Words.of("skipped.total");
        }
        if (row.filled().allMatch(cell -> Cells.bare(cell).isEmpty())) {
            return Words.of("skipped.punctuation");
        }
        // A lone sentence is a note only in a table of several columns, where it cannot be a result.
        return table.width() > 1
                        && row.size() == 1
                        && opening.contains(" ")
                        && Codes.result(opening) == null
                        && (opening.contains(": ") || opening.length() > 25)
                ? Words.of("skipped.note")
                : null;
    }
}
