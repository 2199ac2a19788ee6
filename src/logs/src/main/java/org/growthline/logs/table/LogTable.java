package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.growthline.engine.Figures;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.containers.Grid;
import org.growthline.program.Limits;
import org.growthline.program.Words;

/** The table in a file: its headings, if it has any, and the rows below. */
public final class LogTable {
    private final Grid grid;
    private final Header header;
    private final List<Line> rows;
    private final Layout layout;
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, ColumnProfile> profiles = new HashMap<>();

    LogTable(Grid grid, Header header, List<Line> rows, Layout layout) {
        this.grid = grid;
        this.header = header;
        this.rows = rows;
        this.layout = layout;
        int width = Math.min(
                Limits.TABLE_COLUMNS,
                Math.max(
                        header.headings().size(),
                        rows.stream().mapToInt(Line::size).max().orElse(0)));
        for (int column = 0; column < width; column++) {
            // Stored options and the API name a column this way, so it is not wording.
            String letter = "Column " + CellReference.convertNumToColString(column);
            String heading = Cells.shown(heading(column));
            names.add(
                    heading.isEmpty() || heading.equals(ReadOptions.NONE)
                            ? letter
                            : names.contains(heading) ? heading + " (" + letter + ")" : heading);
        }
    }

    public Grid grid() {
        return grid;
    }

    public Header header() {
        return header;
    }

    public List<Line> rows() {
        return rows;
    }

    /** How the file was arranged. The rows are always one for each event. */
    public Layout layout() {
        return layout;
    }

    /** Whether the rows were made from the file's cells, so that several may share a line. */
    public boolean rearranged() {
        return EnumSet.of(
                        Layout.COLUMNS,
                        Layout.MODE_ROWS,
                        Layout.MODE_COLUMNS,
                        Layout.MODE_COUNTS,
                        Layout.SIDE_BY_SIDE,
                        Layout.ACROSS,
                        Layout.DOWN,
                        Layout.UNIT_COLUMNS,
                        Layout.UNIT_ROWS)
                .contains(layout);
    }

    /** Refuses a file that has cells beyond the last column that a table can have, unless its layout reads each line to its end. */
    public void requireEveryColumn(ReadingAccount account) {
        List<Line> readByColumn = switch (layout) {
            case ACROSS, COLUMNS -> List.of();
            case MODE_ROWS, UNIT_ROWS -> header.lines();
            default -> grid.lines();
        };
        for (Line line : readByColumn) {
            if (line.size() > Limits.TABLE_COLUMNS && !account.reason(line).equals(TableFinder.REQUESTED)) {
                throw Grid.refusal(
                        Words.of("reader.tooManyColumns", line.number(), Figures.exact(Limits.TABLE_COLUMNS)));
            }
        }
    }

    /** The same columns over fewer rows. */
    public LogTable only(List<Line> kept) {
        return kept.size() == rows.size() ? this : new LogTable(grid, header.widened(width()), kept, layout);
    }

    public int width() {
        return names.size();
    }

    public IntStream columns() {
        return IntStream.range(0, width());
    }

    public String heading(int column) {
        return column < 0 || column >= header.headings().size()
                ? ""
                : header.headings().get(column);
    }

    /** What users call each column: its heading, or its letter where it has none of its own. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    public String name(int column) {
        return column < 0 ? "" : names.get(column);
    }

    public ColumnProfile profile(int column) {
        return profiles.computeIfAbsent(column, any -> new ColumnProfile(this, column));
    }

    /** The column that a user names: by its very name, else whatever its case and punctuation, else by its heading in one row of the header; -1 if there is none. */
    public int column(String name) {
        String bare = Cells.bare(name);
        return names.contains(name)
                ? names.indexOf(name)
                : bare.isEmpty()
                        ? -1
                        : IntStream.concat(
                                        columns()
                                                .filter(i ->
                                                        Cells.bare(names.get(i)).equals(bare)),
                                        columns()
                                                .filter(i -> header.lines().stream()
                                                        .anyMatch(line -> Cells.bare(line.cell(i))
                                                                .equals(bare))))
                                .findFirst()
                                .orElse(-1);
    }

    public String listed(List<Integer> columns) {
        return Cells.listed(columns.stream().map(names::get).toList());
    }
}
