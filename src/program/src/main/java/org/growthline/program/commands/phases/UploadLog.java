package org.growthline.program.commands.phases;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.ByName;
import org.growthline.program.Faults;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.Annotations.RowEdit;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.PhaseSource;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * Puts a plain log in use for a phase, or splits it across that phase and the next ones.
 *
 * @param splitAt the ends of the phases that it covers, from {@link #checkedEnds}; empty if it is not split
 * @param running whether the last of those phases is still going on
 * @param keepRowEdits whether the row edits of the logs that it replaces are to carry over
 * @param fixes for the end of the last phase
 * @param renames where the work on each renamed mode goes, by its question's field
 */
@ByName
public record UploadLog(
        int phase,
        FailureLog log,
        List<Double> splitAt,
        boolean running,
        boolean keepRowEdits,
        FixAnswer fixes,
        Map<String, String> renames) {
    /** A log for one phase, ready to store. */
    public record Part(int phase, FailureLog log, Annotations annotations) {
        /** As the file has them, before any row edit. */
        public int failures(MetricKind kind) {
            return PhaseSource.of(kind, unstored(Annotations.CLOSED), log.startTime())
                    .failures();
        }

        private PhaseLog unstored(Annotations with) {
            return new PhaseLog(0, phase, 0, "", log, with);
        }
    }

    /**
     * What the upload does.
     *
     * @param droppedEdits how many row edits of the replaced logs do not carry over
     * @param followed the program with the parts in it, and what becomes of the modes that they rename
     */
    public record Uploaded(
            List<Part> parts, int droppedEdits, FollowRenames.Followed followed, FixAnswer.Overruled overruled) {
        public Part last() {
            return parts.get(parts.size() - 1);
        }
    }

    /** A log that closes its phase with every open fix in. */
    public static UploadLog closing(int phase, FailureLog log) {
        return new UploadLog(phase, log, List.of(), false, false, new FixAnswer.Given(FixesAtEnd.ALL), Map.of());
    }

    /** A phase that has incidents takes no plain log, which would hide them. */
    public static void requireNoIncidents(PhaseData phase) {
        if (phase.dated()) {
            throw new InvalidInputException("phase", Words.of("phaseLogs.hasIncidents", phase.name()));
        }
    }

    /** The field that holds the end of phase {@code number}, in an upload that starts at phase {@code first}. */
    public static String endField(int first, int number) {
        return number == first ? "endTime" : "end" + number;
    }

    /** The ends of the phases from {@code first} to {@code last}. Throws if one is missing or out of order, or any field checked before is at fault. */
    public static List<Double> checkedEnds(
            ScoredProgram program, int first, int last, Function<String, @Nullable Double> given, Faults faults) {
        List<Double> ends = new ArrayList<>();
        double before = program.phase(first).startTime();
        for (int number = first; number <= last; number++) {
            String field = endField(first, number);
            String name = program.phase(number).name();
            double end = requireNonNullElse(given.apply(field), Double.NaN);
            if (Double.isNaN(end)) {
                faults.failOnce(field, Words.of("phaseLogs.splitNeedsEnd", name));
            } else if (end <= before) {
                faults.fail(field, Words.of("phaseLogs.endsTooSoon", name, Figures.exact(before)));
            }
            ends.add(end);
            before = end;
        }
        faults.done();
        return ends;
    }

    /**
     * Throws {@link InvalidInputException} or {@link TooLargeException} with whatever stands in the way.
     *
     * @param earlierFixes each phase's answer on its fixes, which outlasts a log that is taken out of use
     */
    public Uploaded in(ScoredProgram program, IntFunction<FixesAtEnd> earlierFixes) {
        List<Part> parts = new ArrayList<>();
        int dropped = 0;
        List<FailureLog> pieces = pieces();
        for (FailureLog piece : pieces) {
            PhaseData present = program.phase(phase + parts.size());
            boolean last = parts.size() == pieces.size() - 1;
            List<RowEdit> edits = keepRowEdits ? LogComparison.carriedEdits(present, piece) : List.of();
            dropped += present.stored() == null
                    ? 0
                    : present.stored().annotations().rowEdits().size() - edits.size();
            FixesAtEnd answer = (last ? fixes : FixAnswer.unasked())
                    .over(earlierFixes.apply(present.number()), program.modeEdits());
            parts.add(new Part(present.number(), piece, new Annotations(last && running, answer, edits)));
        }
        List<PhaseLog> unstored =
                parts.stream().map(part -> part.unstored(part.annotations)).toList();
        FollowRenames.Followed followed =
                FollowRenames.of(program, program.state().withLogs(unstored), field -> renames.getOrDefault(field, ""));
        Part last = parts.get(parts.size() - 1);
        return new Uploaded(
                parts,
                dropped,
                followed,
                fixes.overrule(program, followed.after().modeEdits(), last.phase, last.log.startTime()));
    }

    private List<FailureLog> pieces() {
        return splitAt.isEmpty()
                ? List.of(log)
                : IntStream.range(0, splitAt.size())
                        .mapToObj(i -> log.part(i == 0 ? log.startTime() : splitAt.get(i - 1), splitAt.get(i)))
                        .toList();
    }
}
