package org.growthline.program.analysis;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.record.ProgramState;
import org.growthline.program.scoring.ScoredProgram;

/** A program's results at one revision: one analysis for each metric, over what they share. None of it is stored. */
public record ProgramAnalysis(ScoredProgram scored, List<Analysis> metrics) {
    /** Throws {@link InvalidInputException} if the plans and the data do not fit together. */
    public static ProgramAnalysis of(ProgramState state) {
        ScoredProgram scored = ScoredProgram.of(state);
        return new ProgramAnalysis(
                scored,
                state.metrics().stream()
                        .map(metric -> new Analysis(scored, metric, Scope.of(scored, metric.definition())))
                        .toList());
    }

    public ProgramState state() {
        return scored.state();
    }

    public Optional<Analysis> metric(int id) {
        return metrics.stream().filter(one -> one.metric().id() == id).findFirst();
    }
}
