package org.growthline.logs.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.table.LogTable;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;

/** The periods of counts by mode, where every row repeats its period's length.  */
final class Periods {

    private final Columns columns;
    /** The columns that together name the period. */
    private final List<Integer> naming;

    /** The last filled cell of each of those columns, for a row that leaves it empty. */
    private final Map<Integer, String> lastCells = new HashMap<>();

    private final List<Period> periods = new ArrayList<>();
    private boolean unnamed;
    private boolean gathered;

    /** {@code lengths} are by test unit, and add up. */
    private record Period(String name, Map<String, Double> lengths, List<Entry> rows) {
        boolean admits(Entry entry) {
            return lengths.getOrDefault(entry.unit, entry.time) == entry.time;
        }

        void add(Entry entry) {
            lengths.putIfAbsent(entry.unit, entry.time);
            rows.add(entry);
        }

        double length() {
            return lengths.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** For entries whose times are still as written. */
    Periods(List<Entry> entries, Columns columns) {
        this.columns = columns;
        LogTable table = columns.table();
        int time = columns.index(Role.TIME);
        List<Integer> headed = table.layout() == Layout.MODE_COUNTS
                ? List.of(columns.index(Role.NOTE))
                : table.columns()
                        .filter(column -> columns.role(column) == Role.DATE
                                || (columns.role(column) == null && Headings.period(table.heading(column))))
                        .boxed()
                        .toList();
        this.naming = !headed.isEmpty()
                ? headed
                : columns.unread().stream()
                        .filter(column -> column < time
                                && table.profile(column).sample().stream()
                                                .distinct()
                                                .count()
                                        > 1)
                        .toList();
        List<Entry> timed = entries.stream().filter(Entry::timed).toList();
        timed.forEach(this::add);
        if (!headed.isEmpty()
                && (together(timed, entry -> String.valueOf(entry.mode))
                        || (columns.has(Role.UNIT) && together(timed, entry -> entry.unit)))) {
            gather();
        }
    }

    double[] lengths() {
        return periods.stream().mapToDouble(Period::length).toArray();
    }

    /** Gives each row the end of its period. */
    void place(double start, ReadingAccount account) {
        double clock = start;
        for (Period period : periods) {
            double end = FailureLog.tidy(clock + period.length());
            period.rows.forEach(row -> row.time = end);
            clock = end;
        }
        if (unnamed) {
            account.note(Words.of("logCounts.periodsUnnamed"));
        }
        if (gathered) {
            account.note(Words.of(
                    "logCounts.periodOrder",
                    Cells.listed(periods.stream().map(Period::name).toList())));
        }
    }

    private void add(Entry entry) {
        Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
        String name = columns.table().layout() == Layout.MODE_COLUMNS
                ? "Line " + entry.line.number()
                : naming.stream()
                        .map(column -> lastCells.merge(
                                column, entry.line.cell(column), (old, own) -> own.isEmpty() ? old : own))
                        .collect(Collectors.joining(" "))
                        .strip();
        if (last != null && last.admits(entry) && !name.isEmpty() && name.equals(last.name)) {
            last.add(entry);
            return;
        }
        unnamed |= name.isEmpty()
                && last != null
                && last.admits(entry)
                && !Objects.equals(last.rows.get(0).mode, entry.mode);
        periods.add(new Period(name, new HashMap<>(), new ArrayList<>()));
        periods.get(periods.size() - 1).add(entry);
    }

    /** A file that is sorted by mode or by unit comes back to each period. */
    private void gather() {
        Map<String, Period> named = new LinkedHashMap<>();
        for (Period period : periods) {
            Period whole =
                    named.computeIfAbsent(period.name, name -> new Period(name, new HashMap<>(), new ArrayList<>()));
            if (period.name.isEmpty() || !period.rows.stream().allMatch(whole::admits)) {
                return;
            }
            period.rows.forEach(whole::add);
        }
        // Week numbers also repeat when a new year begins. Then a mode would appear twice in one period, so such
        // periods are not joined.
        gathered = named.size() < periods.size()
                && named.values().stream()
                        .allMatch(period -> period.rows.stream()
                                        .map(row -> row.unit + "\n" + row.mode + "\n" + row.kind)
                                        .distinct()
                                        .count()
                                == period.rows.size());
        if (gathered) {
            periods.clear();
            periods.addAll(named.values());
            if (named.keySet().stream().allMatch(name -> name.matches("\\D*(\\d{1,8}|\\d{4}-\\d\\d(-\\d\\d)?)"))) {
                periods.sort(Comparator.comparingInt(period -> Integer.parseInt(period.name.replaceAll("\\D", ""))));
            }
        }
    }

    /** Whether the rows of each value stand together. */
    private static boolean together(List<Entry> rows, Function<Entry, String> value) {
        return IntStream.range(0, rows.size())
                        .filter(i -> i == 0 || !value.apply(rows.get(i)).equals(value.apply(rows.get(i - 1))))
                        .count()
                == rows.stream().map(value).distinct().count();
    }
}
