package org.growthline.logs.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.Tables;
import org.growthline.logs.table.TotalLabels;
import org.jspecify.annotations.Nullable;

/** Tells the rows of a one-shot system's table that are no trial or configuration. One that only adds up others is asked about. */
final class TrialClutter {
    private static final String SUM = "the sum of other rows";

    private TrialClutter() {}

    /** The rows that should hold trials. */
    static List<Line> sift(LogTable table, ReadOptions options, ReadingAccount remarks) {
        List<Line> kept = new ArrayList<>();
        for (Line row : table.rows()) {
            String reason = reason(table, row);
            if (reason == null) {
                kept.add(row);
            } else {
                remarks.skip(row, reason);
            }
        }
        if (options.skipLines() == null) {
            List<Line> foot = labelledFoot(kept);
            if (foot.isEmpty()) {
                doubt(tallies(kept), SUM, remarks);
            } else {
                doubt(foot, "a label and a figure", remarks);
            }
        }
        return kept;
    }

    /** Asks about the rows whose numbers are the sums of all the others, of all above, or of those since the last such row. */
    static void doubtSums(List<Line> rows, double[] trials, double[] failures, ReadingAccount remarks) {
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
        doubt(sums, SUM, remarks);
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

    private static void doubt(List<Line> sums, String what, ReadingAccount remarks) {
        if (!sums.isEmpty()) {
            boolean one = sums.size() == 1;
            remarks.ask(Question.of(
                    "skipLines",
                    LineNumbers.named(sums) + (one ? " has " : " have ") + what + ", and could be a total: "
                            + Cells.quoted(sums.get(0).toString()) + ".",
                    List.of(
                            Question.Option.of(
                                    one ? "Skip it" : "Skip them",
                                    "skipLines",
                                    LineNumbers.with(null, sums.stream().mapToInt(Line::number))),
                            Question.Option.of(
                                    one ? "Read it like the others" : "Read them like the others",
                                    "skipLines",
                                    ReadOptions.NONE))));
        }
    }

    private static @Nullable String reason(LogTable table, Line row) {
        String opening = row.opening();
        if (table.header().repeatedBy(row)) {
            return "the header again";
        }
        if (opening.equals("#") || opening.startsWith("# ")) {
            return Tables.COMMENT;
        }
        if ((TotalLabels.opensWithLabel(row) && row.has(0))
                || (TotalLabels.addsUp(opening) && row.filled().noneMatch(cell -> Codes.result(cell) != null))) {
            return "a total";
        }
        if (row.filled().allMatch(cell -> Cells.bare(cell).isEmpty())) {
            return "only punctuation";
        }
        // A lone sentence is a note only in a table of several columns, where it cannot be a result.
        return table.width() > 1
                        && row.size() == 1
                        && opening.contains(" ")
                        && Codes.result(opening) == null
                        && (opening.contains(": ") || opening.length() > 25)
                ? "a note"
                : null;
    }
}
