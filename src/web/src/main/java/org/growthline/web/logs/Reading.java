package org.growthline.web.logs;

import java.util.List;

/**
 * A log together with how it was read.
 *
 * @param phaseEnds the times of the file's end-of-phase markers
 */
public record Reading(
        FailureLog log, Choices.TimeBase times, List<Double> phaseEnds, List<Skipped> skipped, List<String> notes) {}
