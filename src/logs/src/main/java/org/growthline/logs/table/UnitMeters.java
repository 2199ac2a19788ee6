package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.record.Names;
import org.growthline.program.record.logs.FailureLog;

/** A log whose rows each give every unit's meter. Their sum is the test time, with no assumption about how the units ran. */
public final class UnitMeters {
    /** The heading of the column that is added. */
    public static final String SUM = "All units";

    private UnitMeters() {}

    /** The columns that could be units' meters: they never fall, and are headed by no other role. */
    public static List<Integer> columns(LogTable table) {
        return table.columns()
                .filter(column -> {
                    ColumnProfile profile = table.profile(column);
                    return profile.numeric()
                            && profile.rising()
                            && !profile.numbersRows()
                            && !profile.flags()
                            && !table.heading(column).equals(SUM)
                            && column != failedUnit(table).orElse(-1)
                            && !Headings.means(
                                    table.heading(column),
                                    meaning -> meaning.role() != Role.TIME || meaning.rank() == Headings.INDEX)
                            && !TotalLabels.opensWithLabel(Line.of(0, List.of(table.heading(column))));
                })
                .boxed()
                .toList();
    }

    /** Whether there is no other column of time, and every unit that the rows name has a meter under its name. */
    static boolean evident(LogTable table) {
        if (table.header().headings().stream()
                .anyMatch(heading -> Headings.means(heading, meaning -> meaning.role() == Role.TIME))) {
            return false;
        }
        List<Integer> meters = columns(table);
        OptionalInt failed = failedUnit(table);
        return meters.size() > 1
                && failed.isPresent()
                && table.profile(failed.getAsInt())
                        .all(unit -> meters.stream()
                                .anyMatch(meter ->
                                        Names.unitKey(table.heading(meter)).contains(Names.unitKey(unit))))
                && table.columns()
                        .allMatch(other -> meters.contains(other)
                                || !sameStem(table.heading(other), table.heading(meters.get(0))));
    }

    /** The column that names the unit which failed. Only here is "Failed unit" a test unit, and not a part. */
    public static OptionalInt failedUnit(LogTable table) {
        return table.columns()
                .filter(column -> Headings.means(
                        table.heading(column).replaceFirst("(?i)^fail(ed|ing)", ""),
                        meaning -> meaning.role() == Role.UNIT))
                .findFirst();
    }

    /** As "Unit 1 hours" and "Unit 2 hours" have. */
    private static boolean sameStem(String one, String other) {
        return Cells.hasDigit(one) && one.replaceAll("\\d", "").equals(other.replaceAll("\\d", ""));
    }

    /** The table with a last column for the sum of the meters. A meter that is left empty keeps its previous reading. */
    static LogTable added(LogTable table, ReadOptions options) {
        List<Integer> meters = columns(table);
        List<Line> rows = table.rows();
        double[] sums = new double[rows.size()];
        for (int meter : meters) {
            NumberColumn numbers = NumberColumn.of(rows, meter);
            numbers.settle(options.decimal(), null, table.grid().separator() != Separator.SEMICOLON, 0);
            double last = 0;
            for (int i = 0; i < sums.length; i++) {
                double value = Cells.missing(rows.get(i).cell(meter)) ? last : numbers.value(i);
                last = Double.isNaN(value) ? last : value;
                sums[i] += value;
            }
        }
        List<Line> summed = IntStream.range(0, sums.length)
                .mapToObj(i -> {
                    Line row = rows.get(i);
                    List<SheetCell> cells =
                            table.columns().mapToObj(row::sheetCell).collect(Collectors.toCollection(ArrayList::new));
                    List<String> readings = meters.stream()
                            .map(row::cell)
                            .filter(cell -> !Cells.missing(cell))
                            .toList();
                    cells.add(
                            readings.isEmpty() || !Double.isFinite(sums[i])
                                    ? SheetCell.of(String.join(" + ", readings))
                                    : SheetCell.of(Figures.plain(FailureLog.tidy(sums[i])))
                                            .marked(SheetCell.Mark.NUMBER));
                    return table.header().repeatedBy(row) ? row : row.with(cells);
                })
                .toList();
        return new LogTable(
                table.grid(),
                new Header(
                        Stream.concat(table.header().widened(table.width()).headings().stream(), Stream.of(SUM))
                                .toList(),
                        table.header().lines()),
                summed,
                Layout.UNIT_METERS);
    }
}
