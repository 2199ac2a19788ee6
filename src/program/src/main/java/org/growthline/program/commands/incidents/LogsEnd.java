package org.growthline.program.commands.incidents;

import java.util.Optional;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;

/** The question of where plain logs leave off and dated files take over. */
public final class LogsEnd {
    public static final String FIELD = "logsEndDate";

    private LogsEnd() {}

    /** The last phase with data, if those are a plain log's and its end has no date. */
    public static Optional<PhaseData> undated(ScoredProgram program) {
        return program.phases().stream()
                .filter(phase -> phase.log() != null)
                .reduce((first, last) -> last)
                .filter(phase -> phase.lastDay() == null);
    }
}
