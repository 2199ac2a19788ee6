package org.growthline.web.program;

import org.growthline.web.logs.FailureLog;

/**
 * The upload in use for a phase.
 *
 * @param phase counted from 1
 * @param log as it was read, before the annotations
 */
public record PhaseLog(
        long uploadId, int phase, long fileId, String fileName, FailureLog log, Annotations annotations) {}
