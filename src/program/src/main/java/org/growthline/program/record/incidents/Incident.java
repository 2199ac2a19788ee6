package org.growthline.program.record.incidents;

import java.time.LocalDate;
import org.growthline.engine.projection.Classification;
import org.growthline.program.ByName;
import org.growthline.program.record.Names;
import org.jspecify.annotations.Nullable;

/**
 * One report, as its file wrote it. A text that the file does not give is empty.
 *
 * @param meter null if it was not read; the incident then sits at the end of its day
 * @param phase what the file's Phase column says. The date decides
 */
@ByName
public record Incident(
        Caption caption,
        LocalDate date,
        String unit,
        @Nullable Double meter,
        Kind kind,
        String severity,
        String subsystem,
        String chargeability,
        String mode,
        @Nullable Classification classification,
        @Nullable Double fixEffectiveness,
        String phase) {
    /** What the file's event column, if it has one, makes of the report. */
    public enum Kind {
        FAILURE,
        FIX,
        STRUCK_OUT
    }

    /** What makes two files' rows the same incident. */
    public String key() {
        return Names.key(report());
    }

    public String report() {
        return caption.report();
    }

    public String description() {
        return caption.description();
    }

    public Incident withoutDescription() {
        return IncidentBuilder.builder(this)
                .caption(caption.withoutDescription())
                .build();
    }
}
