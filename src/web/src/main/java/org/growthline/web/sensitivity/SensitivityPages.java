package org.growthline.web.sensitivity;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.plans.AdoptWhatIf;
import org.growthline.program.commands.plans.PlanEffects;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.frame.ResultFiles;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.MenuItem;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Section;
import org.growthline.web.report.Term;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** What-if sliders, and the studies around them. The whole state is in the URL. */
@Path("/programs/{id}/sensitivity")
public class SensitivityPages {
    private static final List<MenuItem> HOLDS = List.of(
            new MenuItem("profile", Words.of("sensitivity.holdProfile")),
            new MenuItem("time", Words.of("sensitivity.holdTime")));

    private final Request request;
    private final Programs programs;

    private final ResultFiles files;

    SensitivityPages(Request request, Programs programs, ResultFiles files) {
        this.files = files;
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "sensitivity")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance sensitivity(
                ProgramHeader program,
                Form form,
                List<Slider> sliders,
                List<MenuItem> varied,
                List<MenuItem> holds,
                boolean hasData,
                Results results);

        static native TemplateInstance results(Results results);
    }

    /** A lever with its slider's range. */
    public record Slider(String name, String label, Term term, String suffix, String least, String most, String step) {}

    /**
     * The part of the page that follows the sliders.
     *
     * @param saveAt where this what-if can be saved as a plan version; empty if it cannot
     * @param effects what else saving it would do, or why it cannot be saved
     */
    public record Results(Form form, List<Section> sections, String saveAt, List<Note> effects) {}

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        return Pages.show(
                page(id, request.query(), request.htmx() && request.header("HX-History-Restore-Request") == null));
    }

    @GET
    @Path("results.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response download(@RestPath long id, @RestPath String format) {
        Analysis analysis = programs.analysis(id);
        Form form = request.query();
        Study study = Study.of(analysis, form);
        return files.download(analysis, study.subject(), format, form.faults(), study.sections());
    }

    @POST
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form levers = request.query();
        return Pages.submit(levers, () -> saved(id, levers), () -> page(id, levers, false));
    }

    private Response saved(long id, Form levers) {
        Analysis saved = programs.shown(programs.change(id, change -> {
            Analysis analysis = change.analysis();
            WhatIf base = Study.base(analysis, levers);
            WhatIf moved = Levers.read(base, levers, Measure.of(analysis));
            levers.done();
            int version = analysis.metric().version();
            change.requireUnchanged(request.form().value("seen"), version, Words.of("sensitivity.planSubject"));
            String changes = Levers.changes(base, moved, Measure.of(analysis));
            String reason = base.fromTime() > 0
                    ? Words.of("sensitivity.reasonOnData", changes)
                    : Words.of("sensitivity.reasonOnPlan", changes);
            change.metrics().savePlan(AdoptWhatIf.of(analysis, moved), reason);
        }));
        return Pages.redirect(
                ProgramHeader.Tab.PLAN.of(request),
                Words.of("sensitivity.saved", saved.metric().version()));
    }

    private TemplateInstance page(long id, Form form, boolean fragment) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        Measure measure = Measure.of(analysis);
        Study study = Study.of(analysis, form);
        WhatIf base = study.base();
        WhatIf moved = study.moved();
        boolean offered = !Levers.changes(base, moved, measure).isEmpty()
                && !moved.unlimited()
                && !analysis.state().archived();
        List<Finding> effects =
                offered ? PlanEffects.of(program, analysis, () -> AdoptWhatIf.of(analysis, moved)) : List.of();
        String saveAt = !offered || effects.stream().anyMatch(PlanEffects.CannotBeSaved.class::isInstance)
                ? ""
                : ProgramHeader.Tab.SENSITIVITY.of(analysis) + "?"
                        + form.set("seen", false).toQuery();
        form.set("seen", Documents.fingerprint(analysis.metric().version()));
        Results results = new Results(form, study.sections(), saveAt, measure.notes(effects));
        if (fragment) {
            return Templates.results(results);
        }
        base.levers().stream()
                .filter(lever -> form.value(lever.id()).isEmpty())
                .forEach(lever -> form.set(lever.id(), Levers.field(lever, base.value(lever), measure)));
        return Templates.sensitivity(
                ProgramHeader.of(analysis, ProgramHeader.Tab.SENSITIVITY),
                form.set("vary", study.varied().id()),
                base.levers().stream()
                        .map(lever -> slider(base, lever, measure))
                        .toList(),
                base.levers().stream()
                        .map(lever -> new MenuItem(lever.id(), Levers.label(lever, measure)))
                        .toList(),
                study.canHoldTime() ? HOLDS : List.of(),
                analysis.crow().isPresent(),
                results);
    }

    private static Slider slider(WhatIf base, Lever lever, Measure measure) {
        double least = Levers.shown(lever, base.range(lever).least(), measure);
        double most = Levers.shown(lever, base.range(lever).most(), measure);
        double width = Math.max(most - least, Levers.whole(lever, measure) ? 1 : Magnitudes.SMALLEST);
        double powerOfTen = Math.pow(10, Math.floor(Math.log10(width / 50)));
        double step = lever.isShare() ? 0.01 : Levers.runnable(lever, powerOfTen, measure);
        boolean unitless = lever.isShare() || (!measure.notation().levelsHaveUnit() && lever != Lever.FIX_DELAY);
        return new Slider(
                lever.id(),
                Levers.label(lever, measure),
                Levers.term(lever),
                unitless ? "" : measure.symbol(),
                Figures.plain(Math.ceil(least / step - 1e-9) * step),
                Figures.plain(most),
                Figures.plain(step));
    }
}
