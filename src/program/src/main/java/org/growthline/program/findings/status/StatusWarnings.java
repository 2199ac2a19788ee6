package org.growthline.program.findings.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.Status;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.jspecify.annotations.Nullable;

/** What qualifies a status. */
public final class StatusWarnings {

    private StatusWarnings() {}

    /** {@code target} is null where it is the goal that would be missed. */
    public record FixesNotIn(double projected, @Nullable Double target) implements Finding {}

    public record Overrun(Phase phase) implements Finding {}

    public record DiscoveryNotSlowing(double beta) implements Finding {}

    public record Understated() implements Finding {}

    public record FewModes(int modes) implements Finding {}

    public record FewIntervals(int intervals) implements Finding {}

    public record Terms(double goal, double time) implements Finding {
        static Terms of(Plan plan) {
            return new Terms(plan.goalMtbf(), plan.timeline().last().endTime());
        }
    }

    public record AgainstBaseline(int version, Terms plan, Terms baseline, Status status) implements Finding {
        public boolean sameTerms() {
            return plan.equals(baseline);
        }
    }

    public record NoSeverity(int failures) implements Finding {}

    public record SeveritiesUnseen(List<String> severities) implements Finding {}

    static List<Finding> of(Analysis analysis) {
        List<Finding> found = new ArrayList<>(ResultFindings.of(analysis).warnings());
        againstBaseline(analysis).ifPresent(found::add);
        found.addAll(analysis.program().notes());
        if (!analysis.metric().definition().countsAll()) {
            found.addAll(ofSeverities(analysis));
        }
        return found;
    }

    private static List<Finding> ofSeverities(Analysis analysis) {
        List<Finding> found = new ArrayList<>();
        int unrated = analysis.counted().stream()
                .map(phase -> phase.only(row -> row.particulars().severity().isEmpty()))
                .mapToInt(phase -> phase.data().log().failures())
                .sum();
        if (unrated > 0) {
            found.add(new NoSeverity(unrated));
        }
        // A misspelt severity would otherwise read as a flawless test.
        if (analysis.ledger().failures().size() <= unrated
                && analysis.program().ledger().failures().size()
                        > analysis.ledger().failures().size()) {
            found.add(new SeveritiesUnseen(analysis.metric().definition().severities()));
        }
        return found;
    }

    static Optional<Finding> overrun(Analysis analysis) {
        return analysis.plan().timeline().phases().stream()
                .skip(analysis.closedPhases())
                .filter(phase -> phase.endTime() <= analysis.closedTime())
                .findFirst()
                .map(Overrun::new);
    }

    /** A new plan can turn any status into "on track", so a reader is told what it was bought with. */
    private static Optional<Finding> againstBaseline(Analysis analysis) {
        if (!analysis.metric().leftBaseline()) {
            return Optional.empty();
        }
        Plan baseline = Plan.solve(analysis.metric().baseline().input());
        return analysis.results()
                .statusAgainst(baseline)
                .filter(then -> then != analysis.status())
                .map(then -> new AgainstBaseline(
                        analysis.metric().version(), Terms.of(analysis.plan()), Terms.of(baseline), then));
    }
}
