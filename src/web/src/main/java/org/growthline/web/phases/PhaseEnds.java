package org.growthline.web.phases;

import static java.util.Objects.requireNonNull;

import org.growthline.engine.Figures;
import org.growthline.logs.FileKind;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.commands.phases.CloseLog;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.commands.phases.UploadLog;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.store.Change;
import org.growthline.web.store.StoredFile;
import org.growthline.web.store.Upload;
import org.growthline.web.uploads.Uploads;

/** Stores the closing of a phase. The pages, the API and the sample all come through here. */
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
            String readings = Figures.count(closed.batch().size(), "reading");
            String summary = Words.of("phasePages.readingsAtEnd", readings, phase.name());
            change.addBatch(FileKind.METERS, () -> null, closed.batch(), closed.after(), summary);
        } else {
            change.decide(closed.after());
        }
        change.record(command.describe(change.scored()));
    }

    /** For a phase with a plain log. Throws with the command's faults and any recorded before. Returns the answer on its fixes. */
    static FixesAtEnd close(Change change, CloseLog command, Faults faults) {
        PhaseData phase = change.scored().phase(command.phase());
        PhaseLog stored = requireNonNull(phase.stored());
        CloseLog.Closed closed = command.in(change.scored(), faults);
        Uploads.overrule(change, closed.overruled());
        if (closed.moved() == null) {
            Upload.annotate(stored, closed.annotations());
        } else {
            Uploads.use(
                    change,
                    new StoredFile.Kept(change.id(), stored.fileId(), stored.fileName()),
                    new UploadLog.Part(phase.number(), closed.moved(), closed.annotations()));
        }
        FixesAtEnd fixes = closed.annotations().fixes();
        change.record(
                Words.of("phasePages.closedAt", phase.name(), Figures.exact(command.endTime()), fixes.describe()));
        return fixes;
    }
}
