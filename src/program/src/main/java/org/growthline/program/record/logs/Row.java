package org.growthline.program.record.logs;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.ByName;
import org.jspecify.annotations.Nullable;

/**
 * One event on the program's timeline: a plain log's row, or an incident once it is placed.
 *
 * @param line what tells it from the other rows: its line in the file, unless an earlier row has that. Below 0 for a row added on the page, and 0 for an incident
 * @param time cumulative over the program; 0 for an excluded row that had none
 * @param excluded why it is not counted, or null if it is
 */
@ByName
public record Row(
        int line,
        double time,
        Event.Kind event,
        @Nullable Classification classification,
        @Nullable String mode,

        @Nullable String excluded,
        Particulars particulars) {
    public static final int LONGEST_NOTE = 300;

    /** The line to show for it. */
    public int fileLine() {
        return particulars.sharedLine() > 0 ? particulars.sharedLine() : line;
    }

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
        return RowBuilder.builder(this).time(newTime).build();
    }

    /** Its report number, date and note in one text, as the API gives them; null if it has none. */
    public @Nullable String fullNote() {
        String text = Stream.of(
                        particulars.report(),
                        particulars.date(),
                        particulars.caption().description())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? null : text.substring(0, Math.min(text.length(), LONGEST_NOTE));
    }

    public @Nullable String note() {
        String note = particulars.caption().description();
        return note.isEmpty() ? null : note;
    }

    public Row withoutNote() {
        Particulars rest = ParticularsBuilder.builder(particulars)
                .caption(particulars.caption().withoutDescription())
                .build();
        return RowBuilder.builder(this)
                .particulars(rest.equals(Particulars.NONE) ? Particulars.NONE : rest)
                .build();
    }
}
