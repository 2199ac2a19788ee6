package org.growthline.web.phases;

import static java.util.Objects.requireNonNull;

import org.growthline.engine.Figures;
import org.growthline.logs.FileKind;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.store.Change;
import org.growthline.web.store.Upload;
import org.growthline.web.uploads.Uploads;

/** Stores the closing of a phase by date. The page, the API and the sample all come through here. */
public final class PhaseEnds {
    private PhaseEnds() {}

    public static void close(Change change, ClosePhase command) {
        PhaseData phase = Uploads.phase(change.scored(), command.phase());
        ClosePhase.Closed closed = command.in(change.scored());
        if (phase.stored() != null) {
            Upload.annotate(
                    phase.stored(),
                    requireNonNull(closed.after().log(phase.number())).annotations());
        }
        if (closed.batch().size() > 0) {
            change.addBatch(
                    FileKind.METERS,
                    () -> null,
                    closed.batch(),
                    closed.after(),
                    Figures.count(closed.batch().size(), "reading") + " at the end of " + phase.name());
        } else {
            change.decide(closed.after());
        }
        change.record("Closed " + phase.name() + " on " + command.date() + ", with "
                + command.fixes().describe() + " put in at its end.");
    }
}
