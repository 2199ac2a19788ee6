package org.growthline.web.settings;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.Details;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.Risk;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.growthline.web.store.StoredFile;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A program's name, analysis settings, risk bands and archiving. */
@Path("/programs")
public class SettingsPages {
    private final Request request;
    private final Programs programs;

    SettingsPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "settings")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance settings(
                ProgramHeader program,
                Form form,
                List<Risk> risks,
                List<String> units,
                Form team,
                List<Team.Member> members,
                List<MenuItem> roles,
                List<StoredFile.Listed> files);
    }

    @GET
    @Path("{id}/settings")
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        return Pages.show(page(id, null, new Form().set("role", Access.EDITOR.name())));
    }

    @POST
    @Path("{id}/settings")
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(form, () -> store(id, form), () -> page(id, form, new Form()));
    }

    private Response store(long id, Form form) {
        Details details = Details.checked(form.value("name"), form.value("unit"), form.value("marking"), form.checks());
        Settings settings = read(form);
        programs.change(id, change -> {
            ProgramState before = change.state();
            change.requireUnchanged(form.value("seen"), seen(before), Words.of("settingsPages.theSettings"));
            change.setDetails(details);
            change.setSettings(settings);
            describe(before, details, settings).forEach(change::record);
        });
        return Pages.redirect(ProgramHeader.Tab.SETTINGS.of(request), Words.of("settingsPages.saved"));
    }

    @POST
    @Path("{id}/team")
    @Allow(Access.OWNER)
    public Response setRole(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    programs.administer(id, change -> Team.setRole(change, form.value("username"), form.value("role")));
                    // An owner who has just left cannot see the page any more.
                    return Pages.redirect(
                            form.value("role").isEmpty() && request.form().ticked("self")
                                    ? "/"
                                    : ProgramHeader.Tab.SETTINGS.of(request) + "#team",
                            Words.of("settingsPages.teamChanged"));
                },
                () -> page(id, null, form));
    }

    @POST
    @Path("{id}/archive")
    @Allow(Access.OWNER)
    public Response archive(@RestPath long id) {
        return setArchived(id, true, "/", Words.of("settingsPages.archived"));
    }

    @POST
    @Path("{id}/restore")
    @Allow(Access.OWNER)
    public Response restore(@RestPath long id) {
        return setArchived(id, false, ProgramHeader.Tab.OVERVIEW.of(request), Words.of("settingsPages.restored"));
    }

    private Response setArchived(long id, boolean archived, String next, String notice) {
        programs.administer(id, change -> {
            change.setArchived(archived);
            change.record(archived ? Words.of("history.archived") : Words.of("history.restored"));
        });
        return Pages.redirect(next, notice);
    }

    private static String seen(ProgramState state) {
        return Documents.write(state.details()) + Documents.write(state.settings());
    }

    private static Settings read(Form form) {
        double confidence = form.requiredNumber("confidence", Words.of("settingsPages.confidenceField"));
        if (confidence < 0.5 || confidence > 0.999) {
            form.fail("confidence", Words.of("settingsPages.confidenceOutOfRange"));
        }
        Map<Risk, Risk.Band> bands = new EnumMap<>(Risk.class);
        for (Risk risk : Risk.values()) {
            Risk.Band band = new Risk.Band(
                    form.requiredNumber(risk + ".low", Words.of("settingsPages.lowLimitField", risk.label())),
                    form.requiredNumber(risk + ".high", Words.of("settingsPages.highLimitField", risk.label())));
            if (band.low() <= 0
                    || band.high() < band.low()
                    || band.high() > (risk == Risk.GOAL_TO_INITIAL ? 1000 : 1)) {
                form.fail(
                        risk + ".high",
                        risk == Risk.GOAL_TO_INITIAL
                                ? Words.of("settingsPages.ratioBandInvalid", risk.label())
                                : Words.of("settingsPages.shareBandInvalid", risk.label()));
            }
            if (!band.equals(risk.usual())) {
                bands.put(risk, band);
            }
        }
        form.done();
        return new Settings(form.ticked("biasCorrection"), confidence, bands);
    }

    private static List<String> describe(ProgramState before, Details details, Settings settings) {
        List<String> changes = new ArrayList<>();
        if (!details.name().equals(before.details().name())) {
            changes.add(Words.of("history.renamed", before.details().name(), details.name()));
        }
        if (!details.unit().equals(before.details().unit())) {
            changes.add(Words.of("history.unitChanged", before.details().unit(), details.unit()));
        }
        if (!details.marking().equals(before.details().marking())) {
            changes.add(
                    details.marking().isEmpty()
                            ? Words.of("history.markingRemoved")
                            : Words.of("history.markingSet", details.marking()));
        }
        if (!settings.describe().equals(before.settings().describe())) {
            changes.add(Words.of("history.analysisChanged", settings.describe()));
        }
        for (Risk risk : Risk.values()) {
            Risk.Band band = settings.band(risk);
            if (!band.equals(before.settings().band(risk))) {
                changes.add(Words.of(
                        "history.riskBandSet", risk.label(), Figures.exact(band.low()), Figures.exact(band.high())));
            }
        }
        return changes;
    }

    private TemplateInstance page(long id, @Nullable Form refused, Form team) {
        Analysis analysis = programs.analysis(id);
        ProgramState state = analysis.state();
        Form stored = new Form()
                .set("name", state.details().name())
                .set("unit", state.details().unit())
                .set("marking", state.details().marking())
                .set("seen", Documents.fingerprint(seen(state)))
                .set("confidence", state.settings().confidence())
                .set("biasCorrection", state.settings().biasCorrection());
        for (Risk risk : Risk.values()) {
            Risk.Band band = state.settings().band(risk);
            stored.set(risk + ".low", band.low()).set(risk + ".high", band.high());
        }
        return Templates.settings(
                ProgramHeader.of(analysis, ProgramHeader.Tab.SETTINGS),
                requireNonNullElse(refused, stored),
                List.of(Risk.values()),
                Measure.USUAL,
                team,
                Team.of(id),
                Team.ROLES,
                StoredFile.of(id));
    }
}
