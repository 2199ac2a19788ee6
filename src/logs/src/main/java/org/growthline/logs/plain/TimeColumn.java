package org.growthline.logs.plain;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.engine.Magnitudes;
import org.growthline.logs.Choices.Decimal;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.IntervalCell;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.TimeDoubts;
import org.growthline.logs.table.LogTable;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Reads the column of test time as it is written: numbers, or the ends of intervals. */
final class TimeColumn {
    private static final Pattern DIGITS_FIRST = Pattern.compile("\\d[\\d.]*");

    private static final Pattern SCALED = Pattern.compile("(?i)[x×] ?10|thousand|hundred|1,?000s|h+\\.mm");

    private final Columns columns;
    private final ReadingAccount account;
    private final List<Line> lines;
    private final int column;
    private final NumberColumn times;
    private final NumberColumn starts;
    private final String unit;
    private final boolean endsWithNegativeGap;

    /** {@code elsewhere} is the decimal mark that another column proves. */
    TimeColumn(Columns columns, PhaseContext context, @Nullable Decimal elsewhere, ReadingAccount account) {
        this.columns = columns;
        this.account = account;
        this.lines = columns.table().rows();
        this.column = columns.index(Role.TIME);
        // Among exact times, a range is a guess and no interval.
        boolean spans = columns.profile(Role.TIME).spans();
        this.times = new NumberColumn(lines.stream()
                .map(line -> {
                    IntervalCell span = spans ? IntervalCell.of(line.cell(column)) : null;
                    return span != null
                            ? span.to()
                            : line.cell(column).endsWith("+")
                                    ? line.cell(column)
                                            .substring(0, line.cell(column).length() - 1)
                                    : line.figure(column);
                })
                .toList());
        this.starts = !spans
                ? NumberColumn.of(lines, columns.index(Role.START))
                : new NumberColumn(lines.stream()
                        .map(line -> IntervalCell.of(line.cell(column)))
                        .map(span -> span == null ? "" : span.from())
                        .toList());
        times.settle(
                columns.options().decimal(),
                elsewhere,
                columns.table().grid().separator() != Separator.SEMICOLON,
                requireNonNullElse(context.endTime(), 0.0));
        starts.follow(times);
        String headed = columns.unit(column);
        this.unit = headed != null
                ? headed
                : IntStream.range(0, lines.size())
                        .mapToObj(times::suffix)
                        .filter(s -> !s.isEmpty() && !s.equals("%"))
                        .findFirst()
                        .orElse("");
        String wanted = context.unit() == null ? null : NumberColumn.unit(context.unit());
        if (wanted != null && !unit.isEmpty() && !unit.equals(wanted) && !columns.chosen(Role.TIME)) {
            account.ask(TimeDoubts.which(
                    columns, Words.of("logTimes.otherUnit", unit, context.unit()), TimeDoubts.candidates(columns)));
        }
        if (SCALED.matcher(columns.name(Role.TIME)).find() && !columns.chosen(Role.TIME)) {
            account.ask(TimeDoubts.which(
                    columns,
                    Words.of("logTimes.scaled", Cells.quoted(columns.name(Role.TIME))),
                    TimeDoubts.candidates(columns)));
        }
        boolean negative = lines.size() > 1
                && times.value(lines.size() - 1) < 0
                && IntStream.range(0, lines.size() - 1).allMatch(i -> times.value(i) >= 0);
        TimeBase stated = TimeBases.stated(columns);
        if (negative && stated == null) {
            throw new Unanswered(Question.of("times", Words.of("logTimes.lastIsNegative"), TimeBase.BETWEEN));
        }
        this.endsWithNegativeGap = negative && stated == TimeBase.BETWEEN;
    }

    /** Whether a time is marked as one at which nothing failed: by a plus after it, or a minus before the last gap. */
    boolean marksEnd(int row) {
        return (endsWithNegativeGap && row == lines.size() - 1)
                || (lines.get(row).cell(column).endsWith("+") && !Double.isNaN(times.value(row)));
    }

    void read(int row, Entry entry) {
        entry.writtenTime = entry.line.cell(column);
        double time = marksEnd(row) ? Math.abs(times.value(row)) : times.value(row);
        String fault = fault(entry.line, time, times.suffix(row));
        if (fault == null) {
            entry.time = time;
            entry.from = starts.value(row);
        } else if (entry.excluded == null && entry.kind != Codes.Kind.NOTHING) {
            account.refuse(entry.line, fault);
        }
    }

    private @Nullable String fault(Line line, double time, String suffix) {
        String cell = line.cell(column);
        if (Cells.missing(cell)) {
            return cell.isEmpty() ? Words.of("logTimes.missing") : Words.of("logTimes.placeholder", Cells.quoted(cell));
        }
        if (Double.isNaN(time) || suffix.equals("%") || Math.abs(time) > Magnitudes.LARGEST) {
            return Cells.date(cell)
                    ? Words.of("logTimes.isADate", Cells.quoted(cell))
                    : Words.of("logTimes.notANumber", Cells.quoted(cell));
        }
        if (!suffix.isEmpty() && !suffix.equals(unit)) {
            return Words.of("logTimes.mixedUnits", Cells.quoted(cell), suffix, unit);
        }
        if (time < 0) {
            return Words.of("logTimes.negative", Cells.quoted(cell));
        }
        return split(line) ? Words.of("logTimes.splitByComma", Cells.quoted(cell + "," + line.cell(column + 1))) : null;
    }

    private boolean split(Line line) {
        LogTable table = columns.table();
        int width = table.header().lines().stream().mapToInt(Line::width).max().orElse(Integer.MAX_VALUE);
        return table.grid().separator() == Separator.COMMA
                && table.layout() == Layout.ROWS
                && line.width() > width
                && DIGITS_FIRST.matcher(line.cell(column + 1)).matches()
                && (line.size() > width
                        || line.width()
                                > lines.stream()
                                        .limit(20)
                                        .mapToInt(Line::width)
                                        .min()
                                        .orElse(0));
    }
}
