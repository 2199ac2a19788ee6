package org.growthline.web.accelerated;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Accelerated;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.Details;
import org.growthline.program.record.TemperatureScale;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Section;
import org.growthline.web.store.AcceleratedLevel;
import org.growthline.web.store.AcceleratedTest;
import org.growthline.web.store.Change;
import org.growthline.web.store.Programs;
import org.growthline.web.uploads.SampleFiles;
import org.growthline.web.uploads.Uploads;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A program's accelerated tests. Their logs are uploaded through the same preview as a phase's. */
@Path("/programs/{id}/accelerated")
public class AcceleratedPages {
    private static final int MOST_LEVELS = 20;
    private static final List<MenuItem> SCALES = Stream.of(TemperatureScale.values())
            .map(scale -> new MenuItem(scale.name(), scale.symbol()))
            .toList();

    private final Request request;
    private final Programs programs;

    AcceleratedPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "accelerated")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(
                ProgramHeader program, List<Listed> tests, Form form, List<MenuItem> scales);

        static native TemplateInstance test(
                ProgramHeader program, AcceleratedTest test, Section results, List<AcceleratedLevel> levels, Form form);
    }

    /** A test with its answer. */
    public record Listed(AcceleratedTest test, String lead) {}

    @GET
    @Allow(Access.VIEWER)
    public Response list(@RestPath long id) {
        return Pages.show(listPage(id, new Form()));
    }

    @POST
    @Allow(Access.EDITOR)
    public Response create(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(form, () -> add(id, form), () -> listPage(id, form));
    }

    private Response add(long id, Form form) {
        TemperatureScale scale = Stream.of(TemperatureScale.values())
                .filter(one -> one.name().equals(form.value("scale")))
                .findFirst()
                .orElse(TemperatureScale.CELSIUS);
        String name = form.requiredText("name", Words.of("acceleratedTests.nameField"), 120);
        String unit = Details.usualName(form.text("unit", Words.of("acceleratedTests.unitField"), 20));
        double use = useTemperature(form, scale);
        double first = temperature(form, "first", Words.of("acceleratedTests.firstTemperatureField"), scale);
        double second = temperature(form, "second", Words.of("acceleratedTests.secondTemperatureField"), scale);
        requireDistinct(form, Map.of("second", second), first, second);
        form.done();
        return show(id, Words.of("acceleratedTests.created"), change -> {
            AcceleratedTest test = AcceleratedTest.add(id, name, scale, use, unit.isEmpty() ? null : unit);
            test.addLevel(first);
            test.addLevel(second);
            change.record(Words.of("history.acceleratedCreated", name));
            return test;
        });
    }

    @POST
    @Path("sample")
    @Allow(Access.EDITOR)
    public Response addSample(@RestPath long id) {
        return show(id, Words.of("acceleratedTests.exampleAdded"), change -> {
            AcceleratedTest test = AcceleratedTest.add(
                    id, Words.of("acceleratedTests.exampleName"), TemperatureScale.CELSIUS, 30, "hours");
            for (int celsius : List.of(70, 100)) {
                Request.Attachment file = SampleFiles.read("accelerated-" + celsius + "C.csv");
                FailureLog log = LogFile.read(
                                file.content(), ReadOptions.AUTOMATIC, PhaseContext.separateTest(300.0, null))
                        .log();
                test.addLevel(celsius).use(change, Uploads.keep(change, file), log);
            }
            return test;
        });
    }

    @GET
    @Path("{test:\\d+}")
    @Allow(Access.VIEWER)
    public Response one(@RestPath long id, @RestPath long test) {
        return Pages.show(testPage(id, test, null));
    }

    /** Renames the test, changes its temperatures, or adds one. */
    @POST
    @Path("{test:\\d+}")
    @Allow(Access.EDITOR)
    public Response edit(@RestPath long id, @RestPath long test) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> show(id, Words.of("acceleratedTests.saved"), change -> save(change, test, form)),
                () -> testPage(id, test, form));
    }

    private static AcceleratedTest save(Change change, long testId, Form form) {
        AcceleratedTest test = AcceleratedTest.in(change.id(), testId);
        TemperatureScale scale = test.temperatureScale;
        change.requireUnchanged(form.value("seen"), filled(test).toQuery(), Words.of("acceleratedTests.thisTest"));
        test.name = form.requiredText("name", Words.of("acceleratedTests.nameField"), 120);
        test.useTemperature = useTemperature(form, scale);
        List<AcceleratedLevel> levels = test.levels();
        Map<String, Double> changed = new LinkedHashMap<>();
        for (AcceleratedLevel level : levels) {
            String field = "level" + level.id;
            double typed = form.has(field)
                    ? temperature(form, field, Words.of("acceleratedTests.eachTemperatureField"), scale)
                    : level.temperature;
            if (typed != level.temperature) {
                changed.put(field, typed);
                level.temperature = typed;
            }
        }
        double added = Double.NaN;
        if (!form.value("added").isEmpty()) {
            if (levels.size() >= MOST_LEVELS) {
                form.fail("added", Words.of("acceleratedTests.tooManyTemperatures", MOST_LEVELS));
            }
            added = temperature(form, "added", Words.of("acceleratedTests.addedTemperatureField"), scale);
        }
        changed.put("added", added);
        DoubleStream kept = levels.stream().mapToDouble(level -> level.temperature);
        requireDistinct(
                form, changed, DoubleStream.concat(kept, DoubleStream.of(added)).toArray());
        form.done();
        if (!Double.isNaN(added)) {
            test.addLevel(added);
        }
        String all = test.levels().stream()
                .map(level -> scale.describe(level.temperature))
                .collect(Collectors.joining(", "));
        change.record(Words.of("history.acceleratedSet", test.name, all, scale.describe(test.useTemperature)));
        return test;
    }

    /** Goes back to an earlier log. The one that it replaces is kept too. */
    @POST
    @Path("{test:\\d+}/levels/{level}/use/{upload}")
    @Allow(Access.EDITOR)
    public Response useLog(@RestPath long id, @RestPath long test, @RestPath long level, @RestPath long upload) {
        return show(id, Words.of("acceleratedTests.logInUseAgain"), change -> {
            AcceleratedTest owner = AcceleratedTest.in(id, test);
            owner.level(level).goBackTo(change, upload);
            return owner;
        });
    }

    @POST
    @Path("{test:\\d+}/levels/{level}/delete")
    @Allow(Access.EDITOR)
    public Response deleteLevel(@RestPath long id, @RestPath long test, @RestPath long level) {
        return show(id, Words.of("acceleratedTests.temperatureRemoved"), change -> {
            AcceleratedTest owner = AcceleratedTest.in(id, test);
            AcceleratedLevel found = owner.level(level);
            change.record(Words.of(
                    "history.temperatureRemoved", owner.temperatureScale.describe(found.temperature), owner.name));
            found.delete();
            return owner;
        });
    }

    @POST
    @Path("{test:\\d+}/delete")
    @Allow(Access.EDITOR)
    public Response delete(@RestPath long id, @RestPath long test) {
        programs.change(id, change -> {
            AcceleratedTest found = AcceleratedTest.in(id, test);
            change.record(Words.of("history.acceleratedDeleted", found.name));
            found.delete();
        });
        return Pages.redirect(ProgramHeader.Tab.ACCELERATED.of(request), Words.of("acceleratedTests.deleted"));
    }

    /** Makes a change, and goes to the test that it returns. */
    private Response show(long id, String notice, Function<Change, AcceleratedTest> work) {
        AcceleratedTest test = programs.changed(id, work);
        return Pages.redirect(ProgramHeader.Tab.ACCELERATED.of(request) + "/" + test.id, notice);
    }

    private static double useTemperature(Form form, TemperatureScale scale) {
        return temperature(form, "useTemperature", Words.of("acceleratedTests.useTemperatureField"), scale);
    }

    private static double temperature(Form form, String field, String label, TemperatureScale scale) {
        double typed = form.requiredNumber(field, label);
        if (!Double.isNaN(typed) && !Accelerated.possible(scale.toCelsius(typed))) {
            form.fail(field, Words.of("acceleratedTests.temperatureImpossible"));
        }
        return typed;
    }

    /** Only the fields that were typed are held to this, since a stored test may already have a temperature twice. */
    private static void requireDistinct(Form form, Map<String, Double> typed, double... all) {
        typed.forEach((field, temperature) -> {
            if (DoubleStream.of(all).filter(other -> other == temperature).count() > 1) {
                form.fail(field, Words.of("acceleratedTests.temperatureTwice", Figures.exact(temperature)));
            }
        });
    }

    private static Form filled(AcceleratedTest test) {
        Form form = new Form().set("name", test.name).set("useTemperature", test.useTemperature);
        test.levels().forEach(level -> form.set("level" + level.id, level.temperature));
        return form;
    }

    private TemplateInstance listPage(long id, Form form) {
        Analysis analysis = programs.analysis(id);
        return Templates.list(
                ProgramHeader.of(analysis, ProgramHeader.Tab.ACCELERATED),
                AcceleratedTest.of(id).stream()
                        .map(test -> new Listed(
                                test,
                                new AcceleratedReport(analysis, test).section().lead()))
                        .toList(),
                form,
                SCALES);
    }

    private TemplateInstance testPage(long id, long number, @Nullable Form refused) {
        Analysis analysis = programs.analysis(id);
        AcceleratedTest test = AcceleratedTest.in(id, number);
        Form stored = filled(test);
        return Templates.test(
                ProgramHeader.of(analysis, ProgramHeader.Tab.ACCELERATED).measuring(test.measure(analysis)),
                test,
                new AcceleratedReport(analysis, test).section(),
                test.levels(),
                refused != null ? refused : stored.set("seen", Documents.fingerprint(stored.toQuery())));
    }
}
