package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeTally;
import org.growthline.program.Finding;
import org.growthline.program.Lazy;
import org.growthline.program.record.logs.Row;
import org.jspecify.annotations.Nullable;

/** The failures that count, each under its scored mode. A program has one over every severity, and each metric sees a part of it. */
public final class FailureLedger {
    /** A failure, and the key that its mode counts under. */
    public record Failure(Row row, @Nullable String mode) {
        public double time() {
            return row.time();
        }
    }

    private final List<Failure> failures;
    private final Map<String, ScoredMode> modes;
    private final ModeAliases aliases;
    private final List<Finding> notes;

    FailureLedger(List<Failure> failures, Map<String, ScoredMode> modes, ModeAliases aliases, List<Finding> notes) {
        this.failures = failures;
        this.modes = modes;
        this.aliases = aliases;
        this.notes = notes;
    }

    /** In time order. */
    public List<Failure> failures() {
        return failures;
    }

    /** In order of first failure. */
    public Collection<ScoredMode> modes() {
        return modes.values();
    }

    /** The mode with a key, or the one that it was merged into; null if it has no failure here. */
    public @Nullable ScoredMode mode(@Nullable String key) {
        return key == null ? null : modes.get(aliases.survivor(key));
    }

    /** The mode that a name's key stands for; null if it has no failure here. */
    public @Nullable ScoredMode named(@Nullable String nameKey) {
        return nameKey == null ? null : modes.get(aliases.resolve(nameKey));
    }

    public ModeAliases aliases() {
        return aliases;
    }

    public @Nullable Classification classification(Failure failure) {
        return failure.mode == null
                ? failure.row.classification()
                : requireNonNull(modes.get(failure.mode)).classification();
    }

    public List<Finding> notes() {
        return notes;
    }

    /** The part with some of the failures. Each mode keeps its class, FEF and fix, which belong to it and not to a metric. */
    public FailureLedger only(Predicate<Row> kept) {
        List<Failure> part = Lazy.filtered(failures, failure -> kept.test(failure.row));
        Map<String, List<Double>> times = part.stream()
                .filter(failure -> failure.mode != null)
                .collect(Collectors.groupingBy(
                        failure -> requireNonNull(failure.mode),
                        LinkedHashMap::new,
                        Collectors.mapping(Failure::time, Collectors.toList())));
        Map<String, ScoredMode> seen = new LinkedHashMap<>();
        times.forEach((key, own) -> seen.put(key, requireNonNull(modes.get(key)).failingAt(own)));
        return new FailureLedger(part, seen, aliases, notes);
    }

    /** What the engine sees of the test up to a time.  */
    public ModeTally tally(double upTo) {
        ModeTally tally = new ModeTally(failures.size(), UnaryOperator.identity());
        for (Failure failure : failures) {
            double time = failure.time();
            if (time > upTo) {
                break;
            }
            if (failure.mode == null) {
                tally.failUnnamed(time, failure.row.classification());
                continue;
            }
            ScoredMode mode = requireNonNull(modes.get(failure.mode));
            ModeTally.Count count = enter(tally, mode);

            boolean first = count.failures() == 0;
            // At the very end the fix would count as untested, and earn a credit that it has had already.
            tally.fail(first && time == upTo && mode.fixes().fixedBefore(time) ? Math.nextDown(time) : time, count);
            if (first) {
                count.assess(mode.fixEffectiveness());
                mode.fixes().enter(count, upTo);
            }
        }
        return tally;
    }

    private static ModeTally.Count enter(ModeTally tally, ScoredMode mode) {
        ModeTally.Count known = tally.find(mode.key());
        return known != null ? known : tally.enter(mode.key(), mode.name(), mode.classification());
    }

    /** The failures up to a time. */
    public List<Failure> failuresUpTo(double time) {
        return failures.subList(
                0,
                -1
                        - Collections.binarySearch(
                                Lazy.mapped(failures, Failure::time), time, (one, last) -> one > last ? 1 : -1));
    }
}
