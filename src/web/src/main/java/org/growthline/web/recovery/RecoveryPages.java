package org.growthline.web.recovery;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.plans.AdoptRecovery;
import org.growthline.program.commands.plans.PlanEffects;
import org.growthline.program.commands.plans.Replanning;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.forecast.RecoveryStudy;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.frame.ResultFiles;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Section;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Why the goal will be missed, and ways to recover it, side by side. */
@Path("/programs/{id}/recovery")
public class RecoveryPages {
    /** Set once the form is the user's, and no longer the proposals. */
    private static final String OWN = "own";

    private final Request request;
    private final Programs programs;

    private final ResultFiles files;

    RecoveryPages(Request request, Programs programs, ResultFiles files) {
        this.files = files;
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "recovery")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance recovery(
                ProgramHeader program,
                @Nullable Section gap,
                String lead,
                @Nullable Comparison comparison,
                Form form,
                List<Note> effects);

        static native TemplateInstance results(ProgramHeader program, Comparison comparison);
    }

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        Form form = request.query();
        GoalForecast forecast = GoalForecast.of(analysis).orElse(null);
        if (forecast == null || !request.htmx()) {
            return Pages.show(page(programs, id, form));
        }
        ProgramHeader header = ProgramHeader.of(analysis, ProgramHeader.Tab.RECOVERY);
        RecoveryStudy study = new RecoveryStudy(forecast, RecoveryForm.effectiveness(form, analysis));
        return Pages.show(Templates.results(header, new Comparison(program, study, form)));
    }

    @GET
    @Path("results.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response download(@RestPath long id, @RestPath String format) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        Form form = request.query();
        Optional<Section> options = GoalForecast.of(analysis).map(forecast -> {
            RecoveryStudy study = study(forecast, form);
            Finding lead = propose(study, form);
            return new Comparison(program, study, form).section(lead);
        });
        return files.download(
                analysis,
                "recovery",
                format,
                form.faults(),
                Stream.concat(GapReport.of(analysis, ScoredMode::name, true).stream(), options.stream())
                        .toList());
    }

    /** The query holds the set of actions as it was shown. */
    @POST
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.query()
                .set(OWN, true)
                .set("reason", request.form().value("reason"))
                .set("seen", request.form().value("seen"));
        return Pages.submit(form, () -> saved(id, form), () -> page(programs, id, form));
    }

    private Response saved(long id, Form form) {
        boolean fromData = programs.changed(id, change -> {
            change.requireUnchanged(form.value("seen"), change.state().revision(), Words.of("recovery.programSubject"));
            Analysis analysis = change.analysis();
            GoalForecast forecast =
                    Refusal.unlessFound(GoalForecast.of(analysis).orElse(null));
            RecoveryStudy study = new RecoveryStudy(forecast, RecoveryForm.effectiveness(form, analysis));
            String reason = form.requiredText("reason", Words.of("recovery.reasonField"), 500);
            Optional<RecoveryStudy.Outcome> chosen = RecoveryForm.outcome(form, form.value("option"), study);
            form.done();
            RecoveryActions actions = chosen.map(RecoveryStudy.Outcome::actions)
                    .filter(one -> !one.listed().isEmpty())
                    .orElseThrow(
                            () -> new InvalidInputException("option", Words.of("recovery.chooseAtLeastOneAction")));
            AdoptRecovery adopted = AdoptRecovery.of(study, actions);
            change.metrics().savePlan(adopted.plan(), reason);
            return adopted.fromData();
        });
        int version = programs.analysis(id).metric().version();
        return Pages.redirect(
                ProgramHeader.Tab.OVERVIEW.of(request),
                fromData ? Words.of("recovery.savedFromData", version) : Words.of("recovery.saved", version));
    }

    static TemplateInstance page(Programs programs, long id, Form form) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        Measure measure = Measure.of(analysis);
        ProgramHeader header = ProgramHeader.of(analysis, ProgramHeader.Tab.RECOVERY);
        Section gap = GapReport.of(analysis, ScoredMode::name, true).orElse(null);
        form.set("seen", Documents.fingerprint(analysis.state().revision()));
        if (!form.has("reason")) {
            form.set("reason", measure.words("recovery.recoveryFromData", measure.exact(analysis.timeReported())));
        }
        GoalForecast forecast = GoalForecast.of(analysis).orElse(null);
        if (forecast == null) {
            Finding remedy = MetricStatus.of(analysis).remedy();
            if (!form.has("endTime") && Replanning.possible(analysis)) {
                form.set("endTime", Replanning.proposedEnd(analysis));
            }
            String lead =
                    measure.say(GoalForecast.obstacle(analysis)) + (remedy == null ? "" : " " + measure.say(remedy));
            Double end = Form.parse(form.value("endTime"));
            List<Finding> effects = end == null || !form.faults().isEmpty()
                    ? List.of()
                    : PlanEffects.of(program, analysis, () -> Replanning.endingAt(analysis, end));
            return Templates.recovery(header, gap, lead, null, form, measure.notes(effects));
        }
        RecoveryStudy study = study(forecast, form);
        List<Finding> lead = new ArrayList<>(List.of(propose(study, form)));
        forecast.pending()
                .ifPresent(open -> lead.add(
                        new RecoveryStudy.Pending(open.recovery().fixes().size())));
        return Templates.recovery(
                header, gap, measure.say(lead), new Comparison(program, study, form), form, List.of());
    }

    /** With the FEF of the plan's own pending fixes, until the form is the user's. */
    private static RecoveryStudy study(GoalForecast forecast, Form form) {
        Analysis analysis = forecast.analysis();
        forecast.pending()
                .filter(open -> !form.ticked(OWN) && open.fixEffectiveness() != analysis.defaultFixEffectiveness())
                .ifPresent(open -> form.set(RecoveryForm.EFFECTIVENESS, open.fixEffectiveness()));
        return new RecoveryStudy(forecast, RecoveryForm.effectiveness(form, analysis));
    }

    /** Fills in the proposals unless the form is the user's, and says what they come to. */
    private static Finding propose(RecoveryStudy study, Form form) {
        List<RecoveryActions> proposals = study.propose();
        MetricKind kind = study.goalForecast().analysis().kind();
        IntStream.range(0, form.ticked(OWN) ? 0 : proposals.size())
                .forEach(i -> RecoveryForm.fill(form, RecoveryForm.LETTERS.get(i), proposals.get(i), kind));
        return study.proposed(proposals);
    }
}
