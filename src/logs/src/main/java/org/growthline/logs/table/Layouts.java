package org.growthline.logs.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.program.Words;

/** Tells how a plain log is laid out, and has it rearranged if it has no row for each failure. */
public final class Layouts {
    private static final Pattern UNIT_NAME = Pattern.compile(
            "(?i)(test )?(unit|system|sys|vehicle|aircraft|prototype|article|machine|engine|rig|s/?n)[ _#.-]*(\\d+|[ _#.-]\\p{L})\\b.*");

    private static final Pattern FLEET = Pattern.compile(
            "(?i)((no\\.?|number|#|qty)( of)? )?(test )?(units|vehicles|systems|articles|aircraft|prototypes|shifts|sorties|runs)\\b.*");

    private final LogTable table;
    private final ReadingAccount account;
    /** The header, where it may name units or failures, and the rows. */
    private final List<Line> lines;

    private Layouts(LogTable table, ReadingAccount account) {
        this.table = table;
        this.account = account;
        this.lines = Stream.concat(
                        table.header().present()
                                ? Stream.of(Line.of(
                                        table.header().lines().get(0).number(),
                                        table.header().headings()))
                                : Stream.empty(),
                        table.rows().stream())
                .toList();
    }

    public static LogTable arrange(LogTable table, ReadOptions options, ReadingAccount account) {
        Layouts layouts = new Layouts(table, account);
        Layout layout = options.layout() != null
                ? options.layout()
                : options.columns().containsKey(Role.TIME)
                                && table.column(requireNonNull(options.columns().get(Role.TIME))) >= 0
                        ? Layout.ROWS
                        : layouts.evident();
        Rearranger rows = new Rearranger(table, layouts.lines, account);
        LogTable arranged = switch (layout) {
            case ROWS, UNIT_BLOCKS, LIVES ->
                new LogTable(table.grid(), table.header(), layouts.timedByPeriod(), layout);
            case NUMBERED ->
                new LogTable(
                        table.grid(),
                        new Header(
                                Stream.concat(Stream.of(""), table.header().headings().stream())
                                        .toList(),
                                table.header().lines()),
                        table.rows(),
                        layout);
            case ACROSS, DOWN -> rows.listed(layout);
            case COLUMNS -> rows.transposed();
            case MODE_ROWS -> rows.modeRows();
            case MODE_COLUMNS -> rows.modeColumns();
            case MODE_COUNTS ->
                ModeCounts.find(table)
                        .orElseThrow(() -> new InvalidInputException("layout", Words.of("layouts.noIntervals")))
                        .rows(account);
            case SIDE_BY_SIDE -> rows.stacked();
            case UNIT_COLUMNS -> rows.unitColumns();
            case UNIT_ROWS -> rows.unitRows();
            case UNIT_METERS -> UnitMeters.added(table, options);
        };
        if (layout != Layout.ROWS && options.layout() == null) {
            account.note(Words.of("layouts.takenAs", layout.label().toLowerCase(Locale.ROOT)));
        }
        return arranged;
    }

    /** The columns that could each count one mode's failures: whole numbers under a heading that means nothing else, after the last of the times. */
    public static List<Integer> modeColumns(LogTable table) {
        int time = table.columns()
                .filter(column -> time(table.heading(column)))
                .max()
                .orElse(Integer.MAX_VALUE);
        return table.columns()
                .filter(column -> column > time
                        && !table.heading(column).isEmpty()
                        && Headings.meaning(table.heading(column)) == null
                        && Headings.unit(table.heading(column)) == null
                        && !TotalLabels.label(table.heading(column))
                        && !FLEET.matcher(table.heading(column)).matches()
                        && table.profile(column).all(cell -> cell.matches("\\d{1,6}")))
                .boxed()
                .toList();
    }

    /** The other layouts that a table could have, if its column of time is in doubt. */
    public static List<Layout> possible(LogTable table) {
        long numeric = table.columns()
                .filter(column -> table.profile(column).most(Cells::time))
                .count();
        long worded = table.columns()
                .skip(1)
                .filter(column ->
                        !table.profile(column).empty() && !table.profile(column).most(Cells::time))
                .count();
        if (numeric < 2 || table.layout() != Layout.ROWS) {
            return List.of();
        }
        return Stream.concat(
                        UnitMeters.columns(table).size() > 1
                                ? Stream.of(Layout.UNIT_METERS)
                                : ModeCounts.find(table).map(any -> Layout.MODE_COUNTS).stream(),
                        Stream.concat(
                                table.header().headings().stream().anyMatch(heading -> means(heading, Role.MODE))
                                        ? Stream.of(Layout.MODE_ROWS)
                                        : Stream.empty(),
                                worded > 0
                                        ? Stream.empty()
                                        : Stream.of(Layout.ACROSS, Layout.DOWN, Layout.UNIT_COLUMNS, Layout.UNIT_ROWS)))
                .toList();
    }

    /** The layout, where the file leaves no doubt of it. */
    private Layout evident() {
        if (ModeCounts.find(table).filter(ModeCounts::evident).isPresent()) {
            return Layout.MODE_COUNTS;
        }
        List<Line> figured =
                table.rows().stream().filter(Line::hasFigures).limit(1000).toList();
        boolean timeHeaded = table.header().headings().stream().anyMatch(Layouts::time);
        if (!timeHeaded
                && figured.size() == 1
                && figured.get(0).size() > 2
                && !table.header().present()
                && figured.get(0).filled().allMatch(NumberColumn::numeric)) {
            return Layout.ACROSS;
        }
        if (!timeHeaded
                && !lines.isEmpty()
                && means(lines.get(0).cell(0), Role.UNIT)
                && figured.stream()
                        .anyMatch(row -> Rearranger.event(row.cell(0)).equals("End"))) {
            return Layout.UNIT_COLUMNS;
        }
        if (!timeHeaded
                && figured.stream()
                                .filter(row -> time(row.cell(0))
                                        && row.filled()
                                                        .filter(NumberColumn::numeric)
                                                        .count()
                                                > 2)
                                .count()
                        == 1
                && figured.stream().noneMatch(row -> Cells.figure(row.cell(0)))) {
            return Layout.COLUMNS;
        }
        List<Integer> units = table.columns()
                .filter(column -> UNIT_NAME.matcher(table.heading(column)).matches()
                        && table.profile(column).most(Cells::time))
                .boxed()
                .toList();
        if (units.size() > 1
                && !timeHeaded
                && units.size() >= table.width() - 1
                && figured.stream().anyMatch(row -> units.stream().anyMatch(column -> !row.has(column)))) {
            return Layout.UNIT_COLUMNS;
        }
        if (blockWidth() > 0) {
            return Layout.SIDE_BY_SIDE;
        }
        // R writes no heading over its rows' numbers.
        if (table.header().present()
                && table.profile(0).numbersRows()
                && table.header().lines().get(0).width() == table.width() - 1
                && figured.stream().allMatch(row -> row.size() == table.width())) {
            throw new Unanswered(Question.of("layout", Words.of("layouts.numberedRows"), Layout.NUMBERED, Layout.ROWS));
        }
        return UnitMeters.evident(table) ? Layout.UNIT_METERS : Layout.ROWS;
    }

    /** The rows. Among counts by mode, one that goes on with the period above may leave its time out. */
    private List<Line> timedByPeriod() {
        int mode = headed(Role.MODE);
        int time = table.columns()
                .filter(column -> time(table.heading(column)) && !Headings.period(table.heading(column)))
                .findFirst()
                .orElse(-1);
        int[] periods = table.columns()
                .filter(column -> Headings.period(table.heading(column)))
                .toArray();
        if (mode < 0 || time < 0 || periods.length == 0 || headed(Role.COUNT) < 0) {
            return table.rows();
        }
        int[] shared = IntStream.concat(IntStream.of(periods), IntStream.of(time, headed(Role.UNIT)))
                .toArray();
        List<Line> rows = new ArrayList<>(table.rows());
        for (int i = 1; i < rows.size(); i++) {
            Line row = rows.get(i);
            Line above = rows.get(i - 1);
            if (row.has(mode)
                    && !row.has(time)
                    && IntStream.of(shared)
                            .allMatch(column ->
                                    !row.has(column) || row.cell(column).equals(above.cell(column)))) {
                rows.set(
                        i,
                        row.with(IntStream.range(0, Math.max(row.width(), time + 1))
                                .mapToObj(column -> (IntStream.of(shared).anyMatch(one -> one == column) ? above : row)
                                        .sheetCell(column))
                                .toList()));
            }
        }
        return rows;
    }

    private int headed(Role role) {
        return table.columns()
                .filter(column -> means(table.heading(column), role))
                .findFirst()
                .orElse(-1);
    }

    /** After how many columns the headings begin again, past an empty one; 0 if they do not. */
    private int blockWidth() {
        List<String> headings = table.header().headings();
        int width = headings.indexOf("") + 1;
        boolean alike = width > 1
                && headings.size() >= 2 * width - 1
                && IntStream.range(width, headings.size())
                        .allMatch(column -> headings.get(column).equalsIgnoreCase(headings.get(column - width)));
        // Blocks under titles of their own may be units or phases.
        return alike
                        && table.grid().lines().stream()
                                .noneMatch(line -> account.fate(line) == Fate.SKIPPED && line.size() > width)
                        && table.header().lines().size() == 1
                ? width
                : 0;
    }

    static boolean time(String heading) {
        return means(heading, Role.TIME);
    }

    static boolean means(String heading, Role role) {
        return Headings.means(heading, meaning -> meaning.role() == role);
    }
}
