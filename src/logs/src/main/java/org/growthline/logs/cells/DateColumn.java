package org.growthline.logs.cells;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.logs.Choices.DateOrder;
import org.growthline.logs.Question;
import org.growthline.logs.Unanswered;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Reads a column's dates. A cell such as 03/04/2026 can be read two ways, and the rest of its column decides which. */
public final class DateColumn {
    private static final String TIME_OF_DAY = "(?:,?[ T]+\\d{1,2}[:.]?\\d\\d.*)?";
    private static final Pattern NUMBERS =
            Pattern.compile("(\\d{1,4})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{1,2})" + TIME_OF_DAY);
    private static final Pattern DAY_NAME = Pattern.compile(
            "(\\d{1,2})(?:st|nd|rd|th|\\.)?[- /]?(\\p{L}{3,9})\\.?,?[- /]?(\\d{4}|\\d\\d)" + TIME_OF_DAY);
    private static final Pattern NAME_DAY =
            Pattern.compile("(\\p{L}{3,9})\\.?[- ](\\d{1,2})(?:st|nd|rd|th)?,?[- ](\\d{4})" + TIME_OF_DAY);
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)\\p{L}*\\.?,? +");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    /** A spreadsheet's count of days, from 1982 to 2064, as an unformatted cell shows it. */
    private static final Pattern SERIAL = Pattern.compile("([345]\\d{4})(?:[.,]\\d+)?");

    /** A cell's date in each order; null where that makes no date of it. */
    private record Value(
            @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
        static Value of(@Nullable LocalDate date) {
            return new Value(date, date);
        }

        @Nullable
        DateOrder proves() {
            return (dayFirst == null) == (monthFirst == null)
                    ? null
                    : dayFirst == null ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        }

        boolean doubtful() {
            return dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
        }
    }

    private final Map<String, Value> values = new LinkedHashMap<>();
    private final @Nullable DateOrder order;

    /** What the cells prove overrules what was chosen, which may be remembered from another file. Throws if neither settles the order. */
    public DateColumn(Stream<String> cells, @Nullable DateOrder chosen) {
        cells.forEach(cell -> values.computeIfAbsent(cell, DateColumn::parse));
        Set<DateOrder> proven = values.values().stream()
                .map(Value::proves)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        order = proven.size() == 1 ? proven.iterator().next() : chosen;
        if (order == null) {
            values.entrySet().stream()
                    .filter(one -> one.getValue().doubtful())
                    .findFirst()
                    .ifPresent(one -> {
                        throw new Unanswered(Question.of(
                                "dates",
                                Words.of(
                                        "cells.dateOrder",
                                        Cells.quoted(one.getKey()),
                                        one.getValue().dayFirst,
                                        one.getValue().monthFirst),
                                DateOrder.values()));
                    });
        }
    }

    /** Whether a cell is written as a date, and not as a bare number. */
    public static boolean looksLikeDate(String cell) {
        Value value = cell.length() < 6
                        || SERIAL.matcher(cell).matches()
                        || COMPACT.matcher(cell).matches()
                ? Value.of(null)
                : parse(cell);
        return value.dayFirst != null || value.monthFirst != null;
    }

    public static String refusal(String cell) {
        return Cells.missing(cell) ? Words.of("cells.dateMissing") : Words.of("cells.notADate", Cells.quoted(cell));
    }

    /** Null if no date needed one. */
    @Nullable
    public DateOrder order() {
        return order;
    }

    /** For one of the column's cells; null if it is no date. */
    @Nullable
    public LocalDate date(String cell) {
        Value value = requireNonNull(values.get(cell));
        return order == DateOrder.MONTH_FIRST || (order == null && value.dayFirst == null)
                ? value.monthFirst
                : value.dayFirst;
    }

    private static Value parse(String cell) {
        String text = cell.length() > 60
                ? ""
                : WEEKDAY.matcher(Cells.oneLine(cell.startsWith("'") ? cell.substring(1) : cell))
                        .replaceFirst("");
        Matcher found = NUMBERS.matcher(text);
        if (found.matches()) {
            return found.group(1).length() > 2
                    ? Value.of(date(found.group(1), number(found, 3), number(found, 4)))
                    : new Value(
                            date(found.group(4), number(found, 3), number(found, 1)),
                            date(found.group(4), number(found, 1), number(found, 3)));
        }
        if (found.usePattern(DAY_NAME).matches()) {
            return Value.of(date(found.group(3), month(found.group(2)), number(found, 1)));
        }
        if (found.usePattern(NAME_DAY).matches()) {
            return Value.of(date(found.group(3), month(found.group(1)), number(found, 2)));
        }
        if (found.usePattern(COMPACT).matches()) {
            return Value.of(date(found.group(1), number(found, 2), number(found, 3)));
        }
        return Value.of(
                found.usePattern(SERIAL).matches() ? LocalDate.of(1899, 12, 30).plusDays(number(found, 1)) : null);
    }

    private static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    /** 0 for a word that is no month's English name, or its start. */
    private static int month(String word) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static @Nullable LocalDate date(String yearText, int month, int day) {
        int year = Integer.parseInt(yearText)
                + (yearText.length() != 2 ? 0 : Integer.parseInt(yearText) < 70 ? 2000 : 1900);
        try {
            return year < 1900 || year > 2200 ? null : LocalDate.of(year, month, day);
        } catch (DateTimeException impossible) {
            return null;
        }
    }
}
