package org.growthline.program.record.logs;

import org.growthline.program.ByName;

/**
 * The upload in use for a phase.
 *
 * @param phase counted from 1
 * @param log as it was read, before the annotations
 */
@ByName
public record PhaseLog(
        long uploadId, int phase, long fileId, String fileName, FailureLog log, Annotations annotations) {
    public PhaseLog with(Annotations other) {
        return PhaseLogBuilder.builder(this).annotations(other).build();
    }
}
