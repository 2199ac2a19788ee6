package org.growthline.logs.attempt;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.table.LogTable;
import org.growthline.program.ByName;
import org.growthline.program.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A file's own rows, to check the reading by: the first and the last, and those between that are not plain data.
 * @param options those in effect, the remembered ones too
 * @param description the container in words
 * @param text whether the file is text
 * @param layout how it was arranged
 * @param rearranged whether the rows were made from the file's cells, and are not its lines
 */
@ByName
public record TableView(
        ReadOptions options,
        String description,
        boolean text,
        Layout layout,
        boolean rearranged,
        List<Heading> headings,
        List<Shown> rows) {
    private static final int FIRST = 8;
    private static final int LAST = 2;
    private static final int LEFT_OUT = 30;
    private static final int OTHERS = 4;
    private static final Set<Fate> NOT_COUNTED = EnumSet.of(Fate.REFUSED, Fate.EXCLUDED, Fate.SKIPPED);
    private static final Set<Fate> PLAIN_DATA =
            EnumSet.of(Fate.FAILURE, Fate.SUCCESS, Fate.INTERVAL, Fate.INCIDENT, Fate.READING);

    /** {@code meters} marks one of several columns that hold meters. */
    public record Heading(String name, @Nullable Role role, boolean meters, boolean numeric) {}

    /**
     * One row.
     *
     * @param fate null if the reading stopped before it
     * @param passed how many rows before it are not shown
     */
    public record Shown(
            int line, List<String> cells, @Nullable Fate fate, String reason, int passed) {}

    static TableView of(Columns columns, ReadingAccount account) {
        LogTable table = columns.table();
        boolean own = !table.rearranged() && table.layout() != Layout.UNIT_METERS;
        List<Line> lines = own ? table.grid().lines() : table.rows();
        Map<Fate, Integer> seen = new EnumMap<>(Fate.class);
        List<Shown> rows = new ArrayList<>();
        int data = 0;
        int passed = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Fate fate = account.fate(line);
            if (fate == Fate.HEADER && table.header().lines().contains(line)) {
                continue;
            }
            boolean early = (fate == null || PLAIN_DATA.contains(fate))
                    ? ++data <= FIRST
                    : seen.merge(fate, 1, Integer::sum) <= (NOT_COUNTED.contains(fate) ? LEFT_OUT : OTHERS);
            if (early || i >= lines.size() - LAST) {
                rows.add(new Shown(
                        line.number(),
                        IntStream.range(0, Math.max(table.width(), Math.min(line.size(), Limits.TABLE_COLUMNS)))
                                .mapToObj(column -> Cells.shown(line.cell(column)))
                                .toList(),
                        table.rearranged() && fate != Fate.REFUSED ? null : fate,
                        table.rearranged() ? "" : account.reason(line),
                        passed));
                passed = 0;
            } else {
                passed++;
            }
        }
        return TableViewBuilder.builder()
                .options(columns.options())
                .description(table.grid().description())
                .text(table.grid().separator() != null)
                .layout(table.layout())
                .rearranged(table.rearranged())
                .headings(table.columns()
                        .mapToObj(column -> new Heading(
                                table.name(column),
                                columns.role(column),
                                columns.meters(column),
                                table.profile(column).numeric()))
                        .toList())
                .rows(rows)
                .build();
    }

    public List<String> names() {
        return headings.stream().map(Heading::name).toList();
    }
}
