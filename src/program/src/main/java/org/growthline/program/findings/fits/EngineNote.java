package org.growthline.program.findings.fits;

import java.util.List;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.tracking.PowerLawFit;
import org.growthline.program.Finding;
import org.jspecify.annotations.Nullable;

/** One of the engine's own notes, whose words are part of its API. */
public record EngineNote(String text) implements Finding {
    /** What a reader must know before trusting a fit's MTBF. */
    public static List<Finding> warnings(@Nullable PowerLawFit fit) {
        return fit == null
                ? List.of()
                : Evaluation.warnings(fit).stream()
                        .<Finding>map(EngineNote::new)
                        .toList();
    }
}
