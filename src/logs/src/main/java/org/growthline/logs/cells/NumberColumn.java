package org.growthline.logs.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.logs.Choices.Decimal;
import org.growthline.logs.Question;
import org.growthline.logs.Unanswered;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Reads a column's numbers. A cell such as 1,250 can be read two ways, and the rest of its column decides which. */
public final class NumberColumn {
    private static final Pattern NUMBER = Pattern.compile(
            "'?([+\\-−]?)([\\d.,](?:[\\d.,'’\\p{Z}]{0,40}[\\d.,])?)(?:[eE]([+-]?\\d{1,3}))?\\p{Z}*(%|\\p{L}{1,12}\\.?)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?(?: ?h)?");
    private static final Pattern WITH_POINT =
            Pattern.compile("(\\d+|[1-9]\\d{0,2}([,'’\\p{Z}]\\d{3})+)(\\.\\d*)?|\\.\\d+");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d+|[1-9]\\d{0,2}([.'’\\p{Z}]\\d{3})+)(,\\d+)?|,\\d+");

    /** A cell's value with each decimal mark; NaN where that mark makes no number of it. */
    private record Value(double point, double comma, String suffix) {
        boolean doubtful() {
            return !Double.isNaN(point) && !Double.isNaN(comma) && point != comma;
        }

        @Nullable
        Decimal proves() {
            return Double.isNaN(point) ? Decimal.COMMA : Double.isNaN(comma) ? Decimal.POINT : null;
        }
    }

    private final List<String> cells;
    private final List<@Nullable Value> values = new ArrayList<>();
    private final Set<Decimal> proven = EnumSet.noneOf(Decimal.class);
    private @Nullable Decimal decimal;

    public NumberColumn(List<String> cells) {
        this.cells = cells;
        for (String cell : cells) {
            Value value = parse(cell);
            values.add(value);
            if (value != null && value.proves() != null) {
                proven.add(value.proves());
            }
        }
    }

    public static NumberColumn of(List<Line> lines, int column) {
        return new NumberColumn(lines.stream().map(line -> line.figure(column)).toList());
    }

    /** A lone cell's value, with a point as the decimal mark where that is open; NaN if it is no number. */
    public static double value(String cell) {
        return new NumberColumn(List.of(cell)).value(0);
    }

    /** Every cell's value. */
    public double[] values() {
        return IntStream.range(0, cells.size()).mapToDouble(this::value).toArray();
    }

    public static boolean numeric(String cell) {
        return parse(cell) != null;
    }

    /** The usual name of a unit of test time, or null if the word is none. */
    public static @Nullable String unit(String word) {
        return switch (word.toLowerCase(Locale.ROOT).replace(".", "")) {
            case "h", "hr", "hrs", "hour", "hours", "std" -> "hours";
            case "mi", "mile", "miles" -> "miles";
            case "km", "kilometers", "kilometres" -> "km";
            case "cyc", "cycle", "cycles" -> "cycles";
            case "rds", "round", "rounds" -> "rounds";
            case "mission", "missions" -> "missions";
            case "min", "mins", "minute", "minutes" -> "minutes";
            case "s", "sec", "secs", "seconds" -> "seconds";
            case "d", "day", "days" -> "days";
            default -> null;
        };
    }

    /** The one decimal mark that this column's cells prove, or null. */
    @Nullable
    public Decimal proven() {
        return proven.size() == 1 ? proven.iterator().next() : null;
    }

    /**
     * Settles the decimal mark, or asks for it.
     *
     * @param elsewhere what another column proves
     * @param pointIsUsual whether the container makes a point a decimal mark unless the values speak against it
     * @param end the phase's end, or 0. Values that would fit it a thousand times over speak against the point
     */
    public void settle(@Nullable Decimal chosen, @Nullable Decimal elsewhere, boolean pointIsUsual, double end) {
        decimal = chosen != null ? chosen : proven.isEmpty() ? elsewhere : proven();
        int doubtful = IntStream.range(0, cells.size())
                .filter(i ->
                        values.get(i) != null && requireNonNull(values.get(i)).doubtful())
                .findFirst()
                .orElse(-1);
        if (decimal != null || doubtful < 0) {
            return;
        }
        boolean pointsOnly = proven.isEmpty() && cells.stream().noneMatch(cell -> cell.contains(","));
        if (!(pointsOnly
                && pointIsUsual
                && values.stream().anyMatch(value -> value != null && value.comma > end)
                && (ascending(Value::point) || !ascending(Value::comma)))) {
            Value value = requireNonNull(values.get(doubtful));
            throw new Unanswered(Question.of(
                    "decimal",
                    Words.of(
                            "cells.decimalMark",
                            Cells.quoted(cells.get(doubtful)),
                            Figures.plain(value.point),
                            Figures.plain(value.comma)),
                    Decimal.values()));
        }
    }

    /** Takes the decimal mark of a column that has been settled. */
    public void follow(NumberColumn other) {
        decimal = other.decimal;
    }

    /** Reads 0.700 and 1,000 as decimals, for a column whose values cannot reach a thousand. */
    public double small(int row) {
        Value value = values.get(row);
        return value != null && value.doubtful() ? Math.min(value.point, value.comma) : value(row);
    }

    /** NaN if the cell is not a number. */
    public double value(int row) {
        Value value = values.get(row);
        return value == null
                ? Double.NaN
                : Double.isNaN(value.point) || (decimal == Decimal.COMMA && !Double.isNaN(value.comma))
                        ? value.comma
                        : value.point;
    }

    /** A unit's usual name, "%", or empty. */
    public String suffix(int row) {
        Value value = values.get(row);
        return value == null ? "" : value.suffix;
    }

    private boolean ascending(ToDoubleFunction<Value> reading) {
        double[] read =
                values.stream().filter(Objects::nonNull).mapToDouble(reading).toArray();
        return IntStream.range(1, read.length).allMatch(i -> read[i] >= read[i - 1]);
    }

    private static @Nullable Value parse(String cell) {
        if (cell.isEmpty() || cell.length() > 60 || Character.isLetter(cell.charAt(0))) {
            return null;
        }
        if (WHOLE.matcher(cell).matches()) {
            double whole = Long.parseLong(cell);
            return new Value(whole, whole, "");
        }
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return clock(cell);
        }
        String suffix = number.group(4) == null ? "" : number.group(4).equals("%") ? "%" : unit(number.group(4));
        String digits = number.group(2);
        String sign = number.group(1).isEmpty() || number.group(1).equals("+") ? "" : "-";
        String exponent = number.group(3) == null ? "" : "e" + number.group(3);
        double point = WITH_POINT.matcher(digits).matches()
                ? Double.parseDouble(sign + plain(digits, '.') + exponent)
                : Double.NaN;
        double comma = WITH_COMMA.matcher(digits).matches()
                ? Double.parseDouble(sign + plain(digits, ',') + exponent)
                : Double.NaN;
        if (!exponent.isEmpty() && point != comma && !Double.isNaN(point) && !Double.isNaN(comma)) {
            // No one groups thousands in front of an exponent.
            return suffix == null
                    ? null
                    : digits.contains(",")
                            ? new Value(Double.NaN, comma, suffix)
                            : new Value(point, Double.NaN, suffix);
        }
        return suffix == null || !(Double.isFinite(point) || Double.isFinite(comma))
                ? null
                : new Value(point, comma, suffix);
    }

    private static @Nullable Value clock(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.matches()) {
            return null;
        }
        double hours = (Long.parseLong(clock.group(1)) * 3600
                        + Long.parseLong(clock.group(2)) * 60
                        + (clock.group(3) == null ? 0 : Long.parseLong(clock.group(3))))
                / 3600.0;
        return new Value(hours, hours, "hours");
    }

    private static String plain(String digits, char mark) {
        StringBuilder plain = new StringBuilder(digits.length());
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark) {
                plain.append('.');
            } else if (c >= '0' && c <= '9') {
                plain.append(c);
            }
        }
        return plain.toString();
    }
}
