package org.growthline.program.record.decisions;

import java.time.LocalDate;
import java.util.List;

/**
 * The day on which a phase really ended. A phase with a plain log keeps its fixes with that log.
 *
 * @param fixed the keys of the modes that were fixed then, so that no later rescoring of their incidents undoes or repeats a fix
 */
public record PhaseEnd(int phase, LocalDate date, FixesAtEnd fixes, List<String> fixed) {
    public PhaseEnd(int phase, LocalDate date, FixesAtEnd fixes) {
        this(phase, date, fixes, List.of());
    }
}
