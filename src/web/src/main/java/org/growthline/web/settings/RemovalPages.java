package org.growthline.web.settings;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Removals;
import org.jboss.resteasy.reactive.RestPath;

/** What an owner can remove for good. */
@Path("/programs/{id}/settings/remove")
public class RemovalPages {
    private final Request request;
    private final Programs programs;

    RemovalPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @POST
    @Path("file/{file}")
    @Allow(Access.OWNER)
    public Response purge(@RestPath long id, @RestPath long file) {
        programs.administer(id, change -> Removals.purge(change, file));
        return Pages.redirect(ProgramHeader.Tab.SETTINGS.of(request), Words.of("settingsPages.filePurged"));
    }

    @POST
    @Path("program")
    @Allow(Access.OWNER)
    public Response delete(@RestPath long id) {
        String name = programs.program(id).state().details().name();
        if (!request.form().value("typedName").equals(name)) {
            throw new InvalidInputException("typedName", Words.of("settingsPages.nameNotTyped", name));
        }
        programs.delete(id);
        return Pages.redirect("/", Words.of("settingsPages.programDeleted", name));
    }
}
