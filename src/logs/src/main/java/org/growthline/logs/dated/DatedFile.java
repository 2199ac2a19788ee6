package org.growthline.logs.dated;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.logs.FileKind;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.ReadOptionsBuilder;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.attempt.Interpreter;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.DateColumn;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.Exclusions;
import org.growthline.logs.columns.TimeDoubts;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.TableFinder;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Words;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.Names;
import org.jspecify.annotations.Nullable;

/** An opened incident export or meter report: its table found and its columns mapped. */
public final class DatedFile {
    final Columns columns;
    final ReadOptions options;
    final ReadingAccount account;
    private final String unit;

    /** {@code earlier} fills in what {@code given} leaves open, as far as this file has its columns. */
    DatedFile(
            Grid grid,
            ReadOptions given,
            RememberedOptions earlier,
            Collection<Role> roles,
            String unit,
            ReadingAccount account) {
        LogTable table = TableFinder.find(grid, given, Vocabulary.DATED, account);
        this.options = given.over(fitting(earlier, table, given));
        this.account = account;
        this.unit = unit;
        this.columns = new Columns(table, Vocabulary.DATED, roles, options, unit, account);
    }

    /**
     * The likeliest kind; a preview offers the others. A file that ends its units itself is a plain log, whatever else it has.
     *
     * @param goingByDate whether the program has dated records already, so that a file need not name units to be one
     */
    public static FileKind kind(byte[] content, RememberedOptions earlier, String unit, boolean goingByDate) {
        AtomicReference<FileKind> kind = new AtomicReference<>(goingByDate ? FileKind.INCIDENTS : FileKind.LOG);
        new TableReader<Boolean>(content, (grid, options, account) -> {
                    DatedFile file = new DatedFile(grid, options, earlier, List.of(Role.values()), unit, account);
                    kind.set(file.kind(goingByDate));
                    return new Interpreter.Opened<>(file.columns, () -> true);
                })
                .attempt(earlier.container());
        return requireNonNull(kind.get());
    }

    private FileKind kind(boolean goingByDate) {
        boolean described = describesRows();
        if (wide() && !described) {
            return FileKind.METERS;
        }
        boolean marksEnds = columns.has(Role.EVENT)
                && columns.profile(Role.EVENT).words().stream().anyMatch(word -> Codes.kind(word) == Codes.Kind.END);
        boolean severalUnits =
                columns.profile(Role.UNIT).sample().stream().distinct().count() > 1;
        if (!columns.has(Role.DATE) || columns.has(Role.COUNT) || marksEnds || !(goingByDate || severalUnits)) {
            return FileKind.LOG;
        }
        return described
                        || Stream.of(
                                        Role.REPORT,
                                        Role.MODE,
                                        Role.CLASS,
                                        Role.SEVERITY,
                                        Role.CHARGEABILITY,
                                        Role.RELEVANT)
                                .anyMatch(columns::has)
                ? FileKind.INCIDENTS
                : FileKind.METERS;
    }

    /** Whether most rows have words of their own, as failures do and readings do not. */
    private boolean describesRows() {
        return table().columns()
                .filter(column -> columns.role(column) == null || columns.role(column) == Role.NOTE)
                .mapToObj(table()::profile)
                .anyMatch(cells -> !cells.most(Cells::figure)
                        && 2 * cells.sample().stream().distinct().count()
                                > Math.min(table().rows().size(), ColumnProfile.SAMPLED)
                        && table().rows().size() > 1);
    }

    private static ReadOptions fitting(RememberedOptions earlier, LogTable table, ReadOptions given) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        earlier.options().columns().forEach((role, name) -> {
            // An earlier answer that no column has this role is kept only if this file has no new column.
            if (name.isEmpty()
                    ? earlier.headings().containsAll(table.names())
                    : table.column(name) >= 0 && !given.columns().containsValue(name)) {
                columns.put(role, name);
            }
        });
        return ReadOptionsBuilder.builder(earlier.options())
                .separator(null)
                .headerLine(null)
                .columns(columns)
                .decimal(
                        table.names().equals(earlier.headings())
                                ? earlier.options().decimal()
                                : null)
                .build();
    }

    LogTable table() {
        return columns.table();
    }

    /** The columns headed by a date, in a report with a row for each unit. */
    List<Integer> dateHeadings() {
        return table().columns()
                .filter(column -> DateColumn.looksLikeDate(table().heading(column)))
                .boxed()
                .toList();
    }

    /** Whether it has a column for each unit, or for each date, and nothing that describes a failure. */
    boolean wide() {
        return (columns.has(Role.UNIT)
                        && !columns.has(Role.DATE)
                        && !dateHeadings().isEmpty())
                || (columns.has(Role.DATE)
                        && !columns.has(Role.UNIT)
                        && !unitColumns().isEmpty()
                        && (!columns.has(Role.TIME) || unitColumns().size() > 1)
                        && Stream.of(Role.MODE, Role.CLASS, Role.SEVERITY, Role.COUNT, Role.EVENT)
                                .noneMatch(columns::has));
    }

    /** The columns of numbers whose headings mean nothing else, and so name units. */
    List<Integer> unitColumns() {
        return columns.unread().stream()
                .filter(column -> table().profile(column).numeric() && columns.meaning(column) == null)
                .toList();
    }

    /** Asks for a column that the file cannot do without. */
    void require(Role role, String what, Predicate<ColumnProfile> fits) {
        if (!columns.has(role)) {
            List<Integer> candidates = columns.unread().stream()
                    .filter(column -> fits.test(table().profile(column)))
                    .toList();
            account.ask(Question.of(
                    role.parameter(),
                    candidates.isEmpty()
                            ? Words.of("datedFiles.columnMissing", what, Cells.listed(table().names()))
                            : Words.of("datedFiles.whichColumn", what, Cells.listed(table().names())),
                    columns.offers(role, candidates)));
        }
    }

    /** Asks for a role that the file may do without, unless the user has said that it does. */
    void offer(Role role, String text, String none, Predicate<ColumnProfile> fits) {
        if (columns.open(role)) {
            account.ask(columns.whether(
                    role,
                    text,
                    none,
                    columns.unread().stream()
                            .filter(column -> fits.test(table().profile(column)))
                            .toList()));
        }
    }

    /** Asks about unread columns of repeated values, any of which could have a role that changes the result. It returns those columns. */
    List<Integer> doubt(Role role, String what) {
        List<Integer> coded = columns.has(role)
                ? List.of()
                : columns.unread().stream()
                        .filter(column -> {
                            ColumnProfile cells = table().profile(column);
                            long distinct = cells.sample().stream().distinct().count();
                            return distinct > 1
                                    && distinct < cells.sample().size()
                                    && !cells.dates()
                                    && (role == Role.UNIT
                                            || (distinct <= 12 && (role == Role.SEVERITY || !cells.numeric())));
                        })
                        .toList();
        if (!coded.isEmpty() && columns.open(role)) {
            account.ask(columns.whether(
                    role,
                    coded.size() > 1
                            ? Words.of("datedFiles.isItOneOf", what, table().listed(coded))
                            : Words.of("datedFiles.isItThis", what, table().listed(coded)),
                    Words.of("datedFiles.fileHasNone"),
                    coded));
        }
        return coded;
    }

    /** The meters in some cells, in the program's unit; NaN where there is none. A cell that is no meter reading is refused by its line. */
    double[] meters(List<String> cells, IntFunction<Line> lines, String heading) {
        NumberColumn numbers = new NumberColumn(cells);
        numbers.settle(numbers.proven() != null ? numbers.proven() : options.decimal(), null, false, 0);
        String wanted = NumberColumn.unit(unit);
        String headed = Headings.unit(heading);
        boolean asItIs = wanted == null || columns.chosen(Role.TIME);
        if (!asItIs && headed != null && !headed.equals(wanted)) {
            account.ask(Question.of(
                    Role.TIME.parameter(),
                    columns.has(Role.TIME)
                            ? Words.of("datedFiles.otherUnitOrChoose", headed, unit)
                            : Words.of("datedFiles.otherUnit", headed, unit),
                    columns.offers(Role.TIME, columns.has(Role.TIME) ? TimeDoubts.candidates(columns) : List.of())));
        }
        double[] meters = numbers.values();
        for (int i = 0; i < meters.length; i++) {
            String suffix = numbers.suffix(i);
            if (!Cells.missing(cells.get(i))
                    && !(meters[i] >= 0
                            && meters[i] <= Magnitudes.LARGEST
                            && !suffix.equals("%")
                            && (asItIs || suffix.isEmpty() || suffix.equals(wanted)))) {
                account.refuse(
                        lines.apply(i), Words.of("datedFiles.notAMeterReading", Cells.quoted(cells.get(i)), unit));
            }
        }
        return meters;
    }

    <T> DatedRows<T> read(List<WithLineNumber<T>> rows, DateColumn dates, Exclusions exclusions) {
        columns.noteUnread();
        return new DatedRows<>(
                rows,
                new RememberedOptions(
                        table().names(),
                        ReadOptionsBuilder.builder(options.remembered())
                                .sheet(options.sheet())
                                .keep(exclusions.kept())
                                .dates(dates.order() != null ? dates.order() : options.dates())
                                .build()));
    }

    /** Such as "40 readings on 5 units, from 2026-01-05 to 2026-04-29, with meters up to 3,400". */
    static <T> String outcome(
            String counted,
            List<T> rows,
            Function<T, String> unit,
            Function<T, LocalDate> date,
            Function<T, @Nullable Double> meter) {
        LongSummaryStatistics days =
                rows.stream().map(date).mapToLong(LocalDate::toEpochDay).summaryStatistics();
        if (rows.isEmpty()) {
            return counted;
        }
        long units = rows.stream()
                .map(unit)
                .distinct()
                .map(Names::unitKey)
                .distinct()
                .count();
        String dated = Words.of(
                "datedFiles.outcome",
                counted,
                Figures.count(units, "unit"),
                LocalDate.ofEpochDay(days.getMin()),
                LocalDate.ofEpochDay(days.getMax()));
        return rows.stream()
                .map(meter)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .map(most -> Words.of("datedFiles.outcomeWithMeters", dated, Figures.exact(most)))
                .orElse(dated);
    }
}
