package org.growthline.web.phases;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.findings.uploads.UploadWarnings;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.scoring.Meters;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.store.Programs;
import org.growthline.web.uploads.FixList;
import org.growthline.web.uploads.Uploads;
import org.jboss.resteasy.reactive.RestPath;

/** Closing a phase on a date, with each unit's meter and the fixes that went in. */
@Path("/programs/{id}/phases/{number:\\d+}")
public class PhaseEndPages {
    private final Request request;
    private final Programs programs;
    private final Clock clock;

    PhaseEndPages(Request request, Programs programs, Clock clock) {
        this.request = request;
        this.programs = programs;
        this.clock = clock;
    }

    @CheckedTemplate(basePath = "phases")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance end(
                ProgramHeader program,
                PhaseData phase,
                Form form,
                List<UnitEnd> units,
                List<String> carried,
                FixList fixes,
                String outcome,
                List<Note> notes);
    }

    /** A unit's field, and where the value filled into it comes from. */
    public record UnitEnd(String unit, String label, String field, String source) {}

    @GET
    @Allow(Access.EDITOR)
    public Response show(@RestPath long id, @RestPath int number) {
        return Pages.show(page(id, number, request.query()));
    }

    /** The form for another date, with what was ticked and typed so far. */
    @POST
    @Path("preview")
    @Allow(Access.EDITOR)
    public Response refill(@RestPath long id, @RestPath int number) {
        return Pages.show(page(id, number, request.form()));
    }

    @POST
    @Allow(Access.EDITOR)
    public Response close(@RestPath long id, @RestPath int number) {
        Form form = request.form();
        return Pages.submit(form, () -> closed(id, number, form), () -> page(id, number, form));
    }

    private Response closed(long id, int number, Form form) {
        programs.change(id, change -> {
            PhaseData phase = Uploads.phase(change.scored(), number);
            ClosePhase command = command(phase, form, change.state());
            if (!form.value("endDate").equals(form.value("filledFor"))) {
                throw new InvalidInputException("filledFor", Words.of("phasePages.filledForOtherDate"));
            }
            change.requireUnchanged(form.value("seen"), seen(change.state()), Words.of("phasePages.endsOrFixes"));
            PhaseEnds.close(change, command);
            ModeEdits edits = change.state().modeEdits();
            Uploads.overrule(change, FixList.read(form).overrule(change.scored(), edits, number, phase.startTime()));
        });
        return Pages.redirect(ProgramHeader.Tab.OVERVIEW.of(request), Words.of("phasePages.closed"));
    }

    @POST
    @Path("reopen")
    @Allow(Access.EDITOR)
    public Response reopen(@RestPath long id, @RestPath int number) {
        Form form = request.form();
        return Pages.submit(form, () -> reopened(id, number, form), () -> page(id, number, form));
    }

    private Response reopened(long id, int number, Form form) {
        programs.change(id, change -> {
            if (form.has("seen")) {
                change.requireUnchanged(form.value("seen"), seen(change.state()), Words.of("phasePages.endsOrFixes"));
            }
            String name = Uploads.phase(change.scored(), number).name();
            change.record(Words.of("phasePages.reopened", name));
            change.setDecisions(ClosePhase.reopen(change.scored(), number));
        });
        return Pages.redirect(ProgramHeader.Tab.DATA.of(request), Words.of("phasePages.runningAgain"));
    }

    private static List<Object> seen(ProgramState state) {
        return List.of(
                state.decisions().phaseEnds(),
                FixList.seen(state),
                state.dated().readings().hashCode());
    }

    /** A reading that still shows what was filled in is left to the record, so that a later meter report can refine it. */
    private static ClosePhase command(PhaseData phase, Form form, ProgramState state) {
        Map<String, Double> readings = new LinkedHashMap<>();
        for (String unit : form.all("unit")) {
            String field = "readings." + unit;
            Double meter = form.value(field).equals(form.value("was." + field)) ? null : form.number(field);
            if (meter != null) {
                readings.put(unit, meter);
            }
        }
        return ClosePhase.checked(
                phase.number(),
                form.date("endDate"),
                FixList.read(form).over(phase.fixes(), state.modeEdits()),
                readings,
                form.checks());
    }

    private TemplateInstance page(long id, int number, Form form) {
        Analysis analysis = programs.analysis(id);
        ScoredProgram program = analysis.program();
        PhaseData phase = Uploads.phase(program, number);
        if (!form.has("endDate")) {
            Optional<PhaseEnd> last = program.state().decisions().lastEnd(number);
            form.set("endDate", Objects.toString(last.isPresent() ? last.get().date() : phase.lastDay(), ""));
        }
        if (!form.has("seen")) {
            form.set("seen", Documents.fingerprint(seen(program.state())));
        }
        LocalDate date = form.copy().date("endDate");
        boolean refill = !form.value("endDate").equals(form.value("filledFor"));
        form.set("filledFor", form.value("endDate"));
        Meters meters = program.meters();
        List<UnitEnd> units = date == null
                ? List.of()
                : meters.units().stream()
                        .filter(unit -> meters.lastRead(unit, date) != null)
                        .map(unit -> fill(meters, unit, date, form, refill))
                        .toList();
        double end =
                date == null ? phase.startTime() : phase.startTime() + meters.total(date) - meters.total(phase.after());
        FixList fixes = end <= phase.startTime()
                ? FixList.carried(form)
                : FixList.of(
                        program,
                        phase.startTime(),
                        phase.closed() && Objects.equals(date, phase.lastDay()) ? phase.endTime() : end,
                        FixList.read(form).over(phase.fixes(), program.state().modeEdits()),
                        form);
        Measure measure = Measure.of(analysis);
        Optional<Finding> future =
                Optional.ofNullable(date).flatMap(day -> UploadWarnings.future(day, LocalDate.now(clock)));
        return Templates.end(
                ProgramHeader.of(analysis, ProgramHeader.Tab.DATA),
                phase,
                form,
                units,
                typedButUnlisted(form, units),
                fixes,
                end <= phase.startTime() ? "" : measure.exact(end),
                measure.warnings(future.stream().toList()));
    }

    /** The fields of the typed readings whose units this date does not list, so that they are still there at a date that does. */
    private static List<String> typedButUnlisted(Form form, List<UnitEnd> units) {
        Set<String> listed = units.stream().map(UnitEnd::field).collect(Collectors.toSet());
        return form.names().stream()
                .filter(name -> name.startsWith("readings.")
                        && !listed.contains(name)
                        && !form.value(name).equals(form.value("was." + name)))
                .flatMap(name -> Stream.of(name, "was." + name))
                .toList();
    }

    private static UnitEnd fill(Meters meters, String unit, LocalDate date, Form form, boolean refill) {
        String field = "readings." + unit;
        String known = Figures.plain(Math.rint(1000 * requireNonNull(meters.meter(unit, date))) / 1000);
        boolean typed = form.has(field) && !form.value(field).equals(form.value("was." + field));
        if (refill || !form.has(field)) {
            form.set(field, typed ? form.value(field) : known).set("was." + field, known);
        }
        LocalDate read = requireNonNull(meters.lastRead(unit, date));
        return new UnitEnd(
                unit,
                Names.ofUnit(unit),
                field,
                typed
                        ? Words.of("phasePages.asTyped", known)
                        : read.equals(date)
                                ? Words.of("phasePages.readThatDay")
                                : read.equals(meters.lastRead(unit, LocalDate.MAX))
                                        ? Words.of("phasePages.lastRead", read)
                                        : Words.of("phasePages.betweenReadings"));
    }
}
