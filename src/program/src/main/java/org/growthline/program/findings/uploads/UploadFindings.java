package org.growthline.program.findings.uploads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.program.Finding;
import org.growthline.program.record.Names;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.ScoredMode;
import org.jspecify.annotations.Nullable;

/** What storing a file would do, as its preview says it. */
public final class UploadFindings {
    /** A preview names no more than this of anything. */
    public static final int LISTED = 30;

    private UploadFindings() {}

    public enum Notice implements Finding {
        EARLIER_KEPT,
        EARLIER_PHASE_MISSING
    }

    /** {@code noun} names one of the file's rows. */
    public record Tally(String noun, int added, int changed, int unchanged, int removed) implements Finding {
        public int rows() {
            return added + changed + unchanged;
        }
    }

    public record Merging(Tally tally) implements Finding {}

    public record Lacks(int incidents) implements Finding {}

    /** Incidents that the file lacks, and on which a conference has ruled. */
    public record LacksRuled(DataNotes.Some reports) implements Finding {}

    /** Modes with values set on the page, of which no failure would count any more. */
    public record WorkWaits(DataNotes.Some modes) implements Finding {}

    public record Replaces(String phase, String file, long added, long removed) implements Finding {}

    public record EditsCarried(int edits) implements Finding {}

    public record EditsDropped(int edits) implements Finding {}

    /** A later log that counts from its own phase's start. */
    public record MovesAlong(String phase, double end) implements Finding {}

    public record Disagrees(int values) implements Finding {}

    public record EndsEarly(double last) implements Finding {}

    public record Share(String phase, int failures) implements Finding {}

    public record Split(List<Share> shares) implements Finding {}

    public record TimeBase(String label) implements Finding {}

    /** A preview's list. It is longer than a {@link DataNotes.Some}, may hold findings, and is worded without a count of the rest. */
    public record Some(List<?> first, int all) implements Finding {
        static Optional<Some> ifAny(List<?> all) {
            return all.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Some(all.stream().limit(LISTED).toList(), all.size()));
        }

        public boolean more() {
            return all > first.size();
        }
    }

    public record NewModes(Some modes) implements Finding {}

    /** {@code now} is null where the default takes over. */
    public record NewFef(String mode, double was, @Nullable Double now) implements Finding {}

    public record Reassessed(Some modes) implements Finding {}

    public record Twin(String mode, String known) implements Finding {}

    public record SpeltAlike(Some modes) implements Finding {}

    /** Many failures, all in the first 40% of a log, suggest a wrong end or times between failures. */
    public static Optional<Finding> endsEarly(FailureLog log) {
        double[] times = log.failureTimes();
        return times.length >= 8 && times[times.length - 1] - log.startTime() < 0.4 * (log.endTime() - log.startTime())
                ? Optional.of(new EndsEarly(times[times.length - 1]))
                : Optional.empty();
    }

    public static Optional<Finding> lacksRuled(Decisions decisions, List<Incident> gone) {
        Set<String> ruled = decisions
                .incidentRulings()
                .map(ruling -> Names.key(ruling.report()))
                .collect(Collectors.toSet());
        List<String> reports = gone.stream()
                .filter(one -> ruled.contains(one.key()))
                .map(Incident::report)
                .toList();
        return DataNotes.Some.ifAny(reports).map(LacksRuled::new);
    }

    public static Optional<Finding> workWaits(FailureLedger before, FailureLedger after) {
        List<String> left = before.modes().stream()
                .filter(mode -> !mode.edit().equals(ModeEdit.NONE) && after.mode(mode.key()) == null)
                .map(ScoredMode::name)
                .toList();
        return DataNotes.Some.ifAny(left).map(WorkWaits::new);
    }

    public static Optional<Finding> newModes(FailureLedger before, FailureLedger after) {
        List<String> fresh = after.modes().stream()
                .filter(mode -> before.mode(mode.key()) == null)
                .map(ScoredMode::name)
                .toList();
        return Some.ifAny(fresh).map(NewModes::new);
    }

    /** What a file changes about modes already known: a new FEF, or a spelling that makes a second mode of one. */
    public static List<Finding> rescored(FailureLedger before, FailureLedger after) {
        Map<String, ScoredMode> spelt = new HashMap<>();
        List<NewFef> reassessed = new ArrayList<>();
        List<Twin> alike = new ArrayList<>();
        for (ScoredMode mode : after.modes()) {
            ScoredMode was = before.mode(mode.key());
            ScoredMode twin =
                    spelt.putIfAbsent(mode.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""), mode);
            if (was == null && twin != null) {
                alike.add(new Twin(mode.name(), twin.name()));
            }
            if (was != null
                    && was.fixEffectiveness() != null
                    && !was.fixEffectiveness().equals(mode.fixEffectiveness())) {
                reassessed.add(new NewFef(mode.name(), was.fixEffectiveness(), mode.fixEffectiveness()));
            }
        }
        List<Finding> found = new ArrayList<>();
        Some.ifAny(reassessed).map(Reassessed::new).ifPresent(found::add);
        Some.ifAny(alike).map(SpeltAlike::new).ifPresent(found::add);
        return found;
    }
}
