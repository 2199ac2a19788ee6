package org.growthline.web.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.plans.PlanEffects;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.record.Details;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.ValueCount;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Section;
import org.jspecify.annotations.Nullable;

/**
 * The plan editor as shown: the form, and beside it the plan that the form now describes.
 *
 * @param program null while the program is being created
 * @param severities those to tick for a metric that is being added; null otherwise
 * @param faults a copy of the form, with whatever keeps the plan from being drawn
 * @param extendTo the end to offer for the last phase; empty if none is needed
 * @param effects what saving would do beside changing this plan
 * @param untouched whether the form holds a stored version, with nothing typed over it
 */
public record PlanEditor(
        @Nullable ProgramHeader program,
        @Nullable List<ValueCount> severities,
        Form form,
        Form faults,
        Measure measure,
        List<Section> sections,
        String extendTo,
        List<Note> effects,
        boolean untouched) {

    /** For a first plan: that of a metric to be added to the analysis's program or, without one, that of a new program. */
    static PlanEditor ofFirstPlan(@Nullable Analysis analysis, Form form) {
        Measure measure = firstMeasure(analysis, form);
        List<ValueCount> severities = analysis == null ? null : MetricForm.severities(analysis.program());
        ProgramHeader header = analysis == null ? null : ProgramHeader.of(analysis, ProgramHeader.Tab.PLAN);
        Form checked = form.copy();
        try {
            PlanDocument document = PlanForm.read(checked, measure);
            PlannedCourse course = PlannedCourse.of(document, document.solve(measure.unit()));
            Settings settings = analysis == null ? Settings.USUAL : analysis.settings();
            List<Section> sections = sections(course, new GrowthChart(course, measure), form, measure, settings);
            return new PlanEditor(
                    header, severities, form, checked, measure, sections, extension(course, measure), List.of(), false);
        } catch (InvalidInputException refused) {
            checked.refuse(refused.faults());
            return new PlanEditor(header, severities, form, checked, measure, List.of(), "", List.of(), false);
        }
    }

    /** For the next version of a stored metric's plan. */
    static PlanEditor of(ProgramAnalysis program, Analysis analysis, Form form) {
        Measure measure = Measure.of(analysis);
        ProgramHeader header = ProgramHeader.of(analysis, ProgramHeader.Tab.PLAN);
        Form checked = form.copy();
        try {
            PlanDraft draft = PlanDraft.read(analysis, checked);
            PlannedCourse course = draft.course();
            List<Note> effects =
                    draft.changes() ? measure.notes(PlanEffects.of(program, analysis, draft::document)) : List.of();
            GrowthChart chart = new GrowthChart(course, measure).baseline(analysis);
            List<Section> sections = sections(course, chart, form, measure, analysis.settings());
            String extendTo = extension(course, measure);
            return new PlanEditor(header, null, form, checked, measure, sections, extendTo, effects, draft.untouched());
        } catch (InvalidInputException refused) {
            checked.refuse(refused.faults());
            return new PlanEditor(header, null, form, checked, measure, List.of(), "", List.of(), false);
        }
    }

    private static List<Section> sections(
            PlannedCourse course, GrowthChart chart, Form form, Measure measure, Settings settings) {
        PlanReport report = new PlanReport(course, measure);
        RealismReport realism = new RealismReport(course, measure);
        List<Section> sections = new ArrayList<>(List.of(
                report.summary(settings)
                        .chart(chart.boxed(form.ticked("box")).build(form.ticked("calendar")))
                        .table(report.assumptions())
                        .build(),
                report.phases(),
                realism.realism(),
                realism.risks(settings)));
        OperationalTestReport.of(course, measure).ifPresent(sections::add);
        // The other models would start from a fitted curve's initial MTBF, which nobody planned.
        if (measure.kind().choosesModel() && course.rest().isEmpty()) {
            sections.add(realism.models());
        }
        return sections;
    }

    private static String extension(PlannedCourse course, Measure measure) {
        Double end = PlanFindings.extendedEnd(course.plan());
        return end == null ? "" : Figures.exact(measure.kind().runnable(end));
    }

    static Measure firstMeasure(@Nullable Analysis analysis, Form form) {
        MetricKind kind = analysis == null ? PlanForm.kind(form) : analysis.kind();
        String metric = form.value("metricName").isEmpty() ? kind.usualMetric().name() : form.value("metricName");
        String typed = form.value("unit").isEmpty() ? "hours" : Details.usualName(form.value("unit"));
        return new Measure(
                metric, analysis == null ? typed : analysis.state().details().unit(), kind);
    }

    /** A field's label is not redrawn as the name of a new metric is typed, so it goes without one. */
    public String label(String which) {
        return which + " " + (adding() ? "value" : measure.noun());
    }

    /** Whether the form has come back from the server with work in it that is not stored. Only a form that was sent has the mark. */
    public boolean unsaved() {
        return form.ticked("sent") && !untouched;
    }

    public boolean adding() {
        return severities != null;
    }

    public String address() {
        return program == null ? "/programs/new" : program.address() + (adding() ? "/plan/new" : "/plan");
    }

    /** Whether all that is wrong is fields not yet filled in, which is no mistake. */
    public boolean unfinished() {
        return sections.isEmpty()
                && faults.faults().stream()
                        .allMatch(fault -> fault.field() != null
                                && form.value(fault.field()).isEmpty());
    }

    public List<Integer> rows() {
        return IntStream.range(0, PhaseRows.rows(form)).boxed().toList();
    }

    public boolean scheduled() {
        return PhaseRows.scheduled(form);
    }

    public List<MenuItem> models() {
        return PlanForm.MODELS;
    }

    public ModelFields handbookFields() {
        return new ModelFields(PlanModel.HANDBOOK, form);
    }

    public List<ModelFields> discoveryFields() {
        return Stream.of(PlanModel.values())
                .filter(model -> model != PlanModel.HANDBOOK)
                .map(model -> new ModelFields(model, form))
                .toList();
    }

    public List<MenuItem> unknowns() {
        return PlanForm.UNKNOWNS;
    }

    public List<String> units() {
        return Measure.USUAL;
    }
}
