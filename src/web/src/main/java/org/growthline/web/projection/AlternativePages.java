package org.growthline.web.projection;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.NewAlternative;
import org.growthline.program.findings.fits.AlternativeFit;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Formats;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.store.Change;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Where a gap in the record, or a change of slope, is put on the tracking chart or taken off it. */
@Path("/programs/{id}/projection/alternatives")
public class AlternativePages {
    private final Request request;
    private final Programs programs;

    AlternativePages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "projection")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance alternatives(
                ProgramHeader program, @Nullable Section tracking, List<Offered> offered);
    }

    /** One kind's form. {@code record} says who chose the one in force and why, and is empty if there is none. */
    public record Offered(Alternative.Kind kind, Form form, String record) {
        public boolean gap() {
            return kind == Alternative.Kind.GAP;
        }
    }

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        return Pages.show(page(id, new Form()));
    }

    @POST
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.form();
        Alternative.Kind kind = form.value("kind").equals(Alternative.Kind.GAP.name())
                ? Alternative.Kind.GAP
                : Alternative.Kind.CHANGE_OF_SLOPE;
        return Pages.submit(form, () -> saved(id, kind, form), () -> page(id, form));
    }

    private Response saved(long id, Alternative.Kind kind, Form form) {
        String address = request.program() + "/projection/alternatives";
        if (form.value("do").equals("withdraw")) {
            programs.change(
                    id, change -> change.setDecisions(change.state().decisions().with(kind, null)));
            return Pages.redirect(address, Words.of("tracking.alternativeWithdrawn"));
        }
        programs.change(id, change -> add(change, kind, form));
        return Pages.redirect(address, Words.of("tracking.alternativeAdded"));
    }

    private static void add(Change change, Alternative.Kind kind, Form form) {
        double start = form.requiredNumber("start", Words.of("tracking.startField"));
        double end = kind == Alternative.Kind.GAP ? form.requiredNumber("end", Words.of("tracking.gapEndField")) : 0;
        Alternative made = new NewAlternative(kind, start, end, form.value("reason"))
                .in(change.analysis(), change.author(), change.now(), form.checks());
        change.setDecisions(change.state().decisions().with(kind, made));
        change.record(Words.of(
                "tracking.alternativeRecorded",
                Measure.of(change.analysis()).say(AlternativeFit.Span.of(made)),
                made.grounds().reason()));
    }

    private TemplateInstance page(long id, Form refused) {
        Analysis analysis = programs.analysis(id);
        return Templates.alternatives(
                ProgramHeader.of(analysis, ProgramHeader.Tab.PROJECTION),
                ResultReports.of(analysis).tracking(false).orElse(null),
                Stream.of(Alternative.Kind.values())
                        .map(kind -> offer(kind, analysis.state().decisions().alternative(kind), refused))
                        .toList());
    }

    /** The form shows what was just refused, or else the alternative in force. */
    private static Offered offer(Alternative.Kind kind, Optional<Alternative> stored, Form refused) {
        Form form = stored.map(one -> new Form()
                        .set("start", one.start())
                        .set("end", one.end())
                        .set("reason", one.grounds().reason()))
                .orElseGet(Form::new);
        String record = stored.map(Alternative::grounds)
                .map(why -> Words.of("tracking.addedBy", why.author(), Formats.stamp(why.at())))
                .orElse("");
        return new Offered(kind, refused.value("kind").equals(kind.name()) ? refused : form, record);
    }
}
