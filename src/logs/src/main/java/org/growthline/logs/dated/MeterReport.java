package org.growthline.logs.dated;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.attempt.Interpreter;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.cells.CellWords;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.DateColumn;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.BrokenCells;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.Exclusions;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.MeterReading;

/** Reads a meter report: a row for each reading, a column for each unit, or a column for each date. */
public final class MeterReport {
    public static final List<Role> ROLES = List.of(Role.UNIT, Role.DATE, Role.TIME);

    private static final Pattern TOTAL =
            Pattern.compile("(?i).*\\b(totals?|sum|fleet|all|cum|cumulative|average|mean)\\b.*");
    private static final Pattern MEASURE = Pattern.compile(
            "(?i)[ _]*[(\\[][^)\\]]*[)\\]]|[ _]+(odometer|odo|meter|reading|hours|hrs|miles|mileage|km|cycles)\\b");

    /** One reading's three cells. */
    private record ReadingCells(Line line, String unit, String date, String meter) {}

    private final DatedFile file;
    private final ReadingAccount account;

    private MeterReport(DatedFile file) {
        this.file = file;
        this.account = file.account;
    }

    public static TableReader<DatedRows<MeterReading>> reader(byte[] content, RememberedOptions earlier, String unit) {
        return new TableReader<>(content, (grid, options, account) -> {
            DatedFile file = new DatedFile(grid, options, earlier, ROLES, unit, account);
            boolean wide = file.wide() && !file.columns.chosen(Role.TIME);
            if (!wide) {
                file.require(Role.DATE, Words.of("datedFiles.dates"), cells -> cells.dates() || cells.numeric());
                file.require(Role.TIME, Words.of("datedFiles.meterReadings"), ColumnProfile::numeric);
                file.doubt(Role.UNIT, Words.of("datedFiles.theUnit"));
            }
            return new Interpreter.Opened<>(file.columns, () -> new MeterReport(file).rows(wide));
        });
    }

    private DatedRows<MeterReading> rows(boolean wide) {
        Columns columns = file.columns;
        List<Line> all = columns.sift();
        Exclusions exclusions = new Exclusions(columns, List.of(), account);
        all.stream()
                .filter(line -> exclusions.reason(line) != null)
                .forEach(line -> account.enter(line, Fate.EXCLUDED, requireNonNull(exclusions.reason(line))));
        List<Line> lines = all.stream()
                .filter(line -> exclusions.reason(line) == null && !BrokenCells.refuse(line, columns, account))
                .toList();
        List<Integer> across = !wide
                ? List.of(columns.index(Role.TIME))
                : columns.has(Role.UNIT) ? file.dateHeadings() : unitColumns(lines);
        List<ReadingCells> cells = lines.stream()
                .flatMap(line -> across.stream()
                        .map(column -> new ReadingCells(
                                line,
                                wide && !columns.has(Role.UNIT)
                                        ? MEASURE.matcher(file.table().names().get(column))
                                                .replaceAll("")
                                        : line.cell(columns.index(Role.UNIT)),
                                columns.has(Role.DATE)
                                        ? line.cell(columns.index(Role.DATE))
                                        : file.table().heading(column),
                                line.figure(column))))
                .filter(cell -> !wide || !Cells.missing(cell.meter))
                .limit(Limits.ROWS + 1)
                .toList();
        if (cells.size() > Limits.ROWS) {
            throw Limits.tooManyRows();
        }

        DateColumn dates = new DateColumn(cells.stream().map(ReadingCells::date), file.options.dates());
        double[] meters = file.meters(
                cells.stream().map(ReadingCells::meter).toList(),
                i -> cells.get(i).line,
                across.isEmpty() ? "" : file.table().names().get(across.get(0)));
        List<WithLineNumber<MeterReading>> rows = new ArrayList<>();
        CellWords words = new CellWords();
        for (int i = 0; i < cells.size(); i++) {
            ReadingCells cell = cells.get(i);
            LocalDate date = dates.date(cell.date);
            if (Cells.missing(cell.meter)) {
                continue;
            }
            if (date == null
                    || (columns.has(Role.UNIT) && Names.unitKey(cell.unit).isEmpty())) {
                account.refuse(
                        cell.line, date == null ? DateColumn.refusal(cell.date) : Words.of("datedFiles.unitMissing"));
            } else {
                account.enter(cell.line, Fate.READING);
                rows.add(new WithLineNumber<>(
                        cell.line.number(), new MeterReading(words.shared(cell.unit), date, meters[i])));
            }
        }
        // A line that gave a reading keeps that fate, which ranks above being skipped.
        String noReading = Words.of("skipped.noReading");
        lines.forEach(line -> account.skip(line, noReading));
        if (wide) {
            across.forEach(columns::markMeters);
        }
        account.conclude(DatedFile.outcome(
                Figures.count(rows.size(), "reading"),
                rows.stream().map(WithLineNumber::value).toList(),
                MeterReading::unit,
                MeterReading::date,
                one -> Figures.finite(one.meter())));
        return file.read(rows, dates, exclusions);
    }

    /** Without the columns that total the units or number the rows, which would pass for one more unit. */
    private List<Integer> unitColumns(List<Line> lines) {
        List<Integer> named = file.unitColumns().stream()
                .filter(column -> !TOTAL.matcher(file.table().heading(column)).matches()
                        && !file.table().profile(column).numbersRows())
                .toList();
        List<Line> first = lines.subList(0, Math.min(lines.size(), 50));
        List<NumberColumn> numbers =
                named.stream().map(column -> NumberColumn.of(first, column)).toList();
        ToDoubleBiFunction<Integer, Integer> value = (column, row) ->
                requireNonNullElse(Figures.finite(numbers.get(column).value(row)), 0.0);
        double[] sums = IntStream.range(0, first.size())
                .mapToDouble(row -> IntStream.range(0, named.size())
                        .mapToDouble(column -> value.applyAsDouble(column, row))
                        .sum())
                .toArray();
        int last = named.size() - 1;
        boolean totalled = last >= 2
                && sums[sums.length - 1] > 0
                && IntStream.range(0, sums.length)
                        .allMatch(row -> Math.abs(2 * value.applyAsDouble(last, row) - sums[row]) <= 1e-6 * sums[row]);
        return totalled ? named.subList(0, last) : named;
    }
}
