package org.growthline.program.analysis;

import java.util.List;
import org.growthline.program.scoring.PhaseData;

/**
 * The test time in which a scope's failures could happen, phase by phase.
 *
 * @param phases all of the plan's, each with the scope's own rows
 * @param timeSoFar all the test time that counts
 * @param timeReported the same, short of any running time that the incidents on record plainly do not cover. Estimates stop here
 */
public record Exposure(List<PhaseData> phases, double timeSoFar, double timeReported) {
    /** The phases that enter the results. */
    public List<PhaseData> counted() {
        return phases.stream().filter(PhaseData::counted).toList();
    }

    /** Those of them that are closed, which always come first. */
    public List<PhaseData> closed() {
        return phases.stream()
                .filter(phase -> phase.counted() && phase.closed())
                .toList();
    }

    public List<Double> closedEnds() {
        return closed().stream().map(PhaseData::endTime).toList();
    }

    /** Where the last closed phase ends; 0 if none is closed. */
    public double closedTime() {
        return closed().stream().mapToDouble(PhaseData::endTime).max().orElse(0);
    }

    List<PhaseData> begunBefore(double time) {
        return counted().stream().filter(phase -> phase.startTime() < time).toList();
    }
}
