package org.growthline.logs.columns;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Role;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.LogTable;

/** Whether a column names test units that each have a clock of their own. */
record UnitColumnCheck(Columns columns, LogTable table) {
    /** Whether the times rise within each of a column's values and not overall, or each value has an End row of its own. */
    boolean in(int column) {
        List<Line> rows = table.rows().subList(0, Math.min(table.rows().size(), UnreadColumns.COMPARED));
        ColumnProfile cells = table.profile(column);
        boolean flag = cells.flags() && !contiguous(rows, column);
        boolean measure =
                columns.headed(column, meaning -> meaning.role() == Role.TIME || meaning.role() == Role.COUNT);
        if (flag || measure || cells.dates() || rows.stream().anyMatch(row -> !row.has(column))) {
            return false;
        }
        long names = rows.stream().map(row -> row.cell(column)).distinct().count();
        List<String> ended = rows.stream()
                .filter(row -> Codes.kind(columns.cell(row, Role.EVENT)) == Codes.Kind.END)
                .map(row -> row.cell(column))
                .toList();
        if (names > 1 && ended.size() == names && Set.copyOf(ended).size() == names) {
            return true;
        }
        if (columns.options().times() == TimeBase.CUMULATIVE
                || columns.options().times() == TimeBase.SINCE_PHASE_START) {
            return false;
        }
        if (columns.options().times() == TimeBase.BETWEEN
                || columns.headed(columns.index(Role.TIME), meaning -> meaning.times() == TimeBase.BETWEEN)) {
            return names > 1
                    && 2 * names <= rows.size()
                    && contiguous(rows, column)
                    && table.heading(column).matches("(?i).*(id|no|number|#)\\.?");
        }
        double[] times = NumberColumn.of(rows, columns.index(Role.TIME)).values();
        Map<String, Double> last = new HashMap<>();
        for (int i = 0; i < times.length; i++) {
            if (requireNonNullElse(last.put(rows.get(i).cell(column), times[i]), 0.0) > times[i]) {
                return false;
            }
        }
        return names > 1
                && rows.size() - names >= (contiguous(rows, column) ? 1 : 3)
                && IntStream.range(1, times.length).anyMatch(i -> times[i] < times[i - 1]);
    }

    private static boolean contiguous(List<Line> rows, int column) {
        return IntStream.range(1, rows.size())
                                .filter(i -> !rows.get(i)
                                        .cell(column)
                                        .equals(rows.get(i - 1).cell(column)))
                                .count()
                        + 1
                == rows.stream().map(row -> row.cell(column)).distinct().count();
    }
}
