package org.growthline.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.ParticularsBuilder;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;

/** Plain logs from a short notation. Spaces part a row's cells, a dash is an empty cell, and one text may hold several rows with commas between them. */
public final class Logs {
    /** Where the lines begin for the further failures of one count. */
    private static final int FURTHER_LINES = 1000;

    private Logs() {}

    /** From rows "time class mode effectiveness severity", which are on lines 2 and up. The class "fix" makes a row the fix of a BD mode. */
    public static FailureLog times(double start, double end, String... rows) {
        List<Row> read = new ArrayList<>();
        Map<String, Double> effectiveness = new HashMap<>();
        for (String text : split(rows)) {
            Row row = row(read.size() + 2, text);
            read.add(row);
            if (!cell(text, 3).isEmpty()) {
                effectiveness.put(row.mode(), Double.valueOf(cell(text, 3)));
            }
        }
        read.sort(Comparator.comparingDouble(Row::time));
        return new FailureLog(start, end, read, List.of(), effectiveness, List.of(), false);
    }

    /** From lines "failures end class mode", each for the interval that ends then. They are on lines 2 and up. */
    public static FailureLog counts(double start, String... lines) {
        List<Row> rows = new ArrayList<>();
        TreeMap<Double, Integer> withoutMode = new TreeMap<>();
        int line = 2;
        for (String text : split(lines)) {
            int failures = Integer.parseInt(cell(text, 0));
            Row row = row(line++, text.substring(text.indexOf(' ') + 1));
            withoutMode.merge(row.time(), row.mode() == null ? failures : 0, Integer::sum);
            for (int i = 0; row.mode() != null && i < failures; i++) {
                rows.add(
                        i == 0
                                ? row
                                : RowBuilder.builder(row)
                                        .line(FURTHER_LINES + rows.size())
                                        .particulars(ParticularsBuilder.builder(Particulars.NONE)
                                                .sharedLine(row.line())
                                                .build())
                                        .build());
            }
        }
        List<Interval> intervals = withoutMode.entrySet().stream()
                .map(one -> new Interval(one.getKey(), one.getValue()))
                .toList();
        return new FailureLog(start, withoutMode.lastKey(), rows, intervals, Map.of(), List.of(), false);
    }

    /** So many rows at even steps, each with the cells that follow its time. */
    public static String repeated(int count, double from, double step, IntFunction<String> cells) {
        return IntStream.range(0, count)
                .mapToObj(i -> (from + step * i) + " " + cells.apply(i))
                .collect(Collectors.joining(", "));
    }

    public static Row row(int line, String text) {
        boolean fix = cell(text, 1).equals("fix");
        return RowBuilder.builder()
                .line(line)
                .time(Double.parseDouble(cell(text, 0)))
                .event(fix ? Event.Kind.I : Event.Kind.F)
                .classification(cell(text, 1).isEmpty() ? null : Classification.valueOf(fix ? "BD" : cell(text, 1)))
                .mode(cell(text, 2).isEmpty() ? null : cell(text, 2))
                .excluded(null)
                .particulars(ParticularsBuilder.builder(Particulars.NONE)
                        .severity(cell(text, 4))
                        .build())
                .build();
    }

    private static List<String> split(String... texts) {
        return Stream.of(texts)
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private static String cell(String row, int index) {
        String[] cells = row.split(" ", -1);
        return index >= cells.length || cells[index].equals("-") ? "" : cells[index];
    }
}
