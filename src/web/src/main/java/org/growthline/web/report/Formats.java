package org.growthline.web.report;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.growthline.engine.Figures;
import org.growthline.program.Tone;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.web.http.Clocks;

/** Formatting for templates. */
@TemplateExtension
public final class Formats {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm z", Locale.US);

    private Formats() {}

    public static String stamp(Instant instant) {
        return stampIn(instant, Clocks.zone());
    }

    static String stampIn(Instant instant, ZoneId zone) {
        return STAMP.format(instant.atZone(zone));
    }

    @TemplateExtension(namespace = "clock")
    static LocalDate today() {
        return LocalDate.now(Clocks.clock());
    }

    static String css(Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }

    static String figure(Double value) {
        return Figures.of(value);
    }

    static String exact(Double value) {
        return Figures.exact(value);
    }

    static String time(Double value) {
        return Cell.time(value).text();
    }

    static String exact(Integer count) {
        return Figures.exact(count);
    }

    static String counted(Integer count, String noun) {
        return Figures.count(count, noun);
    }

    @TemplateExtension(namespace = "glossary")
    static List<Term> terms() {
        return List.of(Term.values());
    }

    /** The glossary's own page belongs to no program, and speaks of the MTBF. */
    @TemplateExtension(namespace = "glossary")
    static Measure measure() {
        return Measure.usual(MetricKind.TIME);
    }
}
