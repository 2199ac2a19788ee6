package org.growthline.web.incidents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.ByName;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.ConferenceAndReason;
import org.growthline.program.commands.incidents.RescoreIncidents;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.record.Details;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.program.scoring.ValueCount;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ConferenceForm;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.MenuItem;
import org.growthline.web.http.Pager;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.http.Scratch;
import org.growthline.web.plan.MetricForm;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Spreadsheets;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** The incident table, its rescoring, and the conferences' minutes. */
@Path("/programs/{id}/incidents")
public class IncidentPages {
    private final Request request;
    private final Programs programs;
    private final Clock clock;

    private final Scratch scratch;

    IncidentPages(Request request, Programs programs, Clock clock, Scratch scratch) {
        this.scratch = scratch;
        this.request = request;
        this.programs = programs;
        this.clock = clock;
    }

    @CheckedTemplate(basePath = "incidents")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance incidents(
                ProgramHeader program,
                List<IncidentRow> rows,
                int all,
                Form query,
                Pager pager,
                Menus menus,
                Form form);

        static native TemplateInstance conferences(ProgramHeader program, List<Section> conferences);
    }

    /** The values that the filters and the rescoring offer, each list led by an empty one. */
    @ByName
    public record Menus(
            List<MenuItem> units,
            List<MenuItem> severities,
            List<MenuItem> subsystems,
            List<MenuItem> chargeabilities,
            List<MenuItem> phases,
            List<MenuItem> shows,
            List<String> modes) {
        static Menus of(Analysis analysis) {
            ScoredProgram program = analysis.program();
            Function<Function<Incident, String>, List<MenuItem>> values =
                    field -> menu(ValueCount.of(program.incidents().stream()
                                    .flatMap(one -> Stream.of(field.apply(one.written()), field.apply(one.scored()))))
                            .stream()
                            .map(ValueCount::value)
                            .limit(200)
                            .sorted()
                            .map(MenuItem::of));
            String metric = analysis.metric().name();
            return MenusBuilder.builder()
                    .units(menu(program.meters().units().stream()
                            .filter(unit -> !unit.isEmpty())
                            .map(MenuItem::of)))
                    .severities(menu(MetricForm.severities(program).stream().map(one -> MenuItem.of(one.value()))))
                    .subsystems(values.apply(Incident::subsystem))
                    .chargeabilities(values.apply(Incident::chargeability))
                    .phases(menu(program.phases().stream()
                            .filter(phase -> phase.lastDay() != null)
                            .map(phase -> new MenuItem(Integer.toString(phase.number()), phase.name()))))
                    .shows(menu(Stream.of(
                            new MenuItem("counted", Words.of("incidentPages.counted", metric)),
                            new MenuItem("uncounted", Words.of("incidentPages.uncounted")),
                            new MenuItem("rescored", Words.of("incidentPages.rescored")))))
                    .modes(program.ledger().modes().stream()
                            .sorted(ModeFindings.PARETO)
                            .limit(200)
                            .map(ScoredMode::name)
                            .toList())
                    .build();
        }

        private static List<MenuItem> menu(Stream<MenuItem> items) {
            return Stream.concat(Stream.of(new MenuItem("", "–")), items).toList();
        }
    }

    @GET
    @Allow(Access.VIEWER)
    public Response list(@RestPath long id) {
        return Pages.show(
                page(id, ConferenceForm.blank(programs.program(id).state().decisions(), LocalDate.now(clock))));
    }

    @POST
    @Allow(Access.EDITOR)
    public Response rescore(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(form, () -> rescored(id, form), () -> page(id, form));
    }

    private Response rescored(long id, Form form) {
        Map<Conference.Field, String> values = new EnumMap<>(Conference.Field.class);
        Stream.of(Conference.Field.values())
                .filter(field -> !form.value("to." + field).isEmpty())
                .forEach(field ->
                        values.put(field, field == Conference.Field.EXCLUDED ? "" : form.value("to." + field)));
        ConferenceAndReason conference = ConferenceForm.read(form);
        return programs.changed(id, change -> {
            List<String> reports = form.ticked("allFound")
                    ? Lazy.mapped(
                            IncidentFilter.apply(change.analysis(), request.query()),
                            one -> one.written().report())
                    : form.all("ticked");
            RescoreIncidents command = new RescoreIncidents(conference, reports, values);
            Decisions after = command.in(change.scored(), change.author(), change.now());
            List<ScoredIncident.Ruled> contradicted = command.contradicted(change.scored());
            requireAsShown(form, reports.size(), contradicted, change.state().decisions());
            requireScoredAsShown(form, reports, values.keySet(), change.state());
            change.setDecisions(after);
            String incidents = Figures.count(reports.size(), "incident");
            change.record(Words.of(
                    "incidentPages.rescoredIn", incidents, conference.name(), conference.date(), conference.reason()));
            List<ScoredIncident.Ruled> later = contradicted.stream()
                    .filter(one -> one.conference().date().isAfter(conference.date()))
                    .toList();
            return notice(incidents, later);
        });
    }

    private Response notice(String incidents, List<ScoredIncident.Ruled> later) {
        String here = pager(Integer.MAX_VALUE / 2).here();
        if (later.isEmpty()) {
            return Pages.redirect(here, Words.of("incidentPages.ruled", incidents));
        }
        String conference = later.get(0).conference().title();
        return Pages.redirectWarning(here, Words.of("incidentPages.noEffect", named(later), conference));
    }

    /** Refuses to rule on more incidents than the page showed, or over a ruling that it did not show. */
    private static void requireAsShown(
            Form form, int incidents, List<ScoredIncident.Ruled> contradicted, Decisions decisions) {
        long seen = form.value("seen").matches("\\d{1,18}") ? Long.parseLong(form.value("seen")) : Long.MAX_VALUE;
        List<ScoredIncident.Ruled> unseen = contradicted.stream()
                .filter(one -> one.ruling().grounds().at().toEpochMilli() > seen)
                .toList();
        if (!unseen.isEmpty()) {
            Conference.IncidentRuling first = unseen.get(0).ruling();
            throw new ConflictException(
                    Words.of(
                            "incidentPages.ruledMeanwhile",
                            first.grounds().author(),
                            named(unseen),
                            first.describe(),
                            unseen.get(0).conference().title()),
                    latestRuling(decisions));
        }
        if (form.ticked("allFound") && form.integer("found", incidents) != incidents) {
            String found = Figures.count(incidents, "incident");
            throw new ConflictException(
                    Words.of("incidentPages.otherIncidentsFound", found, form.value("found")), latestRuling(decisions));
        }
    }

    /** An upload, or a ruling that was put back, can also have changed what is being ruled on. */
    private static void requireScoredAsShown(
            Form form, List<String> reports, Set<Conference.Field> fields, ProgramState state) {
        Function<Incident, ScoredIncident> scorer = ScoredIncident.scorer(state.dated(), state.decisions());
        List<String> changed = reports.stream()
                .filter(report -> form.has("was." + report))
                .flatMap(report -> Stream.ofNullable(state.dated().incident(report)))
                .map(written -> scorer.apply(written).scored())
                .filter(now -> fields.stream()
                        .anyMatch(
                                field -> !form.value("was." + now.report()).contains(IncidentRow.scoring(now, field))))
                .map(Incident::report)
                .toList();
        if (!changed.isEmpty()) {
            throw new ConflictException(
                    Words.of("incidentPages.scoredMeanwhile", Measure.NONE.say(DataNotes.Some.of(changed))),
                    latestRuling(state.decisions()));
        }
    }

    private static String named(List<ScoredIncident.Ruled> rulings) {
        return Measure.NONE.say(DataNotes.Some.of(
                rulings.stream().map(one -> one.ruling().report()).distinct().toList()));
    }

    /** When it was entered, in milliseconds. */
    private static String latestRuling(Decisions decisions) {
        return Long.toString(decisions.conferences().stream()
                .flatMap(one -> one.incidents().stream())
                .mapToLong(one -> one.grounds().at().toEpochMilli())
                .max()
                .orElse(0));
    }

    /** Takes back the ruling that the query names, or without one all on the incident. */
    @POST
    @Path("withdraw")
    @Allow(Access.EDITOR)
    public Response withdraw(@RestPath long id) {
        String report = request.form().value("withdraw");
        String chosen = request.query().value("ruling");
        boolean found = programs.changed(id, change -> {
            Decisions after = RescoreIncidents.withdraw(
                    change.state().decisions(),
                    report,
                    (conference, ruling) -> chosen.isEmpty() || chosen.equals(IncidentRow.id(conference, ruling)));
            change.setDecisions(after);
            return !after.equals(change.state().decisions());
        });
        return Pages.redirect(
                pager(Integer.MAX_VALUE / 2).here(),
                found ? Words.of("incidentPages.withdrawn") : Words.of("incidentPages.withdrawnAlready"));
    }

    @GET
    @Path("conferences")
    @Allow(Access.VIEWER)
    public Response conferences(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        return Pages.show(Templates.conferences(
                ProgramHeader.of(analysis, ProgramHeader.Tab.DATA), ConferenceMinutes.of(analysis)));
    }

    /** The incidents that the filters find, as scored, in a layout that the reader takes back. */
    @GET
    @Path("export.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response export(@RestPath long id, @RestPath String format) {
        Analysis analysis = programs.analysis(id);
        record Exported(Incident incident, ScoredIncident source) {}
        List<Column<Exported>> columns = new ArrayList<>();
        for (Column<Incident> column : Column.OF_INCIDENT) {
            columns.add(new Column<>(column.heading(), column.cell().compose(Exported::incident)));
        }
        String leftOut = Words.of("incidentPages.leftOutOf", analysis.metric().name());
        columns.add(Column.words(
                Words.of("incidentPages.fallsIn"), one -> IncidentRow.phase(analysis.program(), one.source())));
        columns.add(Column.words(leftOut, one -> IncidentRow.whyNot(analysis, one.source())));
        List<Exported> rows = Lazy.mapped(
                IncidentFilter.apply(analysis, request.query()),
                one -> new Exported(IncidentRow.exported(analysis.program(), one), one));
        Details details = analysis.state().details();
        return Spreadsheets.download(
                scratch,
                details.name() + " incidents",
                format,
                List.of(Column.sheet(Words.of("incidentPages.sheet"), columns, rows)),
                details.marking());
    }

    private Pager pager(int total) {
        return Pager.of(total, request.query(), request.program() + "/incidents", IncidentFilter.FIELDS);
    }

    private TemplateInstance page(long id, Form form) {
        Analysis analysis = programs.analysis(id);
        if (!form.has("seen")) {
            form.set("seen", latestRuling(analysis.state().decisions()));
        }
        Form query = request.query();
        List<ScoredIncident> found = IncidentFilter.apply(analysis, query);
        Pager pager = pager(found.size());
        return Templates.incidents(
                ProgramHeader.of(analysis, ProgramHeader.Tab.DATA),
                pager.slice(found).stream()
                        .map(one -> IncidentRow.of(analysis, one))
                        .toList(),
                analysis.program().incidents().size(),
                query,
                pager,
                Menus.of(analysis),
                form);
    }
}
