package org.growthline.web.store;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.format.StoredDecisions;

/**
 * Works out how many phases were closed when each plan version was saved, for the versions of releases 1 and 2, which did not store that. It goes by the lines that those
 * releases wrote into the history, so the wording here must not follow today's.
 */
@ApplicationScoped
class ClosedPhaseCounts {

    void start(@Observes StartupEvent event) {
        String unfilled = "select distinct programId from PlanVersion where closedPhases is null";
        List<Long> programs = QuarkusTransaction.requiringNew()
                .call(() -> Stored.select(Long.class, unfilled).getResultList());
        for (long programId : programs) {
            try {
                QuarkusTransaction.requiringNew().run(() -> fillIn(programId));
            } catch (RuntimeException failed) {
                Log.warn("Until the next start, the closed phases of program " + programId
                        + " show the steps of its latest plan: " + failed.getMessage());
            }
        }
    }

    static void fillIn(long programId) {
        if (PlanVersion.count("programId = ?1 and closedPhases is null", programId) == 0) {
            return;
        }
        List<PlanVersion> versions = PlanVersion.list("programId", programId);
        List<List<Phase>> plans = versions.stream()
                .map(one -> Plan.solve(one.plan().input()).timeline().phases())
                .toList();
        List<HistoryEntry> history = HistoryEntry.list("programId = ?1 order by id", programId);
        int most = plans.stream().mapToInt(List::size).max().orElseThrow();
        List<List<PhaseEvent>> phases = IntStream.rangeClosed(1, most)
                .mapToObj(phase -> events(programId, phase, plans, history))
                .toList();
        versions.stream()
                .filter(one -> one.closedPhases == null)
                .forEach(one -> one.closedPhases = (int) phases.stream()
                        .takeWhile(events -> closedAt(events, one.createdAt))
                        .count());
    }

    /** A moment at which a phase was closed or opened. */
    private record PhaseEvent(Instant at, boolean closed) {}

    private static boolean closedAt(List<PhaseEvent> events, Instant moment) {
        return events.stream()
                .filter(event -> event.at.isBefore(moment))
                .reduce((earlier, later) -> later)
                .filter(PhaseEvent::closed)
                .isPresent();
    }

    private static List<PhaseEvent> events(
            long programId, int phase, List<List<Phase>> plans, List<HistoryEntry> history) {
        String name = plans.stream()
                .filter(plan -> plan.size() >= phase)
                .map(plan -> Pattern.quote(plan.get(phase - 1).name()))
                .distinct()
                .collect(Collectors.joining("|", "(", ")"));
        String log = "(Uploaded for phase " + phase + ":|Replaced the log of phase " + phase + " with) .*";
        Pattern closes = Pattern.compile("Closed " + name + " (on|at) \\d.*|" + log + " to the end at \\S+");
        Pattern opens = Pattern.compile("Reopened " + name + "\\.|" + log + " as of \\S+");
        List<PhaseEvent> recorded = history.stream()
                .filter(entry -> closes.matcher(entry.description).matches()
                        || opens.matcher(entry.description).matches())
                .map(entry -> new PhaseEvent(
                        entry.createdAt, closes.matcher(entry.description).matches()))
                .toList();
        return recorded.isEmpty() ? eventsWithoutHistory(programId, phase) : recorded;
    }

    /** A copy has no history from before it was made. Its logs say when they came, and its dated phases on which day they ended. */
    private static List<PhaseEvent> eventsWithoutHistory(long programId, int phase) {
        List<PhaseEvent> logs =
                Upload.<Upload>list("programId = ?1 and phase = ?2 order by id", programId, phase).stream()
                        .map(log -> new PhaseEvent(
                                log.createdAt,
                                !Upload.annotationsIn(log.annotations).running()))
                        .toList();
        if (!logs.isEmpty()) {
            return logs;
        }
        Program program = Program.findById(programId);
        return Documents.read(program.decisions, StoredDecisions.class).phaseEnds().stream()
                .filter(end -> end.phase() == phase)
                .map(end ->
                        new PhaseEvent(end.date().atStartOfDay(ZoneOffset.UTC).toInstant(), true))
                .toList();
    }
}
