package org.growthline.program.findings.rescoring;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Finding;
import org.growthline.program.findings.fits.AlternativeFit.Span;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * One way in which the same test was scored differently at two times. Rescoring can look like growth, so reviews list each.
 *
 * @param reason empty if none was given, or none may be shown
 */
public record Rescoring(
        Kind kind, Finding subject, @Nullable Finding change, String reason) {
    /** What was done. */
    public enum Kind implements Finding {
        EXCLUDED,
        COUNTED_AGAIN,
        ADDED,
        REMOVED,
        RECOUNTED,
        SEVERITY,
        MOVED,
        REASSIGNED,
        RECLASSIFIED,
        FEF,
        FIX_TIME,
        SECOND_FIX,
        MERGED,
        SPLIT,
        METRIC,
        ALTERNATIVE,
        ALTERNATIVE_WITHDRAWN
    }

    /** A name or a value, as the office wrote it. */
    public record Named(String name) implements Finding {}

    /** A plain log's row. What may not be shown is null. */
    public record Logged(
            boolean fix, @Nullable String mode, @Nullable Double time, String phase) implements Finding {}

    /** A count of failures. What may not be shown is null. */
    public record Counted(@Nullable String mode, @Nullable Double time, String phase) implements Finding {}

    /** The office has changed its rule on a value of the chargeability column. */
    public record Charged(String value, boolean counts) implements Finding {}

    public record FromTo(Finding from, Finding to) implements Finding {
        static FromTo named(String from, String to) {
            return new FromTo(new Named(from), new Named(to));
        }
    }

    public record Classed(@Nullable Classification classification) implements Finding {}

    public record Assessed(double effectiveness, boolean byDefault) implements Finding {}

    public record FixedAgain(double time, Finding effectiveness) implements Finding {}

    public record FixedAt(@Nullable Double time) implements Finding {}

    /** {@code other} is null if it may not be shown. */
    public record Includes(@Nullable String other) implements Finding {}

    public record SplitFrom(String other) implements Finding {}

    /** Empty for every severity. */
    public record Severities(List<String> names) implements Finding {}

    /** How many there are; {@code since} is the last review's date, or null for a first review. */
    public record Count(int changes, @Nullable LocalDate since) implements Finding {}

    /** A ruling's reason, under its conference's name and date. */
    static String grounds(Conference conference, Conference.Grounds grounds) {
        return conference.name() + ", " + conference.date() + ": " + grounds.reason();
    }

    static List<Rescoring> ofMetrics(ScoredProgram before, ScoredProgram now) {
        return now.state().metrics().stream()
                .flatMap(is -> before.state().metrics().stream()
                        .filter(was -> was.id() == is.id()
                                && !Set.copyOf(was.definition().severities())
                                        .equals(Set.copyOf(is.definition().severities())))
                        .map(was -> new Rescoring(
                                Kind.METRIC,
                                new Named(is.name()),
                                new FromTo(
                                        new Severities(was.definition().severities()),
                                        new Severities(is.definition().severities())),
                                "")))
                .toList();
    }

    /** One that is replaced is listed once, as the new one. */
    static List<Rescoring> ofAlternatives(Decisions before, Decisions now, Disclosure disclosure) {
        Stream<Rescoring> entered = now.alternatives().stream()
                .filter(is -> !before.alternatives().contains(is))
                .map(is -> new Rescoring(
                        Kind.ALTERNATIVE,
                        Span.of(is),
                        null,
                        disclosure.reason(is.grounds().reason())));
        Stream<Rescoring> withdrawn = before.alternatives().stream()
                .filter(was -> now.alternative(was.kind()).isEmpty())
                .map(was -> new Rescoring(Kind.ALTERNATIVE_WITHDRAWN, Span.of(was), null, ""));
        return Stream.concat(entered, withdrawn).toList();
    }
}
