package org.growthline.web.phases;

import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.commands.phases.RowCorrection;
import org.growthline.program.commands.phases.RowCorrectionBuilder;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.web.http.Form;

/** A plain log's row as fields. */
final class RowForm {
    private RowForm() {}

    static Form of(CountLine line) {
        Row row = line.row();
        return new Form()
                .set("line", Integer.toString(row.line()))
                .set("time", row.time() > 0 ? row.time() : null)
                .set("event", row.event().name())
                .set(
                        "classification",
                        row.classification() == null ? "" : row.classification().name())
                .set("mode", row.mode())
                .set("failures", Integer.toString(line.failures()))
                .set("excluded", !row.counts());
    }

    /** Any fault is left on the form. */
    static RowCorrection read(Form form) {
        double failures =
                form.has("failures") ? form.requiredNumber("failures", Words.of("phasePages.failuresField")) : 1;
        return RowCorrectionBuilder.builder()
                .line(form.integer("line", 0))
                .time(form.requiredNumber("time", Words.of("phasePages.timeField")))
                .event(form.value("event").equals("I") ? Event.Kind.I : Event.Kind.F)
                .classification(Stream.of(Classification.values())
                        .filter(one -> one.name().equals(form.value("classification")))
                        .findFirst()
                        .orElse(null))
                .mode(form.text("mode", Words.of("phasePages.modeField"), Limits.NAME))
                .failures(failures % 1 == 0 ? (int) failures : -1)
                .excluded(form.ticked("excluded"))
                .reason(form.requiredText("reason", Words.of("phasePages.reasonField"), 500))
                .build();
    }

    /** What a row's form depends on: the upload, and any edit of that row. */
    static String seen(PhaseLog stored, int line) {
        return stored.uploadId() + " " + stored.annotations().editOf(line);
    }
}
