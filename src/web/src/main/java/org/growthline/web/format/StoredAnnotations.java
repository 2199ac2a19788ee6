package org.growthline.web.format;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.jspecify.annotations.Nullable;

/** {@link Annotations}, since version 1. */
public record StoredAnnotations(boolean running, boolean fixesAtEnd, List<String> leftOpen, List<Edit> rowEdits) {
    public record Edit(
            StoredLog.LogRow row,
            String reason,
            String author,
            Instant at,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Integer failures) {

        static Edit of(Annotations.RowEdit edit) {
            return new Edit(
                    StoredLog.LogRow.of(edit.row()),
                    edit.reason(),
                    edit.author(),
                    edit.at(),
                    edit.failures() == 1 ? null : edit.failures());
        }

        Annotations.RowEdit working() {
            return new Annotations.RowEdit(
                    row.working(SharedRows.with(null)), requireNonNullElse(failures, 1), reason, author, at);
        }
    }

    public static StoredAnnotations of(Annotations annotations) {
        return new StoredAnnotations(
                annotations.running(),
                annotations.fixes().made(),
                annotations.fixes().leftOpen(),
                Mapping.each(annotations.rowEdits(), Edit::of));
    }

    public Annotations working() {
        return new Annotations(running, new FixesAtEnd(fixesAtEnd, leftOpen), Mapping.each(rowEdits, Edit::working));
    }
}
