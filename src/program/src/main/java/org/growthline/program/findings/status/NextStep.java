package org.growthline.program.findings.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.plans.ScheduleDrift;
import org.growthline.program.scoring.PhaseData;
import org.jspecify.annotations.Nullable;

/**
 * Something worth doing next.
 *
 * @param modes how many it concerns, or 0
 * @param phase the one it concerns, or null
 */
public record NextStep(Action action, int modes, @Nullable PhaseData phase) implements Finding {
    /** What to do; its sentence says why. */
    public enum Action implements Finding {
        DIAGNOSE,
        RECOVER,
        CLASSIFY,
        ASSESS,
        KEEP_LENGTHS,
        CLOSE,
        UPLOAD,
        CHECK_PLAN,
        REVIEW
    }

    public static List<NextStep> of(Analysis analysis) {
        List<NextStep> steps = new ArrayList<>();
        Optional<GoalForecast> goalForecast = GoalForecast.of(analysis);
        List<NextStep> study = Stream.of(Action.DIAGNOSE, Action.RECOVER)
                .map(action -> new NextStep(action, 0, null))
                .toList();
        // Without a forecast, the page has only the checks of the assumptions to show.
        boolean pressing = (MetricStatus.needsAttention(analysis.status())
                        && (goalForecast.isPresent()
                                || ResultFindings.of(analysis).assumptions().isPresent()))
                || goalForecast.filter(odds -> odds.goalChance() < 0.5).isPresent();
        steps.addAll(pressing ? study : List.of());
        int unclassified = ModeFindings.unclassified(analysis.ledger());
        int onDefault = (int) analysis.ledger().modes().stream()
                .filter(mode -> mode.delayed()
                        && mode.fixEffectiveness() == null
                        && !mode.fixes().fixedBefore(analysis.closedTime()))
                .count();
        if (unclassified > 0) {
            steps.add(new NextStep(Action.CLASSIFY, unclassified, null));
        } else if (onDefault > 0) {
            steps.add(new NextStep(Action.ASSESS, onDefault, null));
        }
        ScheduleDrift.of(analysis)
                .ifPresent(drift ->
                        steps.add(new NextStep(Action.KEEP_LENGTHS, 0, analysis.phase(analysis.closedPhases()))));
        analysis.phases().stream()
                .filter(phase -> !phase.closed())
                .findFirst()
                .ifPresent(phase -> steps.add(new NextStep(phase.running() ? Action.CLOSE : Action.UPLOAD, 0, phase)));
        if (analysis.latest().isEmpty()) {
            steps.add(new NextStep(Action.CHECK_PLAN, 0, null));
        }
        steps.add(new NextStep(Action.REVIEW, 0, null));
        steps.addAll(!pressing && goalForecast.filter(GoalForecast::inDoubt).isPresent() ? study : List.of());
        return steps;
    }
}
