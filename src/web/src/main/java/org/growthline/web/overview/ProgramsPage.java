package org.growthline.web.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Visitor;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pager;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.store.Membership;
import org.growthline.web.store.Program;
import org.growthline.web.store.Programs;
import org.growthline.web.store.ReviewVisit;

/** The list of programs, those that need attention first. */
@Path("/")
public class ProgramsPage {
    private final Request request;
    private final ProgramList summaries;
    private final Visitor visitor;
    private final Programs programs;

    ProgramsPage(Request request, ProgramList summaries, Programs programs, Visitor visitor) {
        this.programs = programs;
        this.visitor = visitor;
        this.request = request;
        this.summaries = summaries;
    }

    @CheckedTemplate(basePath = "overview")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance programs(
                List<ProgramListRow> programs,
                Map<Long, Instant> imported,
                Pager pager,
                Form query,
                int active,
                int archived,
                int needy,
                List<Answered> answered);

        static native TemplateInstance programs$table(List<ProgramListRow> programs, Map<Long, Instant> imported);

        static native TemplateInstance glossary();
    }

    /** A review with responses that the visitor has not seen. */
    public record Answered(String program, String title, String address, int responses) {}

    /** A rehearsal, so that the first visitor after a restart does not wait for the queries and the template engine to load. */
    @ActivateRequestContext
    void start(@Observes StartupEvent event) {
        long someone = Membership.<Membership>findAll()
                .firstResultOptional()
                .map(member -> member.accountId)
                .orElse(0L);
        programs.of(someone);
        ReviewVisit.unseen(someone);
        TemplateInstance table = Templates.programs$table(
                summaries.recallAll().stream()
                        .sorted(ProgramListRow.NEEDIEST_FIRST)
                        .limit(Pager.SIZE)
                        .toList(),
                Program.imported(List.of(0L)));
        table.render();
        Pages.show(table).close();
    }

    @GET
    @Allow(Access.SIGNED_IN)
    public Response list() {
        Form query = request.query();
        List<ProgramListRow> all = summaries.mine();
        String search = query.value("q").toLowerCase(Locale.ROOT);
        List<ProgramListRow> shown = all.stream()
                .filter(s -> s.archived() == query.ticked("archived")
                        && s.name().toLowerCase(Locale.ROOT).contains(search))
                .sorted(ProgramListRow.NEEDIEST_FIRST)
                .toList();
        Pager pager = Pager.of(shown.size(), query, "/", "q", "archived");
        int archived = (int) all.stream().filter(ProgramListRow::archived).count();
        int needy = (int) all.stream()
                .filter(s -> !s.archived() && MetricStatus.needsAttention(s.status()))
                .count();
        List<ProgramListRow> page = pager.slice(shown);
        return Pages.show(Templates.programs(
                page,
                Program.imported(page.stream().map(ProgramListRow::id).toList()),
                pager,
                query,
                all.size() - archived,
                archived,
                needy,
                answered(all)));
    }

    @GET
    @Path("glossary")
    @Allow(Access.SIGNED_IN)
    public Response glossary() {
        return Pages.show(Templates.glossary());
    }

    private List<Answered> answered(List<ProgramListRow> all) {
        Map<Long, String> names = all.stream().collect(Collectors.toMap(ProgramListRow::id, ProgramListRow::name));
        return ReviewVisit.unseen(visitor.id()).stream()
                .map(one -> new Answered(
                        names.getOrDefault(one.programId(), ""),
                        one.title(),
                        ProgramHeader.Tab.REVIEWS.of(one.programId(), 1) + "/" + one.reviewId() + "#responses",
                        one.responses().intValue()))
                .toList();
    }
}
