package org.growthline.logs.plain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.program.ByName;
import org.growthline.program.Words;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.ModeAliases;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the phase before its file is read.
 *
 * @param span what the log covers, for the reader's messages
 * @param startTime the cumulative time at which the phase began
 * @param endTime its end as the user gave it, or null to take it from the file
 * @param unit the program's unit, or null if there is no program
 * @param earlierTimes the times of the rows stored for earlier phases, ascending
 * @param earlierFailures how many failures those phases hold; null if one of them has no log yet
 * @param earlierModes the modes of those phases, by key
 * @param reclassified the classes set on the page, by key, which overrule any file
 */
@ByName
public record PhaseContext(
        MetricKind kind,
        Span span,
        double startTime,
        @Nullable Double endTime,
        @Nullable String unit,
        List<Double> earlierTimes,
        @Nullable Integer earlierFailures,
        Map<String, KnownMode> earlierModes,
        Map<String, Classification> reclassified) {

    /** What a log covers, and how the reader's messages speak of it. */
    public enum Span {
        /** One of a program's phases, which has others before and after it. */
        PHASE,
        /** A test that stands alone, as at one temperature of an accelerated test. */
        TEST;

        /** A text that speaks of the phase. For a test, it is the variant whose key ends in {@code /test}. */
        String words(String key, Object... values) {
            return Words.of(this == TEST && Words.has(key + "/test") ? key + "/test" : key, values);
        }
    }

    /** A mode as an earlier file gave it. */
    public record KnownMode(String name, @Nullable Classification classification) {}

    public static PhaseContext firstPhase(@Nullable Double endTime) {
        return PhaseContextBuilder.builder()
                .kind(MetricKind.TIME)
                .span(Span.PHASE)
                .startTime(0)
                .endTime(endTime)
                .unit(null)
                .earlierTimes(List.of())
                .earlierFailures(0)
                .earlierModes(Map.of())
                .reclassified(Map.of())
                .build();
    }

    public static PhaseContext separateTest(@Nullable Double endTime, @Nullable String unit) {
        return PhaseContextBuilder.builder(firstPhase(endTime))
                .span(Span.TEST)
                .unit(unit)
                .build();
    }

    /** Whether an earlier phase has a row this near to a time. */
    boolean stores(double time, double within) {
        int at = Collections.binarySearch(earlierTimes, time * (1 - 1e-9) - within);
        int next = at < 0 ? -at - 1 : at;
        return next < earlierTimes.size() && earlierTimes.get(next) <= time * (1 + 1e-9) + within;
    }

    /** What the reader must know of the phases before this one. */
    public static PhaseContext of(ScoredProgram program, int phase, @Nullable Double endTime) {
        List<Double> times = new ArrayList<>();
        Map<String, KnownMode> modes = new HashMap<>();
        Set<KnownMode> spellings = new HashSet<>();
        int failures = 0;
        for (PhaseData earlier :
                program.phases().subList(0, program.phase(phase).number() - 1)) {
            if (earlier.log() == null) {
                continue;
            }
            failures += earlier.log().failures();
            // A whole-history export repeats the rows as they were before any correction on the page.
            if (earlier.stored() != null) {
                earlier.stored().log().startingAt(earlier.startTime()).rows().forEach(row -> times.add(row.time()));
            }
            for (Row row : earlier.log().rows()) {
                times.add(row.time());
                if (row.countsAsFailure()
                        && row.mode() != null
                        && spellings.add(new KnownMode(row.mode(), row.classification()))) {
                    modes.merge(
                            requireNonNull(row.modeKey()),
                            new KnownMode(row.mode(), row.classification()),
                            (first, later) -> first.classification() == null
                                    ? new KnownMode(first.name(), later.classification())
                                    : first);
                }
            }
        }
        Collections.sort(times);
        // Each alias of a mode, and each mode merged into it, stands for that mode.
        ModeEdits edits = program.state().modeEdits();
        ModeAliases aliases = program.ledger().aliases();
        Map<String, KnownMode> byMode = new HashMap<>();
        modes.forEach((name, known) -> byMode.putIfAbsent(aliases.resolve(name), known));
        Map<String, Classification> reclassified = new HashMap<>();
        edits.byKey()
                .forEach((key, entry) -> Stream.concat(
                                Stream.of(Aliases.firstName(key)), entry.aliases().present().keySet().stream())
                        .forEach(name -> {
                            String mode = aliases.resolve(name);
                            Optional.ofNullable(byMode.get(mode)).ifPresent(known -> modes.putIfAbsent(name, known));
                            Optional.ofNullable(edits.of(mode).classification())
                                    .ifPresent(set -> reclassified.put(name, set));
                        }));
        boolean complete = phase == 1 || program.phase(phase - 1).counted();
        return PhaseContextBuilder.builder()
                .kind(program.state().kind())
                .span(Span.PHASE)
                .startTime(program.phase(phase).startTime())
                .endTime(endTime)
                .unit(program.state().details().unit())
                .earlierTimes(times)
                .earlierFailures(complete ? failures : null)
                .earlierModes(modes)
                .reclassified(reclassified)
                .build();
    }
}
