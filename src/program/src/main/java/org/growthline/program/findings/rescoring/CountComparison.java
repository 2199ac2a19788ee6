package org.growthline.program.findings.rescoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** How the counts of each interval and mode differ between two states of a program. */
record CountComparison(
        ScoredProgram before, ScoredProgram now, Disclosure disclosure, Function<ScoredMode, String> names) {
    /** {@code mode} is a key, or empty. */
    private record Slot(double time, String mode) {
        static Slot of(double time, @Nullable String mode) {
            return new Slot(FailureLog.tidy(time), requireNonNullElse(mode, ""));
        }
    }

    void each(Consumer<Rescoring> found) {
        now.phases().stream()
                .filter(phase -> phase.log() != null && phase.log().hasCounts())
                .forEach(phase -> compare(phase, found));
    }

    private void compare(PhaseData phase, Consumer<Rescoring> found) {
        PhaseLog stored = requireNonNull(phase.stored());
        Map<Slot, Integer> was = counts(stored.log().startingAt(phase.startTime()), now);
        FailureLog earlier = phase.number() > before.phases().size()
                ? null
                : before.phase(phase.number()).log();
        // Counts that have come in since then are compared with what their file said.
        if (earlier != null && earlier.hasCounts()) {
            FailureLog moved = earlier.startingAt(phase.startTime());
            was.keySet().removeIf(slot -> slot.time <= moved.endTime());
            was.putAll(counts(moved, before));
        }
        Map<Slot, Integer> is = counts(phase.data().log(), now);
        Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(slot -> !was.getOrDefault(slot, 0).equals(is.getOrDefault(slot, 0)))
                .sorted(Comparator.comparingDouble(Slot::time).thenComparing(Slot::mode))
                .forEach(slot -> found.accept(new Rescoring(
                        Rescoring.Kind.RECOUNTED,
                        new Rescoring.Counted(name(slot.mode), disclosure.events() ? slot.time : null, phase.name()),
                        Rescoring.FromTo.named(
                                Figures.exact(was.getOrDefault(slot, 0)), Figures.exact(is.getOrDefault(slot, 0))),
                        disclosure.reason(reason(phase, slot)))));
    }

    /** That of the slot's own edit, or else of one that took failures from it within the interval. */
    private @Nullable String reason(PhaseData phase, Slot slot) {
        return requireNonNull(phase.stored()).annotations().rowEdits().stream()
                .filter(edit -> FailureLog.tidy(edit.row().time() + phase.shift()) == slot.time)
                .max(Comparator.comparing(edit -> slot.mode.equals(owner(edit.row(), now))))
                .map(Annotations.RowEdit::reason)
                .orElse(null);
    }

    private @Nullable String name(String key) {
        ScoredMode mode = Optional.ofNullable(now.ledger().mode(key))
                .orElseGet(() -> before.ledger().mode(key));
        return mode == null ? null : names.apply(mode);
    }

    private static @Nullable String owner(Row row, ScoredProgram program) {
        String name = row.modeKey();
        return name == null ? null : program.aliases().owner(name);
    }

    private static Map<Slot, Integer> counts(FailureLog log, ScoredProgram program) {
        Map<Slot, Integer> counts = new HashMap<>();
        log.intervals().forEach(one -> counts.put(Slot.of(one.endTime(), null), one.failures()));
        log.rows().stream()
                .filter(Row::countsAsFailure)
                .forEach(row -> counts.merge(Slot.of(row.time(), owner(row, program)), 1, Integer::sum));
        return counts;
    }
}
