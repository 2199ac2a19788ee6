package org.growthline.web.settings;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.PutBack;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pager;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.store.HistoryEntry;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Upload;
import org.jboss.resteasy.reactive.RestPath;

/** Who changed what, and the entries that were withdrawn and can be put back. */
@Path("/programs/{id}/history")
public class HistoryPages {
    private final Request request;
    private final Programs programs;

    HistoryPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "settings")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance history(
                ProgramHeader program, List<HistoryEntry> entries, Pager pager, int withdrawn);

        static native TemplateInstance withdrawn(ProgramHeader program, List<Listed> entries, Pager pager, Form form);
    }

    /** A withdrawn entry, with what its button sends. */
    public record Listed(Withdrawn withdrawn) {
        public String id() {
            return Documents.fingerprint(List.of(withdrawn.what(), withdrawn.at()));
        }
    }

    @GET
    @Allow(Access.VIEWER)
    public Response history(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        Pager pager = Pager.of((int) HistoryEntry.count("programId", id), request.query(), address());
        List<HistoryEntry> entries = HistoryEntry.<HistoryEntry>find("programId = ?1 order by id desc", id)
                .page(pager.page() - 1, Pager.SIZE)
                .list();
        return Pages.show(Templates.history(
                ProgramHeader.of(analysis, ProgramHeader.Tab.HISTORY),
                entries,
                pager,
                analysis.state().decisions().withdrawn().size()));
    }

    @GET
    @Path("withdrawn")
    @Allow(Access.VIEWER)
    public Response withdrawn(@RestPath long id) {
        return Pages.show(page(id, new Form()));
    }

    @POST
    @Path("withdrawn")
    @Allow(Access.EDITOR)
    public Response putBack(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    String what = programs.changed(id, change -> {
                        Withdrawn was = listed(change.state()).stream()
                                .filter(one -> one.id().equals(form.value("entry")))
                                .findFirst()
                                .orElseThrow(() -> new ConflictException(Words.of("settingsPages.putBackAlready")))
                                .withdrawn;
                        ProgramState after = new PutBack(was.entry()).in(change.scored());
                        change.decide(after);
                        after.logs().stream()
                                .filter(log ->
                                        was.entry() instanceof Withdrawn.RowEdit edit && edit.phase() == log.phase())
                                .forEach(log -> Upload.annotate(log, log.annotations()));
                        change.record(Words.of("history.putBack", was.what()));
                        return was.what();
                    });
                    return Pages.redirect(address() + "/withdrawn", Words.of("history.putBack", what));
                },
                () -> page(id, form));
    }

    /** The latest first. */
    private static List<Listed> listed(ProgramState state) {
        return Lazy.mapped(Lazy.reversed(state.decisions().withdrawn()), Listed::new);
    }

    private String address() {
        return ProgramHeader.Tab.HISTORY.of(request);
    }

    private TemplateInstance page(long id, Form form) {
        Analysis analysis = programs.analysis(id);
        List<Listed> all = listed(analysis.state());
        Pager pager = Pager.of(all.size(), request.query(), address() + "/withdrawn");
        return Templates.withdrawn(
                ProgramHeader.of(analysis, ProgramHeader.Tab.HISTORY), pager.slice(all), pager, form);
    }
}
