package org.growthline.program.findings.uploads;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.program.Finding;
import org.growthline.program.record.Names;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/** What a file does that a routine one would not. Each is allowed, and is also the mark of a wrong file or a typing slip. */
public final class UploadWarnings {
    /** Later readings refine a closed phase's end by less than this share. */
    private static final double REFINEMENT = 0.005;

    private UploadWarnings() {}

    public record NewUnits(DataNotes.Some names) implements Finding {}

    public record ClosedPhaseMoves(String phase, double was, double becomes) implements Finding {}

    public record FutureDate(LocalDate date) implements Finding {}

    /** Modes that are new, with a failure in a phase that was closed with its fixes in. */
    public record TakenAsFixed(DataNotes.Some modes) implements Finding {}

    public record EndMoved(String phase, LocalDate was, LocalDate becomes) implements Finding {}

    public record FixesChanged(String phase, String was, String becomes) implements Finding {}

    /** What closing a phase has changed, if it was closed already. */
    public static Stream<Finding> closedAgain(PhaseData was, PhaseData is) {
        List<Finding> found = new ArrayList<>();
        if (was.closed()
                && was.lastDay() != null
                && is.lastDay() != null
                && !was.lastDay().equals(is.lastDay())) {
            found.add(new EndMoved(is.name(), was.lastDay(), is.lastDay()));
        }
        if (was.closed() && !was.fixes().sameAs(is.fixes())) {
            found.add(new FixesChanged(
                    is.name(), was.fixes().describe(), is.fixes().describe()));
        }
        return found.stream();
    }

    public static List<Finding> of(ScoredProgram before, ScoredProgram after, LocalDate today) {
        List<Finding> found = new ArrayList<>();
        List<String> added = after.meters().units().stream()
                .filter(unit -> before.meters().name(unit) == null)
                .map(Names::ofUnit)
                .toList();
        if (!added.isEmpty() && !before.meters().units().isEmpty()) {
            found.add(new NewUnits(DataNotes.Some.of(added)));
        }
        before.phases().stream()
                .filter(was ->
                        was.closed() && Math.abs(after.phase(was.number()).endTime() / was.endTime() - 1) > REFINEMENT)
                .findFirst()
                .ifPresent(was -> found.add(new ClosedPhaseMoves(
                        was.name(), was.endTime(), after.phase(was.number()).endTime())));
        List<String> fixed = after.ledger().modes().stream()
                .filter(mode -> mode.delayed()
                        && before.ledger().mode(mode.key()) == null
                        && mode.edit().fixTime() == null)
                .filter(mode -> Optional.ofNullable(after.phaseEndingAt(mode.fixTime()))
                        .filter(number -> before.phase(number).closed())
                        .isPresent())
                .map(ScoredMode::name)
                .toList();
        DataNotes.Some.ifAny(fixed).map(TakenAsFixed::new).ifPresent(found::add);
        if (latest(after).isAfter(latest(before))) {
            future(latest(after), today).ifPresent(found::add);
        }
        return found;
    }

    /** A day's grace, since the office may be east of the server. */
    public static Optional<Finding> future(LocalDate date, LocalDate today) {
        return date.isAfter(today.plusDays(1)) ? Optional.of(new FutureDate(date)) : Optional.empty();
    }

    private static LocalDate latest(ScoredProgram program) {
        return Stream.concat(
                        Stream.ofNullable(program.meters().lastDate()),
                        program.incidents().stream().map(ScoredIncident::date))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
    }
}
