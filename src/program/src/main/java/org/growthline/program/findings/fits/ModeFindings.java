package org.growthline.program.findings.fits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Mode;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.findings.status.ResultFindings;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.ScoredMode;
import org.jspecify.annotations.Nullable;

/** Which modes matter: the most frequent, what each open fix buys, and which fixes have failed. */
public final class ModeFindings {
    public static final Comparator<ScoredMode> PARETO =
            Comparator.comparingInt(ScoredMode::failures).reversed().thenComparingDouble(ScoredMode::firstTime);

    private ModeFindings() {}

    /** A fix not yet tested, and by how much the projection, as it is shown, would fall if it did nothing. */
    public record OpenFix(ScoredMode mode, int failures, double effectiveness, double buys) {}

    public record Concentration(int top, int modes, double share, int failures) implements Finding {
        public boolean all() {
            return top == modes;
        }
    }

    public record Fixes(int open, @Nullable String best, int cameBack) implements Finding {}

    public record LargeAMode(
            String name, double share, @Nullable Double gain, boolean proposed) implements Finding {}

    public record ToClassify(int modes) implements Finding {}

    /** For a ledger that has a mode. */
    public static Finding concentration(FailureLedger ledger) {
        int top = Math.min(3, ledger.modes().size());
        int theirs = ledger.modes().stream()
                .sorted(PARETO)
                .limit(top)
                .mapToInt(ScoredMode::failures)
                .sum();
        return new Concentration(
                top,
                ledger.modes().size(),
                (double) theirs / ledger.failures().size(),
                ledger.failures().size());
    }

    /** The one that buys most first. */
    public static List<OpenFix> openFixes(Analysis analysis) {
        return ResultFindings.of(analysis).openFixes().stream()
                .sorted(Comparator.comparingDouble(fix -> -fix.buys))
                .toList();
    }

    public static List<ScoredMode> cameBack(FailureLedger ledger) {
        return ledger.modes().stream()
                .filter(mode -> mode.recurrences() > 0)
                .sorted(Comparator.comparingInt(ScoredMode::recurrences).reversed())
                .toList();
    }

    public static int unclassified(FailureLedger ledger) {
        return (int) ledger.modes().stream()
                .filter(mode -> mode.classification() == null)
                .count();
    }

    /** Whether the plan in force proposes to fix an A-mode. */
    public static boolean proposed(Analysis analysis, ScoredMode mode) {
        return analysis.adopted()
                .filter(actions -> actions.modes(Fix.Kind.A_MODE).contains(mode.name()))
                .isPresent();
    }

    /** An A-mode can matter more than every planned fix, and no ranking of fixes would show it. */
    public static Optional<Finding> largestAMode(
            Analysis analysis, CrowProjection crow, Function<ScoredMode, String> names) {
        Evidence evidence = crow.evidence();
        ToIntFunction<ScoredMode> failures = mode -> Optional.ofNullable(evidence.mode(mode.key()))
                .map(Mode::failures)
                .orElse(0);
        return analysis.ledger().modes().stream()
                .filter(mode -> mode.classification() == Classification.A
                        && failures.applyAsInt(mode) >= Math.max(3, 0.15 * evidence.failures()))
                .max(Comparator.comparingInt(failures))
                .map(mode -> {
                    double gain =
                            -crow.fit().mtbfBoughtBy(failures.applyAsInt(mode), -analysis.defaultFixEffectiveness());
                    return new LargeAMode(
                            names.apply(mode),
                            (double) mode.failures()
                                    / analysis.ledger().failures().size(),
                            gain > 0 ? gain : null,
                            proposed(analysis, mode));
                });
    }
}
