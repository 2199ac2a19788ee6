package org.growthline.logs.plain;

import java.util.List;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.program.record.logs.FailureLog;

/**
 * A log together with how it was read.
 *
 * @param phaseEnds the times of the file's end-of-phase markers
 */
public record ReadLog(FailureLog log, TimeBase times, List<Double> phaseEnds) {}
