package org.growthline.engine.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.PowerLawFit;
import org.growthline.engine.tracking.Tracking;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Assessment} together with the fitted models behind it.
 *
 * @param nominal null if there is no projection, like {@code actual}
 * @param obstacle why there is no projection; null if there is one
 */
public record Evaluation(
        Evidence evidence,
        Assessment assessment,
        MtbfEstimate demonstrated,
        @Nullable CrowExtended nominal,
        @Nullable CrowExtended actual,
        @Nullable String obstacle) {

    public static Evaluation of(Evidence evidence) {
        double end = evidence.endTime();
        Tracking tracking = evidence.track();
        boolean changed = evidence.unclassifiedFailures() == evidence.failures()
                || evidence.modes().stream().anyMatch(m -> m.fixedBefore(end));
        boolean constant = tracking == null || !changed;
        MtbfEstimate demonstrated = tracking != null && changed
                ? tracking.estimate()
                : MtbfEstimate.constantRate(evidence.failures(), end, evidence.confidence(), evidence.termination());
        double intensity = demonstrated.mtbf() == null ? 0 : 1 / demonstrated.mtbf();
        CrowExtended fitted = CrowExtended.fit(evidence, intensity, Mode::fixEffectiveness);
        CrowExtended nominal = usable(fitted);
        CrowExtended actual = nominal == null
                ? null
                : usable(CrowExtended.fit(evidence, intensity, m -> m.fixTime() == null ? 0 : m.fixEffectiveness()));
        String obstacle = nominal == null ? obstacle(evidence, fitted) : null;
        Projection projection = nominal == null ? null : Projection.of(nominal, evidence);
        Ampm ampm = Ampm.fit(evidence);
        Alternatives alternatives = evidence.alternatives();
        Assessment assessment = new Assessment(
                end,
                evidence.failures(),
                evidence.confidence(),
                demonstrated.mtbf(),
                demonstrated.lower(),
                demonstrated.upper(),
                demonstrated.oneSidedLower(),
                constant,
                tracking,
                projection,
                actual == null ? null : Projection.of(actual, evidence),
                ampm,
                AmpmStein.fit(evidence),
                alternatives.gap(),
                alternatives.change(),
                Stream.concat(
                                notes(evidence, tracking, projection, ampm, obstacle).stream(),
                                alternatives.notes().stream())
                        .toList());
        return new Evaluation(evidence, assessment, demonstrated, nominal, actual, obstacle);
    }

    static @Nullable CrowExtended usable(@Nullable CrowExtended fit) {
        return fit != null && fit.growthPotentialIntensity() > 1e-12 * fit.demonstratedIntensity() ? fit : null;
    }

    static String obstacle(Evidence evidence, @Nullable CrowExtended fitted) {
        int modes = evidence.delayedModes().size();
        if (fitted != null) {
            return "There is no projection: the open fixes are credited with more failure intensity than the system now shows. Check their fix effectiveness and fix times, or test longer.";
        }
        return modes < 2
                ? "A projection needs at least 2 BD modes, and " + (modes == 0 ? "none has" : "only 1 has")
                        + " been seen."
                : "A projection needs BD modes that first failed before the end of the test, and all of these failed at its very end.";
    }

    private static List<String> notes(
            Evidence evidence,
            @Nullable Tracking tracking,
            @Nullable Projection projection,
            @Nullable Ampm ampm,
            @Nullable String obstacle) {
        List<String> notes = new ArrayList<>();
        if (evidence.failures() == 0) {
            notes.add("With no failure there is no MTBF estimate or upper bound, only a lower bound.");
        }
        if (tracking == null) {
            notes.add(
                    evidence.failures() < Tracking.FEWEST_FAILURES
                            ? "A growth trend needs at least 3 failures, and there "
                                    + (evidence.failures() == 1 ? "is " : "are ") + evidence.failures() + "."
                            : "No growth trend can be fitted, because every failure is at the end time.");
        } else {
            notes.addAll(warnings(tracking));
        }
        if (obstacle != null) {
            notes.add(obstacle);
        }
        notes.addAll(cautions(evidence, projection));
        if (ampm == null) {
            notes.add("AMPM needs at least 2 B-modes that first appear, on average, in the first half of the test.");
        }
        return List.copyOf(notes);
    }

    /** The cautions that apply to any projection, whether it comes from failure times or from counts. */
    static List<String> cautions(Evidence evidence, @Nullable Projection projection) {
        List<String> notes = new ArrayList<>();
        if (projection != null && projection.discoveryBeta() >= 1) {
            notes.add("Discovery of new BD modes is not slowing (discovery beta "
                    + Figures.of(projection.discoveryBeta()) + "), so no time to goal can be given.");
        } else if (projection != null
                && projection.timeToGoal() == null
                && evidence.input().goalMtbf() != null) {
            notes.add("There is no time to goal, because the growth potential does not clear the goal.");
        }
        if (evidence.unclassifiedFailures() > 0 && evidence.unclassifiedFailures() < evidence.failures()) {
            notes.add("Unclassified failures (" + evidence.unclassifiedFailures()
                    + ") are counted like A-modes, which are never fixed.");
        }
        return List.copyOf(notes);
    }

    /** What a reader must know before trusting a fit's MTBF. */
    public static List<String> warnings(PowerLawFit fit) {
        List<String> warnings = new ArrayList<>();
        if (fit.fitsPoorly()) {
            warnings.add(
                    "The Crow-AMSAA model fits these failures poorly (rejected at 10%), so an MTBF and bounds that rest on it may mislead. Look for a jump or a burst in the cumulative failures.");
        }
        if (fit.worsening()) {
            warnings.add(
                    "Reliability is getting worse: failures come significantly closer together as the test goes on.");
        }
        return warnings;
    }
}
