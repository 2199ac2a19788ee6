package org.growthline.web.logs;

import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.ModeNames;
import org.jspecify.annotations.Nullable;

/**
 * One event of a log, as understood.
 *
 * @param line its line in the file, or below 0 for a row added on the page
 * @param time cumulative over the program; 0 for an excluded row that had none
 * @param excluded why it is not counted, or null if it is
 */
public record Row(
        int line,
        double time,
        Event.Kind event,
        @Nullable Classification classification,
        @Nullable String mode,
        @Nullable String note,
        @Nullable String excluded) {

    public boolean counts() {
        return excluded == null;
    }

    public boolean countsAsFailure() {
        return excluded == null && event == Event.Kind.F;
    }

    /** The key of its mode, or null if it names none. */
    public @Nullable String modeKey() {
        return mode == null ? null : ModeNames.key(classification, mode);
    }

    public Row at(double newTime) {
        return new Row(line, newTime, event, classification, mode, note, excluded);
    }
}
