package org.growthline.web.incidents;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.logs.FileKind;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.commands.incidents.MergeReadings;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** Undoing a dated upload, and putting typed readings back. */
@Path("/programs/{id}/files")
public class UndoPages {
    private final Request request;
    private final Programs programs;

    UndoPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @POST
    @Path("undo/{batch}")
    @Heavy(Heavy.PIECES)
    @Allow(Access.EDITOR)
    public Response undo(@RestPath long id, @RestPath long batch) {
        programs.change(id, change -> change.undo(batch));
        return Pages.redirect(ProgramHeader.Tab.DATA.of(request), Words.of("datedUploads.undone"));
    }

    /** Typed readings have no file to read again, so they are entered anew from what was stored. */
    @POST
    @Path("redo/{batch}")
    @Heavy(Heavy.PIECES)
    @Allow(Access.EDITOR)
    public Response redo(@RestPath long id, @RestPath long batch) {
        programs.change(id, change -> {
            DatedUpload upload = DatedUpload.of(id).stream()
                    .filter(one -> one.id == batch && one.kind == FileKind.METERS)
                    .findFirst()
                    .orElseThrow(Refusal::notFound);
            Batch typed = upload.storedBatch().working();
            List<WithLineNumber<MeterReading>> rows =
                    Lazy.mapped(typed.readings(), one -> new WithLineNumber<>(0, one));
            MeterPages.enter(
                    change,
                    new MergeReadings(rows, typed.cleared(), null),
                    upload.summary,
                    Words.of("datedUploads.putBack", upload.summary));
        });
        return Pages.redirect(ProgramHeader.Tab.DATA.of(request), Words.of("datedUploads.readingsBack"));
    }
}
