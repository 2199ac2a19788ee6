package org.growthline.program.scoring;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.program.record.Names;

/** One distinct value of a column, under its first spelling, and how often it occurs. */
public record ValueCount(String value, int count) {
    public boolean blank() {
        return value.equals(Names.BLANK);
    }

    /** The commonest first. */
    public static List<ValueCount> of(Stream<String> cells) {
        Map<String, Integer> bySpelling = new LinkedHashMap<>();
        cells.forEach(cell -> bySpelling.merge(cell, 1, Integer::sum));
        Map<String, ValueCount> byKey = new LinkedHashMap<>();
        bySpelling.forEach((cell, count) -> byKey.merge(
                Names.key(Names.orBlank(cell)),
                new ValueCount(Names.orBlank(cell), count),
                (a, b) -> new ValueCount(a.value, a.count + b.count)));
        return byKey.values().stream()
                .sorted(Comparator.comparingInt(ValueCount::count).reversed().thenComparing(ValueCount::value))
                .toList();
    }
}
