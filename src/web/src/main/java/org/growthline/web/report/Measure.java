package org.growthline.web.report;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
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

    /** With the usual name and unit of a kind. */
    public static Measure usual(MetricKind kind) {
        return new Measure(kind.usualMetric().name(), kind.usualUnit(), kind);
    }

    public static Measure of(Analysis analysis) {
        return new Measure(analysis.metric().name(), analysis.state().details().unit(), analysis.kind());
    }

    public Notation notation() {
        return Notation.of(kind);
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
        return notation().noun(metric);
    }

    /** A text from the bundles, in this kind's own words if it has them. Its named places are those of {@code words/units.properties}. */
    public String words(String key, Object... values) {
        return Words.filled(pattern(key), this::place, values);
    }

    /** A text that has several parts, such as a table's headings. They are parted before any user's text is filled in. */
    public List<String> parts(String key, Object... values) {
        return Stream.of(pattern(key).split("\\|", -1))
                .map(part -> Words.filled(part.strip(), this::place, values))
                .toList();
    }

    private String pattern(String key) {
        String own = key + notation().variant();
        return Words.text(Words.has(own) ? own : key);
    }

    private String place(String name) {
        return switch (name) {
            case "Metric" -> metric;
            case "MTBF" -> noun();
            case "units" -> unit;
            case "symbol" -> symbol();
            default -> words("units." + name);
        };
    }

    /** Its text is the caption and then the headings, parted by bars. */
    public Table.Builder table(String key, Object... values) {
        List<String> parts = parts(key, values);
        return Table.of(parts.get(0), parts.subList(1, parts.size()));
    }

    /** A table's cell with a text from the bundles. */
    public Cell text(String key, Object... values) {
        return Cell.text(words(key, values));
    }

    public String say(List<? extends Finding> findings) {
        return findings.stream().map(this::say).collect(Collectors.joining(" "));
    }

    public String say(Finding finding) {
        return Wording.say(finding, this);
    }

    public List<Note> notes(List<? extends Finding> findings) {
        return findings.stream().map(this::say).map(Note::plain).toList();
    }

    public List<Note> warnings(List<? extends Finding> findings) {
        return findings.stream().map(this::say).map(Note::warning).toList();
    }

    public Section.Builder section(String id, String title) {
        return new Section.Builder(this, id, title);
    }

    /** A section whose title is in the bundles. */
    public Section.Builder titled(String id, String key, Object... values) {
        return section(id, words(key, values));
    }

    /** An estimated test time with the unit. */
    public String of(@Nullable Double time) {
        return withSymbol(span(time).text());
    }

    /** An estimated test time alone. */
    public Cell span(@Nullable Double time) {
        return notation().span(time);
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
        return withLevelUnit(cell(level).text());
    }

    /** A level that was entered. */
    public String givenLevel(double level) {
        return notation().levelsHaveUnit() ? exact(level) : level(level);
    }

    /** A level that is just enough, rounded up so that it still is. */
    public String levelUp(double level) {
        double shown = kind.shown(level);
        return level(kind.mtbf(Figures.rounded(shown, kind.digits(shown), RoundingMode.CEILING)));
    }

    /** A test time that is just enough, alone and rounded up. */
    public Cell spanUp(double time) {
        return notation().spanUp(time);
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
        return withLevelUnit(Figures.of(kind.shown(level), digits));
    }

    /** Bounds on a level; {@code upper} is null if there is none. */
    public Cell bounds(@Nullable Double lower, @Nullable Double upper) {
        return Cell.bounds(lower, upper, level -> cell(level).text());
    }

    /** A difference between two levels as they are shown. */
    public String change(double difference) {
        return withLevelUnit(Figures.of(difference, notation().digitsOfChange()));
    }

    public Chart.Axis timeAxis(double end) {
        return notation().timeAxis(words("units.timeAxis")).from(0.0, end);
    }

    /** For series that have been through {@link #shown}. */
    public Chart.Axis levelAxis() {
        return notation().levelAxis(words("units.levelAxis"));
    }

    /** Series of levels as they are drawn. */
    public List<Series> shown(List<Series> series) {
        return series.stream().map(one -> one.mapped(kind::shown)).toList();
    }

    /** A chart of levels. */
    public Chart chart(String title, Chart.Axis x, List<Series> series) {
        return Chart.of(title, x, levelAxis(), shown(series));
    }

    private String withLevelUnit(String figure) {
        return notation().levelsHaveUnit() ? withSymbol(figure) : figure;
    }

    /** Joined by a space that does not break. */
    private String withSymbol(String figure) {
        return figure.equals(Figures.ABSENT)
                ? figure
                : figure + "\u00A0" + (figure.equals("1") && unit.equals(TRIALS) ? "trial" : symbol());
    }

    /** A planned level. Where a later version has moved it, what was planned before comes first. */
    public String replanned(@Nullable Double before, @Nullable Double now) {
        return before == null ? level(now) : words("reports.replanned", level(before), level(now));
    }
}
