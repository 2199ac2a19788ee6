package org.growthline.web.phases;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Form;
import org.growthline.web.http.Refusal;
import org.growthline.web.store.Change;
import org.growthline.web.store.StoredFile;
import org.growthline.web.store.Upload;
import org.growthline.web.uploads.FixList;
import org.growthline.web.uploads.Uploads;

/** Closes a plain log's phase at a time, with the fixes made at its end. */
final class PhaseClosing {
    private PhaseClosing() {}

    static void close(Change change, PhaseData phase, Form form) {
        PhaseLog stored = Refusal.unlessFound(phase.stored());
        FailureLog log = requireNonNull(phase.log());
        change.requireUnchanged(form.value("seen"), seen(stored, change.state()), "this phase or a mode's fix");
        double end = form.requiredNumber("endTime", "the time at which the phase ended");
        double least = log.hasCounts()
                ? log.endTime()
                : Stream.concat(log.rows().stream(), stored.log().startingAt(phase.startTime()).rows().stream())
                        .filter(Row::counts)
                        .mapToDouble(Row::time)
                        .max()
                        .orElse(Math.nextUp(log.startTime()));
        if (end < least || end < Magnitudes.SMALLEST || end > Magnitudes.LARGEST) {
            form.fail(
                    "endTime",
                    "The phase cannot end before " + Figures.exact(least)
                            + ", where its log has data or it starts. End times are cumulative.");
        }
        if (change.state().kind().oneShot() && end != log.endTime()) {
            form.fail(
                    "endTime",
                    "The phase ends with its last trial, " + Figures.exact(log.endTime())
                            + ". To add or remove trials, upload its log again.");
        }
        LocalDate date = form.date("endDate");
        form.done();
        FixesAtEnd fixes = FixList.read(form, phase.fixes(), change.state());
        if (form.has("endDate")) {
            Decisions decisions = change.state().decisions();
            change.setDecisions(
                    date == null
                            ? decisions.withoutEnd(phase.number())
                            : decisions.with(new PhaseEnd(phase.number(), date, fixes)));
        }
        Annotations annotations =
                new Annotations(false, fixes, stored.annotations().rowEdits());
        FixList.overrule(change, change.state(), form, phase.number(), log.startTime());
        if (Figures.plain(end).equals(Figures.plain(log.endTime()))) {
            Upload.annotate(stored, annotations);
        } else {
            Uploads.store(
                    change,
                    new StoredFile.Kept(change.id(), stored.fileId(), stored.fileName()),
                    List.of(new Uploads.Part(phase.number(), stored.log().endingAt(end - phase.shift()), annotations)));
        }
        change.record("Closed " + phase.name() + " at " + Figures.exact(end) + ", with "
                + annotations.fixes().describe()
                + " put in at its end.");
    }

    static String seen(PhaseLog stored, ProgramState state) {
        return FixList.seen(state)
                + stored.uploadId()
                + Documents.write(stored.annotations().withRowEdits(List.of()));
    }
}
