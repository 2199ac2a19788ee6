package org.growthline.web.report;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricKind;
import org.jspecify.annotations.Nullable;

/**
 * How one metric's results are written. A <em>level</em> is given as an MTBF and written as its kind shows it; anything else is a test time.
 *
 * @param metric its name, such as MMBSA
 * @param unit of test time, by its plural name
 */
public record Measure(String metric, String unit, MetricKind kind) {
    public static final List<String> USUAL = List.of("hours", "miles", "km", "cycles", "rounds", "missions", "days");
    public static final String TRIALS = "trials";

    /** For what belongs to no metric. */
    public static final Measure NONE = new Measure("", "");

    /** For a test in time. */
    public Measure(String metric, String unit) {
        this(metric, unit, MetricKind.TIME);
    }

    public static Measure of(Analysis analysis) {
        return new Measure(analysis.metric().name(), analysis.state().details().unit(), analysis.kind());
    }

    public boolean oneShot() {
        return kind.oneShot();
    }

    public String symbol() {
        return switch (unit) {
            case "hours" -> "h";
            case "miles" -> "mi";
            default -> unit;
        };
    }

    /** The metric's name inside a sentence. */
    public String noun() {
        return oneShot() && metric.matches("\\p{Lu}[\\p{Ll} -]+") ? metric.toLowerCase(Locale.ROOT) : metric;
    }

    /** One of Growthline's own texts, with the metric's name for "MTBF", and trials for time if it counts those. Never for a user's text. */
    public String named(String text) {
        String counted = !oneShot()
                ? text
                : text.replace("Test time", "Trials")
                        .replace("test time", "number of trials")
                        .replace("ime to goal", "rials to goal");
        return counted.startsWith("MTBF")
                ? metric + counted.substring(4).replace("MTBF", noun())
                : counted.replace("MTBF", noun());
    }

    public String say(List<? extends Finding> findings) {
        return findings.stream().map(this::say).collect(Collectors.joining(" "));
    }

    public String say(Finding finding) {
        return Wording.say(finding, this);
    }

    public Section.Builder section(String id, String title) {
        return new Section.Builder(this, id, title);
    }

    /** An estimated test time with the unit. */
    public String of(@Nullable Double time) {
        return withSymbol(span(time).text());
    }

    /** An estimated test time alone. Trials are whole, and rounded up. */
    public Cell span(@Nullable Double time) {
        return oneShot() && time != null && time < 1e9 ? Cell.exact(kind.runnable(time)) : Cell.figure(time);
    }

    /** An entered test time with the unit. One that was solved or summed is rounded like an estimate. */
    public String exact(double time) {
        return Figures.plain(time).replace(".", "").length() > 8 ? of(time) : withSymbol(Figures.exact(time));
    }

    /** An estimated level alone. */
    public Cell cell(@Nullable Double level) {
        Double shown = level == null ? null : kind.shown(level);
        return shown == null ? Cell.figure(null) : Cell.number(Figures.of(shown, kind.digits(shown)), shown);
    }

    /** An estimated level, with the unit if it has one. */
    public String level(@Nullable Double level) {
        return oneShot() ? cell(level).text() : of(level);
    }

    /** A level that was entered. */
    public String givenLevel(double level) {
        return oneShot() ? level(level) : exact(level);
    }

    /** A level that is just enough, rounded up so that it still is. */
    public String levelUp(double level) {
        double shown = kind.shown(level);
        return level(kind.mtbf(Figures.rounded(shown, kind.digits(shown), RoundingMode.CEILING)));
    }

    /** A test time that is just enough, alone and rounded up. */
    public Cell spanUp(double time) {
        return span(oneShot() ? time : Figures.rounded(time, 3, RoundingMode.CEILING));
    }

    /** An estimated level with as many digits as it takes not to look equal to a target that it misses. */
    public String against(double level, double target) {
        return level(level, digitsToCompare(level, target));
    }

    /** The other side of {@link #against}: the target with the same digits. Empty if the two differ at a glance. */
    Optional<String> beside(double target, double level) {
        return alike(level, target, kind.digits(kind.shown(level)))
                ? Optional.of(level(target, digitsToCompare(level, target)))
                : Optional.empty();
    }

    private int digitsToCompare(double level, double target) {
        int digits = kind.digits(kind.shown(level));
        while (digits < 10 && level < target * (1 - 1e-9) && alike(level, target, digits)) {
            digits++;
        }
        return digits;
    }

    private boolean alike(double level, double target, int digits) {
        return level(level, digits).equals(level(target, digits));
    }

    private String level(double level, int digits) {
        String figure = Figures.of(kind.shown(level), digits);
        return oneShot() ? figure : withSymbol(figure);
    }

    /** Bounds on a level; {@code upper} is null if there is none. */
    public Cell bounds(@Nullable Double lower, @Nullable Double upper) {
        return Cell.text(
                lower == null
                        ? Figures.ABSENT
                        : cell(lower).text()
                                + (upper == null
                                        ? " or more"
                                        : " to " + cell(upper).text()));
    }

    /** A difference between two levels as they are shown. */
    public String change(double difference) {
        return oneShot() ? Figures.of(difference, 2) : of(difference);
    }

    /** A trial counts once, whatever its modes. */
    public int failures(FailureLog log) {
        return oneShot() ? log.failedTrials() : log.failures();
    }

    /** A heading or axis title for test times. */
    public String heading(String text) {
        return withUnit(named(text));
    }

    public String levelHeading(String text) {
        return oneShot() ? named(text) : heading(text);
    }

    public String withUnit(String text) {
        return oneShot() && text.contains("rial") ? text : text + " (" + symbol() + ")";
    }

    public Chart.Axis timeAxis(double end) {
        return (oneShot()
                        ? Chart.Axis.count("Cumulative " + unit)
                        : Chart.Axis.of("Cumulative test time (" + unit + ")"))
                .from(0.0, end);
    }

    /** For series that have been through {@link #shown}. */
    public Chart.Axis levelAxis() {
        return oneShot()
                ? Chart.Axis.of(metric).scaled(Chart.Scale.RELIABILITY)
                : Chart.Axis.of(metric + " (" + unit + ")");
    }

    /** Series of levels as they are drawn. */
    public List<Series> shown(List<Series> series) {
        return oneShot() ? series.stream().map(one -> one.mapped(kind::shown)).toList() : series;
    }

    /** A chart of levels. */
    public Chart chart(String title, Chart.Axis x, List<Series> series) {
        return Chart.of(title, x, levelAxis(), shown(series));
    }

    /** Joined by a space that does not break. */
    private String withSymbol(String figure) {
        return figure.equals(Figures.ABSENT)
                ? figure
                : figure + "\u00A0" + (figure.equals("1") && unit.equals(TRIALS) ? "trial" : symbol());
    }

    /** A planned level. Where a later version has moved it, what was planned before comes first. */
    public String replanned(@Nullable Double before, @Nullable Double now) {
        return (before == null ? "" : level(before) + ", replanned to ") + level(now);
    }
}
