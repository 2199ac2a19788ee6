package org.growthline.program.findings.reviews;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.growthline.engine.forecast.Distribution;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.forecast.RecoveryStudy;
import org.growthline.program.findings.rescoring.Rescoring;
import org.growthline.program.findings.rescoring.ScoringComparison;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.program.scoring.ScoredMode;
import org.jspecify.annotations.Nullable;

/** What a review's front pages say that no other page does. */
public final class BoardFindings {
    /** More actions than this are left to the appendix. */
    private static final int NAMED = 4;

    private BoardFindings() {}

    /** {@code count} is how many there are besides the worst. */
    public record MoreConcerns(int count) implements Finding {}

    /** What the chances rest on, and the {@code closed} part of it that the status does. {@code forecast} is null without one. */
    public record Grounds(
            double time,
            double closed,
            boolean projected,
            @Nullable ForecastEnd forecast) implements Finding {}

    public record ForecastEnd(double median, double lower, double upper, boolean disagrees) implements Finding {
        public static ForecastEnd of(GoalForecast goalForecast) {
            Distribution end = goalForecast.atEnd();
            return new ForecastEnd(
                    end.quantile(0.5),
                    end.quantile(0.1),
                    end.quantile(0.9),
                    goalForecast.disagreement().isPresent());
        }
    }

    /** How many reviewers decided so on the last review. */
    public record Decided(List<String> tallies) implements Finding {}

    public record NoConcern() implements Finding {}

    /** {@code since} is the last review's date, or null; {@code inAll} counts what differs from the files. */
    public record Rescored(@Nullable LocalDate since, int changes, List<Finding> kinds, int inAll) implements Finding {
        public static Rescored of(@Nullable LocalDate since, ScoringComparison changes, int inAll) {
            List<Finding> commonest = changes.counts().entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .limit(NAMED)
                    .<Finding>map(kind -> new Tally(kind.getKey(), kind.getValue()))
                    .toList();
            return new Rescored(since, changes.size(), commonest, inAll);
        }
    }

    public record Tally(Rescoring.Kind kind, int count) implements Finding {}

    /**
     * A recovery: the plan's own, or else the first that the forecast proposes.
     *
     * @param spent whether the plan has one of its own that no longer suffices
     * @param chance of meeting the goal with it
     * @param early whether no fix has been tested yet
     * @param behind whether the status needs attention
     */
    public record Proposal(
            boolean adopted, boolean spent, List<Finding> actions, double chance, boolean early, boolean behind)
            implements Finding {
        public boolean enough() {
            return chance >= GoalForecast.WANTED;
        }

        /** A lower goal changes what the chance is of, so it is never left to the appendix. */
        public List<Finding> first() {
            return actions.stream()
                    .sorted(Comparator.comparing(one -> !(one instanceof RecoveryActions.LowerGoal)))
                    .limit(NAMED)
                    .toList();
        }

        public int more() {
            return Math.max(0, actions.size() - NAMED);
        }
    }

    public record NoRecoveryNeeded() implements Finding {}

    public record NoRecoveryYet() implements Finding {}

    /** Empty if the plan has none and the goal is in no doubt, or if there is no forecast. */
    public static Optional<Proposal> proposal(Analysis analysis, Function<ScoredMode, String> names) {
        return GoalForecast.of(analysis).flatMap(goalForecast -> {
            RecoveryActions own = analysis.adopted().orElse(null);
            Optional<RecoveryActions> pending = goalForecast.pending();
            RecoveryStudy study = new RecoveryStudy(
                    goalForecast,
                    own == null || pending.isEmpty() ? analysis.defaultFixEffectiveness() : own.fixEffectiveness());
            boolean behind = MetricStatus.needsAttention(analysis.status());
            boolean early = !goalForecast.forecast().fixTested();
            if (own != null && (pending.isPresent() || goalForecast.goalChance() >= GoalForecast.WANTED)) {
                return Optional.of(new Proposal(
                        true,
                        false,
                        renamed(own, analysis, names),
                        pending.map(open -> study.outcome(open).goalChance()).orElse(goalForecast.goalChance()),
                        early,
                        behind));
            }
            return study.propose().stream()
                    .findFirst()
                    .map(first -> new Proposal(
                            false,
                            own != null,
                            renamed(first, analysis, names),
                            study.outcome(first).goalChance(),
                            early,
                            behind));
        });
    }

    private static List<Finding> renamed(
            RecoveryActions actions, Analysis analysis, Function<ScoredMode, String> names) {
        UnaryOperator<String> shown = name -> analysis.ledger().modes().stream()
                .filter(mode -> mode.name().equals(name))
                .findFirst()
                .map(names)
                .orElse("(no longer on record)");
        return actions.listed().stream()
                .map(one -> one instanceof RecoveryActions.FixAMode fix
                        ? new RecoveryActions.FixAMode(shown.apply(fix.mode()))
                        : one instanceof RecoveryActions.FixAgain fix
                                ? new RecoveryActions.FixAgain(shown.apply(fix.mode()))
                                : one)
                .toList();
    }
}
